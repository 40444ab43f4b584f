package org.chalut.ui.internal.widgets;

import java.nio.file.Path;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;

/** What the workbench remembers from one start to the next, apart from its layout. */
public final class Memory {
    private static final int MOST_RECENT = 8;

    private Memory() {}

    /** The folder in which the user last chose something. */
    public static Path folder() {
        return Path.of(node().get("folder", System.getProperty("user.home")));
    }

    public static void setFolder(Path folder) {
        put("folder", folder.toString());
    }

    /** Where new projects are proposed. */
    public static Path projectsFolder() {
        return Path.of(node().get(
                        "projects",
                        Path.of(System.getProperty("user.home"), "Chalut").toString()));
    }

    public static void setProjectsFolder(Path folder) {
        put("projects", folder.toString());
    }

    public static List<Path> openProjects() {
        return paths("open");
    }

    public static void setOpenProjects(List<Path> projects) {
        putPaths("open", projects.stream());
    }

    /** The latest first. */
    public static List<Path> recentProjects() {
        return paths("recent");
    }

    public static void addRecentProject(Path project) {
        putPaths(
                "recent",
                Stream.concat(Stream.of(project), recentProjects().stream())
                        .distinct()
                        .limit(MOST_RECENT));
    }

    /** Whether the user's spreadsheet writes decimal commas. Until told, it follows the locale. */
    public static boolean decimalComma() {
        return node().getBoolean(
                        "decimalComma", DecimalFormatSymbols.getInstance().getDecimalSeparator() == ',');
    }

    public static void setDecimalComma(boolean comma) {
        put("decimalComma", Boolean.toString(comma));
    }

    private static List<Path> paths(String key) {
        return node().get(key, "")
                .lines()
                .flatMap(line -> Dialogs.typedPath(line).stream())
                .toList();
    }

    private static void putPaths(String key, Stream<Path> paths) {
        put(key, paths.map(Path::toString).collect(Collectors.joining("\n")));
    }

    private static void put(String key, String value) {
        node().put(key, value);
        try {
            node().flush();
        } catch (BackingStoreException e) {
            ILog.of(Memory.class).warn("The preferences cannot be stored.", e);
        }
    }

    private static IEclipsePreferences node() {
        return InstanceScope.INSTANCE.getNode("org.chalut.ui");
    }
}
