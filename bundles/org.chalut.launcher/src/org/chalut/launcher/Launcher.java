package org.chalut.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What the start scripts run, with this jar and the launcher of Equinox on the class path. */
public final class Launcher {
    private Launcher() {}

    /** Starts the workbench with no argument or with "open", and otherwise the command line. */
    public static void main(String[] arguments) throws ReflectiveOperationException, URISyntaxException {
        List<String> words = List.of(arguments);
        String command = words.isEmpty() ? "open" : words.getFirst();
        boolean help = words.size() > 1 && Set.of("-h", "--help").contains(words.get(1));
        Path installation = Path.of(Launcher.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .getParent()
                .getParent();
        List<String> all = new ArrayList<>(List.of("-nosplash"));
        try {
            Path home = home();
            Path plugins = home.resolve("plugins");
            System.setProperty("chalut.installation", installation.toString());
            // The reference is that of Chalut alone, and no plug-in may stand in the way of its own removal.
            boolean bare = command.equals("reference") || command.equals("plugin");
            if (!command.equals("reference")) {
                System.setProperty("chalut.plugins", plugins.toString());
            }
            Configuration configuration = new Configuration(installation, bare ? List.of() : jarsOf(plugins));
            all.addAll(List.of(
                    "-configuration", configuration.in(home.resolve("cache")).toString()));
            if (command.equals("open") && !help) {
                all.addAll(List.of("-data", home.resolve("workbench").toString(), "-product", "org.chalut.ui.product"));
                words = words.isEmpty() ? words : words.subList(1, words.size());
            } else {
                all.addAll(List.of("-data", "@none", "-application", "org.chalut.cli.application"));
            }
        } catch (IOException | InvalidPathException e) {
            System.err.println("error: Chalut cannot start: " + e + ". Check that " + installation
                    + " can be read, and set CHALUT_HOME to a folder that you can write to.");
            System.exit(1);
        }
        // Equinox takes options such as -data and -debug for itself. A leading colon hides the user's from it.
        for (String word : words) {
            all.add(":" + word);
        }
        Class.forName("org.eclipse.equinox.launcher.Main")
                .getMethod("main", String[].class)
                .invoke(null, (Object) all.toArray(new String[0]));
    }

    /** The user's own folder. */
    private static Path home() {
        String chosen = System.getenv().getOrDefault("CHALUT_HOME", "");
        String user = System.getenv().getOrDefault("HOME", "");
        Path usual = Path.of(user.isEmpty() ? System.getProperty("user.home") : user, ".chalut");
        return (chosen.isEmpty() ? usual : Path.of(chosen)).toAbsolutePath().normalize();
    }

    private static List<Path> jarsOf(Path folder) throws IOException {
        List<Path> jars = new ArrayList<>();
        if (Files.isDirectory(folder) && Files.isReadable(folder)) {
            for (Path file : Configuration.entries(folder)) {
                if (file.getFileName().toString().matches("[^.].*\\.jar") && Files.isRegularFile(file)) {
                    jars.add(file);
                }
            }
        }
        return jars;
    }
}
