package org.chalut.model.depletion.internal;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.statistics.Fit;
import org.chalut.api.table.Axis;

/** The charts of a fitted depletion. */
record DepletionCharts(Layout layout, Fit fit) {
    private static final int JOINT_POINTS = 400;

    private static int[] charted(Layout layout) {
        Axis seasons = DepletionTables.seasonAxis(layout);
        return layout.settings
                .charted()
                .map(span -> IntStream.range(0, seasons.size())
                        .filter(s -> span.contains(seasons.isNumeric() ? (int) seasons.number(s) : s + 1))
                        .toArray())
                .orElse(new int[] {0});
    }

    /** The quantities whose traces, priors and posteriors the estimator should draw. */
    static Set<String> plotted(Layout layout, Findings findings) {
        if (charted(layout).length == 0) {
            findings.error(
                    Place.setting("chart-seasons"),
                    "It holds no fitted season.",
                    "Choose within " + DepletionTables.seasonAxis(layout) + ".");
        }
        Set<String> names = new LinkedHashSet<>();
        for (int s : charted(layout)) {
            names.add(layout.name("logN1", s));
            IntStream.range(0, layout.indices).forEach(k -> names.add(layout.catchability("logq", s, k)));
            IntStream.of(layout.logVariance[s], layout.alpha[s], layout.harvest[s], layout.spread)
                    .filter(i -> i >= 0)
                    .forEach(i -> names.add(layout.parameters.get(i).name()));
        }
        return names;
    }

    void addTo(Result.Builder result) {
        boolean several = layout.seasons.size() > 1;
        if (several) {
            addSeries(result, "main-recruitment", "Main recruitment", s -> Optional.of(layout.name("N1", s)));
            addSeries(
                    result,
                    "second-recruitment",
                    "Second recruitment",
                    s -> Optional.of(layout.name("R", s)).filter(name -> layout.alpha[s] >= 0));
            if (layout.settings.variant() != DepletionSettings.Variant.POOLED) {
                addSeries(result, "catchability", "Catchability", s -> Optional.of(layout.catchability("q", s, 0)));
            }
        }
        double[] time = alongTime(1, (s, t) -> time(s, t));
        Scale when = Scale.of(several ? "Season" : "Step", "");
        result.chart(
                Section.SUMMARY,
                new Chart(
                        "abundance",
                        "Abundance, with its 95 % interval",
                        when,
                        abundanceScale("Abundance"),
                        List.of(
                                Series.of(
                                        Series.Mark.BAND,
                                        "Abundance",
                                        time,
                                        alongTime(1, (s, t) -> fit.quantile(layout.name("N", s, t), 0.025)),
                                        alongTime(1, (s, t) -> fit.quantile(layout.name("N", s, t), 0.975))),
                                Series.of(
                                        Series.Mark.LINE,
                                        "Abundance",
                                        time,
                                        alongTime(1, (s, t) -> fit.estimate(layout.name("N", s, t)))))));
        double[] middles = alongTime(0, (s, t) -> time(s, t + 0.5));
        IntStream.range(0, layout.indices)
                .forEach(k -> result.chart(
                        Section.SUMMARY,
                        new Chart(
                                "index/" + (k + 1),
                                "Fitted and observed index" + (layout.indices > 1 ? " " + (k + 1) : ""),
                                when,
                                Scale.of("Index", "").fromZero(),
                                List.of(
                                        Series.of(
                                                Series.Mark.LINE,
                                                "Fitted",
                                                middles,
                                                alongTime(0, (s, t) -> DepletionTables.fitted(layout, fit, s, k, t))),
                                        Series.of(
                                                Series.Mark.POINTS,
                                                "Observed",
                                                middles,
                                                alongTime(
                                                        0,
                                                        (s, t) -> layout.seasons.get(s)
                                                                .indices()[k][t]))))));
        Arrays.stream(charted(layout)).forEach(s -> addJoint(result, s));
    }

    /** Abundance can have a long upper tail, which a linear scale would let flatten all else. */
    private Scale abundanceScale(String title) {
        return fit.draws(layout.name("N1", 0)).length > 0
                ? Scale.of(title, "").logarithmic()
                : Scale.of(title, "").fromZero();
    }

    private double position(int s) {
        Axis seasons = DepletionTables.seasonAxis(layout);
        return seasons.isNumeric() ? seasons.number(s) : s + 1;
    }

    private double time(int s, double step) {
        return layout.seasons.size() == 1
                ? step + 1
                : position(s)
                        + step
                                / (1
                                        + layout.seasons.stream()
                                                .mapToInt(Season::length)
                                                .max()
                                                .orElseThrow());
    }

    /** A value for each step of each season, and so many more, with a gap after every season. */
    private double[] alongTime(int beyond, BiFunction<Integer, Integer, Double> value) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (int s = 0; s < layout.seasons.size(); s++) {
            for (int t = 0; t < layout.seasons.get(s).length() + beyond; t++) {
                values.add(value.apply(s, t));
            }
            values.add(Double.NaN);
        }
        return values.build().toArray();
    }

    private void addSeries(Result.Builder result, String name, String title, IntFunction<Optional<String>> quantity) {
        int count = layout.seasons.size();
        Function<ToDoubleFunction<String>, double[]> each = value -> IntStream.range(0, count)
                .mapToDouble(s -> quantity.apply(s).map(value::applyAsDouble).orElse(Double.NaN))
                .toArray();
        if (IntStream.range(0, count).anyMatch(s -> quantity.apply(s).isPresent())) {
            double[] x = IntStream.range(0, count).mapToDouble(this::position).toArray();
            result.chart(
                    Section.SUMMARY,
                    new Chart(
                            name,
                            title + ", with its 95 % interval",
                            Scale.of("Season", ""),
                            abundanceScale(title),
                            List.of(
                                    Series.of(
                                            Series.Mark.BAND,
                                            title,
                                            x,
                                            each.apply(one -> fit.quantile(one, 0.025)),
                                            each.apply(one -> fit.quantile(one, 0.975))),
                                    Series.of(Series.Mark.LINE, title, x, each.apply(fit::estimate)))));
        }
    }

    private void addJoint(Result.Builder result, int s) {
        double[] n1 = fit.draws(layout.name("N1", s));
        double[] q = fit.draws(layout.catchability("q", s, 0));
        int[] shown = IntStream.iterate(0, draw -> draw < n1.length, draw -> draw + 1 + n1.length / JOINT_POINTS)
                .toArray();
        if (shown.length > 0) {
            result.chart(
                    Section.DIAGNOSTICS,
                    new Chart(
                            "joint/" + layout.name("N1", s),
                            "Joint posterior of N1 and q"
                                    + layout.seasons.get(s).where(),
                            Scale.of("N1", "").logarithmic(),
                            Scale.of("q", "").logarithmic(),
                            List.of(Series.of(
                                    Series.Mark.POINTS,
                                    "Draws",
                                    Arrays.stream(shown)
                                            .mapToDouble(draw -> n1[draw])
                                            .toArray(),
                                    Arrays.stream(shown)
                                            .mapToDouble(draw -> q[draw])
                                            .toArray()))));
        }
    }
}
