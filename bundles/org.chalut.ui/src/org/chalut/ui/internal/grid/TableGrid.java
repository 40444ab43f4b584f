package org.chalut.ui.internal.grid;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Act;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Dialogs;
import org.chalut.ui.internal.widgets.Look;
import org.chalut.ui.internal.widgets.Memory;
import org.chalut.ui.internal.widgets.Pending;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.AbstractUiBindingConfiguration;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.config.IEditableRule;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.data.validate.DataValidator;
import org.eclipse.nebula.widgets.nattable.edit.EditConfigAttributes;
import org.eclipse.nebula.widgets.nattable.edit.action.KeyEditAction;
import org.eclipse.nebula.widgets.nattable.edit.action.MouseEditAction;
import org.eclipse.nebula.widgets.nattable.edit.config.DefaultEditConfiguration;
import org.eclipse.nebula.widgets.nattable.edit.editor.TextCellEditor;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.layer.LabelStack;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.ui.action.IKeyAction;
import org.eclipse.nebula.widgets.nattable.ui.binding.UiBindingRegistry;
import org.eclipse.nebula.widgets.nattable.ui.matcher.CellEditorMouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.KeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.LetterOrDigitKeyEventMatcher;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/**
 * Shows a table, and lets it be edited if it is given somewhere to send the changes. The workbench's Cut, Copy, Paste
 * and Select All find the public methods of those names on the control that has the focus.
 */
public final class TableGrid extends NatTable implements Pending {
    private final GridLayers layers;
    private final GridStyle look;
    private Sheet sheet = new Sheet(Table.of(List.of(), Column.of(Column.VALUE, "", Double.NaN)));
    private List<Finding> findings = List.of();
    private BiConsumer<String, List<CellChange>> editor;
    private Consumer<String> objections;

    /** A grid that shows numbers as they were given, or rounded for reading. Copies have all their digits. */
    public TableGrid(Composite parent, boolean rounded) {
        super(parent, false);
        look = new GridStyle(rounded);
        layers = new GridLayers(() -> sheet, this::typed);
        layers.body.setConfigLabelAccumulator((labels, column, row) -> label(labels, row, column));
        setLayer(layers.grid);
        setBackground(Look.paper());
        // Bars that hide until the pointer comes would not tell that there are more columns.
        setScrollbarsMode(SWT.NONE);
        addConfiguration(look);
        Controls.contextMenu(this, this::fillMenu);
        addListener(SWT.MouseDown, this::selectForMenu);
        addListener(
                SWT.MouseHover,
                event -> setToolTipText(placeAt(event)
                        .filter(place -> rounded || findingAt(place.y, place.x).isPresent())
                        .map(this::describe)
                        .orElse(null)));
        addListener(SWT.KeyDown, event -> setToolTipText(null));
        addListener(SWT.MouseMove, event -> setToolTipText(null));
    }

    /** Ends the set-up of a grid that is only read. */
    public TableGrid readOnly() {
        configure();
        return this;
    }

    /**
     * Ends the set-up of a grid that is edited.
     *
     * @param changes takes the name of an edit and its cells
     * @param refused takes the reason why what is being typed cannot go in its cell
     */
    public TableGrid editable(BiConsumer<String, List<CellChange>> changes, Consumer<String> refused) {
        editor = changes.andThen((label, cells) -> {
            if (layers.widen(this, look, cells)) {
                // Not at once: the editor of a cell may still be closing.
                Session.onUiThread(() -> {
                    if (!isDisposed()) {
                        refresh(false);
                    }
                });
            }
        });
        objections = refused;
        layers.grid.addConfiguration(new DefaultEditConfiguration());
        addConfiguration(new Editing());
        configure();
        return this;
    }

    public Sheet sheet() {
        return sheet;
    }

    /** Shows a table. If it has the shape of the last one, the selection and the scrolling stay. */
    public void show(Table table) {
        Table old = sheet.table();
        if (table == old) {
            return;
        }
        sheet = new Sheet(table);
        if (old.axes().isEmpty()
                || !table.axes().equals(old.axes())
                || !table.columns().toString().equals(old.columns().toString())) {
            if (getActiveCellEditor() != null) {
                // What is being typed was meant for a cell that may now have other keys.
                getActiveCellEditor().close();
            }
            layers.selection.clear();
            layers.fit(this, look);
            refresh();
        }
        redraw();
    }

    /** Marks the cells that findings point at. */
    public void mark(List<Finding> onCells) {
        if (!findings.equals(onCells)) {
            findings = onCells;
            redraw();
        }
    }

