package org.chalut.workspace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;
import org.chalut.workspace.model.ChalutFactory;
import org.chalut.workspace.model.StoredAxis;
import org.chalut.workspace.model.StoredColumn;
import org.chalut.workspace.model.StoredRow;
import org.chalut.workspace.model.StoredTable;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * Converts tables to and from their form in XML. A row holds one sweep of the last axis, so that a changed value
 * changes one line of the file.
 */
public final class StoredTables {
    /** The most cells that the axes of a stored table may declare. */
    public static final int MAX_CELLS = 10_000_000;

    private static final ChalutFactory FACTORY = ChalutFactory.eINSTANCE;
    private static final Pattern RANGE = Pattern.compile("(-?\\d{1,9})\\.\\.(-?\\d{1,9})");
    private static final String MISSING = "NA";
    private static final int LONG_LIST = 1000;
    private static final int CELLS_PER_LINE_OF_A_LONG_LIST = 20;

    private StoredTables() {}

    /** Fills in the axes and the column headings of a table, without its values. */
    public static void writeShape(Table table, StoredTable stored) {
        for (Axis axis : table.axes()) {
            StoredAxis out = FACTORY.createStoredAxis();
            out.setName(axis.name());
            out.setUnit(axis.unit());
            out.setPlusGroup(axis.hasPlusGroup());
            if (axis.isRange() && axis.unit().isEmpty() && Math.max(-axis.first(), axis.last()) < 1e9) {
                out.setRange(axis.first() + ".." + axis.last());
            } else if (axis.isNumeric()) {
                out.setNumbers(join(axis::number, 0, axis.size()));
            } else {
                out.getLabels()
                        .addAll(IntStream.range(0, axis.size())
                                .mapToObj(axis::key)
                                .toList());
            }
            stored.getAxes().add(out);
        }
        for (Column column : table.columns()) {
            StoredColumn out = FACTORY.createStoredColumn();
            out.setName(column.name());
            out.setTitle(column.title().equals(column.name()) ? "" : column.title());
            out.setUnit(column.unit());
            out.setText(!column.isNumeric());
            stored.getColumns().add(out);
        }
    }

    static StoredTable write(Table table) {
        StoredTable stored = FACTORY.createStoredTable();
        writeShape(table, stored);
        for (int i = 0; i < table.columns().size(); i++) {
            Column column = table.columns().get(i);
            int width = rowWidth(table.axes(), table.size(), column.isNumeric());
            List<StoredRow> rows = new ArrayList<>();
            for (int cell = 0; cell < table.size(); cell += width) {
                StoredRow row = FACTORY.createStoredRow();
                row.setAt(rowKey(table.axes(), cell, width));
                row.setValues(
                        column.isNumeric()
                                ? join(column::number, cell, Math.min(cell + width, table.size()))
                                : column.text(cell));
                rows.add(row);
            }
            ((InternalEList<StoredRow>) stored.getColumns().get(i).getRows()).addAllUnique(rows);
        }
        return stored;
    }

    private static int rowWidth(List<Axis> axes, int cells, boolean numeric) {
        if (numeric && axes.size() > 1) {
            return axes.getLast().size();
        }
        return numeric && cells > LONG_LIST ? CELLS_PER_LINE_OF_A_LONG_LIST : 1;
    }

    /** The keys that tell a row from the others. */
    private static String rowKey(List<Axis> axes, int cell, int width) {
        String[] keys = new String[axes.size()];
        int rest = cell;
        for (int i = keys.length - 1; i >= 0; i--) {
            keys[i] = axes.get(i).key(rest % axes.get(i).size());
            rest /= axes.get(i).size();
        }
        boolean sweep = keys.length > 1 && width > 1;
        return String.join(" ", Arrays.asList(keys).subList(0, keys.length - (sweep ? 1 : 0)));
    }

