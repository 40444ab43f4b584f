package org.chalut.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/** Lines up rows of text in columns, for a terminal. */
final class TextTable {
    private static final int DIGITS = 4;

    private final List<List<String>> rows = new ArrayList<>();
    private final Set<Integer> rightAligned = new HashSet<>();

    TextTable add(String... cells) {
        rows.add(List.of(cells));
        return this;
    }

    /** A table with rounded numbers, under the names and units of its columns. Columns with no value are left out. */
    static TextTable of(Table table) {
        List<Column> columns = table.columns().stream()
                .filter(column -> IntStream.range(0, column.size()).anyMatch(cell -> !column.isMissing(cell)))
                .toList();
        TextTable text = new TextTable();
        List<Axis> axes = table.axes();
        text.rows.add(
                Stream.concat(axes.stream().map(Axis::name), columns.stream().map(Column::name))
                        .toList());
        text.rows.add(
                Stream.concat(axes.stream().map(Axis::unit), columns.stream().map(Column::unit))
                        .toList());
        for (int cell = 0; cell < table.size(); cell++) {
            int[] positions = table.positions(cell);
            List<String> row = new ArrayList<>();
            for (int i = 0; i < positions.length; i++) {
                row.add(axes.get(i).label(positions[i]));
            }
            for (Column column : columns) {
                if (column.isNumeric()) {
                    text.rightAligned.add(row.size());
                }
                row.add(
                        column.isNumeric()
                                ? Numbers.rounded(
                                        Math.abs(column.number(cell)) < 1e-9 ? 0 : column.number(cell), DIGITS)
                                : column.text(cell));
            }
            text.rows.add(row);
        }
        return text;
    }

    void print(PrintWriter out, String indent) {
        Map<Integer, Integer> widths = new HashMap<>();
        rows.forEach(row -> IntStream.range(0, row.size())
                .forEach(i -> widths.merge(i, row.get(i).length(), Math::max)));
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner("  ", indent, "");
            for (int i = 0; i < row.size(); i++) {
                String padding = " ".repeat(widths.get(i) - row.get(i).length());
                line.add(rightAligned.contains(i) ? padding + row.get(i) : row.get(i) + padding);
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
