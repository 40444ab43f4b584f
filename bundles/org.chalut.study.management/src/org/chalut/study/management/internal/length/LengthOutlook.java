package org.chalut.study.management.internal.length;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.chalut.api.strategy.Biomass;
import org.chalut.api.strategy.Forecast;
import org.chalut.api.strategy.Measure;
import org.chalut.api.table.Table;
import org.chalut.study.management.internal.loop.Outlook;
import org.chalut.study.management.internal.loop.TrueStock;

/** What a length-structured assessment says of the year of a decision. Its TAC counts landings. */
public final class LengthOutlook extends Outlook {
    /** Forecasts stop at so many times the last fitted effort, if mean F has not reached its own limit. */
    private static final double HIGHEST_EFFORT = 1000;

    private final Basis basis;
    private final List<Measure> measures;
    private final LengthStock stock;
    private final LengthStock.Regime regime;
    private final Map<Double, Forecast> forecasts = new HashMap<>();
    private final Map<List<Measure>, Outlook> variants;

    /**
     * The estimate that forecasts start from.
     *
     * @param level status quo, as a multiple of the last fitted effort
     *
     */
    record Basis(LengthStock stock, Past past, int year, double[][] numbers, double level, double lastF) {
        /** The estimate a year later. The year takes a TAC, or is fished at status quo. */
        Basis after(OptionalDouble tac, List<Measure> measures) {
            LengthOutlook known =
                    new LengthOutlook(this, measures, new Setup(OptionalDouble.empty(), List::of, 1), new HashMap<>());
            double multiplier = tac.isPresent()
                    ? known.most(forecast -> tac.getAsDouble() - forecast.tac()).multiplier()
                    : 1;
            Dynamics.Year lived = known.live(multiplier);
            return new Basis(stock, past, year + 1, lived.next().numbers(), level, lived.fbar());
        }

        /** The estimate at the end of a past. */
        static Basis of(LengthStock stock, Past past, double[][] numbers, double level) {
            return new Basis(
                    stock,
                    past,
                    past.nextYear(),
                    numbers,
                    level,
                    past.years().getLast().fbar());
        }
    }

    LengthOutlook(Basis basis, List<Measure> measures, Setup setup, Map<List<Measure>, Outlook> variants) {
        super(setup);
        this.basis = basis;
        this.measures = measures;
        this.stock = basis.stock();
        this.regime = stock.under(measures);
        this.variants = variants;
    }

    /** The outlook of a fit, after some interim years that each take a TAC or are fished at status quo. */
    public static Outlook of(LengthStock stock, List<OptionalDouble> interim, Setup setup) {
        Basis basis = Basis.of(stock, stock.past(), stock.fit().numbers(), 1);
        for (OptionalDouble tac : interim) {
            basis = basis.after(tac, List.of());
        }
        return new LengthOutlook(basis, List.of(), setup, new HashMap<>());
    }

    private record Year(double multiplier, Dynamics.Year lived, Dynamics dynamics) implements Forecast {
        @Override
        public double fbar() {
            return lived.fbar();
        }

        @Override
        public double tac() {
            return lived.landings();
        }

        @Override
        public double left(Biomass measure) {
            return dynamics.size(lived.next().numbers(), measure);
        }
    }

    private Dynamics.Year live(double multiplier) {
        Dynamics dynamics = stock.dynamics();
        return dynamics.live(
                dynamics.start(basis.numbers(), stock.spawning()),
                regime.fishing(),
                multiplier * basis.level(),
                stock.spawning());
    }

    @Override
    public Forecast forecast(double multiplier) {
        requireMultiplier(multiplier);
        return forecasts.computeIfAbsent(multiplier, same -> new Year(multiplier, live(multiplier), stock.dynamics()));
    }

    @Override
    public Outlook under(List<Measure> others) {
        return others.equals(measures)
                ? this
                : variants.computeIfAbsent(others, same -> new LengthOutlook(basis, others, setup(), variants));
    }

    @Override
    protected double highestMultiplier() {
        return Math.min(HIGHEST_EFFORT / basis.level(), HIGHEST_F / forecast(1).fbar());
    }

    @Override
    public double lastF() {
        return basis.lastF();
    }

    @Override
    public boolean has(Biomass measure) {
        return true;
    }

    @Override
    public int year() {
        return basis.year();
    }

    @Override
    public Table history() {
        Past past = basis.past();
        return history(
                past.axis(),
                past.each(TrueStock.Harvest::landed),
                past.each(TrueStock.Harvest::ssb),
                past.each(TrueStock.Harvest::biomass),
                past.each(TrueStock.Harvest::fbar));
    }

    @Override
    public double biomass(Biomass measure) {
        return stock.dynamics().size(basis.numbers(), measure);
    }

    @Override
    public double unfished(Biomass measure) {
        return stock.under(List.of()).unfished(measure);
    }

    @Override
    public OptionalDouble fmax() {
        return regime.atSlope(0).stream().mapToDouble(LengthStock.Point::fbar).findFirst();
    }

    @Override
    public OptionalDouble f01() {
        return regime.atSlope(0.1).stream().mapToDouble(LengthStock.Point::fbar).findFirst();
    }
}
