package org.chalut.ui.internal.project;

import java.util.Optional;
import org.chalut.api.stock.StockSource;
import org.chalut.engine.registry.Contribution;
import org.chalut.ui.internal.parts.Editors;
import org.chalut.ui.internal.session.Notices;
import org.chalut.ui.internal.session.OpenProject;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.FormDialog;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.swt.widgets.Composite;

/** Makes a project: an empty one, or a copy of an example. */
public final class NewProjectDialog extends FormDialog {
    private final Optional<Contribution<StockSource>> example;
    private ProjectFields fields;

    public NewProjectDialog(Optional<Contribution<StockSource>> example) {
        super(
                example.map(Contribution::name).orElse(Texts.get("project.newProject")),
                example.isPresent() ? Texts.get("project.youGetYour") : Texts.get("project.aProjectIs"),
                Texts.get("project.create"));
        this.example = example;
    }

    @Override
    protected void createFields(Composite form) {
        fields = new ProjectFields(
                form, example.map(Contribution::id).orElse(Texts.get("project.assessment")), this::validate);
    }

    @Override
    protected Optional<String> objection() {
        return fields.objection();
    }

    @Override
    protected boolean confirm() {
        OpenProject project = fields.create(example);
        Session.onUiThread(() -> {
            if (example.isPresent()) {
                Projects.tryExample(project);
            } else {
                Editors.turnTo(Ref.of(project));
                Notices.say(Texts.get("project.theProjectIs"));
            }
        });
        return true;
    }
}
