package org.chalut.plugins;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.finding.Severity;
import org.chalut.workspace.SafeFiles;

/**
 * The user's plug-ins: a folder of jars, apart from any installation. The launcher gives them to each process as it
 * starts, so a change shows at the next start.
 */
public final class Plugins {
    private final Path folder;

    private Plugins(Path folder) {
        this.folder = folder;
    }

    /**
     * Those of the user who started Chalut.
     *
     * @throws Refusal if the launcher did not start it
     */
    public static Plugins ofUser() {
        return new Plugins(launcherPath("chalut.plugins"));
    }

    static Path launcherPath(String property) {
        String path = System.getProperty(property);
        if (path == null) {
            throw new Refusal(Place.WHOLE, "This Chalut was not started by its script.", "Start it with \"chalut\".");
        }
        return Path.of(path);
    }

    /** Warnings on the plug-ins that this process could not load. The registry reports repeated ids itself. */
    public static List<Finding> startWarnings() {
        if (System.getProperty("chalut.plugins") == null) {
            return List.of();
        }
        try {
            Plugins plugins = ofUser();
            return plugins.files().isEmpty() ? List.of() : plugins.warnings();
        } catch (Refusal unreadable) {
            return unreadable.findings().stream()
                    .map(one -> warning(one, "No plug-in is loaded.", ""))
                    .toList();
        }
    }

    private List<Finding> warnings() {
        List<Finding> warnings = new ArrayList<>();
        List<PluginJar> jars = read((file, refusal) -> warnings.add(
                warning(refusal.findings().getFirst(), "", file.getFileName().toString())));
        Product product = Product.running();
        Fitness fitness = new Fitness(product, jars);
        for (PluginJar jar : jars) {
            boolean loaded = product.loaded().contains(jar.id());
            Optional<Finding> fault = fitness.bundleFaultOf(jar);
            if (fault.isPresent() || !loaded) {
                Finding otherwise = new Finding(
                        Severity.WARNING,
                        Place.WHOLE,
                        "The plug-in " + jar + " could not be wired to the other bundles.",
                        "Report it to its authors.");
                warnings.add(warning(fault.orElse(otherwise), loaded ? "" : "It is left out.", jar.id()));
            }
        }
        return warnings;
    }

    private static Finding warning(Finding fault, String outcome, String id) {
        String removal = id.isEmpty() ? "" : " \"chalut plugin remove " + id + "\" removes it.";
        return new Finding(
                Severity.WARNING,
                fault.place(),
                (fault.cause() + " " + outcome).strip(),
                (fault.remedy() + removal).strip());
    }

    public Path folder() {
        return folder;
    }

