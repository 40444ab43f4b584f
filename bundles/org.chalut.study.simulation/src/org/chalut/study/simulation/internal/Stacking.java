package org.chalut.study.simulation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/** Puts the same table of several scenarios into one, whose axes hold the keys of all. */
final class Stacking {
    private Stacking() {}

    /** The stacked table. A scenario, key or column that one of them lacks is missing there. */
    static Table stack(Axis scenarios, Map<String, Table> tables) {
        Table first = tables.values().iterator().next();
        Function<Table, List<String>> shape = table -> table.axes().stream()
                .map(axis -> axis.name() + (axis.isNumeric() ? "" : " (labels)"))
                .toList();
        if (tables.values().stream().anyMatch(table -> !shape.apply(table).equals(shape.apply(first)))
                || first.findAxis(scenarios.name()).isPresent()) {
            throw new Refusal(
                    Place.setting("table"),
                    "The table has different axes in different scenarios, or has scenarios of its own.",
                    "Compare another.");
        }
        List<Axis> axes = new ArrayList<>(List.of(scenarios));
        first.axes()
                .forEach(axis -> axes.add(union(tables.values().stream()
                        .map(table -> table.axis(axis.name()))
                        .toList())));
        int size = axes.stream().mapToInt(Axis::size).reduce(1, Math::multiplyExact);
        Map<String, Column> headings = new LinkedHashMap<>();
        tables.values()
                .forEach(table -> table.columns().forEach(column -> headings.putIfAbsent(column.name(), column)));
        List<Column> columns = new ArrayList<>();
        for (Column heading : headings.values()) {
            String[] texts = new String[size];
            Arrays.fill(texts, "");
            tables.forEach((label, table) -> table.findColumn(heading.name()).ifPresent(column -> {
                for (int cell = 0; cell < table.size(); cell++) {
                    texts[place(axes, scenarios.positionOf(label), table, cell)] = column.text(cell);
                }
            }));
            Column stacked = heading.isNumeric()
                    ? Column.of(
                            heading.name(),
                            heading.unit(),
                            Stream.of(texts)
                                    .mapToDouble(text -> Numbers.parse(text).orElse(Double.NaN))
                                    .toArray())
                    : Column.ofText(heading.name(), List.of(texts));
            // A heading that names something which varies, such as the ages of a mean, would be wrong for some.
            boolean oneTitle = tables.values().stream()
                    .flatMap(table -> table.findColumn(heading.name()).stream())
                    .allMatch(column -> column.title().equals(heading.title()));
            columns.add(oneTitle ? stacked.titled(heading.title()) : stacked);
        }
        return Table.of(axes, columns);
    }

    private static int place(List<Axis> axes, int scenario, Table table, int cell) {
        int[] positions = table.positions(cell);
        int place = scenario;
        for (int i = 0; i < positions.length; i++) {
            Axis all = axes.get(i + 1);
            place = place * all.size() + all.positionOf(table.axes().get(i).key(positions[i]));
        }
        return place;
    }

    private static Axis union(List<Axis> axes) {
        Axis first = axes.getFirst();
        if (axes.stream().allMatch(first::equals)) {
            return first;
        }
        List<String> keys = axes.stream()
                .flatMap(axis -> IntStream.range(0, axis.size()).mapToObj(axis::key))
                .distinct()
                .toList();
        return first.isNumeric()
                ? Axis.numbers(
                        first.name(),
                        first.unit(),
                        keys.stream().mapToDouble(Double::parseDouble).sorted().toArray())
                : Axis.labels(first.name(), keys);
    }
}
