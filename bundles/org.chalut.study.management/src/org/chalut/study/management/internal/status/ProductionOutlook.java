package org.chalut.study.management.internal.status;

import java.util.List;
import java.util.OptionalDouble;
import org.chalut.api.assessment.StockStatus;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.strategy.Biomass;
import org.chalut.api.strategy.Forecast;
import org.chalut.api.table.Table;

/** Forecasts of a biomass B that is fished at a rate F: the catch is F B, and B + P(B) - F B is left, with P the surplus production. */
final class ProductionOutlook extends StatusOutlook {
    private final double statusQuo;
    private final int year;
    private final double biomass;
    private final double lastF;

    ProductionOutlook(StockStatus status, List<OptionalDouble> interim, int fYears, Setup setup) {
        super(status, setup);
        statusQuo = statusQuo(status, fYears);
        if (Double.isNaN(statusQuo)) {
            throw new Refusal(
                    Place.WHOLE,
                    "The assessment has no catch in any year, so there is no status quo.",
                    "Assess more years.");
        }
        double size = status.now();
        double rate = rates(status)[status.years().size() - 1];
        for (OptionalDouble taken : interim) {
            rate = Math.min(1, taken.isEmpty() ? statusQuo : size > 0 ? taken.getAsDouble() / size : 0);
            size = left(size, rate);
        }
        year = status.years().last() + 1 + interim.size();
        biomass = size;
        lastF = rate;
    }

    private StockStatus.Production curve() {
        return status.production()
                .orElseThrow(
                        () -> new Refusal(
                                Place.WHOLE,
                                "The assessment does not say how the stock grows, so it cannot forecast the biomass.",
                                "Use a rule that needs no forecast, such as harvest-rate, with no year between the data and the decision."));
    }

    private double left(double size, double rate) {
        return Math.max(0, size + curve().at(size) - rate * size);
    }

    private static void requireTotal(Biomass measure) {
        if (measure == Biomass.SPAWNING) {
            throw new Refusal(Place.WHOLE, "The assessment gives no spawning biomass.", "Set biomass=total.");
        }
    }

    private record Year(ProductionOutlook known, double multiplier, double fbar) implements Forecast {
        @Override
        public double tac() {
            return fbar * known.biomass;
        }

        @Override
        public double left(Biomass measure) {
            requireTotal(measure);
            return known.left(known.biomass, fbar);
        }
    }

    @Override
    public Forecast forecast(double multiplier) {
        requireMultiplier(multiplier);
        return new Year(this, multiplier, Math.min(1, multiplier * statusQuo));
    }

    @Override
    public Forecast atF(double fbar) {
        return forecast(fbar / statusQuo);
    }

    @Override
    protected double highestMultiplier() {
        return 1 / statusQuo;
    }

    @Override
    public double lastF() {
        return lastF;
    }

    @Override
    public boolean has(Biomass measure) {
        return measure == Biomass.TOTAL;
    }

    @Override
    public boolean forecastsStock() {
        return status.production().isPresent();
    }

    @Override
    public int year() {
        return year;
    }

    @Override
    public Table history() {
        return history(status.years().size());
    }

    @Override
    public double biomass(Biomass measure) {
        requireTotal(measure);
        return biomass;
    }

    @Override
    public double unfished(Biomass measure) {
        requireTotal(measure);
        return curve().k();
    }

    @Override
    public OptionalDouble fmsy() {
        return status.production().stream()
                .mapToDouble(StockStatus.Production::fmsy)
                .findFirst();
    }

    @Override
    public OptionalDouble bmsy() {
        return status.production().stream()
                .mapToDouble(StockStatus.Production::bmsy)
                .findFirst();
    }
}
