package org.chalut.model.length.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.chalut.api.chart.Series;
import org.chalut.api.statistics.Fit;
import org.chalut.api.table.Column;

/** Positive figures with their 95 % intervals, which are missing if nothing was fitted. */
record Interval(double[] centre, double[] low, double[] high) {
    /** The name of the log of one element of a series, as a quantity of the problem. */
    static String name(String series, int element) {
        return "log-" + series + "." + element;
    }

    /** A series as the fit has it; with no fit, as the run has it. */
    static Interval of(Optional<Fit> fit, String series, int count, IntToDoubleFunction inRun) {
        DoubleFunction<double[]> quantile = share -> Reports.each(
                count,
                i -> fit.map(found -> Math.exp(found.quantile(name(series, i), share)))
                        .orElse(Double.NaN));
        return new Interval(
                Reports.each(
                        count,
                        i -> fit.map(found -> Math.exp(found.estimate(name(series, i))))
                                .orElseGet(() -> Math.max(0, inRun.applyAsDouble(i)))),
                quantile.apply(0.025),
                quantile.apply(0.975));
    }

    /** So many elements, from one on and a stride apart. */
    Interval every(int first, int stride, int count) {
        UnaryOperator<double[]> pick = all -> Reports.each(count, i -> all[first + i * stride]);
        return new Interval(pick.apply(centre), pick.apply(low), pick.apply(high));
    }

    static Interval join(List<Interval> parts) {
        Function<Function<Interval, double[]>, double[]> all = field ->
                parts.stream().map(field).flatMapToDouble(Arrays::stream).toArray();
        return new Interval(all.apply(Interval::centre), all.apply(Interval::low), all.apply(Interval::high));
    }

    List<Column> columns(String name, String unit, String title) {
        return List.of(
                Column.of(name, unit, centre).titled(title),
                Column.of(name + "-q2.5", unit, low).titled("2.5 %"),
                Column.of(name + "-q97.5", unit, high).titled("97.5 %"));
    }

    List<Series> series(String label, double[] x) {
        Series line = Series.of(Series.Mark.LINE, label, x, centre);
        return Arrays.stream(low).allMatch(Double::isNaN)
                ? List.of(line)
                : List.of(Series.of(Series.Mark.BAND, label, x, low, high), line);
    }
}
