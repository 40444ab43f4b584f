package org.chalut.importer.table.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chalut.api.finding.Place;
import org.chalut.api.importer.ImportJob;
import org.chalut.api.importer.ImportedDataset;
import org.chalut.api.importer.Mapping;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Table;
import org.chalut.importer.table.internal.Assembler.Part;
import org.chalut.text.Limits;

/**
 * Reads a table whose first lines describe it, as those of an export do. Nothing is guessed.
 *
 * <pre>
 * # dataset,catch-numbers
 * # role,catch-numbers
 * # axis,year,numbers
 * # axis,age,numbers with plus group
 * # column,value,numbers,thousands
 * year,age,value
 * </pre>
 */
final class Described {
    private static final Map<String, Keys.Form> FORMS = Map.of(
            "numbers",
            Keys.Form.NUMBERS,
            "numbers with plus group",
            Keys.Form.NUMBERS_WITH_PLUS_GROUP,
            "labels",
            Keys.Form.LABELS);
    private static final String REMEDY = "Export the table again, or remove all the lines that start with #.";

    private final Sheet sheet;
    private final ImportJob job;
    private final List<Integer> axisRows = new ArrayList<>();
    private final List<Integer> columnRows = new ArrayList<>();
    private final List<String> names = new ArrayList<>();

    Described(Sheet sheet, ImportJob job) {
        this.sheet = sheet;
        this.job = job;
    }

    static boolean starts(String firstField) {
        return firstField.equals("# dataset");
    }

    /** A field exactly as it was exported. */
    private String text(int row, int column) {
        String field = sheet.raw(row, column);
        // An export puts an apostrophe wherever a spreadsheet could see the start of a formula.
        return sheet.kind == Sheet.Kind.WORKBOOK || field.indexOf('\'') < 0
                ? field
                : field.replaceAll("^'|(?<=[;\\t\\n\\r])'(?='*+\"*+[=+@-])", "");
    }

    void read(Vocabulary vocabulary, Budget budget) {
        int header = readDescription();
        int[] rows = IntStream.range(header + 1, sheet.rows())
                .filter(row -> Frame.fits(sheet, row, names.size()))
                .toArray();
        if (rows.length == 0 && !axisRows.isEmpty()) {
            throw sheet.refusal(header, "There are no data below this header.", "Check that the file is complete.");
        }
        List<Integer> numeric = IntStream.range(0, names.size())
                .filter(i -> sheet.cell(2 + i, 2).startsWith("numbers"))
                .boxed()
                .toList();
        NumberReader reader = new NumberReader(sheet, rows, numeric, job.options());
        List<Keys> axes = axisRows.stream()
                .map(row -> Keys.down(
                        sheet,
                        rows,
                        row - 2,
                        text(row, 1),
                        text(row, 3),
                        FORMS.get(sheet.cell(row, 2)),
                        item -> text(item, row - 2),
                        reader))
                .toList();
        List<Part> parts = columnRows.stream()
                .map(row -> new Part(
                        text(row, 1),
                        text(row, 1),
                        rows,
                        List.of(row - 2),
                        numeric.contains(row - 2) ? Optional.empty() : Optional.of(item -> text(item, row - 2))))
                .toList();
        String name = text(0, 1);
        String stated = sheet.cell(1, 1);
        Role role = Overrides.role(sheet, job, vocabulary)
                .or(() -> vocabulary.role(stated))
                .orElseGet(() -> Role.of(stated, stated, ""));
        job.map(new Mapping(
                Mapping.Kind.ROLE,
                sheet.source(),
                role.id(),
                role.id().equals(stated) ? "its description" : Naming.CHOSEN));
        new Assembler(sheet, reader, budget)
                .assemble(
                        axes, Optional.empty(), parts, axes.isEmpty() ? Assembler.Leeway.SPARSE : Assembler.Leeway.NONE)
                .ifPresent(assembled -> {
                    List<Column> columns = columnRows.stream()
                            .map(row -> {
                                Column column = assembled.table().column(text(row, 1));
                                return Delivery.converted(
                                        sheet,
                                        row,
                                        text(row, 4).isEmpty() ? column : column.titled(text(row, 4)),
                                        text(row, 3),
                                        role,
                                        name);
                            })
                            .toList();
                    int[] lines = assembled.lines();
                    String fullName = role.id().equals(stated) || !name.startsWith(stated)
                            ? name
                            : role.id() + name.substring(stated.length());
                    job.add(new ImportedDataset(
                            new Dataset(
                                    fullName, role, Table.of(assembled.table().axes(), columns)),
                            sheet.file,
                            cell -> lines[cell]));
                });
    }

    /** Returns the row of the header. */
    private int readDescription() {
        if (text(0, 1).isBlank()
                || sheet.rows() < 2
                || !sheet.cell(1, 0).equals("# role")
                || !sheet.cell(1, 1).matches("[a-z0-9][a-z0-9.-]*")) {
            throw sheet.refusal(0, "The description does not start with the name of the dataset and its role.", REMEDY);
        }
        int row = 2;
        for (; row < sheet.rows() && sheet.cell(row, 0).matches("# (axis|column)"); row++) {
            boolean axis = sheet.cell(row, 0).endsWith("axis");
            boolean valid = axis
                    ? FORMS.containsKey(sheet.cell(row, 2)) && columnRows.isEmpty()
                    : sheet.cell(row, 2).matches("numbers|text");
            if (!valid || text(row, 1).isBlank() || names.contains(text(row, 1))) {
                throw sheet.refusal(row, "This line of the description is damaged.", REMEDY);
            }
            Limits.requireSmallTable(0, names.size(), Place.line(sheet.file, sheet.line(row)));
            (axis ? axisRows : columnRows).add(row);
            names.add(text(row, 1));
        }
        int header = row;
        if (columnRows.isEmpty()
                || header == sheet.rows()
                || IntStream.range(0, names.size())
                        .anyMatch(i -> !Sheet.trim(text(header, i)).equalsIgnoreCase(Sheet.trim(names.get(i))))) {
            throw sheet.refusal(
                    Math.min(header, sheet.rows() - 1),
                    "The header does not have the columns that the description lists: " + String.join(", ", names)
                            + ".",
                    REMEDY);
        }
        return header;
    }
}
