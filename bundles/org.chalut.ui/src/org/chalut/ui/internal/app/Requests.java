package org.chalut.ui.internal.app;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.ui.internal.parts.Editors;
import org.chalut.ui.internal.project.Projects;
import org.chalut.ui.internal.session.Session;
import org.chalut.workspace.SafeFiles;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.FrameworkUtil;

/** How a second start hands its projects to the workbench that is running: by a file in their common folder. */
final class Requests {
    private static final int PAUSE_MILLIS = 700;
    private static final String ENDING = ".open";

    private Requests() {}

    private static Path folder() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(Requests.class))
                .toPath()
                .resolve("requests");
    }

    static void send(List<Path> paths) throws IOException {
        String text = paths.stream().map(Path::toString).collect(Collectors.joining("\n"));
        SafeFiles.replace(
                folder().resolve(UUID.randomUUID() + ENDING), out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Answers requests, for as long as the workbench runs. */
    static void listen() {
        // The platform tells no location once it is stopping, and the job may wake then.
        Path folder = folder();
        Job.createSystem("Listening for a second start", (ICoreRunnable) monitor -> {
                    try (Stream<Path> files = Files.list(Files.createDirectories(folder))) {
                        for (Path request : files.filter(file -> file.toString().endsWith(ENDING))
                                .toList()) {
                            List<Path> paths = Files.readAllLines(request).stream()
                                    .map(Path::of)
                                    .toList();
                            Files.delete(request);
                            Session.onUiThread(() -> answer(paths));
                        }
                        Session.onUiThread(Requests::listen);
                    } catch (IOException e) {
                        ILog.of(Requests.class).warn("A second start cannot be answered.", e);
                    }
                })
                .schedule(PAUSE_MILLIS);
    }

    private static void answer(List<Path> paths) {
        Shell shell = Editors.page().getWorkbenchWindow().getShell();
        shell.setMinimized(false);
        shell.forceActive();
        paths.forEach(Projects::open);
    }
}
