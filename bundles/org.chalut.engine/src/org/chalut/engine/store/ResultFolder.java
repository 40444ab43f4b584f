package org.chalut.engine.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.chalut.api.result.Result;
import org.chalut.workspace.SafeFiles;

/**
 * The files of one result. A folder cannot replace another in one step, so the last result is set aside as
 * .ANALYSIS.previous until the new one is in place. After a failure or a kill between the two moves it is put back.
 */
record ResultFolder(Path path) {
    static final String RECORD = "result.xml";

    private Path previous() {
        return path.resolveSibling("." + path.getFileName() + ".previous");
    }

    private static boolean isWhole(Path folder) {
        return Files.isRegularFile(folder.resolve(RECORD));
    }

    /** The folder that holds the result, if there is one. */
    Optional<Path> locate() {
        if (!isWhole(path) && isWhole(previous()) && !Files.isSymbolicLink(path.getParent())) {
            try {
                SafeFiles.locked(path, this::settle);
            } catch (IOException readOnly) {
                return Optional.of(previous());
            }
        }
        return Optional.of(path).filter(ResultFolder::isWhole);
    }

    /** Puts a result in the place of the last, which stays if that fails. */
    void replace(Result result, byte[] record) throws IOException {
        if (Files.isSymbolicLink(path.getParent())) {
            throw new IOException("it lies behind a link that leaves the results folder");
        }
        SafeFiles.locked(path, () -> {
            settle();
            try {
                Path draft = Files.createDirectory(SafeFiles.draftOf(path));
                for (Result.NamedTable table : result.tables()) {
                    SafeFiles.write(draft.resolve(table.name() + ".csv"), out -> TableCsv.write(table.table(), out));
                }
                SafeFiles.write(draft.resolve(RECORD), out -> out.write(record));
                if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
                    move(path, previous());
                }
                move(draft, path);
            } finally {
                settleIfPossible();
            }
        });
    }

    private void settleIfPossible() {
        try {
            settle();
        } catch (IOException e) {
            // The result is safe in one of its two places, and the next reader or writer tries again.
        }
    }

    /** Leaves the newest whole result in its place, and nothing beside it. Call it with the folder locked. */
    private void settle() throws IOException {
        if (!isWhole(path) && isWhole(previous())) {
            putBack();
        }
        if (Files.exists(previous(), LinkOption.NOFOLLOW_LINKS)) {
            // Renamed first, so that half of it is never taken for a result.
            move(previous(), SafeFiles.draftOf(path));
        }
        SafeFiles.removeDrafts(path);
    }

    private void putBack() throws IOException {
        SafeFiles.deleteTree(path);
        try {
            move(previous(), path);
        } catch (IOException refused) {
            // What stopped the new folder may stop the old one too. The record comes last, and makes the copy whole.
            Files.createDirectory(path);
            try (Stream<Path> files = Files.list(previous())) {
                for (Path file : files.sorted(Comparator.comparing(one -> one.endsWith(RECORD)))
                        .toList()) {
                    SafeFiles.replace(path.resolve(file.getFileName()), out -> Files.copy(file, out));
                }
            }
        }
    }

    private static void move(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }
}