    /**
     * The axes of a stored table.
     *
     * @throws IllegalArgumentException if they are damaged
     */
    public static List<Axis> readAxes(StoredTable stored) {
        List<Axis> axes = new ArrayList<>();
        long cells = 1;
        for (StoredAxis in : stored.getAxes()) {
            Matcher range = RANGE.matcher(in.getRange());
            Axis axis;
            if (range.matches()) {
                int first = Integer.parseInt(range.group(1));
                int last = Integer.parseInt(range.group(2));
                requireFewCells(cells * ((long) last - first + 1));
                axis = Axis.range(in.getName(), first, last);
            } else if (in.getNumbers().isEmpty()) {
                axis = Axis.labels(in.getName(), in.getLabels());
            } else {
                axis = Axis.numbers(in.getName(), in.getUnit(), split(in.getNumbers()));
            }
            cells *= axis.size();
            requireFewCells(cells);
            axes.add(axis.withPlusGroup(in.isPlusGroup()));
        }
        return axes;
    }

    private static void requireFewCells(long cells) {
        if (cells > MAX_CELLS) {
            throw new IllegalArgumentException("Its axes declare more than " + MAX_CELLS + " cells.");
        }
    }

    /** A column with its stored heading. */
    public static Column titled(Column column, StoredColumn stored) {
        return stored.getTitle().isEmpty() ? column : column.titled(stored.getTitle());
    }

    static Table read(StoredTable stored) {
        List<Axis> axes = readAxes(stored);
        int cells = axes.stream().mapToInt(Axis::size).reduce(1, Math::multiplyExact);
        List<Column> columns = new ArrayList<>();
        for (StoredColumn in : stored.getColumns()) {
            int width = rowWidth(axes, cells, !in.isText());
            List<StoredRow> rows = in.getRows();
            if (rows.size() != Math.ceilDiv(cells, width)) {
                throw new IllegalArgumentException(
                        "It has " + rows.size() + " rows where its axes call for " + Math.ceilDiv(cells, width) + ".");
            }
            double[] values = new double[in.isText() ? 0 : cells];
            for (int i = 0; i < rows.size(); i++) {
                String key = rowKey(axes, i * width, width);
                if (!rows.get(i).getAt().equals(key)) {
                    throw new IllegalArgumentException(
                            "Row \"" + rows.get(i).getAt() + "\" stands where row \"" + key + "\" belongs.");
                }
                if (!in.isText()) {
                    readRow(rows.get(i), values, i * width, Math.min(width, cells - i * width));
                }
            }
            Column column = in.isText()
                    ? Column.ofText(
                            in.getName(),
                            rows.stream().map(StoredRow::getValues).toList())
                    : Column.of(in.getName(), in.getUnit(), values);
            columns.add(titled(column, in));
        }
        return Table.of(axes, columns);
    }

    private static void readRow(StoredRow row, double[] values, int start, int width) {
        double[] read = split(row.getValues());
        if (read.length != width) {
            throw new IllegalArgumentException(
                    "Row \"" + row.getAt() + "\" has " + read.length + " values instead of " + width + ".");
        }
        System.arraycopy(read, 0, values, start, width);
    }

    /** Numbers at full precision with spaces between them, and NA for a missing one. */
    public static String join(IntToDoubleFunction values, int from, int to) {
        StringJoiner text = new StringJoiner(" ");
        for (int i = from; i < to; i++) {
            double value = values.applyAsDouble(i);
            text.add(Double.isNaN(value) ? MISSING : Numbers.exact(value));
        }
        return text.toString();
    }

    /**
     * The reverse of {@link #join}.
     *
     * @throws IllegalArgumentException if a word is not a number
     */
    public static double[] split(String text) {
        return Arrays.stream(text.split(" "))
                .filter(word -> !word.isEmpty())
                .mapToDouble(word -> word.equals(MISSING)
                        ? Double.NaN
                        : Numbers.parse(word)
                                .orElseThrow(() -> new IllegalArgumentException("\"" + word + "\" is not a number.")))
                .toArray();
    }
}
