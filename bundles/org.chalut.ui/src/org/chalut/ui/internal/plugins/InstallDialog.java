package org.chalut.ui.internal.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Dialogs;
import org.chalut.ui.internal.widgets.FormDialog;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Asks for a jar or a p2 repository. */
final class InstallDialog extends FormDialog {
    private final BiConsumer<String, List<String>> install;
    private Text source;
    private Text ids;

    InstallDialog(BiConsumer<String, List<String>> install) {
        super(Texts.get("plugins.installTitle"), Texts.get("plugins.installExplanation"), Texts.get("plugins.install"));
        this.install = install;
    }

    @Override
    protected void createFields(Composite form) {
        source = Controls.pathField(
                form,
                Texts.get("plugins.source"),
                Path.of(""),
                () -> Dialogs.chooseFiles(Texts.get("plugins.installTitle"), "*.jar;*.zip").stream()
                        .findFirst(),
                this::validate);
        ids = Controls.field(form, Texts.get("plugins.only"), "", this::validate);
        ids.setMessage(Texts.get("plugins.onlyHint"));
    }

    @Override
    protected Optional<String> objection() {
        // An empty field is no fault yet, and the explanation stays in view.
        return Optional.empty();
    }

    @Override
    protected boolean confirm() {
        String typed = source.getText().strip();
        if (typed.isEmpty()) {
            source.setFocus();
            return false;
        }
        install.accept(
                Dialogs.typedPath(typed).map(Path::toString).orElse(typed),
                Stream.of(ids.getText().split("[,\\s]+"))
                        .filter(id -> !id.isEmpty())
                        .toList());
        return true;
    }
}
