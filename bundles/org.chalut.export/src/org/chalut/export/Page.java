package org.chalut.export;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Table;

/**
 * A long table that becomes one CSV file or one sheet.
 *
 * @param description the rows above the header, by which the table importer reads a dataset back with no guess
 */
record Page(String name, List<List<String>> description, Table table) {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cntrl}\\p{Cs}\\ufeff\\ufffe\\uffff&&[^\t\n]]");

    static Page of(Dataset dataset, Findings findings) {
        Table table = dataset.table();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("# dataset", dataset.name()));
        rows.add(List.of("# role", dataset.role().id()));
        for (Axis axis : table.axes()) {
            rows.add(row(
                    "# axis",
                    axis.name(),
                    !axis.isNumeric() ? "labels" : axis.hasPlusGroup() ? "numbers with plus group" : "numbers",
                    axis.unit()));
        }
        for (Column column : table.columns()) {
            rows.add(row(
                    "# column",
                    column.name(),
                    column.isNumeric() ? "numbers" : "text",
                    column.unit(),
                    column.title().equals(column.name()) ? "" : column.title()));
        }
        Page page = new Page(dataset.name(), rows, table);
        if (page.texts().anyMatch(text -> UNPRINTABLE.matcher(text).find())) {
            findings.warning(
                    Place.dataset(dataset.name()),
                    "It has control characters, which will not read back.",
                    "Remove them from its names and texts.");
        }
        return page;
    }

    private static List<String> row(String... fields) {
        List<String> row = new ArrayList<>(List.of(fields));
        while (row.getLast().isEmpty()) {
            row.removeLast();
        }
        return row;
    }

    /** Everything in it that is not a number. */
    Stream<String> texts() {
        return Stream.of(
                        description.stream().flatMap(List::stream),
                        table.axes().stream()
                                .filter(axis -> !axis.isNumeric())
                                .flatMap(axis -> IntStream.range(0, axis.size()).mapToObj(axis::key)),
                        table.columns().stream()
                                .filter(column -> !column.isNumeric())
                                .flatMap(column ->
                                        IntStream.range(0, column.size()).mapToObj(column::text)))
                .flatMap(stream -> stream);
    }
}
