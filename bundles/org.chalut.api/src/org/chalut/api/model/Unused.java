package org.chalut.api.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Severity;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/**
 * Names the parts of its inputs that a model does not use. Every value must either bear on the result or be named in a
 * finding.
 */
public final class Unused {
    private static final int MOST_DATASETS = 10;
    private static final int MOST_NAMES = 30;

    private Unused() {}

    /** The keys of a numeric axis that hold a value and are not used, as in "1991-1995, 2003"; empty if there is none. */
    public static Optional<String> keys(Table table, String axis, DoublePredicate used) {
        Optional<Axis> found = table.findAxis(axis);
        if (found.isEmpty() || !found.get().isNumeric()) {
            return Optional.empty();
        }
        Axis own = found.get();
        double[] unused = new double[own.size()];
        int count = 0;
        for (int i = 0; i < unused.length; i++) {
            if (!used.test(own.number(i)) && hasValue(table, own, i)) {
                unused[count++] = own.number(i);
            }
        }
        return count == 0 ? Optional.empty() : Optional.of(Numbers.ranges(Arrays.copyOf(unused, count)));
    }

    private static boolean hasValue(Table table, Axis axis, int position) {
        int stride = 1;
        for (Axis later : table.axes()
                .subList(table.axes().indexOf(axis) + 1, table.axes().size())) {
            stride *= later.size();
        }
        for (Column column : table.columns()) {
            for (int i = 0; i < table.size() / axis.size(); i++) {
                if (!column.isMissing((i / stride * axis.size() + position) * stride + i % stride)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Notes the values of some datasets that lie outside the years, or the keys of another axis, that are used. */
    public static void outside(List<Dataset> datasets, String axis, Span used, Findings findings) {
        Map<String, List<Dataset>> byKeys = new LinkedHashMap<>();
        for (Dataset dataset : datasets) {
            keys(dataset.table(), axis, key -> key >= used.first() && key <= used.last())
                    .ifPresent(keys -> byKeys.computeIfAbsent(keys, same -> new ArrayList<>())
                            .add(dataset));
        }
        byKeys.forEach((keys, same) -> findings.add(new Finding(
                Severity.NOTE,
                place(same),
                (same.size() == 1 ? "Its values" : "The values of " + names(same)) + " for " + axis + " " + keys
                        + " are not used, only those for " + used + ".",
                "",
                Finding.NOT_USED)));
    }

    /**
     * Notes datasets that are not used at all.
     *
     * @param reason the end of the sentence "It is not used, as …", with no full stop
     */
    public static void datasets(List<Dataset> datasets, String reason, Findings findings) {
        if (!datasets.isEmpty()) {
            findings.add(new Finding(
                    Severity.NOTE,
                    place(datasets),
                    (datasets.size() == 1 ? "It is" : "The datasets " + names(datasets) + " are") + " not used, as "
                            + reason + ".",
                    "",
                    Finding.NOT_USED));
        }
    }

    /**
     * Names the columns of a dataset that are not read. Columns of numbers get a warning, as one of them may be meant
     * to count under another name.
     */
    public static void columns(Dataset dataset, Predicate<String> read, Findings findings) {
        List<Column> unread = dataset.table().columns().stream()
                .filter(column -> !read.test(column.name()))
                .toList();
        if (!unread.isEmpty()) {
            boolean numbers = unread.stream().anyMatch(Column::isNumeric);
            findings.add(new Finding(
                    numbers ? Severity.WARNING : Severity.NOTE,
                    Place.dataset(dataset.name()),
                    (unread.size() == 1 ? "Its column " : "Its columns ")
                            + list(unread.stream().map(Column::name).toList())
                            + (unread.size() == 1 ? " is" : " are") + " not used.",
                    numbers ? "If a column should count, give it the header that the method expects." : "",
                    Finding.NOT_USED));
        }
    }

    private static Place place(List<Dataset> datasets) {
        return datasets.size() == 1 ? Place.dataset(datasets.getFirst().name()) : Place.WHOLE;
    }

    private static String names(List<Dataset> datasets) {
        List<String> names = datasets.stream().map(Dataset::name).toList();
        // The datasets of many fleets are named by their roles.
        return list(
                names.size() <= MOST_DATASETS
                        ? names
                        : names.stream()
                                .map(name -> name.replaceFirst("/.*", "/…"))
                                .distinct()
                                .toList());
    }

    private static String list(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(MOST_NAMES, names.size())))
                + (names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "");
    }
}
