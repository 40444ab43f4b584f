package org.chalut.ui.internal.analysis;

import java.util.List;
import java.util.stream.Collectors;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.model.Input;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Look;
import org.chalut.ui.internal.widgets.Texts;
import org.chalut.workspace.model.Analysis;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The inputs of a method. The optional ones for which the stock has nothing are only named. */
final class InputsPart implements FormPart {
    private final List<InputField> fields;
    private final Label idle;

    InputsPart(Composite parent, Ref ref, List<Input> inputs) {
        fields =
                inputs.stream().map(input -> new InputField(parent, ref, input)).toList();
        idle = Controls.help(parent, "");
        idle.setFont(Look.font(-1, SWT.NORMAL));
    }

    @Override
    public boolean refresh(Analysis analysis, List<Finding> findings) {
        boolean changed = false;
        for (InputField field : fields) {
            changed |= field.refresh(analysis, findings);
        }
        String names = fields.stream().flatMap(field -> field.idle().stream()).collect(Collectors.joining("; "));
        idle.setText(Texts.literal(Texts.get("analysis.itCouldAlso", names)));
        return Controls.show(idle, !names.isEmpty()) || changed;
    }

    @Override
    public boolean reveal(Place place) {
        return fields.stream().anyMatch(field -> field.reveal(place));
    }
}
