package org.chalut.api.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/**
 * Names the parts of a dataset that a model does not use. Every value of an input must either bear on the result or be
 * named in a finding.
 */
public final class Unused {
    private Unused() {}

    /** The keys of a numeric axis that hold a value and are not used, as in "1991-1995, 2003"; empty if there is none. */
    public static Optional<String> keys(Table table, String axis, DoublePredicate used) {
        if (table.findAxis(axis).filter(Axis::isNumeric).isEmpty()) {
            return Optional.empty();
        }
        Axis own = table.axis(axis);
        double[] unused = new double[own.size()];
        int count = 0;
        for (int i = 0; i < unused.length; i++) {
            if (!used.test(own.number(i)) && hasValue(table.slice(axis, own.key(i)))) {
                unused[count++] = own.number(i);
            }
        }
        return count == 0 ? Optional.empty() : Optional.of(Numbers.ranges(Arrays.copyOf(unused, count)));
    }

    private static boolean hasValue(Table table) {
        return table.columns().stream()
                .anyMatch(column -> IntStream.range(0, column.size()).anyMatch(cell -> !column.isMissing(cell)));
    }

    /** Notes the values of a dataset that lie outside the years, or other keys, which a model covers. */
    public static void outside(Dataset dataset, String axis, Span covered, Findings findings) {
        keys(dataset.table(), axis, key -> key >= covered.first() && key <= covered.last())
                .ifPresent(keys -> findings.note(
                        Place.dataset(dataset.name()),
                        "Its values for " + axis + " " + keys + " are not used: the analysis covers " + axis + " "
                                + covered + ".",
                        ""));
    }

    /**
     * Notes datasets that are not used at all.
     *
     * @param reason the end of the sentence "It is not used: …", with no full stop
     */
    public static void datasets(List<Dataset> datasets, String reason, Findings findings) {
        datasets.forEach(dataset -> findings.note(Place.dataset(dataset.name()), "It is not used: " + reason + ".", ""));
    }
}
