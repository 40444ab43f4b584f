package org.chalut.engine.data;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Severity;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;

/** Which fleets, zones and years of a dataset have a value. A series is what one fleet has in one zone. */
public final class Coverage {
    private static final List<String> SERIES_AXES = List.of(Axis.FLEET, Axis.ZONE);

    private final Dataset dataset;
    private final List<Axis> axes;
    private final Optional<Axis> years;
    /** For each series, by its position on the fleet and zone axes, the positions of the years with a value. */
    private final Map<Integer, BitSet> filled = new TreeMap<>();

    public Coverage(Dataset dataset) {
        this.dataset = dataset;
        Table table = dataset.table();
        axes = table.axes().stream()
                .filter(axis -> SERIES_AXES.contains(axis.name()))
                .toList();
        years = table.findAxis(Axis.YEAR).filter(Axis::isNumeric);
        int year = years.map(table.axes()::indexOf).orElse(-1);
        int[] which = axes.stream().mapToInt(table.axes()::indexOf).toArray();
        for (Column column : table.columns()) {
            for (int cell = 0; cell < table.size(); cell++) {
                if (!column.isMissing(cell)) {
                    int[] positions = table.positions(cell);
                    int series = 0;
                    for (int i = 0; i < which.length; i++) {
                        series = series * axes.get(i).size() + positions[which[i]];
                    }
                    filled.computeIfAbsent(series, first -> new BitSet()).set(year < 0 ? 0 : positions[year]);
                }
            }
        }
    }

    private Map<String, String> keysOf(int series) {
        Map<String, String> keys = new TreeMap<>();
        int rest = series;
        for (Axis axis : axes.reversed()) {
            keys.put(axis.name(), axis.key(rest % axis.size()));
            rest /= axis.size();
        }
        return keys;
    }

    /** A fleet need not fish in every zone, so only a fleet or a zone with no value at all is suspect. */
    void warnOfEmptySeries(Findings findings) {
        if (dataset.role().equals(Roles.OTHER)) {
            return;
        } else if (filled.isEmpty()) {
            findings.warning(
                    Place.dataset(dataset.name()), "It has no value at all.", "Give its values, or leave it out.");
            return;
        }
        for (Axis axis : axes) {
            Set<String> used = filled.keySet().stream()
                    .map(series -> keysOf(series).get(axis.name()))
                    .collect(Collectors.toSet());
            IntStream.range(0, axis.size())
                    .mapToObj(axis::key)
                    .filter(key -> !used.contains(key))
                    .forEach(key -> findings.warning(
                            new Place.InDataset(dataset.name(), Map.of(axis.name(), key)),
                            "The " + axis.name() + " \"" + key
                                    + "\" has no value at all, so these data say nothing about it.",
                            "Give its values, or remove its rows."));
        }
    }

    /** A warning if some years have no value, between years that have. */
    public Optional<Finding> emptyYears() {
        BitSet empty = new BitSet();
        filled.values().forEach(empty::or);
        if (empty.isEmpty() || List.of(Roles.OTHER, Roles.TERMINAL_F).contains(dataset.role())) {
            return Optional.empty();
        }
        empty.flip(empty.nextSetBit(0), empty.length());
        return empty.isEmpty()
                ? Optional.empty()
                : Optional.of(new Finding(
                        Severity.WARNING,
                        Place.dataset(dataset.name()),
                        "It has no value in " + spans(empty) + ".",
                        "If data exist for those years, add them."));
    }

    /**
     * A line for each series, such as "zone north: data in 2001-2003, 2005". There is none if the axes say it all: the
     * dataset is one series, with a value in each year.
     */
    public List<String> describe() {
        int count = axes.stream().mapToInt(Axis::size).reduce(1, (a, b) -> a * b);
        if (count == 1
                && !filled.isEmpty()
                && filled.get(0).cardinality() == years.map(Axis::size).orElse(1)) {
            return List.of();
        }
        return IntStream.range(0, count)
                .mapToObj(series -> {
                    String name = keysOf(series).entrySet().stream()
                            .map(key -> key.getKey() + " " + key.getValue())
                            .collect(Collectors.joining(", "));
                    String data = !filled.containsKey(series)
                            ? "no data"
                            : years.isEmpty() ? "has data" : "data in " + spans(filled.get(series));
                    return count == 1 ? data : name + ": " + data;
                })
                .toList();
    }

    private String spans(BitSet positions) {
        return Numbers.ranges(
                positions.stream().mapToDouble(years.orElseThrow()::number).toArray());
    }
}
