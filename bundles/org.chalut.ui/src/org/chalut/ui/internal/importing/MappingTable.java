package org.chalut.ui.internal.importing;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.importer.Mapping;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Role;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Listing;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.widgets.Composite;

/** Shows what each file or column became, and lets the user say otherwise. */
final class MappingTable {
    /** What a column can be other than a role, as the command line's --column spells it. */
    private static final List<String> COLUMN_MEANINGS = List.of(
            Axis.YEAR,
            Axis.AGE,
            Axis.FLEET,
            "length",
            "zone",
            "sex",
            "season",
            "quarter",
            "month",
            "week",
            "day",
            "step",
            "axis",
            Column.VALUE,
            "index",
            "start",
            "end",
            "dataset");

    private final Listing<Mapping> list;
    private final BiConsumer<Mapping, String> override;
    private final List<Role> roles = Session.get().registry().roles();

    /** A table that hands each of the user's changes to a listener, as a mapping and what it is to become. */
    MappingTable(Composite parent, BiConsumer<Mapping, String> override) {
        this.override = override;
        list = new Listing<>(parent, Mapping.class, SWT.BORDER | SWT.SINGLE);
        list.column(Texts.get("importing.fileOrColumn"), 3, Mapping::source);
        list.column(
                        Texts.get("importing.became"),
                        4,
                        mapping -> titleOf(mapping.became()) + (mapping.kind() == Mapping.Kind.FIXED ? "" : "  ▾"))
                .setEditingSupport(new Choosing());
        list.column(Texts.get("importing.because"), 5, Mapping::reason);
        list.viewer().getTable().addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.SPACE || event.keyCode == SWT.F2) {
                list.selected().forEach(mapping -> list.viewer().editElement(mapping, 1));
            }
        });
    }

    void onSelect(Consumer<Mapping> listener) {
        list.onSelect(listener);
    }

    void show(List<Mapping> mappings) {
        list.setRows(mappings);
    }

    private String titleOf(String became) {
        return became.equals(ImportOptions.IGNORE)
                ? Texts.get("importing.leftOut")
                : roles.stream()
                        .filter(role -> role.id().equals(became))
                        .map(Role::title)
                        .findFirst()
                        .orElse(became);
    }

    private List<String> choices(Mapping mapping) {
        Stream<String> meanings = mapping.kind() == Mapping.Kind.COLUMN ? COLUMN_MEANINGS.stream() : Stream.empty();
        return Stream.of(
                        Stream.of(mapping.became(), ImportOptions.IGNORE),
                        meanings,
                        roles.stream().map(Role::id))
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    private final class Choosing extends EditingSupport {
        private final ComboBoxCellEditor editor =
                new ComboBoxCellEditor(list.viewer().getTable(), new String[0], SWT.READ_ONLY);

        Choosing() {
            super(list.viewer());
            editor.setActivationStyle(ComboBoxCellEditor.DROP_DOWN_ON_MOUSE_ACTIVATION
                    | ComboBoxCellEditor.DROP_DOWN_ON_PROGRAMMATIC_ACTIVATION);
            ((CCombo) editor.getControl()).setVisibleItemCount(14);
            // The editor would otherwise keep a choice to itself until it loses the focus.
            editor.getControl()
                    .addListener(
                            SWT.Selection,
                            event -> Session.onUiThread(() -> {
                                if (!editor.getControl().isDisposed()
                                        && !((CCombo) editor.getControl()).getListVisible()) {
                                    list.viewer().applyEditorValue();
                                }
                            }));
        }

        @Override
        protected boolean canEdit(Object row) {
            return ((Mapping) row).kind() != Mapping.Kind.FIXED;
        }

        @Override
        protected CellEditor getCellEditor(Object row) {
            editor.setItems(choices((Mapping) row).stream()
                    .map(MappingTable.this::titleOf)
                    .toArray(String[]::new));
            return editor;
        }

        @Override
        protected Object getValue(Object row) {
            return 0;
        }

        @Override
        protected void setValue(Object row, Object value) {
            if ((Integer) value > 0) {
                override.accept((Mapping) row, choices((Mapping) row).get((Integer) value));
            }
        }
    }
}
