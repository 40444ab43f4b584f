package org.chalut.study.uncertainty.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.result.Result;
import org.chalut.api.study.Link;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;

/** Numbers of one link's result that a study follows: a column of a table, perhaps at fixed keys of some axes. */
final class Output {
    private final int link;
    private final Result.NamedTable origin;
    private final String column;
    private final Map<String, String> fixed;
    private final OptionalDouble limit;
    private final Table base;
    private final int[] storedCells;

    /**
     * An output.
     *
     * @param link its position in the chain
     * @param fixed by axis, the keys that it is narrowed to
     * @param axes those that are left
     */
    private Output(
            int link,
            Result.NamedTable origin,
            String column,
            Map<String, String> fixed,
            List<Axis> axes,
            OptionalDouble limit) {
        this.link = link;
        this.origin = origin;
        this.column = column;
        this.fixed = fixed;
        this.limit = limit;
        Column stored = origin.table().column(column);
        Table shape = Table.of(axes, Column.of(Column.VALUE, "", new double[Grids.size(axes)]));
        storedCells = cellsIn(origin.table(), shape);
        String title = Grids.named(stored.title(), String.join(", ", fixed.values()));
        base = Table.of(
                axes,
                Grids.column(
                        Column.VALUE, title, stored.unit(), storedCells.length, i -> pick(stored, storedCells[i])));
    }

    /**
     * Reads "analysis:table.column@key@key". Without an analysis it is the last that has such a table. The keys narrow
     * its axes in order, and * leaves one whole.
     *
     * @throws Refusal if the chain has no such numbers
     */
    static Output parse(String text, List<Link> links, OptionalDouble limit, Place place) {
        List<String> parts = Stream.of(text.split("@", -1)).map(String::strip).toList();
        int colon = parts.getFirst().lastIndexOf(':');
        String analysis = parts.getFirst().substring(0, Math.max(0, colon)).strip();
        String[] names = parts.getFirst().substring(colon + 1).strip().split("\\.", 2);
        for (int link = links.size() - 1; link >= 0 && names.length == 2; link--) {
            if (colon >= 0 && !links.get(link).name().equals(analysis)) {
                continue;
            }
            for (Result.NamedTable table : links.get(link).result().tables()) {
                if (table.name().equals(names[0])
                        && table.table()
                                .findColumn(names[1])
                                .filter(Column::isNumeric)
                                .isPresent()) {
                    return narrowed(link, table, names[1], parts.subList(1, parts.size()), limit, place);
                }
            }
        }
        throw new Refusal(
                place,
                "The chain has no output \"" + text + "\".",
                "Write TABLE.COLUMN, or ANALYSIS:TABLE.COLUMN@KEY. " + offer(links, names[0]));
    }

    private static String offer(List<Link> links, String table) {
        Optional<Table> named = links.reversed().stream()
                .flatMap(link -> link.result().findTable(table).stream())
                .findFirst();
        return named.map(found -> "The columns of " + table + " are: "
                        + found.columns().stream()
                                .filter(Column::isNumeric)
                                .map(Column::name)
                                .collect(Collectors.joining(", "))
                        + ".")
                .orElseGet(() -> links.stream()
                        .map(link -> link.name() + " has: "
                                + link.result().tables().stream()
                                        .map(Result.NamedTable::name)
                                        .collect(Collectors.joining(", "))
                                + ".")
                        .collect(Collectors.joining(" ")));
    }

