package org.chalut.ui.internal.project;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.chalut.engine.run.AnalysisState;
import org.chalut.engine.run.Status;
import org.chalut.engine.run.StockState;
import org.chalut.ui.internal.parts.Editors;
import org.chalut.ui.internal.session.OpenProject;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Dialogs;
import org.chalut.ui.internal.widgets.Texts;
import org.chalut.workspace.ProjectFile;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Display;

/** Opens projects and shows what is in them. */
public final class Projects {
    private Projects() {}

    public static void chooseAndOpen() {
        Dialogs.chooseFiles(Texts.get("project.openProject"), "*" + ProjectFile.EXTENSION)
                .forEach(Projects::open);
    }

    /** Opens a project at its first stock, or tells the user why it cannot. */
    public static void open(Path file) {
        Dialogs.guard(() -> BusyIndicator.showWhile(
                Display.getCurrent(), () -> Editors.turnTo(Ref.of(Session.get().open(file)))));
    }

    /** Makes a project of an example, runs it, and shows the assessment that the rest of it is built on. */
    static void tryExample(OpenProject project) {
        Ref stock = Ref.of(project).stocks().getFirst();
        Editors.open(stock);
        Session.get()
                .runs()
                .start(
                        stock.analyses(),
                        false,
                        () -> stock.stockState()
                                .flatMap(state -> state.analyses().stream()
                                        .filter(analysis -> analysis.status() == Status.FRESH)
                                        .min(Comparator.comparingLong(analysis -> -readers(state, analysis))))
                                .ifPresent(analysis -> Editors.openResults(List.of(stock.withItem(analysis.id())))));
    }

    private static long readers(StockState stock, AnalysisState analysis) {
        return stock.analyses().stream()
                .filter(other -> other.step().sourceIds().contains(analysis.id()))
                .count();
    }
}
