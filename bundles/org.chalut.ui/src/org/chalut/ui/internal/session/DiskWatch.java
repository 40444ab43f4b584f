package org.chalut.ui.internal.session;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.ui.internal.widgets.Dialogs;
import org.chalut.ui.internal.widgets.Texts;
import org.chalut.workspace.ProjectFile;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;

/**
 * Notices when git or the command line changes an open project or its results. It polls, because change
 * notifications do not reach network drives.
 */
public final class DiskWatch {
    private static final int PAUSE_MILLIS = 1000;

    private final Map<OpenProject, Seen> seen = new HashMap<>();

    private record Seen(String file, String results) {}

    /** Starts watching, for as long as the workbench runs. */
    public void start() {
        Map<OpenProject, ProjectFile> files = new HashMap<>();
        Session.get().projects().forEach(project -> files.put(project, project.file()));
        seen.keySet().retainAll(files.keySet());
        Job.createSystem("Watching project files", (ICoreRunnable) monitor -> {
                    Map<OpenProject, Seen> now = new HashMap<>();
                    files.forEach(
                            (project, file) -> now.put(project, new Seen(stampOf(file.path()), resultsStamp(file))));
                    Session.onUiThread(() -> {
                        try {
                            now.forEach(this::compare);
                        } finally {
                            start();
                        }
                    });
                })
                .schedule(PAUSE_MILLIS);
    }

    /** The date and size of a file; empty if there is none. */
    static String stampOf(Path file) {
        try {
            return Files.getLastModifiedTime(file) + " " + Files.size(file);
        } catch (IOException absent) {
            return "";
        }
    }

    private static String resultsStamp(ProjectFile file) {
        try (Stream<Path> folders = Files.walk(file.resultsFolder(), 2)) {
            return folders.sorted().map(DiskWatch::stampOf).collect(Collectors.joining());
        } catch (IOException | UncheckedIOException absent) {
            return "";
        }
    }

    private void compare(OpenProject project, Seen now) {
        // What an open dialog is working on must not change under it, so the change waits for the next look.
        boolean inDialog = Arrays.stream(Display.getCurrent().getShells())
                .anyMatch(shell ->
                        shell.isVisible() && (shell.getStyle() & (SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL)) != 0);
        if (inDialog || !Session.get().projects().contains(project)) {
            return;
        }
        Seen before = seen.getOrDefault(project, new Seen(project.stamp(), ""));
        seen.put(project, now);
        if (!now.results().equals(before.results())) {
            project.states().refresh();
        }
        if (!now.file().equals(before.file())
                && !now.file().equals(project.stamp())
                && project.file().changedOnDisk()) {
            react(project);
        }
    }

    private static void react(OpenProject project) {
        Path name = project.path().getFileName();
        if (!Files.exists(project.path())) {
            project.keepOwnVersion();
            Notices.say(Texts.get("session.wasDeletedOr", name));
            return;
        }
        boolean reload = !project.isDirty()
                || Dialogs.ask(
                                Texts.get("session.changedOnDisk"),
                                Texts.get("session.anotherProgramHas", name),
                                Texts.get("session.keepMyVersion"),
                                Texts.get("session.reloadAndLose"))
                        == 1;
        if (reload && Dialogs.guard(project::reload)) {
            Notices.say(Texts.get("session.wasChangedBy", name));
        } else {
            project.keepOwnVersion();
        }
    }
}
