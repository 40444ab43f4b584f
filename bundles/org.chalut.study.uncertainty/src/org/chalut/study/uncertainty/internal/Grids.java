package org.chalut.study.uncertainty.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;

/** Small operations on tables and their axes. */
final class Grids {
    private static final int LONGEST_SLUG = 50;

    private Grids() {}

    static Column only(Table table) {
        return table.columns().getFirst();
    }

    static int size(List<Axis> axes) {
        return axes.stream().mapToInt(Axis::size).reduce(1, Math::multiplyExact);
    }

    static double[] keys(Axis axis) {
        return IntStream.range(0, axis.size()).mapToDouble(axis::number).toArray();
    }

    /** The key of a cell on a numeric axis. */
    static double key(Table table, int cell, String axis) {
        Axis own = table.axis(axis);
        return own.number(table.positions(cell)[table.axes().indexOf(own)]);
    }

    /** The keys of a cell, such as "year 1987, age 3". A label stands without the name of its axis. */
    static String describe(Table table, int cell, Predicate<Axis> shown) {
        int[] positions = table.positions(cell);
        StringJoiner text = new StringJoiner(", ");
        for (int i = 0; i < positions.length; i++) {
            Axis axis = table.axes().get(i);
            if (shown.test(axis)) {
                text.add((axis.isNumeric() && !axis.name().equals(Axis.YEAR) ? axis.name() + " " : "")
                        + axis.label(positions[i]));
            }
        }
        return text.toString();
    }

    /** A name with some keys after it, if there are any. */
    static String named(String name, String keys) {
        return keys.isEmpty() ? name : name + " (" + keys + ")";
    }

    /** A name fit for a table, and not among those taken, to which it is added. */
    static String slug(String text, Set<String> taken) {
        String words = text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        String stem = words.substring(0, Math.min(LONGEST_SLUG, words.length())).replaceAll("^-|-$", "");
        String name = stem.isEmpty() ? "item" : stem;
        for (int number = 2; !taken.add(name); number++) {
            name = (stem.isEmpty() ? "item" : stem) + "-" + number;
        }
        return name;
    }

    /** Some axes with one more in front or behind, under a name that none of them has. */
    static List<Axis> withLabels(List<Axis> axes, String name, List<String> labels, boolean inFront) {
        boolean taken = axes.stream().anyMatch(axis -> axis.name().equals(name));
        List<Axis> all = new ArrayList<>(axes);
        all.add(inFront ? 0 : all.size(), Axis.labels(taken ? "study-" + name : name, labels));
        return all;
    }

    /** A column in which whatever is not finite is missing. */
    static Column column(String name, String title, String unit, int size, IntToDoubleFunction value) {
        return Column.of(
                        name,
                        unit,
                        IntStream.range(0, size)
                                .mapToDouble(value)
                                .map(one -> Double.isFinite(one) ? one : Double.NaN)
                                .toArray())
                .titled(title);
    }

    /** The part of a table at some positions of an axis; empty if none is kept. */
    static Optional<Table> keep(Table table, Axis axis, IntPredicate kept) {
        int[] positions = IntStream.range(0, axis.size()).filter(kept).toArray();
        if (positions.length == 0) {
            return Optional.empty();
        }
        int which = table.axes().indexOf(axis);
        List<Axis> axes = new ArrayList<>(table.axes());
        axes.set(
                which,
                axis.isNumeric()
                        ? Axis.numbers(
                                        axis.name(),
                                        axis.unit(),
                                        IntStream.of(positions)
                                                .mapToDouble(axis::number)
                                                .toArray())
                                .withPlusGroup(axis.hasPlusGroup() && kept.test(axis.size() - 1))
                        : Axis.labels(
                                axis.name(),
                                IntStream.of(positions).mapToObj(axis::key).toList()));
        int[] cells = IntStream.range(0, table.size())
                .filter(cell -> kept.test(table.positions(cell)[which]))
                .toArray();
        return Optional.of(Table.of(
                axes,
                table.columns().stream()
                        .map(column -> column.isNumeric()
                                ? column.withValues(IntStream.of(cells)
                                        .mapToDouble(column::number)
                                        .toArray())
                                : Column.ofText(
                                                column.name(),
                                                IntStream.of(cells)
                                                        .mapToObj(column::text)
                                                        .toList())
                                        .titled(column.title()))
                        .toList()));
    }

    /** The cells of a table, in groups that differ only along some axes. */
    static List<int[]> groups(Table table, Collection<String> along) {
        return IntStream.range(0, table.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        cell -> describe(table, cell, axis -> !along.contains(axis.name())),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(cells -> cells.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }
}
