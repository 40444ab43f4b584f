package org.chalut.study.management.internal.summary;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.chalut.api.chart.Scale;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Column;
import org.chalut.study.management.internal.loop.Judging;
import org.chalut.study.management.internal.loop.Track;

/** What a strategy is judged by (Pelletier 1991, equations 5.6 to 5.9). */
enum Criterion {
    YIELD_SHORT("Yield, short term", "t", Form.HIGH_MEAN),
    YIELD_LONG("Yield, long term", "t", Form.HIGH_MEAN),
    YIELD_VARIABILITY_SHORT("Yield variability, short term", "t", Form.ROOT_MEAN_SQUARE),
    YIELD_VARIABILITY_LONG("Yield variability, long term", "t", Form.ROOT_MEAN_SQUARE),
    EFFORT_VARIABILITY_SHORT("Effort variability, short term", "%", Form.ROOT_MEAN_SQUARE),
    EFFORT_VARIABILITY_LONG("Effort variability, long term", "%", Form.ROOT_MEAN_SQUARE),
    YIELD_FIRST_STEP("First step of yield", "t", Form.ROOT_MEAN_SQUARE),
    EFFORT_FIRST_STEP("First step of effort", "%", Form.ROOT_MEAN_SQUARE),
    BIOMASS_LONG("Biomass, long term", "t", Form.HIGH_MEAN),
    FBAR_LONG("Mean F, long term", "per year", Form.LOW_MEAN),
    CLOSED_YEARS("Years closed", "%", Form.LOW_MEAN),
    RISK_COLLAPSE("Runs that collapse", "%", Form.LOW_MEAN),
    RISK_LIMIT("Runs below the limit", "%", Form.LOW_MEAN),
    RISK_LIMIT_LONG("Years below the limit, long term", "%", Form.LOW_MEAN);

    private static final double PERCENT = 100;

    private final String title;
    private final String unit;
    private final Form form;

    private enum Form {
        HIGH_MEAN,
        LOW_MEAN,
        ROOT_MEAN_SQUARE
    }

    /** A value over all runs, with its Monte Carlo error. */
    record Estimate(double value, double error) {
        /** The mean of the values that are known. */
        static Estimate mean(double[] values) {
            double[] known = Arrays.stream(values).filter(Double::isFinite).toArray();
            return new Estimate(
                    StatUtils.mean(known),
                    known.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(known) / known.length));
        }
    }

    Criterion(String title, String unit, Form form) {
        this.title = title;
        this.unit = unit;
        this.form = form;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String title() {
        return title;
    }

    Scale scale(Trials trials) {
        return Scale.of(title, trials.unit(unit));
    }

    Column column(Trials trials, double[] values) {
        return Column.of(id(), trials.unit(unit), values).titled(title);
    }

    /** A value with the sign that makes more of it better. */
    double merit(double value) {
        return form == Form.HIGH_MEAN ? value : -value;
    }

    /** Sums up what {@link #of} gives for each run. The error of a root comes by the delta method. */
    Estimate over(double[] runs) {
        Estimate mean = Estimate.mean(runs);
        if (form != Form.ROOT_MEAN_SQUARE || mean.value() == 0) {
            return mean;
        }
        double root = Math.sqrt(mean.value());
        return new Estimate(root, mean.error() / (2 * root));
    }

    /** The part of one run: its mean, or its mean square. It is true, or else as the manager saw it. */
    double of(Track track, Judging judging, boolean truly) {
        Function<Track.Quantity, IntToDoubleFunction> read =
                quantity -> year -> track.get(truly ? quantity : quantity.seen(), year);
        IntToDoubleFunction landed = read.apply(Track.Quantity.YIELD);
        IntToDoubleFunction biomass = read.apply(Track.Quantity.BIOMASS);
        IntToDoubleFunction yieldStep = year -> square(landed.applyAsDouble(year) - landed.applyAsDouble(year - 1));
        IntToDoubleFunction effortStep = year -> square(PERCENT
                * (judging.effortIndex() == Judging.EffortIndex.MULTIPLIER
                        ? read.apply(Track.Quantity.MULTIPLIER).applyAsDouble(year) - 1
                        : read.apply(Track.Quantity.STEP).applyAsDouble(year)));
        double start = track.get(Track.Quantity.BIOMASS, 0);
        IntPredicate low = year -> biomass.applyAsDouble(year) < judging.limit().orElse(start);
        int years = track.years();
        Span early = judging.term(true, years);
        Span late = judging.term(false, years);
        if (!truly
                && (this == RISK_COLLAPSE || this == RISK_LIMIT || this == RISK_LIMIT_LONG)
                && Double.isNaN(mean(1, years, biomass))) {
            // An assessment that does not give this measure of the stock sees no risk, which is not a risk of zero.
            return Double.NaN;
        }
        // The short term has the steps out of its years, and the long term those into its years. Neither has the first.
        // The stock of year 1 is no strategy's doing, so it does not count against the limit.
        return switch (this) {
            case YIELD_SHORT -> mean(early.first(), early.last(), landed);
            case YIELD_LONG -> mean(late.first(), late.last(), landed);
            case YIELD_VARIABILITY_SHORT -> mean(early.first() + 1, Math.min(years, early.last() + 1), yieldStep);
            case YIELD_VARIABILITY_LONG -> mean(Math.max(2, late.first()), late.last(), yieldStep);
            case EFFORT_VARIABILITY_SHORT -> mean(early.first() + 1, Math.min(years, early.last() + 1), effortStep);
            case EFFORT_VARIABILITY_LONG -> mean(Math.max(2, late.first()), late.last(), effortStep);
            case YIELD_FIRST_STEP -> yieldStep.applyAsDouble(1);
            case EFFORT_FIRST_STEP -> effortStep.applyAsDouble(1);
            case BIOMASS_LONG -> mean(late.first(), late.last(), biomass);
            case FBAR_LONG -> mean(late.first(), late.last(), read.apply(Track.Quantity.FBAR));
            case CLOSED_YEARS ->
                mean(
                        1,
                        years,
                        year -> percent(track.get(Track.Quantity.TAC, year) == 0
                                || track.get(Track.Quantity.YIELD, year) == 0));
            case RISK_COLLAPSE ->
                percent(IntStream.rangeClosed(1, years)
                        .anyMatch(year -> truly && track.get(Track.Quantity.CAPPED, year) > 0
                                || biomass.applyAsDouble(year) < judging.collapse() * start));
            case RISK_LIMIT ->
                percent(IntStream.rangeClosed(Math.min(2, years), years).anyMatch(low));
            case RISK_LIMIT_LONG -> mean(late.first(), late.last(), year -> percent(low.test(year)));
        };
    }

    private static double percent(boolean happened) {
        return happened ? PERCENT : 0;
    }

    private static double square(double value) {
        return value * value;
    }

    private static double mean(int first, int last, IntToDoubleFunction ofYear) {
        return IntStream.rangeClosed(first, last)
                .mapToDouble(ofYear)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