    /** The gravest finding on a place in the grid. */
    public Optional<Finding> findingAt(int row, int column) {
        return findings.stream()
                .filter(finding -> finding.place() instanceof Place.InDataset place
                        && !place.keys().isEmpty()
                        && sheet.has(row, column, place.keys()))
                .findFirst();
    }

    private void label(LabelStack labels, int row, int column) {
        if (row < 0 || column < 0 || row >= sheet.rows() || column >= sheet.columns()) {
            return;
        }
        findingAt(row, column)
                .ifPresent(finding -> labels.addLabel(finding.severity().name()));
        if (!sheet.quantity(column).isNumeric()) {
            labels.addLabel(GridStyle.TEXT);
        } else if (sheet.quantity(column).isMissing(sheet.cell(row, column))) {
            labels.addLabel(GridStyle.MISSING);
        }
    }

    /** A place's keys, its value with all its digits, and what is wrong with it. */
    public String describe(Point place) {
        String value = sheet.text(place.y, place.x);
        String unit = sheet.across().isPresent() ? sheet.quantity(place.x).unit() : "";
        return sheet.describe(place.y, place.x) + ": "
                + (value.isEmpty() ? Texts.get("grid.missing") : (value + " " + unit).strip())
                + findingAt(place.y, place.x)
                        .map(finding -> "\n" + Texts.of(finding))
                        .orElse("");
    }

    private Optional<Point> placeAt(Event event) {
        LabelStack region = getRegionLabelsByXY(event.x, event.y);
        return region == null || !region.hasLabel(GridRegion.BODY)
                ? Optional.empty()
                : Optional.of(new Point(
                        getColumnIndexByPosition(getColumnPositionByX(event.x)),
                        getRowIndexByPosition(getRowPositionByY(event.y))));
    }

    private void selectForMenu(Event event) {
        if (event.button == 3) {
            setFocus();
            placeAt(event)
                    .filter(place -> !layers.selection.isCellPositionSelected(place.x, place.y))
                    .ifPresent(this::select);
        }
    }

    /** Selects a place, given as column and row, and scrolls to it. */
    public void select(Point place) {
        layers.selection.doCommand(new SelectCellCommand(layers.selection, place.x, place.y, false, false));
        layers.viewport.moveCellPositionIntoViewport(place.x, place.y);
    }

    /** The column and row of the cell that typing would go to. */
    public Optional<Point> anchor() {
        PositionCoordinate anchor = layers.selection.getSelectionAnchor();
        return Optional.of(new Point(anchor.columnPosition, anchor.rowPosition)).filter(whole()::contains);
    }

    public void onSelect(Runnable listener) {
        layers.selection.addLayerListener(event -> {
            if (event instanceof ISelectionEvent) {
                listener.run();
            }
        });
    }

    private Rectangle whole() {
        return new Rectangle(0, 0, sheet.columns(), sheet.rows());
    }

    private List<Rectangle> selectedBlocks() {
        return layers.selection.getSelectionModel().getSelections().stream()
                .map(block -> new Rectangle(
                        block.x,
                        block.y,
                        Math.min(block.width, sheet.columns() - block.x),
                        Math.min(block.height, sheet.rows() - block.y)))
                .filter(block -> !block.isEmpty())
                .toList();
    }

    /** The selection as one block. A scattered one is refused, since the cells between would go with it unseen. */
    private Optional<Rectangle> selectedBlock() {
        List<Rectangle> blocks = selectedBlocks();
        Optional<Rectangle> union = blocks.stream().reduce(Rectangle::union);
        if (union.isPresent()
                && blocks.size() > 1
                && cellsOf(blocks).count() < (long) union.get().width * union.get().height) {
            throw new Refusal(Place.WHOLE, Texts.get("grid.theSelectedCells"), Texts.get("grid.selectARectangle"));
        }
        return union;
    }

    private Stream<CellChange> cellsOf(List<Rectangle> blocks) {
        return blocks.stream()
                .flatMap(block -> IntStream.range(0, block.width * block.height).mapToObj(i -> {
                    int column = block.x + i % block.width;
                    return new CellChange(
                            sheet.quantityIndex(column), sheet.cell(block.y + i / block.width, column), "");
                }))
                .distinct();
    }

    private void typed(int row, int column, String text) {
        String value = sheet.quantity(column).isNumeric() ? Decimals.typed(text).orElseThrow() : text.strip();
        editor.accept(
                Texts.get("grid.editOf", sheet.describe(row, column)),
                List.of(new CellChange(sheet.quantityIndex(column), sheet.cell(row, column), value)));
    }

    @Override
    public void commitTyping() {
        commitAndCloseActiveCellEditor();
    }

    public void selectAll() {
        layers.selection.selectAll();
    }

