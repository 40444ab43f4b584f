package org.chalut.ui.internal.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.table.Axis;
import org.chalut.ui.internal.widgets.Look;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.CornerLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.RowHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.layer.cell.ILayerCell;
import org.eclipse.nebula.widgets.nattable.layer.cell.LayerCell;
import org.eclipse.nebula.widgets.nattable.resize.config.DefaultColumnResizeBindings;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.config.DefaultMoveSelectionConfiguration;
import org.eclipse.nebula.widgets.nattable.selection.config.DefaultSelectionBindings;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;

/** The NatTable layers over a sheet. They hold no value: each is asked of the sheet when it is painted. */
final class GridLayers {
    private static final int ROWS_MEASURED = 40;
    private static final int COLUMNS_MEASURED = 60;
    private static final int LONG_HEADING = 9;
    private static final int PADDING = 14;
    private static final int WIDEST_IN_EMS = 26;

    final DataLayer body;
    final SelectionLayer selection;
    final ViewportLayer viewport;
    final GridLayer grid;
    private final DataLayer columnHeadings;
    private final DataLayer rowHeadings;
    private final Supplier<Sheet> sheet;

    /** Takes what was typed in a cell. */
    interface Typing {
        void typed(int row, int column, String text);
    }

    private record Cells(
            IntSupplier rows, IntSupplier columns, BiFunction<Integer, Integer, String> text, Typing typing)
            implements IDataProvider {
        @Override
        public Object getDataValue(int column, int row) {
            return row < 0 || column < 0 || row >= getRowCount() || column >= getColumnCount()
                    ? ""
                    : text.apply(row, column);
        }

        @Override
        public void setDataValue(int column, int row, Object value) {
            typing.typed(row, column, Objects.toString(value, ""));
        }

        @Override
        public int getColumnCount() {
            return columns.getAsInt();
        }

        @Override
        public int getRowCount() {
            return rows.getAsInt();
        }
    }

    GridLayers(Supplier<Sheet> sheet, Typing typing) {
        this.sheet = sheet;
        body = new DataLayer(new Cells(
                () -> sheet.get().rows(),
                () -> sheet.get().columns(),
                (row, column) -> sheet.get().text(row, column),
                typing));
        selection = new SelectionLayer(body, false);
        selection.addConfiguration(new DefaultSelectionBindings());
        selection.addConfiguration(new DefaultMoveSelectionConfiguration());
        viewport = new ViewportLayer(selection);
        columnHeadings = new DataLayer(
                new Cells(() -> 1, () -> sheet.get().columns(), (row, column) -> heading(column), typing));
        rowHeadings = new DataLayer(new Cells(
                () -> sheet.get().rows(),
                this::headingCount,
                (row, column) -> sheet.get().down().isEmpty()
                        ? ""
                        : sheet.get().rowHeadings(row).get(column),
                typing));
        DataLayer corner =
                new DataLayer(new Cells(() -> 1, this::headingCount, (row, column) -> axisHeading(column), typing));
        ColumnHeaderLayer top = new ColumnHeaderLayer(columnHeadings, viewport, selection, false);
        top.addConfiguration(new DefaultColumnResizeBindings());
        RowHeaderLayer side = new RowHeaderLayer(rowHeadings, viewport, selection, false);
        grid = new GridLayer(
                viewport,
                top,
                side,
                new CornerLayer(corner, side, top) {
                    @Override
                    public ILayerCell getCellByPosition(int column, int row) {
                        // A corner is one merged cell by default, but here it names each axis.
                        return new LayerCell(this, column, row);
                    }
                },
                false);
    }

    /** A long heading has its unit on a second line. */
    private String heading(int column) {
        String heading = sheet.get().columnHeading(column);
        return heading.length() > LONG_HEADING ? heading.replaceFirst(" (\\([^(]*\\))$", "\n$1") : heading;
    }

    private int headingCount() {
        return Math.max(1, sheet.get().down().size());
    }

    private String axisHeading(int column) {
        List<Axis> axes = sheet.get().down();
        return axes.isEmpty()
                ? ""
                : Texts.withUnit(axes.get(column).name(), axes.get(column).unit());
    }

    /** At most so many positions, evenly spread from the first to the last. */
    private static int[] spread(int size, int most) {
        return IntStream.range(0, most)
                .map(i -> (int) ((long) i * (size - 1) / (most - 1)))
                .distinct()
                .toArray();
    }

    /** Sizes the columns to their headings and a sample of their values. */
    void fit(Control control, GridStyle style) {
        Sheet now = sheet.get();
        int[] rows = spread(now.rows(), ROWS_MEASURED);
        GC gc = new GC(control);
        try {
            gc.setFont(Look.bold());
            int em = gc.getFontMetrics().getHeight();
            ToDoubleFunction<Stream<String>> widest = texts -> Math.clamp(
                    texts.mapToInt(text -> gc.textExtent(text).x).max().orElse(0) + PADDING,
                    3 * em,
                    WIDEST_IN_EMS * em);
            body.setDefaultRowHeight(em + 6);
            boolean twoLines = IntStream.range(0, Math.min(now.columns(), COLUMNS_MEASURED))
                    .anyMatch(column -> heading(column).contains("\n"));
            columnHeadings.setDefaultRowHeight((twoLines ? 2 : 1) * em + 10);
            for (int i = 0; i < headingCount(); i++) {
                int column = i;
                rowHeadings.setColumnWidthByPosition(
                        column,
                        (int) widest.applyAsDouble(Stream.concat(
                                Stream.of(axisHeading(column)),
                                Arrays.stream(rows).mapToObj(row -> (String) rowHeadings.getDataValue(column, row)))),
                        false);
            }
            body.resetColumnWidthConfiguration(false);
            int most = 0;
            for (int column : spread(now.columns(), COLUMNS_MEASURED)) {
                gc.setFont(Look.bold());
                double heading = widest.applyAsDouble(Stream.of(heading(column)));
                gc.setFont(Look.font(0, SWT.NORMAL));
                int width = (int) Math.max(
                        heading,
                        widest.applyAsDouble(Arrays.stream(rows).mapToObj(row -> style.shown(now.text(row, column)))));
                most = Math.max(most, width);
                if (now.across().isEmpty()) {
                    body.setColumnWidthByPosition(column, width, false);
                }
            }
            body.setDefaultColumnWidth(most);
        } finally {
            gc.dispose();
        }
    }

    /** Widens the columns in which some new values would be cut short. Returns whether it had to. */
    boolean widen(Control control, GridStyle style, List<CellChange> changes) {
        GC gc = new GC(control);
        try {
            gc.setFont(Look.font(0, SWT.NORMAL));
            boolean widened = false;
            for (CellChange change : changes.subList(0, Math.min(changes.size(), ROWS_MEASURED * COLUMNS_MEASURED))) {
                int width = Math.min(
                        gc.textExtent(style.shown(change.text())).x + PADDING,
                        WIDEST_IN_EMS * gc.getFontMetrics().getHeight());
                if (width > body.getColumnWidthByPosition(change.quantity())) {
                    widened = true;
                    if (sheet.get().across().isPresent()) {
                        body.setDefaultColumnWidth(width);
                    } else {
                        body.setColumnWidthByPosition(change.quantity(), width, false);
                    }
                }
            }
            return widened;
        } finally {
            gc.dispose();
        }
    }
}
