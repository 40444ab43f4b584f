package org.chalut.importer.lowestoft.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.importer.ImportJob;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.importer.ImportedDataset;
import org.chalut.api.importer.Mapping;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.text.TextFile;

/** One import: gathers the files that belong together, and hands their datasets to the job. */
final class Suite {
    private static final int LAST_CLASSIC_POSITION = 8;

    private final ImportJob job;
    private final Findings findings;
    private final Set<Path> seen = new HashSet<>();
    private final List<Casting.Member> members = new ArrayList<>();
    private final Set<Role> chosenByUser = new HashSet<>();
    /** Of the data files. It is complete by the time that they are cast. */
    private final List<String> names = new ArrayList<>();

    private boolean hasFleets;

    Suite(ImportJob job) {
        this.job = job;
        this.findings = job.findings();
    }

    static Optional<Layout.Kind> kindOf(Path file) throws IOException {
        return Layout.of(Line.of(TextFile.head(file))).map(Layout::kind);
    }

    private static List<Path> ofKind(List<Path> files, Layout.Kind kind) throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path file : files) {
            if (Files.isReadable(file) && kindOf(file).equals(Optional.of(kind))) {
                found.add(file);
            }
        }
        return found;
    }

    void read() throws IOException {
        List<Path> indexes = new ArrayList<>();
        for (Path index : ofKind(job.files(), Layout.Kind.INDEX)) {
            if (!isIgnored(index)) {
                indexes.add(index);
                attempt(index, () -> readIndex(index));
            }
        }
        for (Path file : ofKind(job.files(), Layout.Kind.DATA)) {
            attempt(file, () -> readFile(file, 0));
        }
        readUnlistedFleets(!indexes.isEmpty());
        for (Casting.Part part : Casting.of(members, chosenByUser, findings)) {
            add(part.file(), part.role(), part.reason());
        }
        if (indexes.size() == 1 && !hasFleets && job.wasNamed(indexes.getFirst())) {
            for (Path tuning : ofKind(IndexFile.siblings(indexes.getFirst()), Layout.Kind.TUNING)) {
                findings.note(
                        Place.file(tuning),
                        "This tuning file lies beside the index, which does not list it.",
                        "To import it, name it too.");
            }
        }
    }

    /** Beside an index, a folder's tuning file is read only if it can be the stock's one and only. */
    private void readUnlistedFleets(boolean hasIndex) throws IOException {
        List<Path> files = ofKind(job.files(), Layout.Kind.TUNING).stream()
                .filter(file -> !seen.contains(identity(file)) && !isIgnored(file))
                .toList();
        boolean doubtful = hasIndex && (hasFleets || files.size() > 1);
        for (Path file : files) {
            if (doubtful && !job.wasNamed(file)) {
                findings.warning(
                        Place.file(file),
                        "This tuning file is left out: no index lists it, and it is not the only one.",
                        "To import it, name it too.");
            } else {
                attempt(file, () -> readFile(file, 0));
            }
        }
    }

    private interface Reading {
        void run() throws IOException;
    }

    /** Turns the failure of one file into findings, so that the others are still read. */
    private void attempt(Path file, Reading reading) {
        try {
            reading.run();
        } catch (Refusal refusal) {
            findings.addAll(refusal.findings());
        } catch (IOException e) {
            findings.error(Place.file(file), "It cannot be read: " + e + ".", "Check the file and your permissions.");
        }
    }

    private static Path identity(Path file) {
        return file.toAbsolutePath().normalize();
    }

    private static String nameOf(Path file) {
        return file.getFileName().toString();
    }

    private Optional<String> override(Path file) {
        Map<String, String> roles = job.options().roles();
        return roles.keySet().stream()
                .filter(nameOf(file)::equalsIgnoreCase)
                .findFirst()
                .map(roles::get);
    }

    private boolean isIgnored(Path file) {
        boolean ignored = override(file).filter(ImportOptions.IGNORE::equals).isPresent();
        if (ignored) {
            job.map(new Mapping(Mapping.Kind.ROLE, nameOf(file), ImportOptions.IGNORE, "your choice"));
        }
        return ignored;
    }

    private void readIndex(Path file) throws IOException {
        List<Line> lines = Line.read(file, job);
        IndexFile index = IndexFile.read(file, lines, layoutOf(file, lines).start(), findings);
        job.suggestName(index.title());
        job.map(new Mapping(
                Mapping.Kind.FIXED,
                nameOf(file),
                "index",
                "it lists " + index.entries().size() + " files"));
        Set<Path> listed = new HashSet<>();
        for (IndexFile.Entry entry : index.entries()) {
            attempt(entry.path(), () -> {
                if (!listed.add(identity(entry.path()))) {
                    repeatListed(entry.path(), entry.position());
                } else if (entry.position() > LAST_CLASSIC_POSITION && isFreeText(entry.path())) {
                    findings.warning(
                            Place.line(file, entry.line()),
                            nameOf(entry.path()) + " is no data or tuning file, and is left out.",
                            "");
                } else {
                    readFile(entry.path(), entry.position());
                }
            });
        }
    }

    /** Such as a control file, as opposed to a data file with a damaged header. */
    private static boolean isFreeText(Path file) throws IOException {
        List<Line> lines = Line.of(TextFile.head(file));
        return Layout.of(lines).isEmpty()
                && lines.stream()
                                        .filter(line -> line.leadingNumbers().size() > 2)
                                        .count()
                                * 2
                        <= lines.size();
    }

    private static Layout layoutOf(Path file, List<Line> lines) {
        return Layout.of(lines).orElseThrow(() -> {
            int[] counts = {2, 2, 2, 1};
            int good = 0;
            while (good < counts.length - 1
                    && good + 1 < lines.size()
                    && lines.get(good + 1).holdsWholeNumbers(counts[good])) {
                good++;
            }
            return new Refusal(
                    Place.line(
                            file, good + 1 < lines.size() ? lines.get(good + 1).number() : 0),
                    "The header is not that of a Lowestoft file.",
                    "After the title give four lines: 1 and the type code; first and last year; first and last age; the format code.");
        });
    }

    private void readFile(Path file, int position) throws IOException {
        if (!seen.add(identity(file)) || isIgnored(file)) {
            return;
        }
        List<Line> lines = Line.read(file, job);
        Layout layout = layoutOf(file, lines);
        switch (layout.kind()) {
            case DATA ->
                DataFile.read(file, lines, layout.start(), job.options(), findings)
                        .ifPresent(data -> enlist(data, position));
            case TUNING -> readFleets(file, lines, layout.start());
            case INDEX ->
                findings.error(
                        Place.file(file), "This index file is listed in an index file.", "List data files only.");
        }
    }

    /** One file may be listed in two places, as when catch weights also serve as stock weights. */
    private void repeatListed(Path file, int position) {
        Optional<Quantity> here = Quantity.ofPosition(position).filter(quantity -> !quantity.isUndecided());
        members.stream()
                .filter(member ->
                        identity(member.file().path()).equals(identity(file)) && member.position() != position)
                .findFirst()
                .filter(member -> here.isPresent() && member.byPosition().isPresent())
                .ifPresent(member -> {
                    findings.note(
                            Place.file(file),
                            "It is listed twice, and the second time is read as "
                                    + here.get().role() + ".",
                            "");
                    add(member.file(), here.get().role(), "its second place in the index");
                });
    }

    private void enlist(DataFile data, int position) {
        names.add(data.name());
        Optional<String> chosen = override(data.path())
                .or(() -> Optional.ofNullable(job.options().roles().get("")));
        if (chosen.isEmpty()) {
            members.add(new Casting.Member(data, position, names));
        } else if (!chosen.get().equals(ImportOptions.IGNORE)) {
            Role role = job.roles().stream()
                    .filter(known -> known.id().equals(chosen.get()))
                    .findFirst()
                    .orElseThrow();
            chosenByUser.add(role);
            add(data, role, "your choice");
        }
    }

    private void readFleets(Path file, List<Line> lines, int start) {
        hasFleets = true;
        List<ImportedDataset> datasets = TuningFile.read(file, lines, start, job.options(), findings);
        datasets.forEach(job::add);
        String fleets = datasets.stream()
                .map(imported -> imported.dataset().table().axis(Axis.FLEET).key(0))
                .distinct()
                .collect(Collectors.joining(", "));
        job.map(new Mapping(Mapping.Kind.FIXED, nameOf(file), "tuning fleets", fleets));
    }

    private void add(DataFile data, Role role, String reason) {
        if (data.axes().size() == 2
                && List.of(Roles.CATCH, Roles.LANDINGS, Roles.DISCARDS).contains(role)) {
            findings.warning(
                    Place.file(data.path()),
                    "It should hold one total for each year, but has a value for each age.",
                    "Write it in format 5. Assessments do not depend on it.");
        }
        attempt(data.path(), () -> job.add(data.as(role, findings)));
        job.map(new Mapping(Mapping.Kind.ROLE, data.name(), role.id(), reason));
    }
}
