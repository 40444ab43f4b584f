package org.chalut.model.production.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.ReferenceLine;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Span;
import org.chalut.api.setting.Subject;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/** Surplus production at equilibrium: a regression of CPUE on effort, averaged as by Fox (1975). */
public final class Equilibrium implements DirectModel<Equilibrium.Settings> {
    private static final int FEWEST_YEARS = 4;
    private static final int CURVE_POINTS = 101;
    private static final double POOR_FIT = 0.5;
    private static final double TREND = 0.5;
    private static final double SAME_EFFORT = 1e-9;

    /** The settings of {@link Equilibrium}. */
    public record Settings(
            @Setting(
                    name = "form",
                    label = "Production curve",
                    byDefault = "schaefer",
                    meaning = "The production curve")
            Form form,

            @Setting(name = "years", refersTo = Subject.YEARS, meaning = "Years to read. Unset: all those of the catch")
            Optional<Span> years,

            @Setting(
                    name = "averaging",
                    label = "Years of effort averaging",
                    byDefault = "1",
                    min = 1,
                    max = 100,
                    unit = "years",
                    meaning = "Years over which effort is averaged: about those that a cohort spends in the fishery")
            int averaging) {}

    /** The years that have both a CPUE and an averaged effort. */
    private record Points(double[] years, double[] effort, double[] cpue, double[] catches) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public List<Input> inputs() {
        return Fishery.INPUTS;
    }

    @Override
    public boolean runIncludesCheck() {
        return true;
    }

    @Override
    public void check(Inputs inputs, Settings settings, Findings findings) {
        points(Fishery.read(inputs, settings.years(), findings), settings.averaging());
    }

    @Override
    public Result run(Inputs inputs, Settings settings, RunContext context) {
        Findings findings = new Findings();
        Fishery fishery = Fishery.read(inputs, settings.years(), findings);
        Points points = points(fishery, settings.averaging());
        EffortLine line = EffortLine.fit(settings.form(), points.effort, points.cpue);
        double best = line.effortAtMsy();
        double msy = best * line.cpue(best);
        if (!(line.slope() < 0 && best > 0 && Double.isFinite(msy))) {
            throw new Refusal(
                    Fishery.INDEX,
                    "CPUE does not fall with effort along this curve, so the yield has no maximum.",
                    "Try another form or averaging, or the method production.");
        }
        int n = points.years.length;
        double[] unused = IntStream.rangeClosed(
                        fishery.years().first(), fishery.years().last())
                .filter(year -> Arrays.binarySearch(points.years, year) < 0)
                .asDoubleStream()
                .toArray();
        if (unused.length > 0) {
            findings.note(
                    Place.WHOLE,
                    "The regression leaves out the catch and the index of " + Numbers.ranges(unused)
                            + ", as a point needs an index in "
                            + (settings.averaging() == 1 ? "the year." : "each of the years that are averaged."),
                    "");
        }
        double[] fitted = Band.each(n, i -> line.cpue(points.effort[i]));
        double mean = Arrays.stream(points.cpue).average().orElseThrow();
        double r2 = 1
                - IntStream.range(0, n)
                                .mapToDouble(i -> Math.pow(points.cpue[i] - fitted[i], 2))
                                .sum()
                        / Arrays.stream(points.cpue)
                                .map(value -> Math.pow(value - mean, 2))
                                .sum();
        warn(points, line, r2, findings);
        double reach = 1.2 * Math.max(best, Arrays.stream(points.effort).max().orElseThrow());
        double[] efforts = Band.each(CURVE_POINTS, i -> reach * i / (CURVE_POINTS - 1));
        return Result.builder()
                .statement(
                        Section.ADVICE,
                        "At equilibrium, the " + settings.form().title + " curve gives an MSY of "
                                + fishery.amount(msy) + " a year, at an effort of "
                                + Numbers.rounded(best, 3) + ", which is the catch over the index. R² is "
                                + Numbers.rounded(r2, 2) + " over " + n
                                + " years.")
                .table(
                        Section.SUMMARY,
                        "parameters",
                        "The equilibrium curve",
                        Table.of(
                                List.of(Axis.labels(
                                        "parameter", List.of("a", "b", "shape", "msy", "effort-msy", "r-squared"))),
                                Column.of("estimate", "", line.a(), line.b(), line.shape(), msy, best, r2)
                                        .titled("Estimate")))
                .table(
                        Section.DETAIL,
                        "fit",
                        "CPUE, observed and fitted",
                        Table.of(
                                List.of(Axis.numbers(Axis.YEAR, "", points.years)),
                                Column.of("effort", "", points.effort).titled("Averaged effort"),
                                Column.of("observed", "", points.cpue).titled("Observed"),
                                Column.of("fitted", "", fitted).titled("Fitted")))
                .referenceLine(new ReferenceLine("effort", "Effort at MSY", best))
                .chart(
                        Section.SUMMARY,
                        chart(
                                "yield",
                                Scale.of("Yield", fishery.unit()),
                                Series.of(Series.Mark.POINTS, "Observed", points.effort, points.catches),
                                efforts,
                                effort -> effort * line.cpue(effort)))
                .chart(
                        Section.DIAGNOSTICS,
                        chart(
                                "cpue",
                                Scale.of("CPUE", ""),
                                Series.of(Series.Mark.POINTS, "Observed", points.effort, points.cpue),
                                efforts,
                                line::cpue))
                .findings(findings.list())
                .build();
    }

