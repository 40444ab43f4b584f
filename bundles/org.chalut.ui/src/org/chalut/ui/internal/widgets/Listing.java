package org.chalut.ui.internal.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;

/**
 * A table with a row for each of some things, whose columns share its width.
 *
 * @param <T> what a row stands for
 */
public final class Listing<T> {
    private final Composite frame;
    private final TableColumnLayout layout = new TableColumnLayout();
    private final TableViewer viewer;
    private final Class<T> type;
    private List<T> rows = List.of();

    public Listing(Composite parent, Class<T> type, int style) {
        this.type = type;
        frame = new Composite(parent, SWT.NONE);
        frame.setLayout(layout);
        viewer = new TableViewer(frame, style | SWT.FULL_SELECTION);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        viewer.setUseHashlookup(true);
        ColumnViewerToolTipSupport.enableFor(viewer);
    }

    public TableViewerColumn column(String title, int weight, Function<T, String> text) {
        return column(title, weight, text, row -> null);
    }

    /** Adds a column with a picture in each row. A table whose columns have no title has no header. */
    public TableViewerColumn column(String title, int weight, Function<T, String> text, Function<T, Image> image) {
        TableViewerColumn column = new TableViewerColumn(viewer, SWT.NONE);
        column.getColumn().setText(title);
        viewer.getTable().setHeaderVisible(viewer.getTable().getHeaderVisible() || !title.isEmpty());
        layout.setColumnData(column.getColumn(), new ColumnWeightData(weight, 40));
        column.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(Object row) {
                return text.apply(type.cast(row));
            }

            @Override
            public Image getImage(Object row) {
                return image.apply(type.cast(row));
            }

            @Override
            public String getToolTipText(Object row) {
                return getText(row).length() > 24 ? getText(row).replaceAll("(.{70,}?) ", "$1\n") : null;
            }
        });
        return column;
    }

    public Composite control() {
        return frame;
    }

    public TableViewer viewer() {
        return viewer;
    }

    public List<T> rows() {
        return rows;
    }

    public void setRows(List<T> newRows) {
        if (!rows.equals(newRows)) {
            rows = List.copyOf(newRows);
            viewer.setInput(rows);
        }
    }

    public List<T> selected() {
        return Arrays.stream(viewer.getStructuredSelection().toArray())
                .map(type::cast)
                .toList();
    }

    /** Selects the first row that fits, or else the first of all. */
    public void select(Predicate<T> wanted) {
        rows.stream()
                .filter(wanted)
                .findFirst()
                .or(() -> rows.stream().findFirst())
                .ifPresent(row -> viewer.setSelection(new StructuredSelection(List.of(row)), true));
    }

    public void onSelect(Consumer<T> action) {
        viewer.addSelectionChangedListener(
                event -> selected().stream().findFirst().ifPresent(action));
    }
}
