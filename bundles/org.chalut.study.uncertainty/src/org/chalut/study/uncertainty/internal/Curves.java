package org.chalut.study.uncertainty.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;

/** The charts that several studies draw. */
final class Curves {
    private static final int MOST_BARS = 12;

    private Curves() {}

    static Scale scale(Axis axis) {
        return Scale.of(
                axis.name().substring(0, 1).toUpperCase(Locale.ROOT)
                        + axis.name().substring(1),
                axis.unit());
    }

    /** A chart of an output that is a curve. */
    static Chart chart(String name, String title, Output output, List<Series> series) {
        return new Chart(
                name,
                title,
                scale(output.curve().orElseThrow()),
                Scale.of(output.title(), output.unit()).fromZero(),
                series);
    }

    /** Level bars for the first of some names, from the top down, and a dot on each for any further set of values. */
    static Chart bars(String name, String title, Scale scale, List<String> names, Map<String, double[]> values) {
        int count = Math.min(MOST_BARS, names.size());
        double[] rows =
                IntStream.range(0, count).mapToDouble(i -> count - 1 - i).toArray();
        List<Series> series = new ArrayList<>();
        values.forEach((label, lengths) -> series.add(
                series.isEmpty()
                        ? level(label, lengths, rows)
                        : Series.of(Series.Mark.POINTS, label, Arrays.copyOf(lengths, count), rows)));
        return new Chart(
                name,
                title,
                scale.fromZero(),
                Scale.of("", "").withCategories(names.subList(0, count).reversed()),
                series);
    }

    /** Each bar is a band of two points, which a gap parts from the next. */
    private static Series level(String label, double[] lengths, double[] rows) {
        DoubleFunction<double[]> edge = offset -> IntStream.range(0, 3 * rows.length)
                .mapToDouble(i -> rows[i / 3] + offset)
                .toArray();
        double[] x = IntStream.range(0, 3 * rows.length)
                .mapToDouble(i -> i % 3 == 2 ? Double.NaN : i % 3 * lengths[i / 3])
                .toArray();
        return Series.of(Series.Mark.BAND, label, x, edge.apply(-0.35), edge.apply(0.35));
    }

    /** A map of values on two numeric axes, or bars on one; none for other shapes. Axes of one key do not count. */
    static Optional<Chart> map(String name, String title, Table table) {
        List<Axis> axes = table.axes().stream().filter(axis -> axis.size() > 1).toList();
        if (axes.isEmpty() || axes.size() > 2 || !axes.stream().allMatch(Axis::isNumeric)) {
            return Optional.empty();
        }
        Column column = Grids.only(table);
        Axis first = axes.getFirst();
        Axis last = axes.getLast();
        if (axes.size() == 1) {
            return Optional.of(new Chart(
                    name,
                    title,
                    scale(first),
                    Scale.of(column.title(), "").fromZero(),
                    List.of(Series.of(Series.Mark.BARS, column.title(), Grids.keys(first), column.toArray()))));
        }
        double[] x = IntStream.range(0, table.size())
                .mapToDouble(cell -> first.number(cell / last.size()))
                .toArray();
        double[] y = IntStream.range(0, table.size())
                .mapToDouble(cell -> last.number(cell % last.size()))
                .toArray();
        return Optional.of(new Chart(
                name,
                title,
                scale(first),
                scale(last),
                List.of(Series.of(Series.Mark.TILES, column.title(), x, y, column.toArray()))));
    }
}
