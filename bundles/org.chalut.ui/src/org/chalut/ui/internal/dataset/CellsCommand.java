package org.chalut.ui.internal.dataset;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;
import org.chalut.ui.internal.grid.CellChange;
import org.chalut.workspace.model.DatasetEntry;
import org.eclipse.emf.common.command.AbstractCommand;

/** Changes cells of a dataset. It remembers those cells alone, so that undo costs little on a large table. */
final class CellsCommand extends AbstractCommand {
    private final DatasetEntry dataset;
    private List<CellChange> changes;

    CellsCommand(String label, DatasetEntry dataset, List<CellChange> wanted) {
        super(label);
        this.dataset = dataset;
        this.changes = wanted.stream()
                .filter(change -> !change.equals(present(change)))
                .toList();
    }

    private CellChange present(CellChange change) {
        return new CellChange(
                change.quantity(),
                change.cell(),
                dataset.getTable().columns().get(change.quantity()).text(change.cell()));
    }

    @Override
    protected boolean prepare() {
        return !changes.isEmpty();
    }

    /** Swaps the remembered values with those of the table, so doing it again takes it back. */
    @Override
    public void execute() {
        List<CellChange> reverse = changes.stream().map(this::present).toList();
        List<Column> columns = new ArrayList<>(dataset.getTable().columns());
        changes.stream()
                .collect(Collectors.groupingBy(CellChange::quantity))
                .forEach((quantity, cells) -> columns.set(quantity, changed(columns.get(quantity), cells)));
        dataset.setTable(Table.of(dataset.getTable().axes(), columns));
        changes = reverse;
    }

    private static Column changed(Column column, List<CellChange> cells) {
        if (column.isNumeric()) {
            double[] numbers = column.toArray();
            cells.forEach(change ->
                    numbers[change.cell()] = change.text().isEmpty() ? Double.NaN : Double.parseDouble(change.text()));
            return Column.of(column.name(), column.unit(), numbers).titled(column.title());
        }
        String[] texts =
                IntStream.range(0, column.size()).mapToObj(column::text).toArray(String[]::new);
        cells.forEach(change -> texts[change.cell()] = change.text().replaceAll("\\p{Cc}", " "));
        return Column.ofText(column.name(), List.of(texts)).titled(column.title());
    }

    @Override
    public void undo() {
        execute();
    }

    @Override
    public void redo() {
        execute();
    }
}
