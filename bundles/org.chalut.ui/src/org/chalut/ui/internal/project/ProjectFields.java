package org.chalut.ui.internal.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.chalut.api.stock.StockSource;
import org.chalut.engine.project.Edits;
import org.chalut.engine.registry.Contribution;
import org.chalut.ui.internal.session.OpenProject;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Dialogs;
import org.chalut.ui.internal.widgets.Memory;
import org.chalut.ui.internal.widgets.Texts;
import org.chalut.workspace.ProjectFile;
import org.chalut.workspace.model.Project;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The name and the folder of a new project. */
public final class ProjectFields {
    private final Text name;
    private final Text folder;

    /** Adds the fields to a grid of two columns. */
    public ProjectFields(Composite form, String stem, Runnable changed) {
        name = Controls.field(form, Texts.get("project.projectName"), free(Memory.projectsFolder(), stem), changed);
        folder = Controls.pathField(
                form,
                Texts.get("project.folder"),
                Memory.projectsFolder(),
                () -> Dialogs.chooseFolder(Texts.get("project.folderForThe")),
                changed);
    }

    public void propose(String stem) {
        name.setText(free(Dialogs.typedPath(folder.getText()).orElse(Memory.projectsFolder()), stem));
    }

    private static String free(Path within, String stem) {
        String free = stem;
        for (int number = 2; Files.exists(within.resolve(free + ProjectFile.EXTENSION)); number++) {
            free = stem + "-" + number;
        }
        return free;
    }

    private String baseName() {
        return name.getText().strip().replaceFirst(Pattern.quote(ProjectFile.EXTENSION) + "$", "");
    }

    private Path file() {
        return Dialogs.typedPath(folder.getText()).orElseThrow().resolve(baseName() + ProjectFile.EXTENSION);
    }

    public Optional<String> objection() {
        if (!baseName().matches("[^\\p{Cc}/\\\\:*?\"<>|]+")) {
            return Optional.of(Texts.get("project.giveTheProject"));
        } else if (Dialogs.typedPath(folder.getText()).isEmpty()) {
            return Optional.of(Texts.get("project.giveTheFolders"));
        }
        return Files.exists(file()) || Session.get().find(file()).isPresent()
                ? Optional.of(Texts.get("project.thatFolderAlready"))
                : Optional.empty();
    }

    /** Writes the project, empty or with a copy of a ready stock, and opens it. */
    public OpenProject create(Optional<Contribution<StockSource>> stock) {
        Project model = Edits.newProject(baseName());
        stock.ifPresent(source -> Edits.addStock(model, source, Session.get().registry()));
        OpenProject project = Session.get().create(file(), model);
        Memory.setProjectsFolder(file().getParent());
        return project;
    }
}
