package org.chalut.engine.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.finding.Severity;
import org.chalut.api.importer.ImportJob;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.importer.ImportedDataset;
import org.chalut.api.importer.Importer;
import org.chalut.api.importer.Mapping;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.engine.registry.Contribution;
import org.chalut.engine.registry.Registry;
import org.chalut.workspace.SafeFiles;

/** One import: hands each file to the importer that recognises it, then checks what they read. */
public final class Importing {
    private static final int MOST_FILES_IN_A_FOLDER = 2000;

    private final Registry registry;
    private final ImportOptions options;
    private final Findings findings = new Findings();
    private final Set<Path> named = new HashSet<>();
    private final Map<Contribution<Importer>, Set<Path>> assigned = new LinkedHashMap<>();
    private final List<ImportedDataset> datasets = new ArrayList<>();
    private final Set<Mapping> mappings = new LinkedHashSet<>();
    private String stockName;

    private record Claim(Contribution<Importer> importer, Importer.Recognition recognition) {}

    private Importing(Registry registry, ImportOptions options) {
        this.registry = registry;
        this.options = options;
    }

    /**
     * Reads files and folders. Faults come back as findings, never as exceptions.
     *
     * @param existing the datasets of the stock that will receive them, to check the new ones against
     */
    public static ImportOutcome read(
            List<Path> paths, ImportOptions options, Collection<Dataset> existing, Registry registry) {
        return new Importing(registry, options).read(paths, existing);
    }

    private ImportOutcome read(List<Path> paths, Collection<Dataset> existing) {
        requireKnownRoles();
        if (!findings.hasErrors()) {
            paths.forEach(this::assign);
            assigned.forEach(this::callImporter);
        }
        List<ImportedDataset> distinct = distinctlyNamed();
        if (!findings.hasErrors()) {
            requireOverridesUsed(options.roles().keySet(), Mapping.Kind.ROLE, "file, sheet or table");
            requireOverridesUsed(options.columns().keySet(), Mapping.Kind.COLUMN, "column");
        }
        if (distinct.isEmpty() && !findings.hasErrors()) {
            findings.error(
                    Place.WHOLE, "No data were found in " + join(paths) + ".", "Name the data files, or their folder.");
        }
        check(distinct, existing);
        return new ImportOutcome(distinct, List.copyOf(mappings), findings.list(), Optional.ofNullable(stockName));
    }

    private static String join(Collection<?> items) {
        return items.stream().map(Object::toString).collect(Collectors.joining(", "));
    }

    private void requireKnownRoles() {
        for (String id : options.roles().values()) {
            if (!id.equals(ImportOptions.IGNORE)
                    && registry.roles().stream().noneMatch(role -> role.id().equals(id))) {
                findings.error(
                        Place.WHOLE,
                        "There is no role \"" + id + "\".",
                        "Choose among: " + join(registry.roles()) + ", " + ImportOptions.IGNORE + ".");
            }
        }
    }

    /** A misspelt override must not leave the importer's own guess in force unseen. */
    private void requireOverridesUsed(Set<String> overridden, Mapping.Kind kind, String what) {
        List<String> sources = mappings.stream()
                .filter(mapping -> mapping.kind() == kind)
                .map(Mapping::source)
                .distinct()
                .toList();
        for (String source : overridden) {
            if (!source.isEmpty()
                    && sources.stream().noneMatch(other -> other.strip().equalsIgnoreCase(source.strip()))) {
                findings.error(
                        Place.WHOLE,
                        "No " + what + " named \"" + source + "\" was read.",
                        sources.isEmpty() ? "Leave that option out." : "Choose among: " + join(sources) + ".");
            }
        }
    }

    private void assign(Path path) {
        if (Files.isDirectory(path)) {
            assignFolder(path);
        } else if (!Files.isRegularFile(path)) {
            findings.error(
                    Place.file(path),
                    Files.exists(path) ? "This is not an ordinary file." : "There is no such file or folder.",
                    "Check the name.");
        } else {
            named.add(path);
            int errorsBefore = findings.errorCount();
            Optional<Claim> claim = claimOf(path);
            claim.ifPresent(found -> give(path, found));
            if (claim.isEmpty() && findings.errorCount() == errorsBefore) {
                findings.error(
                        Place.file(path),
                        "No importer recognises the content of this file.",
                        "Chalut reads: "
                                + join(registry.importers().stream()
                                        .map(Contribution::name)
                                        .toList()) + ".");
            }
        }
    }

