package org.chalut.ui.internal.session;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.engine.project.Edits;
import org.chalut.ui.internal.widgets.Dialogs;
import org.chalut.ui.internal.widgets.Texts;
import org.chalut.workspace.Digests;
import org.chalut.workspace.ProjectFile;
import org.chalut.workspace.ProjectFormat;
import org.chalut.workspace.SafeFiles;
import org.chalut.workspace.model.Project;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.osgi.framework.FrameworkUtil;

/** Keeps a copy of a project's unsaved work in the workbench's own folder, and offers it back after a crash. */
public final class Recovery {
    private static final int PAUSE_MILLIS = 1000;
    private static final String ENDING = ".unsaved";

    private final OpenProject project;
    private final Job job = Job.createSystem("Keeping unsaved work", (ICoreRunnable) monitor -> write());
    private volatile Draft draft;

    private record Draft(Path file, String stamp, Project model) {}

    Recovery(OpenProject project) {
        this.project = project;
    }

    private static Path folder() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(Recovery.class))
                .toPath()
                .resolve("recovery");
    }

    private static Path copyOf(Path file) {
        return folder().resolve(Digests.of(List.of(file.toString())) + ENDING);
    }

    void update() {
        if (project.isDirty()) {
            // The copy shares its tables with the original, so it costs little.
            draft = new Draft(project.path(), project.stamp(), EcoreUtil.copy(project.model()));
            job.schedule(PAUSE_MILLIS);
        } else {
            discard();
        }
    }

    private void write() {
        Draft taken = draft;
        if (taken == null) {
            return;
        }
        try {
            byte[] bytes = ProjectFormat.write(taken.model());
            synchronized (this) {
                if (draft != null) {
                    SafeFiles.replace(copyOf(taken.file()), out -> {
                        DataOutputStream data = new DataOutputStream(out);
                        data.writeUTF(taken.file().toString());
                        data.writeUTF(taken.stamp());
                        data.write(bytes);
                    });
                }
            }
        } catch (IOException e) {
            Session.onUiThread(() -> Notices.say(Texts.get("session.unsavedWorkCannot", SafeFiles.reason(e))));
        }
    }

    /** Removes the copy, once the work is saved or given up. */
    public synchronized void discard() {
        if (draft != null) {
            draft = null;
            delete(copyOf(project.path()));
        }
    }

    private static void delete(Path copy) {
        try {
            Files.deleteIfExists(copy);
        } catch (IOException e) {
            ILog.of(Recovery.class).warn("A copy of unsaved work cannot be removed.", e);
        }
    }

    /** The copies that are there now. At start, they are what a crash has left. */
    public static List<Path> copies() {
        try (Stream<Path> files = Files.list(Files.createDirectories(folder()))) {
            return files.filter(file -> file.toString().endsWith(ENDING))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            ILog.of(Recovery.class).warn("Unsaved work cannot be looked for.", e);
            return List.of();
        }
    }

    /** Asks whether to restore a copy. Only a plain "discard" removes it. */
    public static void offer(Path copy) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(copy)))) {
            Path file = Path.of(in.readUTF());
            boolean changed = !in.readUTF().equals(DiskWatch.stampOf(file));
            Project model = ProjectFormat.read(in.readAllBytes(), copy);
            String question = Texts.get("session.chalutEndedBefore", file);
            int answer = Dialogs.ask(
                    Texts.get("session.unsavedWork"),
                    changed ? question + "\n\n" + Texts.get("session.theFileHas") : question,
                    Texts.get("session.restore"),
                    Texts.get("session.discard"));
            if (answer == 0) {
                restore(file, model, changed);
            } else if (answer == 1) {
                delete(copy);
            }
        } catch (IOException e) {
            throw new Refusal(
                    Place.file(copy),
                    Texts.get("session.thisCopyOf", SafeFiles.reason(e)),
                    Texts.get("session.removeIt"));
        }
    }

    private static void restore(Path file, Project model, boolean changed) {
        OpenProject project;
        try {
            project = Session.get().open(file);
        } catch (Refusal goneOrDamaged) {
            project = Session.get().add(ProjectFile.create(file, Edits.newProject(model.getName())));
        }
        if (changed) {
            project.markBehindFile();
        }
        Project target = project.model();
        project.edit(Texts.get("session.restoreUnsavedWork"), () -> {
            target.setName(model.getName());
            target.getStocks().clear();
            target.getStocks().addAll(List.copyOf(model.getStocks()));
        });
    }
}
