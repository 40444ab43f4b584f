package org.chalut.ui.internal.dataset;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Table;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Dialogs;
import org.chalut.ui.internal.widgets.FormDialog;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Changes the years, ages or other keys of a dataset. */
final class ShapeDialog extends FormDialog {
    private final Ref ref;
    private final Table table;
    private final List<Text> fields = new ArrayList<>();

    ShapeDialog(Ref ref) {
        super(Texts.get("dataset.yearsAndAges"), Texts.get("dataset.valuesStayWith"), Texts.get("dataset.apply"));
        this.ref = ref;
        this.table = ref.dataset().orElseThrow().getTable();
    }

    @Override
    protected void createFields(Composite form) {
        table.axes()
                .forEach(axis -> fields.add(Controls.field(
                        form,
                        Texts.literal(Texts.withUnit(axis.name(), axis.unit())),
                        Shapes.write(axis),
                        this::validate)));
    }

    private List<Axis> axes() {
        return IntStream.range(0, fields.size())
                .mapToObj(i -> Shapes.read(table.axes().get(i), fields.get(i).getText()))
                .toList();
    }

    @Override
    protected Optional<String> objection() {
        return Shapes.objectionTo(this::axes);
    }

    @Override
    protected boolean confirm() {
        Table reshaped = Shapes.reshape(table, axes());
        long lost = Shapes.values(table) - Shapes.values(reshaped);
        if (lost > 0
                && Dialogs.ask(
                                Texts.get("dataset.dropValues"),
                                Texts.get("dataset.valuesThatLie", lost),
                                Texts.get("dataset.dropThem"),
                                Texts.get("dataset.cancel"))
                        != 0) {
            return false;
        }
        if (!reshaped.equals(table)) {
            ref.project()
                    .edit(
                            Texts.get("dataset.changeOfYears"),
                            () -> ref.dataset().orElseThrow().setTable(reshaped));
        }
        return true;
    }
}