    private static Chart chart(String name, Scale y, Series observed, double[] efforts, DoubleUnaryOperator curve) {
        return new Chart(
                name,
                y.title() + " against effort",
                Scale.of("Effort", "").fromZero().showing("effort"),
                y.fromZero(),
                List.of(
                        observed,
                        Series.of(
                                Series.Mark.LINE,
                                "Equilibrium",
                                efforts,
                                Band.each(efforts.length, i -> curve.applyAsDouble(efforts[i])))));
    }

    private static Points points(Fishery fishery, int k) {
        if (fishery.indices().size() > 1) {
            throw new Refusal(
                    Fishery.INDEX,
                    "The regression takes one index, and there are "
                            + fishery.indices().size() + ".",
                    "Choose one for this input.");
        }
        double[] cpue = fishery.indices().getFirst().values();
        double[] catches = fishery.catches();
        double[] averaged = Band.each(
                cpue.length,
                t -> t < k - 1
                        ? Double.NaN
                        : IntStream.range(0, k)
                                        .mapToDouble(
                                                i -> catches[t - i] == 0 ? 0 : (k - i) * catches[t - i] / cpue[t - i])
                                        .sum()
                                / (k * (k + 1) / 2.0));
        int[] used = IntStream.range(0, cpue.length)
                .filter(t -> !Double.isNaN(averaged[t] + cpue[t]))
                .toArray();
        if (used.length < FEWEST_YEARS) {
            throw new Refusal(
                    Fishery.INDEX,
                    "Fewer than " + FEWEST_YEARS + " years have both a CPUE and an averaged effort.",
                    "Give a longer series, or lower averaging.");
        }
        double[] effort = Band.each(used.length, i -> averaged[used[i]]);
        if (Arrays.stream(effort).allMatch(value -> Math.abs(value - effort[0]) <= SAME_EFFORT * effort[0])) {
            throw new Refusal(
                    Fishery.INDEX,
                    "The effort is the same in every year, so CPUE cannot be regressed on it.",
                    "Use the method production.");
        }
        return new Points(
                Band.each(used.length, i -> fishery.years().number(used[i])),
                effort,
                Band.each(used.length, i -> cpue[used[i]]),
                Band.each(used.length, i -> catches[used[i]]));
    }

    private static void warn(Points points, EffortLine line, double r2, Findings findings) {
        SimpleRegression trend = new SimpleRegression();
        IntStream.range(0, points.years.length).forEach(i -> trend.addData(points.years[i], points.effort[i]));
        if (Math.abs(trend.getR()) > TREND) {
            findings.warning(
                    Place.WHOLE,
                    "The stock is unlikely to be at equilibrium: effort "
                            + (trend.getR() > 0
                                    ? "rose over the years, which makes MSY and its effort too high."
                                    : "fell over the years, which biases MSY and its effort."),
                    "Set no quota from this. Compare with the method production.");
        }
        if (line.effortAtMsy() > Arrays.stream(points.effort).max().orElseThrow()
                || line.effortAtMsy() < Arrays.stream(points.effort).min().orElseThrow()) {
            findings.warning(
                    Place.WHOLE,
                    "The effort at MSY lies outside the efforts observed.",
                    "Take MSY as an extrapolation.");
        }
        if (r2 < POOR_FIT) {
            findings.warning(
                    Place.WHOLE,
                    "Effort explains little of the CPUE: R² is " + Numbers.rounded(r2, 2) + ".",
                    "Try another averaging, or the method production.");
        }
        if (line.shape() == EffortLine.LEAST_SHAPE || line.shape() == EffortLine.MOST_SHAPE) {
            findings.warning(
                    Place.setting("form"),
                    "The shape lies on a bound, so the data do not determine it.",
                    "Choose schaefer or fox.");
        }
    }
}
