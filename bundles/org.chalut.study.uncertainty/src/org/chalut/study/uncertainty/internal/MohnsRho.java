package org.chalut.study.uncertainty.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Table;

/**
 * The rho of Mohn (1999) for one figure X: the mean over the peels of X(peel, y) / X(all data, y) − 1, where y is the
 * last year of that peel. It has no unit.
 *
 * @param peels how many peels gave the figure
 * @param terminal false for a figure that has no year, such as K, whose values are compared as they are
 * @param repeats whether it is the last year of another figure under a name of its own
 */
record MohnsRho(String title, double value, int peels, boolean terminal, boolean repeats) {
    /** The median of a quantity and that of its log are interpolated differently. */
    private static final double SAME = 1e-4;

    /** For all the data and then each peel, the position among the values of a figure's last year; -1 if it has none. */
    private record Figure(String title, int[] positions, boolean dated) {}

    /** The rho of each figure of some outputs. */
    static List<MohnsRho> of(Outputs outputs, Cases cases, Peels peels) {
        List<Figure> figures = outputs.all().stream()
                .flatMap(output -> figures(output, outputs.offset(output), peels, cases.size()))
                .toList();
        double[] base = outputs.base();
        return figures.stream()
                .map(figure -> {
                    // A model may list the last value of a series, such as B/Bmsy, among its parameters too.
                    Figure compared = figures.stream()
                            .filter(series -> !figure.dated() && series.dated() && follows(figure, series, base, cases))
                            .findFirst()
                            .orElse(figure);
                    double[] changes = IntStream.range(0, cases.size())
                            .filter(peel -> compared.positions()[peel + 1] >= 0)
                            .mapToDouble(peel -> cases.change(peel, compared.positions()[peel + 1]) / 100)
                            .filter(Double::isFinite)
                            .toArray();
                    return new MohnsRho(
                            figure.title(),
                            Arrays.stream(changes).average().orElse(Double.NaN),
                            changes.length,
                            compared.dated(),
                            compared != figure);
                })
                .toList();
    }

    private static Stream<Figure> figures(Output output, int offset, Peels peels, int count) {
        Table table = output.base();
        String axis = peels.axis();
        boolean dated = table.findAxis(axis).filter(Axis::isNumeric).isPresent();
        return Grids.groups(table, dated ? List.of(axis) : List.of()).stream()
                .map(cells -> new Figure(
                        Grids.named(
                                output.title(),
                                Grids.describe(
                                        table,
                                        cells[0],
                                        other -> !dated || !other.name().equals(axis))),
                        IntStream.rangeClosed(0, count)
                                .map(peel -> IntStream.of(cells)
                                        .filter(cell -> !dated || Grids.key(table, cell, axis) == peels.last() - peel)
                                        .map(cell -> offset + cell)
                                        .findFirst()
                                        .orElse(-1))
                                .toArray(),
                        dated));
    }

    /** Whether a figure with no year equals the last year of a series, with all the data and in each peel. */
    private static boolean follows(Figure figure, Figure series, double[] base, Cases cases) {
        for (int peel = 0; peel <= cases.size(); peel++) {
            int own = figure.positions()[peel];
            int other = series.positions()[peel];
            double value = peel == 0 ? base[own] : cases.value(peel - 1, own);
            double last = other < 0 ? Double.NaN : peel == 0 ? base[other] : cases.value(peel - 1, other);
            if ((peel == 0 || !Double.isNaN(value)) && !(Math.abs(value - last) <= SAME * Math.abs(last))) {
                return false;
            }
        }
        return true;
    }
}
