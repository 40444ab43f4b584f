package org.chalut.ui.internal.result;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.chalut.api.result.Result;
import org.chalut.engine.store.TableCsv;
import org.chalut.ui.internal.grid.TableGrid;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Dialogs;
import org.chalut.ui.internal.widgets.Icon;
import org.chalut.ui.internal.widgets.Listing;
import org.chalut.ui.internal.widgets.Look;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Every table of some results, one at a time. */
final class TablesPage {
    private final List<Shown> results;
    private final Consumer<String> chosen;
    private TableGrid grid;
    private Label title;
    private Entry current;

    private record Entry(String label, Result.NamedTable table) {}

    /** A page that tells a listener the label of each table that the user turns to. */
    TablesPage(List<Shown> results, Consumer<String> chosen) {
        this.results = results;
        this.chosen = chosen;
    }

    Control create(Composite parent, String first) {
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        Listing<Entry> list = new Listing<>(sash, Entry.class, SWT.SINGLE);
        list.column("", 1, Entry::label, entry -> Icon.DATASET.image());
        Composite right = new Composite(sash, SWT.NONE);
        Controls.paper(right);
        GridLayoutFactory.fillDefaults().margins(10, 6).applyTo(right);
        Composite bar = Controls.grid(right, 3);
        title = Controls.paragraph(bar, "");
        title.setFont(Look.bold());
        Controls.button(bar, Texts.get("result.copy"), () -> grid.copyAll())
                .setToolTipText(Texts.get("result.copyTheTable"));
        Controls.button(bar, Icon.EXPORT, Texts.get("result.exportAsCsv"), this::export);
        grid = Controls.fill(new TableGrid(right, true).readOnly());
        sash.setWeights(26, 74);
        list.onSelect(entry -> {
            current = entry;
            title.setText(Texts.literal(entry.label()
                    + (entry.table().table().columns().size() == 1
                                    && !entry.table()
                                            .table()
                                            .columns()
                                            .getFirst()
                                            .unit()
                                            .isEmpty()
                            ? " (" + entry.table().table().columns().getFirst().unit() + ")"
                            : "")));
            grid.show(entry.table().table());
            right.layout(true, true);
            chosen.accept(entry.label());
        });
        list.setRows(results.stream()
                .flatMap(shown -> shown.result().tables().stream()
                        .map(table ->
                                new Entry((results.size() > 1 ? shown.name() + ": " : "") + table.title(), table)))
                .sorted(Comparator.comparing(entry -> entry.table().section()))
                .toList());
        list.select(entry -> entry.label().equals(first));
        return sash;
    }

    private void export() {
        Dialogs.chooseTarget(Texts.get("result.exportTable"), current.table().name(), ".csv")
                .ifPresent(file -> Dialogs.write(
                        file, out -> TableCsv.write(current.table().table(), out)));
    }
}
