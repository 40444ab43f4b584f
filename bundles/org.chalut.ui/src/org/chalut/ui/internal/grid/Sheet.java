package org.chalut.ui.internal.grid;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.swt.graphics.Point;

/**
 * Lays a table out in rows and columns. A single quantity has its last axis across, as in years by ages. Otherwise each
 * cell is a row and each quantity a column.
 */
public final class Sheet {
    private final Table table;
    private final boolean spread;
    private final List<Axis> rowAxes;
    private final List<Axis> headedAxes;

    public Sheet(Table table) {
        this.table = table;
        List<Axis> axes = table.axes();
        spread = table.columns().size() == 1
                && axes.stream().filter(Sheet::tells).count() > 1
                && tells(axes.getLast());
        rowAxes = spread ? axes.subList(0, axes.size() - 1) : axes;
        List<Axis> telling = rowAxes.stream().filter(Sheet::tells).toList();
        headedAxes = telling.isEmpty() ? rowAxes : telling;
    }

    /** An axis of one label, such as the fleet of a survey, tells no cell from another. */
    private static boolean tells(Axis axis) {
        return axis.isNumeric() || axis.size() > 1;
    }

    public Table table() {
        return table;
    }

    public int rows() {
        return spread ? table.size() / columns() : table.size();
    }

    public int columns() {
        return spread ? table.axes().getLast().size() : table.columns().size();
    }

    /** The axis that runs across, if one does. */
    public Optional<Axis> across() {
        return spread ? Optional.of(table.axes().getLast()) : Optional.empty();
    }

    /** The axes whose keys head the rows. */
    public List<Axis> down() {
        return headedAxes;
    }

    /** The position, among the table's columns, of the quantity in a column of the grid. */
    public int quantityIndex(int column) {
        return spread ? 0 : column;
    }

    public Column quantity(int column) {
        return table.columns().get(quantityIndex(column));
    }

    /** The table's cell at a place in the grid. */
    public int cell(int row, int column) {
        return spread ? row * columns() + column : row;
    }

    /** The value at full precision; empty if it is missing. */
    public String text(int row, int column) {
        return quantity(column).text(cell(row, column));
    }

    public String columnHeading(int column) {
        Column quantity = quantity(column);
        return across().map(axis -> (axis.isNumeric() ? axis.name() + " " : "") + axis.label(column))
                .orElseGet(() -> Texts.withUnit(quantity.title(), quantity.unit()));
    }

    /** The position of a row on one of the axes that run down. */
    public int position(int row, Axis axis) {
        int rest = row;
        for (Axis later : rowAxes.reversed()) {
            if (later == axis) {
                break;
            }
            rest /= later.size();
        }
        return rest % axis.size();
    }

    /** The keys of a row, one for each axis that runs down. */
    public List<String> rowHeadings(int row) {
        return headedAxes.stream().map(axis -> axis.label(position(row, axis))).toList();
    }

    /** Such as "year 1998, age 3". */
    public String describe(int row, int column) {
        return Stream.concat(
                        headedAxes.stream().map(axis -> axis.name() + " " + axis.label(position(row, axis))),
                        Stream.of(columnHeading(column)))
                .collect(Collectors.joining(", "));
    }

    /** Whether a place in the grid has all these keys, given by the names of their axes. */
    public boolean has(int row, int column, Map<String, String> keys) {
        int[] positions = table.positions(cell(row, column));
        for (int i = 0; i < positions.length; i++) {
            Axis axis = table.axes().get(i);
            String key = keys.get(axis.name());
            if (key != null && axis.positionOf(key) != positions[i]) {
                return false;
            }
        }
        return true;
    }

    /** The first place with these keys, as column and row. */
    public Point find(Map<String, String> keys) {
        int cell = table.cell(table.axes().stream()
                .mapToInt(axis -> Math.max(0, axis.positionOf(keys.getOrDefault(axis.name(), ""))))
                .toArray());
        return spread ? new Point(cell % columns(), cell / columns()) : new Point(0, cell);
    }
}
