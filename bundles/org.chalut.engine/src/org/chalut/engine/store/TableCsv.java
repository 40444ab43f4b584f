package org.chalut.engine.store;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;
import org.chalut.workspace.StoredTables;
import org.chalut.workspace.StoredText;
import org.chalut.workspace.model.StoredColumn;
import org.chalut.workspace.model.StoredTable;

/** A table as long CSV in UTF-8: a field for each axis, then one for each column, at full precision. */
public final class TableCsv {
    /** Commas, and a line feed on every system. */
    public static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    private static final String RISKY_STARTS = "=+-@\t\r'";

    /** Under another separator, a spreadsheet takes these places within a text for the start of a cell, quoted or not. */
    private static final Pattern RISKY_WITHIN = Pattern.compile("(?<=[;\\t\\n\\r])(?='*+\"*+[=+@-])");

    private static final Pattern GUARD = Pattern.compile("^'|(?<=[;\\t\\n\\r])'(?='*+\"*+[=+@-])");

    /** Besides what CSV needs quoted: other separators, and the # that starts a comment in R. */
    private static final String QUOTED = ",;\"#\t\n\r";

    private TableCsv() {}

    /** Text that no spreadsheet takes for a formula: an apostrophe is put wherever a cell could start like one. */
    public static String guard(String text) {
        String guarded = RISKY_WITHIN.matcher(StoredText.encode(text)).replaceAll("'");
        return !text.isEmpty() && RISKY_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + guarded : guarded;
    }

    private static String unguard(String text) {
        return StoredText.decode(
                text.indexOf('\'') < 0 ? text : GUARD.matcher(text).replaceAll(""));
    }

    /** Fields as one line, with its end. */
    public static String line(List<String> fields) {
        StringJoiner line = new StringJoiner(",", "", "\n");
        for (String field : fields) {
            // A line that is empty would be skipped.
            boolean quoted = field.isEmpty() ? line.length() == 1 : needsQuotes(field);
            line.add(quoted ? '"' + field.replace("\"", "\"\"") + '"' : field);
        }
        return line.toString();
    }

    private static boolean needsQuotes(String field) {
        for (int i = 0; i < field.length(); i++) {
            if (field.charAt(i) <= ';' && QUOTED.indexOf(field.charAt(i)) >= 0) {
                return true;
            }
        }
        return field.charAt(0) == ' ' || field.endsWith(" ");
    }

    /** The field for a key of an axis. */
    public static String field(Axis axis, int position) {
        return axis.isNumeric() ? axis.key(position) : guard(axis.key(position));
    }

    /** The field for a cell of a column; empty if the value is missing. */
    public static String field(Column column, int cell) {
        return column.isNumeric() ? column.text(cell) : guard(column.text(cell));
    }

    /** Writes a table and closes the stream. */
    public static void write(Table table, OutputStream out) throws IOException {
        try (Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
            text.write(line(Stream.concat(
                            table.axes().stream().map(Axis::name),
                            table.columns().stream().map(Column::name))
                    .map(TableCsv::guard)
                    .toList()));
            for (int cell = 0; cell < table.size(); cell++) {
                int[] positions = table.positions(cell);
                List<String> fields = new ArrayList<>();
                for (int i = 0; i < positions.length; i++) {
                    fields.add(field(table.axes().get(i), positions[i]));
                }
                for (Column column : table.columns()) {
                    fields.add(field(column, cell));
                }
                text.write(line(fields));
            }
        }
    }

    /**
     * Reads back the values of a table of known shape. The caller checks them against their digest.
     *
     * @throws IllegalArgumentException if the file does not have the header and the keys of that shape
     */
    static Table read(Path file, StoredTable shape) throws IOException {
        List<Axis> axes = StoredTables.readAxes(shape);
        List<StoredColumn> headings = shape.getColumns();
        List<List<String>> texts = headings.stream()
                .<List<String>>map(heading -> new ArrayList<>())
                .toList();
        List<DoubleStream.Builder> numbers =
                headings.stream().map(heading -> DoubleStream.builder()).toList();
        List<String> header = Stream.concat(
                        axes.stream().map(Axis::name), headings.stream().map(StoredColumn::getName))
                .toList();
        long rows = 0;
        try (Reader text = Files.newBufferedReader(file);
                CSVParser csv = FORMAT.parse(text)) {
            for (CSVRecord row : csv) {
                rows = row.getRecordNumber() - 1;
                if (row.size() != header.size()
                        || !(rows == 0
                                ? header.equals(
                                        row.stream().map(TableCsv::unguard).toList())
                                : hasKeys(row, axes, rows - 1))) {
                    throw changed(file, " at line " + csv.getCurrentLineNumber());
                }
                for (int i = 0; rows > 0 && i < headings.size(); i++) {
                    String field = row.get(axes.size() + i);
                    if (headings.get(i).isText()) {
                        texts.get(i).add(unguard(field));
                    } else {
                        numbers.get(i)
                                .add(
                                        field.isEmpty()
                                                ? Double.NaN
                                                : Numbers.parse(field)
                                                        .orElseThrow(() -> changed(
                                                                file, " at line " + csv.getCurrentLineNumber())));
                    }
                }
            }
        }
        if (rows != axes.stream().mapToLong(Axis::size).reduce(1, Math::multiplyExact)) {
            throw changed(file, ": rows were added or removed");
        }
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < headings.size(); i++) {
            StoredColumn heading = headings.get(i);
            columns.add(StoredTables.titled(
                    heading.isText()
                            ? Column.ofText(heading.getName(), texts.get(i))
                            : Column.of(
                                    heading.getName(),
                                    heading.getUnit(),
                                    numbers.get(i).build().toArray()),
                    heading));
        }
        return Table.of(axes, columns);
    }

    private static boolean hasKeys(CSVRecord row, List<Axis> axes, long cell) {
        long rest = cell;
        for (int i = axes.size() - 1; i >= 0; i--) {
            Axis axis = axes.get(i);
            if (!unguard(row.get(i)).equals(axis.key((int) (rest % axis.size())))) {
                return false;
            }
            rest /= axis.size();
        }
        return true;
    }

    private static IllegalArgumentException changed(Path file, String where) {
        return new IllegalArgumentException(file.getFileName() + " was changed after the run" + where);
    }
}
