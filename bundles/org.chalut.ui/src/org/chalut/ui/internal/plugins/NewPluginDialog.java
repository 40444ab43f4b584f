package org.chalut.ui.internal.plugins;

import java.util.Optional;
import java.util.stream.Stream;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.plugins.PluginKind;
import org.chalut.plugins.PluginKit;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Dialogs;
import org.chalut.ui.internal.widgets.FormDialog;
import org.chalut.ui.internal.widgets.Memory;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Writes the project of a new plug-in. */
final class NewPluginDialog extends FormDialog {
    private Combo kind;
    private Text folder;
    private Text name;

    NewPluginDialog() {
        super(Texts.get("plugins.newTitle"), Texts.get("plugins.newExplanation"), Texts.get("plugins.create"));
    }

    @Override
    protected void createFields(Composite form) {
        Controls.label(form, Texts.get("plugins.kind"));
        kind = Controls.choice(
                form, Stream.of(PluginKind.values()).map(PluginKind::toString).toList(), chosen -> validate());
        folder = Controls.pathField(
                form,
                Texts.get("plugins.folder"),
                Memory.folder().resolve("my-plugin"),
                () -> Dialogs.chooseFolder(Texts.get("plugins.newTitle")),
                this::validate);
        name = Controls.field(form, Texts.get("plugins.package"), "", this::validate);
        name.setMessage(Texts.get("plugins.packageHint"));
    }

    private PluginKit kit() {
        return new PluginKit(
                PluginKind.values()[kind.getSelectionIndex()],
                Dialogs.typedPath(folder.getText())
                        .orElseThrow(() -> new Refusal(Place.WHOLE, Texts.get("plugins.wholePath"), "")),
                Optional.of(name.getText().strip()).filter(text -> !text.isEmpty()));
    }

    @Override
    protected Optional<String> objection() {
        try {
            kit();
            return Optional.empty();
        } catch (Refusal refusal) {
            return Optional.of(Texts.located(refusal.findings().getFirst()));
        }
    }

    @Override
    protected boolean confirm() {
        PluginKit kit = kit();
        kit.write();
        Dialogs.tell(
                Texts.get("plugins.newTitle"),
                Texts.get("plugins.made", kit.source(), kit.jar()),
                Texts.get("app.close"));
        return true;
    }
}
