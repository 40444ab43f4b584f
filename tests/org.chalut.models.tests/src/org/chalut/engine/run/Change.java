package org.chalut.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Table;

/**
 * A change to one dataset, such as a user could make in a spreadsheet.
 *
 * @param adds whether it brings data of a new year, fleet or column, which no earlier finding can have named
 * @param reorders whether it only changes the order of the same data
 */
record Change(String name, Table table, boolean adds, boolean reorders) {
    /** Columns that only tell groups of rows apart, so that another name may well change nothing. */
    private static final Set<String> LABELS = Set.of("day", "box");

    /** Columns that repeat one value in all the rows of a group, where the manual lets all but one be blank. */
    private static final Set<String> REPEATED = Set.of("days", "boxes", "fish", "fish-landed");

    /** Changes of every kind, at so many random cells of each column, and at its first and last. */
    static List<Change> all(Dataset dataset, int cells, Random random) {
        Table table = dataset.table();
        List<Change> changes = new ArrayList<>();
        for (Column column : table.columns()) {
            int[] filled = IntStream.range(0, table.size())
                    .filter(cell -> !column.isMissing(cell))
                    .toArray();
            IntStream.concat(IntStream.of(0, filled.length - 1), random.ints(cells, 0, Math.max(1, filled.length)))
                    .filter(i -> filled.length > 0)
                    .distinct()
                    .forEach(i -> changes.addAll(ofCell(table, column, filled[i])));
        }
        Column extra = Column.of("extra", "", random.doubles(table.size()).toArray());
        changes.add(new Change("a column extra", table.with(extra), true, false));
        for (Axis axis : table.axes()) {
            changes.addAll(ofAxis(table, axis, random));
        }
        return changes;
    }

    private static List<Change> ofCell(Table table, Column column, int cell) {
        int[] positions = table.positions(cell);
        String where = column.name() + " at "
                + IntStream.range(0, positions.length)
                        .mapToObj(i -> table.axes().get(i).name() + " "
                                + table.axes().get(i).key(positions[i]))
                        .toList();
        Change other = new Change("another " + where, table.with(replaced(column, cell, false)), false, false);
        Change blank = new Change("a blank " + where, table.with(replaced(column, cell, true)), false, false);
        if (LABELS.contains(column.name()) || isOnlyAgeOfItsClass(table, column, cell)) {
            return List.of(blank);
        }
        // In a table of counts, an empty cell says that no fish was seen, as a zero does.
        return REPEATED.contains(column.name()) || column.text(cell).equals("0")
                ? List.of(other)
                : List.of(other, blank);
    }

    /** In a key, a length class whose aged fish are all of one age has the same proportions whatever their number. */
    private static boolean isOnlyAgeOfItsClass(Table table, Column column, int row) {
        return table.findColumn("measured").isPresent()
                && table.columns().stream()
                        .filter(other -> other.name().matches("age\\d+") && other.number(row) > 0)
                        .toList()
                        .equals(List.of(column));
    }

    private static Column replaced(Column column, int cell, boolean blank) {
        if (column.isNumeric()) {
            double[] values = column.toArray();
            // Whole numbers may be years, ages or counts, and must stay whole.
            boolean whole = Arrays.stream(values).allMatch(value -> !(value % 1 > 0));
            double old = values[cell];
            double step = column.name().equals(Axis.YEAR) || old == 1 ? -1 : Math.ceil(0.3 * old + 0.1);
            values[cell] = blank ? Double.NaN : whole ? old + step : old == 0 ? 0.05 : 0.83 * old;
            return column.withValues(values);
        }
        List<String> texts = new ArrayList<>(
                IntStream.range(0, column.size()).mapToObj(column::text).toList());
        String farthest = texts.get(cell < texts.size() / 2 ? texts.size() - 1 : 0);
        texts.set(cell, blank ? "" : farthest.equals(texts.get(cell)) ? "other" : farthest);
        return Column.ofText(column.name(), texts);
    }

    private static List<Change> ofAxis(Table table, Axis axis, Random random) {
        int size = axis.size();
        List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(order, random);
        if (axis.name().equals("row")) {
            return List.of(new Change("shuffled rows", rebuilt(table, axis, axis, order::get), false, true));
        }
        IntUnaryOperator lastTwice = position -> Math.min(position, size - 1);
        if (!axis.isNumeric()) {
            Axis shuffled =
                    Axis.labels(axis.name(), order.stream().map(axis::key).toList());
            Axis longer = Axis.labels(
                    axis.name(),
                    IntStream.rangeClosed(0, size)
                            .mapToObj(i -> i < size ? axis.key(i) : "new")
                            .toList());
            return List.of(
                    new Change("shuffled " + axis.name(), rebuilt(table, axis, shuffled, order::get), false, true),
                    new Change("a new " + axis.name(), rebuilt(table, axis, longer, lastTwice), true, false));
        }
        double step = size > 1 ? axis.number(1) - axis.number(0) : 1;
        double[] keys = IntStream.range(0, size).mapToDouble(axis::number).toArray();
        Axis later = numbers(axis, DoubleStream.concat(DoubleStream.of(keys), DoubleStream.of(keys[size - 1] + step)));
        Axis earlier = numbers(axis, DoubleStream.concat(DoubleStream.of(keys[0] - step), DoubleStream.of(keys)));
        return List.of(
                new Change("a later " + axis.name(), rebuilt(table, axis, later, lastTwice), true, false),
                new Change(
                        "an earlier " + axis.name(),
                        rebuilt(table, axis, earlier, position -> Math.max(0, position - 1)),
                        true,
                        false));
    }

    private static Axis numbers(Axis like, DoubleStream keys) {
        return Axis.numbers(like.name(), like.unit(), keys.toArray()).withPlusGroup(like.hasPlusGroup());
    }

    /** A table with another axis in the place of one, each of whose positions takes the values of an old one. A new key has no zero. */
    private static Table rebuilt(Table table, Axis old, Axis fresh, IntUnaryOperator source) {
        int which = table.axes().indexOf(old);
        List<Axis> axes = new ArrayList<>(table.axes());
        axes.set(which, fresh);
        Table shape = Table.of(axes, Column.of("value", "", new double[table.size() / old.size() * fresh.size()]));
        int[] cells = IntStream.range(0, shape.size())
                .map(cell -> {
                    int[] positions = shape.positions(cell);
                    positions[which] = source.applyAsInt(positions[which]);
                    return table.cell(positions);
                })
                .toArray();
        IntPredicate isNew = cell -> old.positionOf(fresh.key(shape.positions(cell)[which])) < 0;
        return Table.of(
                axes,
                table.columns().stream()
                        .map(column -> column.isNumeric()
                                ? column.withValues(IntStream.range(0, cells.length)
                                        .mapToDouble(cell -> isNew.test(cell) && !(column.number(cells[cell]) > 0)
                                                ? 0.5
                                                : column.number(cells[cell]))
                                        .toArray())
                                : Column.ofText(
                                        column.name(),
                                        IntStream.of(cells)
                                                .mapToObj(column::text)
                                                .toList()))
                        .toList());
    }
}
