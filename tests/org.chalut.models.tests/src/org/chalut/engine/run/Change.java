package org.chalut.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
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
 * @param keys where it lies: the key on each axis, and under "column" the name of its column
 * @param twin for a {@link Kind#BLANK}, the table with a zero in that cell
 */
record Change(String name, Kind kind, Table table, Map<String, String> keys, Optional<Table> twin) {
    /** The kinds differ in what the right result is. */
    enum Kind {
        /** Another value in a cell. */
        VALUE,
        BLANK,
        /** Data of a new year, age or fleet, which no earlier finding can have named. */
        NEW_KEY,
        /** A column that no model knows. */
        NEW_COLUMN,
        /** The same data in another order. */
        ORDER,
        /** The same data, with each value at the same keys but at another position. */
        LAYOUT
    }

    private Change(String name, Kind kind, Table table, Map<String, String> keys) {
        this(name, kind, table, keys, Optional.empty());
    }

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
        changes.add(new Change("a column extra", Kind.NEW_COLUMN, table.with(extra), Map.of("column", "extra")));
        if (table.axes().size() > 1) {
            changes.add(new Change("reversed axes", Kind.LAYOUT, transposed(table), Map.of()));
        }
        for (Axis axis : table.axes()) {
            changes.addAll(ofAxis(table, axis, random));
        }
        return changes;
    }

    private static List<Change> ofCell(Table table, Column column, int cell) {
        int[] positions = table.positions(cell);
        Map<String, String> keys = new TreeMap<>(Map.of("column", column.name()));
        IntStream.range(0, positions.length)
                .forEach(i ->
                        keys.put(table.axes().get(i).name(), table.axes().get(i).key(positions[i])));
        if (keys.containsKey("row")) {
            // A finding on a list names a record by its year, group or fleet.
            table.columns().forEach(one -> keys.putIfAbsent(one.name(), one.text(cell)));
        }
        Change other = new Change("another " + keys, Kind.VALUE, table.with(replaced(column, cell, false)), keys);
        Optional<Table> zero = Optional.of(column).filter(Column::isNumeric).map(numbers -> {
            double[] values = numbers.toArray();
            values[cell] = 0;
            return table.with(numbers.withValues(values));
        });
        Change blank = new Change("a blank " + keys, Kind.BLANK, table.with(replaced(column, cell, true)), keys, zero);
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
            return List.of(new Change("shuffled rows", Kind.ORDER, rebuilt(table, axis, axis, order::get), Map.of()));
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
                    new Change(
                            "shuffled " + axis.name(),
                            Kind.ORDER,
                            rebuilt(table, axis, shuffled, order::get),
                            Map.of()),
                    new Change(
                            "a new " + axis.name(),
                            Kind.NEW_KEY,
                            rebuilt(table, axis, longer, lastTwice),
                            Map.of(axis.name(), "new")));
        }
        double step = size > 1 ? axis.number(1) - axis.number(0) : 1;
        double[] keys = IntStream.range(0, size).mapToDouble(axis::number).toArray();
        Axis later = numbers(axis, DoubleStream.concat(DoubleStream.of(keys), DoubleStream.of(keys[size - 1] + step)));
        Axis earlier = numbers(axis, DoubleStream.concat(DoubleStream.of(keys[0] - step), DoubleStream.of(keys)));
        Table longer = rebuilt(table, axis, earlier, position -> Math.max(0, position - 1));
        return List.of(
                new Change(
                        "a later " + axis.name(),
                        Kind.NEW_KEY,
                        rebuilt(table, axis, later, lastTwice),
                        Map.of(axis.name(), later.key(size))),
                new Change("an earlier " + axis.name(), Kind.NEW_KEY, longer, Map.of(axis.name(), earlier.key(0))),
                new Change("an empty earlier " + axis.name(), Kind.LAYOUT, firstEmptied(longer, earlier), Map.of()));
    }

    private static Table firstEmptied(Table table, Axis axis) {
        int which = table.axes().indexOf(axis);
        return Table.of(
                table.axes(),
                table.columns().stream()
                        .map(column -> column.withValues(IntStream.range(0, table.size())
                                .mapToDouble(
                                        cell -> table.positions(cell)[which] == 0 ? Double.NaN : column.number(cell))
                                .toArray()))
                        .toList());
    }

    private static Table transposed(Table table) {
        Table shape = Table.of(table.axes().reversed(), table.columns());
        int last = table.axes().size() - 1;
        int[] cells = IntStream.range(0, table.size())
                .mapToObj(shape::positions)
                .mapToInt(positions -> table.cell(IntStream.rangeClosed(0, last)
                        .map(i -> positions[last - i])
                        .toArray()))
                .toArray();
        return Table.of(
                shape.axes(),
                table.columns().stream()
                        .map(column -> column.withValues(
                                IntStream.of(cells).mapToDouble(column::number).toArray()))
                        .toList());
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
