package org.chalut.model.sampling.internal;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Unused;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/** A list of records, read by the names of its columns. Its faults point at their rows. */
final class Rows {
    private static final Pattern AGE_HEADER = Pattern.compile("(?:age-?|a)?(\\d{1,2})(?:-|-?plus)?");
    private static final int OLDEST_AGE = 200;

    private final Dataset dataset;
    private final Table table;
    private final Findings findings;
    private final Map<Integer, String> ageColumns = new TreeMap<>();
    private final Set<String> read = new HashSet<>();
    private final BitSet withEmptyAge = new BitSet();

    Rows(Dataset dataset, Findings findings, String... required) {
        this.dataset = dataset;
        this.table = dataset.table();
        this.findings = findings;
        List<String> absent = Stream.of(required).filter(name -> !has(name)).toList();
        if (table.axes().size() != 1 || !absent.isEmpty()) {
            throw new Refusal(
                    place(),
                    "It must be a list with the columns " + String.join(", ", required) + ", but it is " + table + ".",
                    "Name its columns so, and import it again.");
        }
        for (Column column : table.columns()) {
            Matcher header = AGE_HEADER.matcher(column.name());
            if (header.matches() && ageColumns.put(Integer.valueOf(header.group(1)), column.name()) != null) {
                findings.error(place(), "Two columns hold age " + header.group(1) + ".", "Keep one.");
            }
        }
    }

    int size() {
        return table.size();
    }

    Place place() {
        return Place.dataset(dataset.name());
    }

    Place place(int row) {
        return Place.cell(dataset, row);
    }

    boolean has(String column) {
        return table.findColumn(column).isPresent();
    }

    /** The names of the columns that do not each hold an age. */
    List<String> otherColumns() {
        return table.columns().stream()
                .map(Column::name)
                .filter(name -> !ageColumns.containsValue(name))
                .toList();
    }

    /** Names the columns of which no field has been read, and the empty counts that were read as no fish. */
    void nameUnread() {
        Unused.columns(dataset, read::contains, findings);
        if (!withEmptyAge.isEmpty()) {
            findings.note(
                    place(withEmptyAge.nextSetBit(0)),
                    "An empty count at age is read as no fish, in this row"
                            + (withEmptyAge.cardinality() > 1
                                    ? " and " + (withEmptyAge.cardinality() - 1) + " more."
                                    : "."),
                    "");
        }
    }

    /** A field as text; empty if it or its column is missing. */
    String text(String column, int row) {
        read.add(column);
        return table.findColumn(column).map(found -> found.text(row)).orElse("");
    }

    /** A field that is no negative number; NaN if it or its column is missing, or if it is in error. */
    double amount(String column, int row) {
        read.add(column);
        Optional<Column> found = table.findColumn(column);
        if (found.isEmpty() || found.get().isMissing(row)) {
            return Double.NaN;
        }
        double value = found.get().isNumeric()
                ? found.get().number(row)
                : Numbers.parse(found.get().text(row).replaceFirst("\\+$", "")).orElse(Double.NaN);
        if (!(value >= 0)) {
            findings.error(
                    place(row),
                    "In " + column + ", \"" + text(column, row) + "\" is negative or no number.",
                    "Correct it.");
            return Double.NaN;
        }
        return value;
    }

    /** Likewise, for a count. */
    double whole(String column, int row) {
        double value = amount(column, row);
        if (value % 1 > 0) {
            findings.error(
                    place(row),
                    "In " + column + ", " + text(column, row) + " is not a whole number.",
                    "Give what was counted, not a raised figure.");
            return Double.NaN;
        }
        return value;
    }

    /** The one value that some rows give in a column. Any of them may leave it out, but not all. */
    double common(List<Integer> group, String column, String of) {
        double[] given = group.stream()
                .mapToDouble(row -> amount(column, row))
                .filter(value -> value >= 0)
                .distinct()
                .toArray();
        if (given.length != 1) {
            findings.error(
                    place(group.getFirst()),
                    "The rows of this " + of + " give "
                            + (given.length == 0 ? "no value" : given.length + " different values") + " of " + column
                            + ".",
                    "Give one value for each " + of + ".");
        }
        return given.length == 1 ? given[0] : Double.NaN;
    }

    /** The year of a row, which must have one if there is such a column; 0 if there is none. */
    int year(int row) {
        if (has(Axis.YEAR) && text(Axis.YEAR, row).isEmpty()) {
            findings.error(place(row), "The year is missing.", "Give it.");
        }
        return (int) whole(Axis.YEAR, row);
    }

    /** The fields of some columns in words, such as "quarter 2, category large". */
    String describe(int row, List<String> columns) {
        return columns.stream()
                .filter(this::has)
                .map(name -> name + " " + text(name, row))
                .collect(Collectors.joining(", "));
    }

    /** The number of fish that a row stands for, where each row has one age. */
    double count(int row) {
        if (has("count") && text("count", row).isEmpty() && !text(Axis.AGE, row).isEmpty()) {
            findings.error(place(row), "The row has an age, but no count.", "Give the number of fish, or zero.");
        }
        double count = has("count") ? whole("count", row) : 1;
        return Double.isNaN(count) ? 0 : count;
    }

    /** The fish aged in a row, by age: from the columns age and count, or from a column for each age. */
    Map<Integer, Double> aged(int row) {
        Map<Integer, Double> aged = new TreeMap<>();
        if (has(Axis.AGE)) {
            double age = whole(Axis.AGE, row);
            if (age > OLDEST_AGE) {
                findings.error(
                        place(row), text(Axis.AGE, row) + " is no age.", "Leave the age of an unread fish empty.");
            } else if (age >= 0) {
                aged.put((int) age, count(row));
            }
        } else if (ageColumns.isEmpty()) {
            throw new Refusal(place(), "It holds no ages.", "Give a column age, or the columns age1, age2 and so on.");
        } else {
            ageColumns.forEach((age, column) -> aged.put(age, whole(column, row)));
            if (aged.containsValue(Double.NaN)) {
                withEmptyAge.set(row);
            }
        }
        aged.values().removeIf(count -> !(count > 0));
        return aged;
    }
}
