package org.chalut.study.management.internal.loop;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.chalut.api.finding.Refusal;
import org.chalut.api.strategy.Biomass;
import org.chalut.api.strategy.Decision;
import org.chalut.api.strategy.Forecast;
import org.chalut.api.strategy.Knowledge;
import org.chalut.api.strategy.Measure;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;
import org.chalut.fisheries.Search;

/** What is known of a stock, with the searches that every kind of stock shares. */
public abstract class Outlook implements Knowledge {
    /** The mean F beyond which no forecast is sought. */
    public static final double HIGHEST_F = 5;

    private final Setup setup;

    /**
     * What a manager knows besides the assessment.
     *
     * @param origin the effort before management began, as a multiple of today's status quo
     */
    public record Setup(OptionalDouble previousTac, Supplier<List<Dataset>> data, double origin) {}

    protected Outlook(Setup setup) {
        this.setup = setup;
    }

    protected final Setup setup() {
        return setup;
    }

    /**
     * The same knowledge, with forecasts under these technical measures.
     *
     * @throws Refusal if the stock cannot take one
     */
    public abstract Outlook under(List<Measure> measures);

    /** The multiplier beyond which no forecast is sought. */
    protected abstract double highestMultiplier();

    /** The estimated mean F of the year before the decision. */
    public abstract double lastF();

    /** Whether the assessment gives a measure of the stock. */
    public abstract boolean has(Biomass measure);

    /** Whether its forecasts tell what is left of the stock. */
    public boolean forecastsStock() {
        return true;
    }

    /** The unit of catches and of the stock. */
    public String unit() {
        return "t";
    }

    /** An amount with that unit, for a sentence. */
    public final String amount(double value) {
        return (Numbers.rounded(value, 3) + " " + unit()).strip();
    }

    /** The heading of what a forecast leaves. */
    public String titleOfLeft(Biomass measure) {
        return (measure == Biomass.SPAWNING ? "Spawning" : "Total") + " biomass in " + (year() + 1);
    }

    /** The size of the stock in the year of the decision, if that year goes as forecast. */
    public double sizeUnder(Forecast year, Biomass measure) {
        return biomass(measure);
    }

    @Override
    public double leftUnfished(Biomass measure) {
        return forecast(0).left(measure);
    }

    @Override
    public OptionalDouble fmsy() {
        return OptionalDouble.empty();
    }

    @Override
    public OptionalDouble bmsy() {
        return OptionalDouble.empty();
    }

    /** Refuses a multiplier that no fishery can have. */
    protected static void requireMultiplier(double multiplier) {
        if (!(multiplier >= 0) || Double.isInfinite(multiplier)) {
            throw new IllegalArgumentException(
                    "A forecast needs a finite level of fishing of at least zero, not " + multiplier + ".");
        }
    }

    /** The table that {@link #history()} gives. */
    protected final Table history(Axis years, double[] landed, double[] ssb, double[] biomass, double[] fbar) {
        return Table.of(
                List.of(years),
                Column.of("yield", unit(), landed),
                Column.of("ssb", unit(), ssb),
                Column.of("biomass", unit(), biomass),
                Column.of("fbar", "per year", fbar));
    }

    @Override
    public final OptionalDouble previousTac() {
        return setup.previousTac();
    }

    @Override
    public final List<Dataset> data() {
        return setup.data().get();
    }

    @Override
    public final Table index(String fleet) {
        return FleetTables.index(data(), fleet);
    }

    @Override
    public Forecast atF(double fbar) {
        requireMultiplier(fbar);
        return most(year -> fbar - year.fbar());
    }

    @Override
    public final Forecast most(ToDoubleFunction<Forecast> margin) {
        return forecast(largest(multiplier -> margin.applyAsDouble(forecast(multiplier)), highestMultiplier()));
    }

    /** The largest multiplier, from zero to a limit, at which a falling margin is not negative. */
    public static double largest(DoubleUnaryOperator margin, double limit) {
        double atZero = margin.applyAsDouble(0);
        if (Double.isNaN(atZero)) {
            throw new IllegalArgumentException("The margin is not a number.");
        }
        double low = 0;
        for (double high = Math.min(1, limit); atZero > 0 && low < limit; high = Math.min(3 * high, limit)) {
            if (margin.applyAsDouble(high) <= 0) {
                return Search.root(margin, low, high);
            }
            low = high;
        }
        return low;
    }

    /** The year as it is forecast to go under a decision. */
    public final Forecast expected(Decision decision) {
        Outlook known = under(decision.measures());
        double allowed = decision.effort().orElse(1) * setup.origin();
        if (decision.tac().isEmpty()) {
            return known.forecast(allowed);
        }
        double tac = decision.tac().getAsDouble();
        Forecast taken = known.most(year -> tac - year.tac());
        return decision.effort().isPresent() && allowed < taken.multiplier() ? known.forecast(allowed) : taken;
    }
}
