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
import java.util.stream.DoubleStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;
import org.chalut.workspace.StoredTables;
import org.chalut.workspace.model.StoredColumn;
import org.chalut.workspace.model.StoredTable;

/** A table as long CSV in UTF-8: a field for each axis, then one for each column, at full precision. */
public final class TableCsv {
    /** Commas, quotes only where needed, and a line feed on every system. */
    public static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    private static final String RISKY_STARTS = "=+-@\t\r'";

    private TableCsv() {}

    /** Text that no spreadsheet takes for a formula: one that starts like a formula gets an apostrophe in front. */
    public static String guard(String text) {
        return !text.isEmpty() && RISKY_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    private static String unguard(String text) {
        return text.startsWith("'") ? text.substring(1) : text;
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
        try (Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
                CSVPrinter csv = new CSVPrinter(text, FORMAT)) {
            for (Axis axis : table.axes()) {
                csv.print(guard(axis.name()));
            }
            for (Column column : table.columns()) {
                csv.print(guard(column.name()));
            }
            csv.println();
            for (int cell = 0; cell < table.size(); cell++) {
                int[] positions = table.positions(cell);
                for (int i = 0; i < positions.length; i++) {
                    csv.print(field(table.axes().get(i), positions[i]));
                }
                for (Column column : table.columns()) {
                    csv.print(field(column, cell));
                }
                csv.println();
            }
        }
    }

    /**
     * Reads back the values of a table of known shape. The caller checks them against their digest.
     *
     * @throws IllegalArgumentException if the file does not have that shape
     */
    static Table read(Path file, StoredTable shape) throws IOException {
        List<Axis> axes = StoredTables.readAxes(shape);
        List<StoredColumn> headings = shape.getColumns();
        List<List<String>> texts = headings.stream()
                .<List<String>>map(heading -> new ArrayList<>())
                .toList();
        List<DoubleStream.Builder> numbers =
                headings.stream().map(heading -> DoubleStream.builder()).toList();
        try (Reader text = Files.newBufferedReader(file);
                CSVParser csv = FORMAT.parse(text)) {
            for (CSVRecord row : csv) {
                if (row.size() != axes.size() + headings.size()) {
                    throw new IllegalArgumentException(file.getFileName() + " has other columns than it was given");
                }
                for (int i = 0; row.getRecordNumber() > 1 && i < headings.size(); i++) {
                    String field = row.get(axes.size() + i);
                    if (headings.get(i).isText()) {
                        texts.get(i).add(unguard(field));
                    } else {
                        numbers.get(i).add(field.isEmpty() ? Double.NaN : Double.parseDouble(field));
                    }
                }
            }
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
}
