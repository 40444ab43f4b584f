package org.chalut.ui.internal.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.model.Input;
import org.chalut.engine.project.AnalysisSpec;
import org.chalut.engine.project.Edits;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Texts;
import org.chalut.workspace.model.Analysis;
import org.eclipse.swt.widgets.Composite;

/** The stored choices for inputs that the method does not declare: all of them, when its plug-in is missing. */
final class StrayInputs implements FormPart {
    private final Composite area;
    private final Ref ref;
    private final Set<String> declared;
    private final boolean removable;
    private Map<String, List<String>> shown = Map.of();

    StrayInputs(Composite parent, Ref ref, List<Input> inputs, boolean removable) {
        this.area = Controls.grid(parent, removable ? 2 : 1);
        this.ref = ref;
        this.declared = inputs.stream().map(Input::name).collect(Collectors.toSet());
        this.removable = removable;
        Controls.show(area, false);
    }

    @Override
    public boolean refresh(Analysis analysis, List<Finding> findings) {
        Map<String, List<String>> strays =
                new LinkedHashMap<>(AnalysisSpec.of(analysis).bindings());
        strays.keySet().removeAll(declared);
        if (strays.equals(shown)) {
            return false;
        }
        shown = strays;
        Controls.clear(area);
        Controls.show(area, !strays.isEmpty());
        strays.forEach((name, ids) -> {
            Controls.paragraph(
                    area,
                    name + " = "
                            + ids.stream().map(id -> ref.withItem(id).name()).collect(Collectors.joining(", ")));
            if (removable) {
                Controls.link(
                        area,
                        Texts.get("analysis.remove"),
                        () -> Session.onUiThread(() -> ref.project()
                                .edit(
                                        Texts.get("analysis.removalOf", name),
                                        () -> Edits.unbind(ref.analysis().orElseThrow(), name))));
            }
        });
        return true;
    }

    @Override
    public boolean reveal(Place place) {
        return false;
    }
}
