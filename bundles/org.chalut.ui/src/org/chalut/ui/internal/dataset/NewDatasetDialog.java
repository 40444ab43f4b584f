package org.chalut.ui.internal.dataset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.engine.project.Edits;
import org.chalut.ui.internal.parts.Editors;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.FormDialog;
import org.chalut.ui.internal.widgets.Texts;
import org.chalut.workspace.model.Stock;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Adds an empty dataset, to be typed or pasted into. */
public final class NewDatasetDialog extends FormDialog {
    private final Ref stock;
    private final List<Role> roles = Session.get().registry().roles();
    private Combo role;
    private Text years;
    private Text ages;
    private Text fleet;

    public NewDatasetDialog(Ref stock) {
        super(
                Texts.get("dataset.newDataset"),
                Texts.get(
                        "dataset.itsCellsStart",
                        stock.name(),
                        stock.withStock("").name()),
                Texts.get("dataset.add"));
        this.stock = stock;
    }

    @Override
    protected void createFields(Composite form) {
        role = RoleDialog.roleChoice(form, roles, Roles.CATCH_NUMBERS, this::validate);
        years = Controls.field(form, Texts.get("dataset.years"), usual(Axis.YEAR), this::validate);
        years.setMessage(Texts.get("dataset.suchAs"));
        ages = Controls.field(form, Texts.get("dataset.ages"), usual(Axis.AGE), this::validate);
        ages.setMessage(Texts.get("dataset.suchAs2"));
        fleet = Controls.field(form, Texts.get("dataset.fleet"), "", this::validate);
        fleet.setMessage(Texts.get("dataset.onlyForThe"));
    }

    /** The keys that the stock's other data have. */
    private String usual(String axis) {
        return stock.stock().orElseThrow().getDatasets().stream()
                .flatMap(entry -> entry.getTable().findAxis(axis).stream())
                .findFirst()
                .map(Shapes::write)
                .orElse("");
    }

    private Role role() {
        return roles.get(role.getSelectionIndex());
    }

    private List<Axis> axes() {
        List<Axis> axes = new ArrayList<>();
        if (!fleet.getText().isBlank()) {
            axes.add(Axis.labels(Axis.FLEET, List.of(fleet.getText().strip())));
        }
        if (years.isEnabled() && !years.getText().isBlank()) {
            axes.add(Shapes.read(Axis.range(Axis.YEAR, 0, 0), years.getText()));
        }
        if (ages.isEnabled() && !ages.getText().isBlank()) {
            axes.add(Shapes.read(Axis.range(Axis.AGE, 0, 0), ages.getText()));
        }
        return axes;
    }

    @Override
    protected Optional<String> objection() {
        Set<Role> ofFleets = Set.of(Roles.FLEET_CATCH, Roles.FLEET_BIOMASS, Roles.FLEET_EFFORT, Roles.FLEET_TIMING);
        Set<Role> ageless = Set.of(
                Roles.CATCH,
                Roles.LANDINGS,
                Roles.DISCARDS,
                Roles.FLEET_BIOMASS,
                Roles.FLEET_EFFORT,
                Roles.FLEET_TIMING);
        years.setEnabled(!role().equals(Roles.FLEET_TIMING));
        ages.setEnabled(!ageless.contains(role()));
        if (ofFleets.contains(role()) && fleet.getText().isBlank()) {
            return Optional.of(Texts.get("dataset.nameTheFleet"));
        }
        return Shapes.objectionTo(this::axes);
    }

    @Override
    protected boolean confirm() {
        List<Axis> axes = axes();
        double[] missing = new double[Shapes.cells(axes)];
        Arrays.fill(missing, Double.NaN);
        List<String> columns = role().equals(Roles.FLEET_TIMING) ? List.of("start", "end") : List.of(Column.VALUE);
        Table table = Table.of(
                axes,
                columns.stream()
                        .map(name -> Column.of(name, role().unit(), missing))
                        .toList());
        String stem = fleet.getText().isBlank()
                ? role().id()
                : role().id() + "/" + fleet.getText().strip();
        Stock model = stock.stock().orElseThrow();
        String name = stem;
        for (int number = 2; Edits.findDataset(model, name).isPresent(); number++) {
            name = stem + " " + number;
        }
        Dataset dataset = new Dataset(name, role(), table);
        Ref added = stock.withItem(stock.project()
                .make(Texts.get("dataset.additionOf", name), () -> Edits.putDataset(model, dataset, ""))
                .getId());
        Session.onUiThread(() -> Editors.open(added));
        return true;
    }
}