    private static Output narrowed(
            int link, Result.NamedTable table, String column, List<String> keys, OptionalDouble limit, Place place) {
        List<Axis> all = table.table().axes();
        if (keys.size() > all.size()) {
            throw new Refusal(
                    place,
                    "There are " + keys.size() + " keys for the " + all.size() + " axes of " + table.name() + ".",
                    "Give fewer.");
        }
        Map<String, String> fixed = new LinkedHashMap<>();
        List<Axis> free = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Axis axis = all.get(i);
            if (i >= keys.size() || keys.get(i).equals("*")) {
                free.add(axis);
            } else if (axis.positionOf(keys.get(i)) >= 0) {
                fixed.put(axis.name(), axis.key(axis.positionOf(keys.get(i))));
            } else {
                throw new Refusal(
                        place,
                        "The table " + table.name() + " has no " + axis.name() + " \"" + keys.get(i) + "\".",
                        "Choose among: "
                                + (axis.isNumeric()
                                        ? axis
                                        : IntStream.range(0, axis.size())
                                                .mapToObj(axis::key)
                                                .collect(Collectors.joining(", ")))
                                + ".");
            }
        }
        return new Output(link, table, column, fixed, free, limit);
    }

    /** The same quantity on other keys, which its stored result need not have. */
    Output on(List<Axis> axes) {
        return new Output(link, origin, column, fixed, axes, limit);
    }

    Output withLimit(double level) {
        return new Output(link, origin, column, fixed, axes(), OptionalDouble.of(level));
    }

    /** For each of its cells, that of the same keys in a table; -1 where there is none. */
    private int[] cellsIn(Table table, Table shape) {
        int[] cells = new int[shape.size()];
        for (int cell = 0; cell < cells.length; cell++) {
            Map<String, String> keys = new HashMap<>(fixed);
            int[] own = shape.positions(cell);
            for (int i = 0; i < own.length; i++) {
                keys.put(shape.axes().get(i).name(), shape.axes().get(i).key(own[i]));
            }
            int[] positions = table.axes().stream()
                    .mapToInt(axis -> axis.positionOf(keys.getOrDefault(axis.name(), "")))
                    .toArray();
            cells[cell] = IntStream.of(positions).anyMatch(position -> position < 0) ? -1 : table.cell(positions);
        }
        return cells;
    }

    private static double pick(Column values, int cell) {
        return cell < 0 ? Double.NaN : values.number(cell);
    }

    /** Writes its values in a rerun into an array. They are matched by their keys, and are NaN where there is none. */
    void read(List<Result> results, double[] into, int offset) {
        Optional<Table> table = results.get(link).findTable(origin.name());
        Optional<Column> values =
                table.flatMap(found -> found.findColumn(column)).filter(Column::isNumeric);
        if (values.isEmpty()) {
            Arrays.fill(into, offset, offset + size(), Double.NaN);
            return;
        }
        int[] cells = table.get().axes().equals(origin.table().axes()) ? storedCells : cellsIn(table.get(), base);
        for (int i = 0; i < cells.length; i++) {
            into[offset + i] = pick(values.get(), cells[i]);
        }
    }

    int link() {
        return link;
    }

    Result.NamedTable origin() {
        return origin;
    }

    String column() {
        return column;
    }

    boolean isWhole() {
        return fixed.isEmpty();
    }

    /** Such as "projection.ssb@Status quo". */
    String id() {
        return origin.name() + "." + column
                + fixed.values().stream().map(key -> "@" + key).collect(Collectors.joining());
    }

    String title() {
        return Grids.only(base).title();
    }

    String unit() {
        return Grids.only(base).unit();
    }

    OptionalDouble limit() {
        return limit;
    }

    List<Axis> axes() {
        return base.axes();
    }

    int size() {
        return base.size();
    }

    /** Its stored values. */
    Table base() {
        return base;
    }

    double base(int cell) {
        return Grids.only(base).number(cell);
    }

    /** The axis, if it is a curve over one. */
    Optional<Axis> curve() {
        return axes().size() == 1 && axes().getFirst().isNumeric() && size() > 1
                ? Optional.of(axes().getFirst())
                : Optional.empty();
    }

    String title(int cell) {
        String keys = Stream.concat(fixed.values().stream(), Stream.of(Grids.describe(base, cell, axis -> true)))
                .filter(key -> !key.isEmpty())
                .collect(Collectors.joining(", "));
        return Grids.named(origin.table().column(column).title(), keys);
    }

    /** Its cell of most interest that has a value: the first label, and the last year. -1 if it has no value. */
    int chiefCell() {
        boolean backwards = !axes().isEmpty() && axes().getFirst().isNumeric();
        return IntStream.range(0, size())
                .map(i -> backwards ? size() - 1 - i : i)
                .filter(cell -> !Double.isNaN(base(cell)))
                .findFirst()
                .orElse(-1);
    }

    /** Which of its cells is a cell of another output; -1 if none. */
    int cellOf(Output other, int cell) {
        boolean same = other.link == link && other.origin.name().equals(origin.name()) && other.column.equals(column);
        return IntStream.range(0, size())
                .filter(own -> same && storedCells[own] == other.storedCells[cell])
                .findFirst()
                .orElse(-1);
    }
}
