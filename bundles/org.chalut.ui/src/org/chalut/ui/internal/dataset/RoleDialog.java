package org.chalut.ui.internal.dataset;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chalut.api.table.Column;
import org.chalut.api.table.Role;
import org.chalut.engine.registry.Registry;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.FormDialog;
import org.chalut.ui.internal.widgets.Texts;
import org.chalut.workspace.model.DatasetEntry;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Says what a dataset stands for, and in which unit its values are. */
final class RoleDialog extends FormDialog {
    private final Ref ref;
    private final DatasetEntry entry;
    private final List<Role> roles;
    private Combo role;
    private Text unit;

    RoleDialog(Ref ref) {
        super(Texts.get("dataset.roleAndUnit"), Texts.get("dataset.theRoleDecidesWhich"), Texts.get("dataset.apply"));
        this.ref = ref;
        this.entry = ref.dataset().orElseThrow();
        Registry registry = Session.get().registry();
        roles = Stream.concat(registry.roles().stream(), Stream.of(registry.role(entry.getRole())))
                .distinct()
                .toList();
    }

    /** A label and a list of roles, in a grid of two columns. */
    static Combo roleChoice(Composite form, List<Role> roles, Role first, Runnable changed) {
        Controls.label(form, Texts.get("dataset.roleMenu"));
        Combo choice = Controls.choice(
                form,
                roles.stream()
                        .map(one -> Texts.withUnit(one.title(), one.unit()))
                        .toList(),
                chosen -> changed.run());
        choice.select(roles.indexOf(first));
        GridDataFactory.fillDefaults().applyTo(choice);
        return choice;
    }

    @Override
    protected void createFields(Composite form) {
        role = roleChoice(form, roles, Session.get().registry().role(entry.getRole()), this::validate);
        List<Column> columns = entry.getTable().columns();
        unit = Controls.field(
                form, Texts.get("dataset.unit"), columns.getFirst().unit(), this::validate);
        unit.setEnabled(columns.size() == 1 && columns.getFirst().isNumeric());
    }

    @Override
    protected Optional<String> objection() {
        return unit.getText().matches("\\P{Cc}*") ? Optional.empty() : Optional.of(Texts.get("dataset.writeTheUnit"));
    }

    @Override
    protected boolean confirm() {
        String chosen = roles.get(role.getSelectionIndex()).id();
        Column old = entry.getTable().columns().getFirst();
        boolean relabelled = !unit.getText().strip().equals(old.unit());
        if (relabelled || !chosen.equals(entry.getRole())) {
            ref.project().edit(Texts.get("dataset.changeOfRoleOr"), () -> {
                entry.setRole(chosen);
                if (relabelled) {
                    entry.setTable(entry.getTable()
                            .with(Column.of(old.name(), unit.getText().strip(), old.toArray())
                                    .titled(old.title())));
                }
            });
        }
        return true;
    }
}
