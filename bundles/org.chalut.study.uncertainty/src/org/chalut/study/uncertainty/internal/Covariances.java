package org.chalut.study.uncertainty.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Refusal;
import org.chalut.api.study.Source;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;

/** Reads the covariances between the keys of a source's last axis. Cells that differ on another axis are independent. */
final class Covariances {
    private static final String WITH = "with";

    private final Source source;
    private final Listing list;
    private final Axis last;
    private final List<Axis> named;
    private final String column;
    private final Map<List<Integer>, double[][]> matrices = new HashMap<>();

    /**
     * Reads a list.
     *
     * @throws Refusal if it does not fit the source
     */
    Covariances(Source source, Listing list) {
        this.source = source;
        this.list = list;
        List<Axis> axes = source.table().axes();
        Optional<String> values = Stream.of("covariation", "covariance", Column.VALUE)
                .filter(list::has)
                .findFirst();
        if (axes.isEmpty() || !list.has(axes.getLast().name()) || !list.has(WITH) || values.isEmpty()) {
            throw new Refusal(
                    list.place(),
                    "It is " + list.table() + ", which gives no covariances for " + source.name() + ".",
                    axes.isEmpty()
                            ? "A single value takes a cv or an sd."
                            : "Give the columns " + axes.getLast().name()
                                    + ", with, and either covariance or covariation (in %).");
        }
        last = axes.getLast();
        named = axes.subList(0, axes.size() - 1).stream()
                .filter(axis -> list.has(axis.name()))
                .toList();
        column = values.get();
        IntStream.range(0, list.table().size()).forEach(this::readRow);
    }

    private void readRow(int row) {
        double[][] matrix = matrices.computeIfAbsent(
                named.stream()
                        .map(axis -> list.position(axis.name(), row, axis))
                        .toList(),
                key -> Stream.generate(() -> DoubleStream.generate(() -> Double.NaN)
                                .limit(last.size())
                                .toArray())
                        .limit(last.size())
                        .toArray(double[][]::new));
        int a = list.position(last.name(), row, last);
        int b = list.position(WITH, row, last);
        double value = list.number(column, row);
        if (Math.abs(matrix[a][b] - value) > 1e-9 * Math.abs(value) || a == b && value < 0) {
            throw new Refusal(
                    list.place(),
                    "Row " + (row + 1) + " gives a negative variance, or a second value for " + last.name() + " "
                            + last.key(a) + " with " + last.key(b) + ".",
                    "Give each pair once, or twice alike.");
        }
        matrix[a][b] = value;
        matrix[b][a] = value;
    }

    /** Whether covariations were given, and all of them so small that they look like shares. */
    boolean looksLikeShares() {
        return column.equals("covariation")
                && matrices.values().stream()
                        .flatMap(Stream::of)
                        .flatMapToDouble(Arrays::stream)
                        .noneMatch(value -> Math.abs(value) > 1);
    }

    /**
     * The covariance of two cells that differ on the last axis alone. A pair that is not listed has none.
     *
     * @throws Refusal if the variance of a value other than zero is not listed
     */
    double between(int first, int second) {
        Table table = source.table();
        int[] positions = table.positions(first);
        double[][] matrix = matrices.get(named.stream()
                .map(axis -> positions[table.axes().indexOf(axis)])
                .toList());
        double given = matrix == null ? Double.NaN : matrix[first % last.size()][second % last.size()];
        Column values = Grids.only(table);
        if (Double.isNaN(given) && first == second && values.number(first) != 0) {
            throw new Refusal(
                    list.place(),
                    "It gives no variance for " + Grids.named(source.name(), Grids.describe(table, first, axis -> true))
                            + ".",
                    source.named().isPresent()
                            ? "Add it, with zero if the value is exact."
                            : "See the warnings of the analysis that supplies it, or give it a cv of its own.");
        }
        return Double.isNaN(given)
                ? 0
                : column.equals("covariation")
                        ? given * Math.abs(given) / 1e4 * values.number(first) * values.number(second)
                        : given;
    }
}
