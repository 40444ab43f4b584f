package org.chalut.model.historical.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Inputs;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Role;

/** A list of records, each about a group of species. Faults of its fields go to the findings, with their cells. */
final class GroupRecords {
    static final String GROUP = "group";

    private final Dataset dataset;
    private final Findings findings;
    private final Map<String, List<Integer>> rows = new LinkedHashMap<>();

    /** By column, the rows whose field has been read. */
    private final Map<Column, BitSet> read = new IdentityHashMap<>();

    GroupRecords(Dataset dataset, Findings findings) {
        this.dataset = dataset;
        this.findings = findings;
        Column groups = require(GROUP);
        for (int row = 0; row < groups.size(); row++) {
            if (groups.isMissing(row)) {
                findings.error(place(row), "This row has no group.", "Write the group's name in every row.");
            } else {
                rows.computeIfAbsent(groups.text(row), group -> new ArrayList<>())
                        .add(row);
            }
        }
        findings.refuseIfErrors();
    }

    /** The records of a required input. */
    static GroupRecords of(Inputs inputs, Role role, Findings findings) {
        return new GroupRecords(inputs.dataset(role).orElseThrow(), findings);
    }

    private Optional<Column> find(String header) {
        return dataset.table().findColumn(header.toLowerCase(Locale.ROOT).replaceAll("[_ .]+", "-"));
    }

    Column require(String header) {
        return find(header)
                .orElseThrow(() -> new Refusal(
                        Place.dataset(dataset.name()),
                        "It has no column " + header + ". Its columns are "
                                + dataset.table().columns().stream()
                                        .map(Column::name)
                                        .collect(Collectors.joining(", "))
                                + ".",
                        "Add that column, and import the table again."));
    }

    /**
     * Names the fields that have not been read. A column that is not among some known headers gets a warning, as a
     * mistyped header would otherwise give way to a default unseen.
     */
    void nameUnread(String... headers) {
        List<Column> known =
                Stream.of(headers).flatMap(header -> find(header).stream()).toList();
        List<String> idle = new ArrayList<>();
        for (Column column : dataset.table().columns()) {
            BitSet seen = read.getOrDefault(column, new BitSet());
            long count = IntStream.range(0, column.size())
                    .filter(row -> !seen.get(row) && !column.isMissing(row))
                    .count();
            if (count == 0 || column.name().equals(GROUP)) {
                continue;
            } else if (known.contains(column) || !seen.isEmpty()) {
                idle.add(column.name() + (seen.isEmpty() ? "" : " (in " + count + " rows)"));
            } else {
                findings.warning(
                        Place.dataset(dataset.name()),
                        "Its column " + column.name() + " is not used.",
                        "Remove it, or name it one of: " + String.join(", ", headers) + ".");
            }
        }
        if (!idle.isEmpty()) {
            findings.note(
                    Place.dataset(dataset.name()),
                    "With these settings and inputs, some columns are not used: " + String.join(", ", idle) + ".",
                    "");
        }
    }

    boolean wasRead(String column) {
        return column.equals(GROUP) || find(column).filter(read::containsKey).isPresent();
    }

    /** The groups, in the order in which they first appear. */
    List<String> groups() {
        return List.copyOf(rows.keySet());
    }

    List<Integer> rows(String group) {
        return rows.getOrDefault(group, List.of());
    }

    /** The row of a group that may have only one. */
    int row(String group) {
        if (rows(group).size() > 1) {
            findings.error(place(rows(group).get(1)), group + " has several rows.", "Keep one.");
        }
        return rows(group).getFirst();
    }

    Place place(int row) {
        return Place.cell(dataset, row);
    }

    /** A field as text; empty if it or its column is missing. */
    String text(int row, String header) {
        Optional<Column> found = find(header);
        found.ifPresent(
                column -> read.computeIfAbsent(column, first -> new BitSet()).set(row));
        return found.map(column -> column.text(row)).orElse("");
    }

    /** A field as a number; NaN if it or its column is missing. */
    double number(int row, String header) {
        String text = text(row, header);
        OptionalDouble number = Numbers.parse(text);
        if (number.isEmpty() && !text.isEmpty()) {
            findings.error(place(row), "Its " + header + ", \"" + text + "\", is no number.", "Correct it.");
        }
        return number.orElse(Double.NaN);
    }

    /** The same, for a number that cannot be negative. */
    double amount(int row, String header) {
        double value = number(row, header);
        if (value < 0) {
            findings.error(place(row), "Its " + header + " is negative.", "Correct it, or leave it empty.");
        }
        return value;
    }

    /** A number above zero, or the fallback if the field is missing. */
    double positive(int row, String header, double fallback) {
        double value = number(row, header);
        if (value <= 0) {
            findings.error(place(row), "Its " + header + " must be above 0.", "Correct it.");
        }
        if (Double.isNaN(value) && !Double.isNaN(fallback) && find(header).isPresent()) {
            findings.note(
                    place(row),
                    "Its " + header + " is empty, so it is left out, and " + Numbers.rounded(fallback, 4)
                            + " is taken.",
                    "");
        }
        return Double.isNaN(value) ? fallback : value;
    }

    /** The same, with a fallback that is worked out, and whose fields are read, only if it is needed. */
    double positiveOr(int row, String header, DoubleSupplier fallback) {
        double value = positive(row, header, Double.NaN);
        return Double.isNaN(value) ? fallback.getAsDouble() : value;
    }

    /** A number above zero that must be there. */
    double positive(int row, String header) {
        if (text(row, header).isEmpty()) {
            findings.error(place(row), text(row, GROUP) + " has no " + header + ".", "Give it in that column.");
        }
        return positive(row, header, Double.NaN);
    }
}