    private void assignFolder(Path folder) {
        List<Path> files;
        try (Stream<Path> entries = Files.list(folder)) {
            files = entries.filter(Files::isRegularFile)
                    .filter(file -> !file.getFileName().toString().startsWith("."))
                    .limit(MOST_FILES_IN_A_FOLDER + 1)
                    .sorted()
                    .toList();
        } catch (IOException e) {
            cannotRead(folder, e);
            return;
        }
        if (files.size() > MOST_FILES_IN_A_FOLDER) {
            findings.error(
                    Place.file(folder),
                    "It holds more than " + MOST_FILES_IN_A_FOLDER + " files.",
                    "Name the files to read.");
            return;
        }
        Map<Path, Claim> claims = new LinkedHashMap<>();
        files.forEach(file -> claimOf(file).ifPresent(claim -> claims.put(file, claim)));
        if (claims.values().stream().anyMatch(claim -> claim.recognition() == Importer.Recognition.CERTAIN)) {
            claims.values().removeIf(claim -> claim.recognition() != Importer.Recognition.CERTAIN);
        }
        claims.forEach(this::give);
        List<Path> left = files.stream()
                .filter(file -> !claims.containsKey(file))
                .map(Path::getFileName)
                .toList();
        Set<String> endings = claims.keySet().stream().map(Importing::ending).collect(Collectors.toSet());
        if (!left.isEmpty()) {
            // One that is named like the files that were read may well be a damaged one of them.
            findings.add(new Finding(
                    left.stream().map(Importing::ending).anyMatch(endings::contains) ? Severity.WARNING : Severity.NOTE,
                    Place.file(folder),
                    "These files were left out: " + join(left) + ".",
                    "To import one, or to see why it cannot be read, name it."));
        }
    }

    private static String ending(Path file) {
        return file.getFileName().toString().replaceFirst(".*\\.|.*", "").toLowerCase(Locale.ROOT);
    }

    private void give(Path file, Claim claim) {
        assigned.computeIfAbsent(claim.importer(), importer -> new LinkedHashSet<>())
                .add(file);
    }

    private Optional<Claim> claimOf(Path file) {
        Claim best = null;
        for (Contribution<Importer> importer : registry.importers()) {
            try {
                Importer.Recognition recognition = importer.call(instance -> recognise(instance, file));
                if (recognition == Importer.Recognition.CERTAIN) {
                    return Optional.of(new Claim(importer, recognition));
                } else if (recognition == Importer.Recognition.POSSIBLE && best == null) {
                    best = new Claim(importer, recognition);
                }
            } catch (Refusal broken) {
                broken.findings()
                        .forEach(finding -> findings.warning(Place.file(file), finding.cause(), finding.remedy()));
            }
        }
        return Optional.ofNullable(best);
    }

    private Importer.Recognition recognise(Importer importer, Path file) {
        try {
            return importer.recognise(file);
        } catch (IOException e) {
            cannotRead(file, e);
            return Importer.Recognition.NO;
        }
    }

    private void cannotRead(Path path, IOException failure) {
        findings.error(
                Place.file(path),
                "It cannot be read: " + SafeFiles.reason(failure) + ".",
                "Check the file and your permissions.");
    }

    private void callImporter(Contribution<Importer> importer, Set<Path> files) {
        Job job = new Job(List.copyOf(files));
        try {
            importer.call(instance -> {
                try {
                    instance.read(job);
                } catch (IOException e) {
                    cannotRead(job.files().getFirst(), e);
                }
                return job;
            });
        } catch (Refusal refusal) {
            findings.addAll(refusal.findings());
        }
    }

