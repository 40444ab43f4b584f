package org.chalut.importer.lowestoft.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;

/**
 * The list of a stock's files.
 *
 * @param entries the listed files that exist
 */
record IndexFile(String title, List<Entry> entries) {
    private static final int MOST_ENTRIES = 200;

    /** A listed file, its place in the list counted from 1 with placeholders, and its line in the index. */
    record Entry(Path path, int position, int line) {}

    static IndexFile read(Path path, List<Line> lines, int start, Findings findings) throws IOException {
        List<Line> listed = lines.subList(start + 1, lines.size()).stream()
                .filter(line -> !line.content().isBlank())
                .toList();
        if (listed.size() > MOST_ENTRIES) {
            throw new Refusal(
                    Place.file(path),
                    "It lists more than " + MOST_ENTRIES + " files.",
                    "Check that it is an index file.");
        }
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < listed.size(); i++) {
            Line line = listed.get(i);
            if (line.asName().startsWith("*")) {
                continue;
            }
            Optional<Path> file = locate(path, line.asName());
            if (file.isEmpty()) {
                file = locate(path, new Line(line.number(), line.content()).asName());
            }
            if (file.isPresent()) {
                entries.add(new Entry(file.get(), i + 1, line.number()));
            } else {
                findings.warning(
                        Place.line(path, line.number()),
                        "The listed file " + line.excerpt() + " does not exist, and is left out.",
                        "If it is needed, put it beside the index file.");
            }
        }
        return new IndexFile(start == 0 ? "" : lines.getFirst().asName(), entries);
    }

    /** Finds a file relative to the index, in any letter case. A path from another computer gives its base name. */
    private static Optional<Path> locate(Path index, String listed) throws IOException {
        String name = listed.replace('\\', '/');
        String base = name.substring(name.lastIndexOf('/') + 1);
        boolean absolute = name.startsWith("/") || name.matches("[A-Za-z]:.*");
        for (String candidate : absolute ? List.of(base, name) : List.of(name, base)) {
            try {
                Optional<Path> found = inAnyCase(index.resolveSibling(candidate).normalize());
                if (found.isPresent()) {
                    return found;
                }
            } catch (InvalidPathException notAPathHere) {
                // Its base name may still be one.
            }
        }
        return Optional.empty();
    }

    private static Optional<Path> inAnyCase(Path file) throws IOException {
        if (Files.isRegularFile(file)) {
            return Optional.of(file);
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            return Optional.empty();
        }
        List<Path> matches = siblings(file).stream()
                .filter(other -> folded(other).equals(folded(file)))
                .toList();
        if (matches.size() > 1) {
            throw new Refusal(
                    Place.file(file),
                    "Several files have this name but for its letter case: " + matches + ".",
                    "Write the exact name in the index file.");
        }
        return matches.stream().findFirst();
    }

    /** The ordinary files in the folder of a file, sorted. */
    static List<Path> siblings(Path file) throws IOException {
        try (Stream<Path> all = Files.list(file.toAbsolutePath().getParent())) {
            return all.filter(Files::isRegularFile)
                    .map(other -> file.resolveSibling(other.getFileName()))
                    .sorted()
                    .toList();
        }
    }

    private static String folded(Path file) {
        return Normalizer.normalize(file.getFileName().toString(), Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT);
    }
}
