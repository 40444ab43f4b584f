package org.chalut.ui.internal.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.chalut.api.finding.Refusal;
import org.chalut.engine.registry.Registry;
import org.chalut.ui.internal.widgets.Memory;
import org.chalut.workspace.ProjectFile;
import org.chalut.workspace.model.Project;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** The projects that are open in the workbench, and the one signal by which all parts follow them. */
public final class Session {
    private static final Session INSTANCE = new Session();

    private final Registry registry = Registry.installed();
    private final List<OpenProject> projects = new ArrayList<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Tasks tasks = new Tasks();
    private final Runs runs = new Runs();

    private Session() {}

    public static Session get() {
        return INSTANCE;
    }

    public Registry registry() {
        return registry;
    }

    public Tasks tasks() {
        return tasks;
    }

    public Runs runs() {
        return runs;
    }

    public List<OpenProject> projects() {
        return List.copyOf(projects);
    }

    /** The stocks of all open projects. */
    public List<Ref> stocks() {
        return projects.stream()
                .flatMap(project -> Ref.of(project).stocks().stream())
                .toList();
    }

    public Optional<OpenProject> find(Path file) {
        return projects.stream().filter(project -> project.path().equals(file)).findFirst();
    }

    /**
     * Opens a project, unless it is open already.
     *
     * @throws Refusal if it cannot be read
     */
    public OpenProject open(Path file) {
        Path real = real(file);
        return find(real).orElseGet(() -> add(ProjectFile.open(real)));
    }

    /**
     * Writes a project to a new file, and opens it.
     *
     * @throws Refusal if the file exists or cannot be written
     */
    public OpenProject create(Path file, Project model) {
        ProjectFile.create(file, model).save();
        return open(file);
    }

    /** One spelling for each file, so that no project is open twice. */
    public static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException absent) {
            return file.toAbsolutePath().normalize();
        }
    }

    /** Adds a project that has been read, or that has no file yet. */
    OpenProject add(ProjectFile file) {
        OpenProject project = new OpenProject(file);
        projects.add(project);
        Memory.addRecentProject(project.path());
        rememberProjects();
        project.states().refresh();
        changed();
        return project;
    }

    /** Closes a project without a question. Its unsaved changes are dropped. */
    public void close(OpenProject project) {
        runs.forget(project);
        project.recovery().discard();
        projects.remove(project);
        rememberProjects();
        changed();
    }

    private void rememberProjects() {
        Memory.setOpenProjects(projects.stream().map(OpenProject::path).toList());
    }

    /** Calls a listener after each change of a project, a state or a run, for as long as a widget lives. */
    public void follow(Widget owner, Runnable listener) {
        Runnable guarded = () -> {
            if (!owner.isDisposed()) {
                listener.run();
            }
        };
        listeners.add(guarded);
        owner.addDisposeListener(event -> listeners.remove(guarded));
    }

    void changed() {
        listeners.forEach(listener -> SafeRunner.run(listener::run));
    }

    /** Has the UI thread do something soon, unless the workbench is ending. Any thread. */
    public static void onUiThread(Runnable work) {
        Display display =
                PlatformUI.isWorkbenchRunning() ? PlatformUI.getWorkbench().getDisplay() : null;
        if (display != null && !display.isDisposed()) {
            display.asyncExec(() -> {
                if (!PlatformUI.getWorkbench().isClosing()) {
                    work.run();
                }
            });
        }
    }
}
