package org.chalut.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;
import org.chalut.report.Block.Grid;
import org.chalut.report.Block.GridColumn;

/** Turns the long tables of results into grids: years down and ages across, where that applies. */
final class Grids {
    private static final int MOST_ACROSS = 120;
    private static final int MOST_SLICES = 30;

    private Grids() {}

    static List<Grid> of(String name, String caption, Table table) {
        Optional<Axis> across = across(table);
        if (across.isEmpty()) {
            return listed(name, caption, table).stream().toList();
        }
        List<Grid> grids = new ArrayList<>();
        Axis first = table.axes().getFirst();
        if (table.axes().size() > 2 && !first.isNumeric() && first.size() <= MOST_SLICES) {
            for (int i = 0; i < first.size(); i++) {
                grids.addAll(of(
                        name + " " + first.key(i),
                        caption + ", " + first.key(i),
                        table.slice(first.name(), first.key(i))));
            }
            return grids;
        }
        boolean several = table.columns().size() > 1;
        for (Column column : table.columns()) {
            String quantity = several && !column.title().equalsIgnoreCase(caption)
                    ? ": " + withUnit(column.title(), column.unit())
                    : withUnit("", column.unit());
            pivoted(several ? name + " " + column.name() : name, caption + quantity, table, column, across.get())
                    .ifPresent(grids::add);
        }
        return grids;
    }

    private static Optional<Axis> across(Table table) {
        if (table.axes().size() < 2 || !table.columns().stream().allMatch(Column::isNumeric)) {
            return Optional.empty();
        }
        return table.findAxis(Axis.AGE)
                .or(() -> table.columns().size() > 1
                        ? Optional.empty()
                        : table.axes().reversed().stream().min(Comparator.comparingInt(Axis::size)))
                .filter(axis -> axis.size() <= MOST_ACROSS);
    }

    private static Optional<Grid> listed(String name, String caption, Table table) {
        int[] cells = IntStream.range(0, table.size())
                .filter(cell ->
                        table.axes().size() < 2 || !table.columns().stream().allMatch(column -> column.isMissing(cell)))
                .toArray();
        if (cells.length == 0) {
            return Optional.empty();
        }
        List<GridColumn> columns = keys(table, table.axes(), cells);
        boolean mixed = table.axes().stream().anyMatch(axis -> !axis.isNumeric());
        for (Column column : table.columns()) {
            String heading = withUnit(column.title(), column.unit());
            if (Arrays.stream(cells).allMatch(column::isMissing)
                    && table.columns().size() > 1
                    && !table.axes().isEmpty()) {
                continue;
            }
            if (column.isNumeric()) {
                double[] values =
                        Arrays.stream(cells).mapToDouble(column::number).toArray();
                columns.add(
                        new GridColumn(heading, Column.of(Column.VALUE, "", values), Rounding.of(values, mixed), true));
            } else {
                columns.add(GridColumn.ofText(
                        heading, Arrays.stream(cells).mapToObj(column::text).toList()));
            }
        }
        return Optional.of(new Grid(name, caption, table.axes().size(), columns));
    }

    /** Rows and columns with no value at all are left out: a fleet seldom covers every year and age. */
    private static Optional<Grid> pivoted(String name, String caption, Table table, Column column, Axis across) {
        int which = table.axes().indexOf(across);
        int stride = table.axes().stream().skip(which + 1L).mapToInt(Axis::size).reduce(1, Math::multiplyExact);
        int[] starts = IntStream.range(0, table.size())
                .filter(cell -> cell / stride % across.size() == 0)
                .filter(cell -> IntStream.range(0, across.size()).anyMatch(i -> !column.isMissing(cell + i * stride)))
                .toArray();
        if (starts.length == 0) {
            return Optional.empty();
        }
        List<Axis> down = table.axes().stream().filter(axis -> axis != across).toList();
        List<GridColumn> columns = keys(table, down, starts);
        Rounding rounding = Rounding.of(column.toArray(), false);
        for (int i = 0; i < across.size(); i++) {
            int offset = i * stride;
            double[] values = Arrays.stream(starts)
                    .mapToDouble(cell -> column.number(cell + offset))
                    .toArray();
            if (!Arrays.stream(values).allMatch(Double::isNaN)) {
                String heading = across.isNumeric()
                        ? capitalised(across.name()) + " " + across.label(i)
                                + (across.unit().isEmpty() ? "" : " " + across.unit())
                        : across.label(i);
                columns.add(new GridColumn(heading, Column.of(Column.VALUE, "", values), rounding, true));
            }
        }
        return Optional.of(new Grid(name, caption, down.size(), columns));
    }

    private static List<GridColumn> keys(Table table, List<Axis> axes, int[] cells) {
        List<GridColumn> columns = new ArrayList<>();
        for (Axis axis : axes) {
            int which = table.axes().indexOf(axis);
            IntStream positions = Arrays.stream(cells).map(cell -> table.positions(cell)[which]);
            String heading = withUnit(capitalised(axis.name().replace('-', ' ')), axis.unit());
            columns.add(
                    axis.isNumeric() && !axis.hasPlusGroup()
                            ? new GridColumn(
                                    heading,
                                    Column.of(
                                            Column.VALUE,
                                            "",
                                            positions.mapToDouble(axis::number).toArray()),
                                    new Rounding(-1, 6, false),
                                    false)
                            : GridColumn.ofText(
                                    heading, positions.mapToObj(axis::label).toList()));
        }
        return columns;
    }

    private static String withUnit(String title, String unit) {
        return unit.isEmpty() ? title : title + " (" + unit + ")";
    }

    private static String capitalised(String name) {
        return name.matches("[a-z][a-z ]+") ? name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) : name;
    }
}