    public void copy() {
        Dialogs.guard(() -> copyBlock(false));
    }

    /** Copies the whole table with its headings. */
    public void copyAll() {
        Controls.copyText(Blocks.write(sheet, whole(), true, Memory.decimalComma()));
    }

    private void copyBlock(boolean headings) {
        Controls.copyText(Blocks.write(sheet, selectedBlock().orElse(whole()), headings, Memory.decimalComma()));
    }

    public void cut() {
        if (Dialogs.guard(() -> copyBlock(false))) {
            clearSelected();
        }
    }

    private void clearSelected() {
        if (editor != null) {
            editor.accept(
                    Texts.get("grid.clearingOfCells"), cellsOf(selectedBlocks()).toList());
        }
    }

    public void paste() {
        if (editor != null) {
            Dialogs.guard(() -> Controls.clipboardText()
                    .ifPresent(text -> editor.accept(
                            Texts.get("grid.paste"),
                            Blocks.read(
                                    text,
                                    sheet,
                                    selectedBlock().orElse(new Rectangle(0, 0, 1, 1)),
                                    TableGrid::settle))));
        }
    }

    private static Optional<Decimals> settle(String text) {
        if (!text.contains(",") && !Memory.decimalComma()) {
            return Optional.of(Decimals.POINT);
        }
        int answer = Dialogs.ask(
                Texts.get("grid.paste2"),
                Texts.get("grid.theBlockHas", text),
                Decimals.POINT.read(text).orElseThrow(),
                Decimals.COMMA.read(text).orElseThrow(),
                Texts.get("grid.cancel"));
        return answer == 0 || answer == 1 ? Optional.of(Decimals.values()[answer]) : Optional.empty();
    }

    private void fillMenu(IMenuManager menu) {
        menu.add(new Act(Texts.get("grid.copy"), this::copy));
        menu.add(new Act(Texts.get("grid.copyWithHeadings"), () -> copyBlock(true)));
        if (editor != null) {
            menu.add(new Act(Texts.get("grid.pasteMenu"), this::paste));
            menu.add(new Act(Texts.get("grid.setToMissing"), this::clearSelected));
        }
        menu.add(new Act(Texts.get("grid.selectAll"), this::selectAll));
        menu.add(new Separator());
        menu.add(Act.toggle(
                Texts.get("grid.copyWithDecimal"),
                Memory.decimalComma(),
                () -> Memory.setDecimalComma(!Memory.decimalComma())));
    }

    /** Editing as in a spreadsheet: typing replaces a value, F2 or a double click changes it, Delete clears it. */
    private final class Editing extends AbstractUiBindingConfiguration {
        @Override
        public void configureRegistry(IConfigRegistry registry) {
            registry.registerConfigAttribute(EditConfigAttributes.CELL_EDITABLE_RULE, IEditableRule.ALWAYS_EDITABLE);
            registry.registerConfigAttribute(EditConfigAttributes.ACTIVATE_EDITOR_ON_TRAVERSAL, false);
            registry.registerConfigAttribute(
                    EditConfigAttributes.CELL_EDITOR, new TextCellEditor(true, true), DisplayMode.EDIT);
            registry.registerConfigAttribute(
                    EditConfigAttributes.DATA_VALIDATOR,
                    new DataValidator() {
                        @Override
                        public boolean validate(int column, int row, Object value) {
                            String text = Objects.toString(value, "");
                            boolean valid = !sheet.quantity(column).isNumeric()
                                    || Decimals.typed(text).isPresent();
                            objections.accept(valid ? "" : Texts.get("grid.isNotA", text));
                            return valid;
                        }
                    },
                    DisplayMode.EDIT);
        }

        @Override
        public void configureUiBindings(UiBindingRegistry bindings) {
            IKeyAction edit = (table, event) -> anchor().ifPresent(place -> {
                select(place);
                new KeyEditAction().run(table, event);
            });
            bindings.registerFirstKeyBinding(new KeyEventMatcher(SWT.NONE, SWT.F2), edit);
            bindings.registerFirstKeyBinding(new LetterOrDigitKeyEventMatcher(), edit);
            bindings.registerFirstKeyBinding(new LetterOrDigitKeyEventMatcher(SWT.MOD2), edit);
            bindings.registerFirstKeyBinding(new KeyEventMatcher(SWT.NONE, SWT.DEL), (table, event) -> clearSelected());
            bindings.registerFirstKeyBinding(new KeyEventMatcher(SWT.NONE, SWT.BS), (table, event) -> clearSelected());
            bindings.registerDoubleClickBinding(
                    new CellEditorMouseEventMatcher(GridRegion.BODY), new MouseEditAction());
        }
    }
}
