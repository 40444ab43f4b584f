package org.chalut.ui.internal.app;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Texts;
import org.chalut.workspace.Lease;
import org.chalut.workspace.ProjectFile;
import org.chalut.workspace.SafeFiles;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Starts the workbench, or hands its arguments to the one that is running. */
public final class Application implements IApplication {
    private static final Integer FAILED = 1;

    @Override
    public Object start(IApplicationContext context) {
        // The launcher puts a colon before the user's arguments. Those without one are for Equinox.
        List<Path> paths = Arrays.stream((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
                .filter(argument -> argument.startsWith(":") || argument.endsWith(ProjectFile.EXTENSION))
                .map(argument -> Path.of(argument.replaceFirst("^:", "")).toAbsolutePath())
                .toList();
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        Location home = Platform.getInstanceLocation();
        int ending;
        try (Closeable claim = claim(home)) {
            if (claim == null) {
                Requests.send(paths);
                System.err.println(Texts.get("app.theWorkbenchIs"));
                return EXIT_OK;
            }
            ending = runWorkbench(paths);
        } catch (IOException e) {
            System.err.println(Texts.get("app.theWorkbenchCannot", home.getURL().getPath(), SafeFiles.reason(e)));
            return FAILED;
        }
        if (ending == PlatformUI.RETURN_RESTART) {
            return restart();
        }
        return ending == PlatformUI.RETURN_OK ? EXIT_OK : FAILED;
    }

    /** Takes the workbench's folder for this process. Gives null if another has it. */
    private static Closeable claim(Location home) throws IOException {
        try {
            if (!"none".equals(System.getProperty("osgi.locking"))) {
                return home.lock() ? home::release : null;
            }
        } catch (IOException noLocks) {
            // If the cause is another, the lease fails too, and says why.
        }
        Path folder = Files.createDirectories(new File(home.getURL().getPath()).toPath());
        return Lease.tryTake(folder.resolve(".lease")).orElse(null);
    }

    private static int runWorkbench(List<Path> paths) {
        Display.setAppName("Chalut");
        Display display;
        try {
            display = PlatformUI.createDisplay();
        } catch (SWTError | UnsatisfiedLinkError e) {
            System.err.println(Texts.get("app.theWorkbenchCannotOpen", e.getMessage()));
            return PlatformUI.RETURN_UNSTARTABLE;
        }
        try {
            return PlatformUI.createAndRunWorkbench(display, new Advisor(paths));
        } finally {
            display.dispose();
        }
    }

    /** The plug-ins of a process are chosen before it starts, so a restart goes through the start script. */
    private static Integer restart() {
        try {
            new ProcessBuilder(System.getProperty("chalut.launcher", "chalut"))
                    .inheritIO()
                    .start();
            return EXIT_OK;
        } catch (IOException e) {
            System.err.println(Texts.get("plugins.cannotRestart", e.getMessage()));
            return FAILED;
        }
    }

    @Override
    public void stop() {
        Session.onUiThread(() -> PlatformUI.getWorkbench().close());
    }
}
