package org.chalut.ui.internal.parts;

import java.nio.file.Path;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.engine.store.ResultStore;
import org.chalut.ui.internal.session.OpenProject;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Dialogs;
import org.chalut.ui.internal.widgets.Texts;
import org.chalut.workspace.ProjectFile;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Saves and closes projects, with the questions that go with it. */
public final class Saving {
    private Saving() {}

    /** Returns whether the work is now on disk. */
    public static boolean save(OpenProject project) {
        if (!project.isDirty()) {
            return true;
        } else if (!project.isInConflict()) {
            return Dialogs.guard(() -> project.save(false));
        }
        return switch (Dialogs.ask(
                Texts.get("parts.changedOnDisk"),
                Texts.get("parts.anotherProgramHas", project.path().getFileName()),
                Texts.get("parts.saveAs"),
                Texts.get("parts.overwrite"),
                Texts.get("parts.cancel"))) {
            case 0 -> saveAs(project);
            case 1 -> Dialogs.guard(() -> project.save(true));
            default -> false;
        };
    }

    /** Saves a project and its results under another name, and goes on with that one. */
    public static boolean saveAs(OpenProject project) {
        return Dialogs.chooseTarget(
                        Texts.get("parts.saveProjectAs"), project.file().baseName(), ProjectFile.EXTENSION)
                .map(target -> Dialogs.guard(() -> saveAs(project, Session.real(target))))
                .orElse(false);
    }

    static void saveAs(OpenProject project, Path target) {
        if (target.equals(project.path())) {
            project.save(true);
            return;
        }
        if (Session.get().find(target).isPresent()) {
            throw new Refusal(Place.file(target), Texts.get("parts.thatProjectIs"), Texts.get("parts.closeItFirst"));
        }
        ProjectFile copy = ProjectFile.create(target, EcoreUtil.copy(project.model()));
        copy.project().setName(copy.baseName());
        copy.overwrite();
        ResultStore results = new ResultStore(copy.resultsFolder());
        for (Ref stock : Ref.of(project).stocks()) {
            stock.analyses()
                    .forEach(analysis -> analysis.stored()
                            .ifPresent(stored -> results.write(analysis.stockId(), analysis.itemId(), stored)));
        }
        Editors.follow(project.path(), Session.get().open(target).path());
        Session.get().close(project);
    }

    /** Asks what to do with unsaved changes, if there are any. Returns whether the project may be closed. */
    public static boolean mayClose(OpenProject project) {
        if (!project.isDirty()) {
            return true;
        }
        return switch (Dialogs.ask(
                Texts.get("parts.unsavedChanges"),
                Texts.get("parts.saveTheChanges", project.path().getFileName()),
                Texts.get("parts.save"),
                Texts.get("parts.dontSave"),
                Texts.get("parts.cancel"))) {
            case 0 -> save(project);
            case 1 -> true;
            default -> false;
        };
    }

    public static void close(OpenProject project) {
        if (mayClose(project)) {
            Session.get().close(project);
        }
    }

    /** Goes back to what the file holds, after a question. */
    public static void revert(OpenProject project) {
        if (Dialogs.ask(
                        Texts.get("parts.revert"),
                        Texts.get("parts.loseYourUnsaved", project.path().getFileName()),
                        Texts.get("parts.revertMenu"),
                        Texts.get("parts.cancel"))
                == 0) {
            project.reload();
        }
    }
}