    /** Drops exact repeats, and names datasets that still share a name after their files. */
    private List<ImportedDataset> distinctlyNamed() {
        Map<String, List<ImportedDataset>> byName = new LinkedHashMap<>();
        for (ImportedDataset imported : datasets) {
            List<ImportedDataset> rivals =
                    byName.computeIfAbsent(imported.dataset().name(), name -> new ArrayList<>());
            rivals.stream()
                    .filter(rival -> rival.dataset().equals(imported.dataset()))
                    .findFirst()
                    .ifPresentOrElse(
                            same -> findings.note(
                                    Place.file(imported.file()),
                                    "Its " + same.dataset().name() + " is the same as that of "
                                            + same.file().getFileName() + ", and is read once.",
                                    ""),
                            () -> rivals.add(imported));
        }
        List<ImportedDataset> distinct = new ArrayList<>();
        Set<String> taken = new HashSet<>(byName.keySet());
        byName.forEach((name, rivals) -> {
            if (rivals.size() == 1) {
                distinct.addAll(rivals);
                return;
            }
            for (ImportedDataset rival : rivals) {
                String stem = name + "/" + rival.file().getFileName();
                String free = stem;
                for (int number = 2; !taken.add(free); number++) {
                    free = stem + " " + number;
                }
                Dataset renamed = new Dataset(
                        free, rival.dataset().role(), rival.dataset().table());
                distinct.add(new ImportedDataset(renamed, rival.file(), rival.lineOfCell()));
            }
            if (rivals.getFirst().dataset().role().equals(Roles.OTHER)) {
                return;
            }
            findings.warning(
                    Place.file(rivals.getFirst().file()),
                    "There are " + rivals.size() + " different versions of " + name + ", in "
                            + join(rivals.stream()
                                    .map(rival -> rival.file().getFileName())
                                    .distinct()
                                    .toList())
                            + ". All are kept, named after their files.",
                    "Choose one in each analysis, or leave the others out with --role FILE=ignore.");
        });
        return List.copyOf(distinct);
    }

    /** Adds the findings that the new datasets bring, pointing at their files and lines. */
    private void check(List<ImportedDataset> imported, Collection<Dataset> existing) {
        Map<String, ImportedDataset> origins = new HashMap<>();
        Map<String, Dataset> merged = new LinkedHashMap<>();
        existing.forEach(dataset -> merged.put(dataset.name(), dataset));
        for (ImportedDataset one : imported) {
            origins.put(one.dataset().name(), one);
            merged.put(one.dataset().name(), one.dataset());
        }
        Set<Finding> old = new HashSet<>(DataChecks.of(existing));
        for (Finding finding : DataChecks.of(merged.values())) {
            if (finding.place() instanceof Place.InDataset place && origins.containsKey(place.dataset())) {
                ImportedDataset origin = origins.get(place.dataset());
                findings.add(new Finding(
                        finding.severity(),
                        Place.line(origin.file(), lineOf(origin, place)),
                        place + ": " + finding.cause(),
                        finding.remedy()));
            } else if (!old.contains(finding)) {
                findings.add(finding);
            }
        }
    }

    private static int lineOf(ImportedDataset origin, Place.InDataset place) {
        Table table = origin.dataset().table();
        int[] positions = table.axes().stream()
                .mapToInt(axis -> Math.max(0, axis.positionOf(place.keys().getOrDefault(axis.name(), ""))))
                .toArray();
        return place.keys().isEmpty() && !table.axes().isEmpty()
                ? 0
                : origin.lineOfCell().applyAsInt(table.cell(positions));
    }

    private final class Job implements ImportJob {
        private final List<Path> files;

        Job(List<Path> files) {
            this.files = files;
        }

        @Override
        public List<Path> files() {
            return files;
        }

        @Override
        public boolean wasNamed(Path file) {
            return named.contains(file);
        }

        @Override
        public ImportOptions options() {
            return options;
        }

        @Override
        public List<Role> roles() {
            return registry.roles();
        }

        @Override
        public Findings findings() {
            return findings;
        }

        @Override
        public void add(ImportedDataset dataset) {
            datasets.add(dataset);
        }

        @Override
        public void map(Mapping mapping) {
            mappings.add(mapping);
        }

        @Override
        public void suggestName(String name) {
            if (stockName == null && !name.isBlank()) {
                stockName = name.strip();
            }
        }
    }
}
