package org.chalut.export;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/** What the data files and the tuning file of the Lowestoft suite have in common. */
final class Lowestoft {
    private Lowestoft() {}

    /** Whether a table has one column of numbers, none negative, and only the named axes, with no gap in years or ages. */
    static boolean holds(Table table, List<String> axes) {
        Column column = table.columns().getFirst();
        return table.axes().stream().map(Axis::name).toList().equals(axes)
                && table.axes().stream()
                        .allMatch(axis -> axis.name().equals(Axis.FLEET)
                                ? !axis.isNumeric()
                                : axis.isRange()
                                        && axis.first() >= 0
                                        && axis.unit().isEmpty())
                && table.findAxis(Axis.YEAR).filter(Axis::hasPlusGroup).isEmpty()
                && table.columns().size() == 1
                && column.isNumeric()
                && Arrays.stream(column.toArray()).noneMatch(value -> value < 0);
    }

    static String span(Axis axis) {
        return axis.first() + " " + axis.last();
    }

    /** The words by which Chalut's importer knows a plus group, after a mark; empty if the ages end in none. */
    static String plusGroup(String mark, Axis ages) {
        return ages.hasPlusGroup() ? mark + ages.last() + " is a plus group" : "";
    }

    static String row(DoubleStream values) {
        return values.mapToObj(value -> Double.isNaN(value) ? "NA" : Numbers.exact(value))
                .collect(Collectors.joining("\t", "", "\n"));
    }

    /** The name of a stock as a line of its own, which reads neither as numbers nor as a formula. */
    static String title(String name) {
        return line(name, "(\\p{L}|\\d+[\\p{L}&&[^eE]])", "Stock");
    }

    /** Likewise for a fleet. SAM finds the fleets by the lines that start with a letter from A to Z. */
    static String fleet(String name) {
        return line(name, "[A-Za-z]", "Fleet");
    }

    private static String line(String name, String start, String kind) {
        String line = name.replaceAll("[\\p{Cntrl}\\v]", " ").replaceAll("^[\\h,;\"]+|[\\h,;\"]+$", "");
        return line.matches(start + ".*") && !line.matches("(?i)(na|nan|n/a|null|none|nd)\\b.*")
                ? line
                : (kind + " " + line).strip();
    }
}
