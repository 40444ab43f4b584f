package org.chalut.ui.internal.dataset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Role;
import org.chalut.ui.internal.grid.Sheet;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.swt.graphics.Point;

/** Describes the plot of a dataset. Of a large one it takes the part around the selected cell, so drawing stays quick. */
final class DatasetPlot {
    /** How the values are drawn. */
    enum Kind {
        LINES(200, 16),
        BUBBLES(70, 24),
        HEAT_MAP(70, 30);

        private final int mostRows;
        private final int mostColumns;

        Kind(int mostRows, int mostColumns) {
            this.mostRows = mostRows;
            this.mostColumns = mostColumns;
        }
    }

    private final Sheet sheet;
    private final Role role;
    private final Kind kind;
    private final int[] rows;
    private final int[] columns;

    /** A plot around a place in the grid, given as column and row. */
    DatasetPlot(Sheet sheet, Role role, Kind kind, Point around) {
        this.sheet = sheet;
        this.role = role;
        this.kind = sheet.across().isPresent() ? kind : Kind.LINES;
        // With several axes down, the plot is of one sweep of the last.
        int sweep = sheet.down().isEmpty() ? 1 : sheet.down().getLast().size();
        rows = window(around.y % sweep, sweep, this.kind.mostRows)
                .map(row -> around.y / sweep * sweep + row)
                .toArray();
        columns = window(around.x, sheet.columns(), this.kind.mostColumns)
                .filter(column -> sheet.quantity(column).isNumeric())
                .toArray();
    }

    /** It moves by whole windows, so that the plot holds still while the selection moves within it. */
    private static IntStream window(int position, int size, int most) {
        int first = Math.max(0, Math.min(position / most * most, size - most));
        return IntStream.range(first, Math.min(size, first + most));
    }

    Chart chart() {
        Axis down = sheet.down().isEmpty()
                ? Axis.labels(role.title(), List.of(role.title()))
                : sheet.down().getLast();
        int[] positions =
                Arrays.stream(rows).map(row -> sheet.position(row, down)).toArray();
        double[] x = coordinates(down, positions);
        List<String> units = Arrays.stream(columns)
                .mapToObj(column -> sheet.quantity(column).unit())
                .distinct()
                .toList();
        String unit = units.size() == 1 ? units.getFirst() : "";
        if (kind == Kind.LINES) {
            List<Series> series = new ArrayList<>();
            for (int column : columns) {
                String label = sheet.columns() == 1 ? role.title() : sheet.columnHeading(column);
                double[] y = Arrays.stream(rows)
                        .mapToDouble(row -> value(row, column))
                        .toArray();
                if (down.isNumeric()) {
                    series.add(Series.of(Series.Mark.LINE, label, x, y));
                }
                if (!down.isNumeric() || columns.length == 1 || rows.length == 1) {
                    series.add(Series.of(Series.Mark.POINTS, label, x, y));
                }
            }
            return new Chart(
                    "data",
                    title(),
                    scale(down, positions),
                    Scale.of(role.title(), unit).fromZero(),
                    series);
        }
        Axis across = sheet.across().orElseThrow();
        double[] y = coordinates(across, columns);
        int count = rows.length * columns.length;
        Series marks = Series.of(
                kind == Kind.BUBBLES ? Series.Mark.BUBBLES : Series.Mark.TILES,
                Texts.withUnit(role.title(), unit),
                IntStream.range(0, count).mapToDouble(i -> x[i / y.length]).toArray(),
                IntStream.range(0, count).mapToDouble(i -> y[i % y.length]).toArray(),
                IntStream.range(0, count)
                        .mapToDouble(i -> value(rows[i / y.length], columns[i % y.length]))
                        .toArray());
        return new Chart("data", title(), scale(down, positions), scale(across, columns), List.of(marks));
    }

    private String title() {
        List<String> keys = sheet.rowHeadings(rows[0]);
        String title = Stream.concat(Stream.of(role.title()), keys.stream().limit(Math.max(0, keys.size() - 1)))
                .collect(Collectors.joining(", "));
        boolean part = rows.length < sheet.rows() || sheet.columns() > kind.mostColumns;
        return part ? Texts.get("dataset.nearTheSelected", title) : title;
    }

    private double value(int row, int column) {
        return sheet.quantity(column).number(sheet.cell(row, column));
    }

    private static double[] coordinates(Axis axis, int[] positions) {
        return IntStream.range(0, positions.length)
                .mapToDouble(i -> axis.isNumeric() ? axis.number(positions[i]) : i)
                .toArray();
    }

    private static Scale scale(Axis axis, int[] positions) {
        Scale scale = Scale.of(
                axis.name().substring(0, 1).toUpperCase(Locale.ROOT)
                        + axis.name().substring(1),
                axis.unit());
        return axis.isNumeric()
                ? scale
                : scale.withCategories(
                        Arrays.stream(positions).mapToObj(axis::label).toList());
    }
}
