package org.chalut.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.chart.ReferenceLine;
import org.chalut.api.chart.Series;
import org.chalut.api.result.Result;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/** Compares a stored result with the same analysis computed again. */
public final class Differences {
    private Differences() {}

    /**
     * A sentence for each table, column, statement, reference line or chart whose figures differ; none if the results
     * agree. What only the new result has is no difference, since later releases may add to it.
     *
     * @param tolerance the largest relative difference that counts as none
     */
    public static List<String> between(Result stored, Result again, double tolerance) {
        List<String> differences = new ArrayList<>();
        for (Result.NamedTable named : stored.tables()) {
            Table old = named.table();
            Optional<Table> now = again.findTable(named.name());
            if (now.isEmpty()) {
                differences.add("Table " + named.name() + " is no longer produced.");
            } else if (!now.get().axes().equals(old.axes())) {
                differences.add("Table " + named.name() + " had the axes " + old.axes() + " and now has "
                        + now.get().axes() + ".");
            } else {
                for (Column column : old.columns()) {
                    compare(old, column, now.get().findColumn(column.name()), tolerance)
                            .ifPresent(text -> differences.add(
                                    "Table " + named.name() + ", column " + column.name() + ": " + text));
                }
            }
        }
        differences.addAll(new Sentences(stored, again, tolerance).differences());
        // Charts and lines are drawn from the tables, so they tell something new only if those agree.
        return differences.isEmpty() ? drawings(stored, again, tolerance) : differences;
    }

    /** The stored statements that are no longer made in those words, though their figures hold. */
    public static List<String> reworded(Result stored, Result again, double tolerance) {
        return new Sentences(stored, again, tolerance).reworded();
    }

    /** Compares what both results draw under one name. A release may draw other things. */
    private static List<String> drawings(Result stored, Result again, double tolerance) {
        List<String> differences = new ArrayList<>();
        for (ReferenceLine old : stored.referenceLines()) {
            List<Double> now = again.referenceLines().stream()
                    .filter(line -> line.quantity().equals(old.quantity())
                            && line.label().equals(old.label()))
                    .map(ReferenceLine::value)
                    .toList();
            if (!now.isEmpty() && now.stream().allMatch(value -> distance(old.value(), value) > tolerance)) {
                differences.add("Reference line " + old.label() + ": it was " + Numbers.exact(old.value())
                        + " and is now " + Numbers.exact(now.getFirst()) + ".");
            }
        }
        for (Result.Figure figure : stored.figures()) {
            List<Series> now = again.figures().stream()
                    .filter(other -> other.chart().name().equals(figure.chart().name()))
                    .flatMap(other -> other.chart().series().stream())
                    .toList();
            if (figure.chart().series().stream().anyMatch(old -> hasMoved(old, now, tolerance))) {
                differences.add("Chart " + figure.chart().name() + " shows other values.");
            }
        }
        return differences;
    }

    private static boolean hasMoved(Series old, List<Series> now, double tolerance) {
        double[] before = points(old);
        List<double[]> twins = now.stream()
                .filter(series -> series.mark() == old.mark() && series.label().equals(old.label()))
                .map(Differences::points)
                .filter(after -> after.length == before.length)
                .toList();
        return !twins.isEmpty()
                && twins.stream()
                        .allMatch(after -> IntStream.range(0, after.length)
                                .anyMatch(i -> distance(before[i], after[i]) > tolerance));
    }

    private static double[] points(Series series) {
        return Stream.of(series.x(), series.y(), series.z())
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private static Optional<String> compare(Table table, Column old, Optional<Column> now, double tolerance) {
        if (now.isEmpty()
                || now.get().isNumeric() != old.isNumeric()
                || !now.get().unit().equals(old.unit())) {
            return Optional.of("it is gone, or its type or unit changed.");
        }
        int count = 0;
        int worstCell = 0;
        double worst = 0;
        for (int cell = 0; cell < old.size(); cell++) {
            double distance = distance(old, now.get(), cell);
            count += distance > tolerance ? 1 : 0;
            if (distance > worst) {
                worst = distance;
                worstCell = cell;
            }
        }
        if (count == 0) {
            return Optional.empty();
        }
        StringJoiner where = new StringJoiner(", ", " at ", "").setEmptyValue("");
        int[] positions = table.positions(worstCell);
        for (int i = 0; i < positions.length; i++) {
            where.add(table.axes().get(i).name() + " " + table.axes().get(i).label(positions[i]));
        }
        return Optional.of(count + " of " + old.size() + " values differ, most of all" + where + ": it was "
                + shown(old, worstCell) + " and is now " + shown(now.get(), worstCell) + ".");
    }

    private static String shown(Column column, int cell) {
        return column.isMissing(cell) ? "missing" : column.text(cell);
    }

    private static double distance(Column old, Column now, int cell) {
        if (!old.isNumeric()) {
            return old.text(cell).equals(now.text(cell)) ? 0 : Double.POSITIVE_INFINITY;
        }
        return distance(old.number(cell), now.number(cell));
    }

    private static double distance(double a, double b) {
        if (Double.isNaN(a) || Double.isNaN(b)) {
            return Double.compare(a, b) == 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        // The floor keeps rounding noise around zero, as in a residual, from counting as a change.
        return Math.abs(a - b) / Math.max(1e-6, Math.max(Math.abs(a), Math.abs(b)));
    }
}
