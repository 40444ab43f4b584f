package org.chalut.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.workspace.Ids;
import org.chalut.workspace.SafeFiles;

/** A folder that is being written. No name that a user chose can lead out of it. */
final class Folder {
    final Findings findings;
    private final Path path;
    private final Path root;
    private final Map<String, Set<String>> taken = new HashMap<>();
    private final Set<Path> written = new HashSet<>();

    Folder(Path root, Findings findings) {
        this(root, root, findings);
    }

    private Folder(Path root, Path path, Findings findings) {
        this.root = root;
        this.path = path;
        this.findings = findings;
    }

    Folder subfolder(String name) {
        return new Folder(root, path.resolve(newName("", name)), findings);
    }

    /** A safe stem that resembles a name and is new among those with the same prefix. */
    String newName(String prefix, String name) {
        Set<String> siblings = taken.computeIfAbsent(prefix, key -> new HashSet<>());
        String stem = Ids.from(name, siblings);
        siblings.add(stem);
        return prefix + stem;
    }

    /** Writes a file, whose relative path is a constant or comes from {@link #newName}. */
    void write(String relative, SafeFiles.Content content) {
        Path file = path.resolve(relative);
        for (Path step = file; step != null && !step.equals(root); step = step.getParent()) {
            if (Files.isSymbolicLink(step)) {
                throw new Refusal(
                        Place.file(step),
                        "This is a link, which could lead out of " + root + ".",
                        "Remove it, or export to another folder.");
            }
        }
        try {
            SafeFiles.replace(file, content);
        } catch (IOException e) {
            throw SafeFiles.cannotWrite(file, e);
        }
        written.add(file);
    }

    void writeText(String relative, String text) {
        write(relative, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** What an earlier export left would pass for part of this one. It is the user's, so it is not deleted. */
    void warnOfOlderFiles() {
        if (!Files.isDirectory(path)) {
            return;
        }
        try (Stream<Path> all = Files.walk(path, 3)) {
            List<String> older = all.filter(Files::isRegularFile)
                    .filter(file -> !written.contains(file)
                            && !file.getFileName().toString().startsWith("."))
                    .map(file -> path.relativize(file).toString())
                    .sorted()
                    .toList();
            if (!older.isEmpty()) {
                findings.warning(
                        Place.file(path),
                        "These files were there before, and are no part of this export: "
                                + String.join(", ", older.subList(0, Math.min(5, older.size())))
                                + (older.size() > 5 ? " and " + (older.size() - 5) + " more." : "."),
                        "Remove them, or export to an empty folder.");
            }
        } catch (IOException | UncheckedIOException e) {
            findings.warning(
                    Place.file(path),
                    "It could not be searched for older files: " + e.getMessage() + ".",
                    "Check your permissions.");
        }
    }
}
