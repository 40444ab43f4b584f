package org.chalut.ui.internal.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.chalut.api.setting.Assignment;
import org.chalut.api.table.Table;
import org.chalut.cli.CommandLineFace;
import org.chalut.engine.project.AnalysisSpec;
import org.chalut.ui.internal.parts.Editors;
import org.chalut.ui.internal.project.Projects;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Memory;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty workbench and a folder, and fails it if anything logs an error. */
public abstract class InWorkbench {
    private final List<IStatus> errors = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> {
        if (status.getSeverity() == IStatus.ERROR) {
            errors.add(status);
        }
    };

    @TempDir
    protected Path folder;

    @BeforeEach
    final void prepare() throws IOException {
        folder = folder.toRealPath();
        Platform.addLogListener(log);
        Robot.act(() -> {
            Memory.setProjectsFolder(folder);
            Memory.setDecimalComma(false);
            Editors.openWelcome();
        });
    }

    @AfterEach
    final void tidy() {
        Platform.removeLogListener(log);
        Robot.until(
                "dialogs to close",
                () -> Robot.dialog()
                        .map(shell -> {
                            shell.close();
                            return false;
                        })
                        .orElse(true));
        Robot.act(Session.get().tasks()::cancelAll);
        Robot.settle();
        Robot.act(() -> Session.get().projects().forEach(Session.get()::close));
        assertEquals(List.of(), errors);
    }

    /** Runs the command line, which must succeed. */
    @SuppressWarnings("restriction") // The compiler looks for this fragment's host among the friends of the package.
    protected static void chalut(Object... arguments) {
        StringWriter output = new StringWriter();
        PrintWriter writer = new PrintWriter(output, true);
        assertEquals(
                0,
                CommandLineFace.run(
                        Arrays.stream(arguments).map(String::valueOf).toList(), writer, writer),
                output::toString);
    }

    /** Makes, with the command line, a project of the simulated stock with a VPA, and opens it. Returns the stock. */
    protected final Ref simulated(String name) throws IOException {
        Path file = folder.resolve(name + ".chalut");
        chalut("new", file);
        chalut("import", file, SimulatedStock.write(folder.resolve(name + "-files")));
        chalut("add", file, "vpa", "--set", "terminal-f=0.4", "--set", "plus-rule=none");
        return openProject(file);
    }

    /** Opens a project, and returns its first stock. */
    protected static Ref openProject(Path file) {
        Robot.act(() -> Projects.open(file));
        Robot.settle();
        return Robot.ask(
                () -> Ref.of(Session.get().find(file).orElseThrow()).stocks().getFirst());
    }

    protected static Table tableOf(Ref stock, String datasetId) {
        return Robot.ask(() -> stock.withItem(datasetId).dataset().orElseThrow().getTable());
    }

    protected static List<String> settingsOf(Ref analysis) {
        return Robot.ask(() -> AnalysisSpec.of(analysis.analysis().orElseThrow()).settings().stream()
                .map(Assignment::toString)
                .toList());
    }
}
