package org.chalut.study.uncertainty.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.study.Source;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/**
 * Samples of a source that the user gives. A cell that none of them has keeps its value.
 *
 * @param cells those that they have
 * @param all for each draw, the values of the whole source
 */
record Draws(Source source, int[] cells, List<double[]> all) {
    private static final double OFF_CENTRE = 0.1;

    /**
     * Reads a list with the fields draw and value, and one for each axis of the source.
     *
     * @throws Refusal if it does not fit the source
     */
    static Draws read(Source source, Dataset dataset, Findings findings) {
        Listing list = new Listing(dataset.table(), Place.dataset(dataset.name()));
        Table table = source.table();
        List<String> fields = Stream.of(
                        List.of("draw"),
                        table.axes().stream()
                                .filter(axis -> axis.size() > 1)
                                .map(Axis::name)
                                .toList(),
                        List.of(Column.VALUE))
                .flatMap(List::stream)
                .toList();
        if (!fields.stream().allMatch(list::has)) {
            throw new Refusal(
                    list.place(),
                    "It is " + list.table() + ", which are no draws of " + source.name() + ".",
                    "Give the columns " + String.join(", ", fields) + ".");
        }
        Map<String, Map<Integer, Double>> byDraw = new LinkedHashMap<>();
        for (int i = 0; i < list.table().size(); i++) {
            int row = i;
            int cell = table.cell(table.axes().stream()
                    .mapToInt(axis -> list.has(axis.name()) ? list.position(axis.name(), row, axis) : 0)
                    .toArray());
            double value = list.number(Column.VALUE, row);
            boolean twice = byDraw.computeIfAbsent(list.text("draw", row), key -> new TreeMap<>())
                            .put(cell, value)
                    != null;
            if (twice || !(value >= source.min() && value <= source.max())) {
                throw new Refusal(
                        list.place(),
                        "Row " + (row + 1) + " repeats another, or its value is missing or out of range.",
                        "Correct it.");
            }
        }
        Set<Integer> cells = byDraw.values().iterator().next().keySet();
        if (byDraw.size() < 2
                || byDraw.values().stream().anyMatch(draw -> !draw.keySet().equals(cells))) {
            throw new Refusal(list.place(), "It needs at least two draws, each with the same cells.", "Complete it.");
        }
        Draws draws = new Draws(
                source,
                cells.stream().mapToInt(Integer::intValue).toArray(),
                byDraw.values().stream()
                        .map(draw -> IntStream.range(0, table.size())
                                .mapToDouble(cell -> draw.getOrDefault(
                                        cell, Grids.only(table).number(cell)))
                                .toArray())
                        .toList());
        double ratio = IntStream.of(draws.cells).mapToDouble(draws::mean).sum()
                / IntStream.of(draws.cells)
                        .mapToDouble(Grids.only(table)::number)
                        .sum();
        if (Math.abs(ratio - 1) > OFF_CENTRE) {
            findings.warning(
                    list.place(),
                    "Its draws average " + Numbers.rounded(ratio, 3) + " times the values of " + source.name()
                            + ", and are used as they are.",
                    "Check that they have the same unit.");
        }
        return draws;
    }

    private double mean(int cell) {
        return all.stream().mapToDouble(draw -> draw[cell]).sum() / all.size();
    }

    /** Independent moves that add up to their covariance: as many as there are cells or draws, whichever is fewer. */
    List<Direction> directions() {
        double[] means = IntStream.of(cells).mapToDouble(this::mean).toArray();
        double[][] deviations = all.stream()
                .map(draw -> IntStream.range(0, cells.length)
                        .mapToDouble(i -> (draw[cells[i]] - means[i]) / Math.sqrt(all.size() - 1.0))
                        .toArray())
                .toArray(double[][]::new);
        if (all.size() <= cells.length) {
            return Stream.of(deviations)
                    .map(rates -> new Direction(source, cells, rates))
                    .toList();
        }
        RealMatrix matrix = MatrixUtils.createRealMatrix(deviations);
        EigenDecomposition covariance =
                new EigenDecomposition(matrix.transpose().multiply(matrix));
        return IntStream.range(0, cells.length)
                .filter(k -> covariance.getRealEigenvalue(k) > 0)
                .mapToObj(k -> new Direction(
                        source,
                        cells,
                        covariance
                                .getEigenvector(k)
                                .mapMultiply(Math.sqrt(covariance.getRealEigenvalue(k)))
                                .toArray()))
                .toList();
    }
}
