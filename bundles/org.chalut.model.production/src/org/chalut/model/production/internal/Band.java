package org.chalut.model.production.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.chalut.api.chart.Series;
import org.chalut.api.statistics.Fit;
import org.chalut.api.table.Column;

/** Estimates with their 95 % intervals. */
record Band(double[] centre, double[] low, double[] high) {
    /** Named quantities of a fit, through a rising function. */
    static Band of(Fit fit, int count, IntFunction<String> name, DoubleUnaryOperator transform) {
        return new Band(
                each(count, i -> transform.applyAsDouble(fit.estimate(name.apply(i)))),
                each(count, i -> transform.applyAsDouble(fit.quantile(name.apply(i), 0.025))),
                each(count, i -> transform.applyAsDouble(fit.quantile(name.apply(i), 0.975))));
    }

    /** So many values, of which those that are not finite are missing. */
    static double[] each(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count)
                .mapToDouble(value)
                .map(x -> Double.isFinite(x) ? x : Double.NaN)
                .toArray();
    }

    /** Known amounts over these estimates; missing where the amounts end. */
    Band dividing(double[] amounts) {
        Function<double[], double[]> ratio =
                by -> each(by.length, i -> i < amounts.length ? amounts[i] / by[i] : Double.NaN);
        return new Band(ratio.apply(centre), ratio.apply(high), ratio.apply(low));
    }

    List<Column> columns(String name, String unit, String title) {
        return List.of(
                Column.of(name, unit, centre).titled(title),
                Column.of(name + "-q2.5", unit, low).titled("2.5 %"),
                Column.of(name + "-q97.5", unit, high).titled("97.5 %"));
    }

    List<Series> series(String label, double[] x) {
        return List.of(Series.of(Series.Mark.BAND, label, x, low, high), Series.of(Series.Mark.LINE, label, x, centre));
    }
}