    private List<Path> files() {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(file -> file.getFileName().toString().matches("[^.].*\\.jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new Refusal(Place.file(folder), "It cannot be read: " + SafeFiles.reason(e) + ".", "");
        }
    }

    private List<PluginJar> read(BiConsumer<Path, Refusal> unreadable) {
        List<PluginJar> jars = new ArrayList<>();
        for (Path file : files()) {
            try {
                jars.add(PluginJar.read(file));
            } catch (Refusal refusal) {
                unreadable.accept(file, refusal);
            }
        }
        return jars;
    }

    private List<PluginJar> readable() {
        return read((file, refusal) -> {
            // It provides nothing and needs nothing.
        });
    }

    /** All of them, sorted by id. */
    public List<Plugin> list() {
        List<Plugin> all = new ArrayList<>();
        List<PluginJar> jars = read((file, refusal) ->
                all.add(new Plugin(file, file.getFileName().toString(), "", List.of(), refusal.findings())));
        Fitness fitness = new Fitness(Product.running(), jars);
        jars.forEach(jar -> all.add(
                new Plugin(jar.file(), jar.id(), jar.version().toString(), jar.extensions(), fitness.faultsOf(jar))));
        all.sort(Comparator.comparing(Plugin::id));
        return all;
    }

    /**
     * Installs plug-ins, each in place of any other version of itself.
     *
     * @param sources jars, and p2 repositories as folders, zip files or addresses
     * @param ids the plug-ins or features to take from the repositories; with none, all that extend Chalut
     * @param warnings receives what the user should know of an installation that succeeds
     * @return those that were installed
     * @throws Refusal if any would not work, or would stop another from working. Nothing is then changed
     */
    public List<Plugin> install(List<String> sources, List<String> ids, Findings warnings) {
        try {
            Path scratch = Files.createTempDirectory("chalut-plugins");
            try {
                List<PluginJar> fresh = fetch(sources, ids, scratch);
                SafeFiles.locked(folder, () -> store(fresh, warnings));
                return list().stream()
                        .filter(plugin ->
                                fresh.stream().anyMatch(jar -> jar.id().equals(plugin.id())))
                        .toList();
            } finally {
                SafeFiles.deleteTree(scratch);
            }
        } catch (IOException e) {
            throw SafeFiles.cannotWrite(folder, e);
        }
    }

    private static List<PluginJar> fetch(List<String> sources, List<String> ids, Path scratch) throws IOException {
        Findings findings = new Findings();
        List<Path> files = new ArrayList<>();
        List<URI> repositories = new ArrayList<>();
        for (String source : sources) {
            Repositories.address(source).ifPresentOrElse(repositories::add, () -> files.add(Path.of(source)));
        }
        if (!repositories.isEmpty()) {
            files.addAll(new Repositories(Product.running(), scratch).fetch(repositories, ids));
        } else if (!ids.isEmpty()) {
            findings.error(Place.WHOLE, "An id chooses from a repository, and none is given.", "Leave the id out.");
        }
        List<PluginJar> jars = new ArrayList<>();
        for (Path file : files) {
            try {
                jars.add(PluginJar.read(file));
            } catch (Refusal refusal) {
                findings.addAll(refusal.findings());
            }
        }
        findings.refuseIfErrors();
        return jars;
    }

    private void store(List<PluginJar> fresh, Findings warnings) throws IOException {
        List<PluginJar> old = readable();
        List<PluginJar> replaced = old.stream()
                .filter(jar -> fresh.stream().anyMatch(one -> one.id().equals(jar.id())))
                .toList();
        refuseHarm(old, replaced, fresh);
        for (PluginJar jar : fresh) {
            // The bytes are read first, as the source may be the very file that is replaced.
            byte[] bytes = Files.readAllBytes(jar.file());
            Path target = folder.resolve(jar.id() + ".jar");
            for (PluginJar other : replaced) {
                if (other.id().equals(jar.id()) && Files.mismatch(other.file(), jar.file()) >= 0) {
                    warnings.warning(
                            Place.WHOLE,
                            "Results made with the replaced " + other + " still count as fresh.",
                            "\"chalut replay\" says whether they would change, and \"chalut run --again\" renews them.");
                }
            }
            SafeFiles.replace(target, out -> out.write(bytes));
            for (PluginJar other : replaced) {
                if (other.id().equals(jar.id()) && !other.file().equals(target)) {
                    Files.delete(other.file());
                }
            }
        }
    }

    /** Refuses a change if a new plug-in would have a fault, or one that stays would no longer load. */
    private static void refuseHarm(List<PluginJar> old, List<PluginJar> leaving, List<PluginJar> fresh) {
        Product product = Product.running();
        List<PluginJar> staying =
                old.stream().filter(jar -> !leaving.contains(jar)).toList();
        Fitness before = new Fitness(product, old);
        Fitness after = new Fitness(
                product, Stream.concat(staying.stream(), fresh.stream()).toList());
        Findings findings = new Findings();
        fresh.forEach(jar -> findings.addAll(after.faultsOf(jar)));
        for (PluginJar jar : staying) {
            if (before.bundleFaultOf(jar).isEmpty() && after.bundleFaultOf(jar).isPresent()) {
                findings.error(
                        Place.WHOLE,
                        "The plug-in " + jar + " needs what would be removed or replaced.",
                        "Remove or upgrade it at the same time.");
            }
        }
        findings.refuseIfErrors();
    }

    /**
     * Removes plug-ins.
     *
     * @throws Refusal if one is not installed, or another needs it. Nothing is then changed
     */
    public void remove(List<String> ids) {
        try {
            SafeFiles.locked(folder, () -> {
                List<Plugin> all = list();
                ids.forEach(id -> requireAmong(all, id));
                List<Path> files = all.stream()
                        .filter(one -> ids.contains(one.id()))
                        .map(Plugin::file)
                        .toList();
                List<PluginJar> old = readable();
                refuseHarm(
                        old,
                        old.stream().filter(jar -> files.contains(jar.file())).toList(),
                        List.of());
                for (Path file : files) {
                    Files.delete(file);
                }
            });
        } catch (IOException e) {
            throw SafeFiles.cannotWrite(folder, e);
        }
    }

    private static void requireAmong(List<Plugin> all, String id) {
        if (all.stream().noneMatch(plugin -> plugin.id().equals(id))) {
            throw new Refusal(
                    Place.WHOLE,
                    "You have no plug-in \"" + id + "\".",
                    all.isEmpty()
                            ? "None is installed."
                            : "Choose among: " + all.stream().map(Plugin::id).collect(Collectors.joining(", ")) + ".");
        }
    }
}
