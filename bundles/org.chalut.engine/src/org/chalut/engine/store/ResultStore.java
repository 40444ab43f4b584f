package org.chalut.engine.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.setting.Assignment;
import org.chalut.workspace.Digests;
import org.chalut.workspace.Ids;
import org.chalut.workspace.SafeFiles;

/**
 * The results folder of a project: STOCK/ANALYSIS/ holds a CSV file for each table, and result.xml. A result appears
 * whole or not at all. Safe for several threads and processes.
 */
public final class ResultStore {
    private final Path root;
    private final Map<Path, Remembered> remembered = new ConcurrentHashMap<>();

    /** A result is remembered for as long as someone else holds it and its files look the same. */
    private record Remembered(List<String> stamp, WeakReference<StoredResult> result) {}

    public ResultStore(Path root) {
        this.root = root;
    }

    /** The folder of one result, by the ids of its stock and analysis. */
    public Path folder(String stockId, String analysisId) {
        if (!Ids.isValid(stockId) || !Ids.isValid(analysisId)) {
            throw new IllegalArgumentException("Malformed id: " + stockId + "/" + analysisId);
        }
        return root.resolve(stockId).resolve(analysisId);
    }

    /**
     * The replicates that are finished towards a result, in the folder ANALYSIS.replicates beside it.
     *
     * @param recipe all that they depend on, each part under a name for people
     */
    public Journal journal(String stockId, String analysisId, List<Assignment> recipe) {
        return new Journal(folder(stockId, analysisId).resolveSibling(analysisId + ".replicates"), recipe);
    }

    /**
     * The stored result, if there is one.
     *
     * @throws Refusal if it is damaged, or any part of it was changed
     */
    public Optional<StoredResult> read(String stockId, String analysisId) {
        Path folder = folder(stockId, analysisId);
        Optional<Path> file = new ResultFolder(folder).locate().map(found -> found.resolve(ResultFolder.RECORD));
        if (file.isEmpty()) {
            return Optional.empty();
        }
        try {
            ResultRecords.requireSmall(Files.size(file.get()));
            byte[] record = Files.readAllBytes(file.get());
            List<String> stamp = stampOf(file.get().getParent(), record);
            Remembered known = remembered.get(folder);
            StoredResult stored = known != null && known.stamp().equals(stamp)
                    ? known.result().get()
                    : null;
            if (stored == null) {
                stored = ResultRecords.read(record, file.get());
                remember(folder, stamp, stored);
            }
            return Optional.of(stored);
        } catch (IOException e) {
            throw unreadable(folder, SafeFiles.reason(e));
        } catch (IllegalArgumentException | UncheckedIOException e) {
            throw unreadable(folder, e.getMessage());
        }
    }

    /** The digest of a record, and the size and date of each file beside it. */
    private static List<String> stampOf(Path folder, byte[] record) {
        return Stream.concat(
                        Stream.of(Digests.of(record)),
                        Stream.ofNullable(folder.toFile().listFiles())
                                .flatMap(Stream::of)
                                .sorted()
                                .map(file -> file.getName() + " " + file.length() + " " + file.lastModified()))
                .toList();
    }

    private void remember(Path folder, List<String> stamp, StoredResult stored) {
        remembered.values().removeIf(known -> known.result().refersTo(null));
        remembered.put(folder, new Remembered(stamp, new WeakReference<>(stored)));
    }

    private static Refusal unreadable(Path folder, String why) {
        return new Refusal(
                Place.file(folder), "The stored result cannot be used: " + why + ".", "Run the analysis again.");
    }

    /**
     * Stores a result in place of the last.
     *
     * @throws Refusal if it cannot be written. The last result then stays
     */
    public void write(String stockId, String analysisId, StoredResult stored) {
        Path folder = folder(stockId, analysisId);
        try {
            byte[] record = ResultRecords.write(stored);
            new ResultFolder(folder).replace(stored.result(), record);
            remember(folder, stampOf(folder, record), stored);
        } catch (IOException e) {
            throw SafeFiles.cannotWrite(folder, e);
        }
    }
}
