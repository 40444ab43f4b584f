package org.chalut.engine.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.workspace.Digests;
import org.chalut.workspace.Ids;
import org.chalut.workspace.ModelXml;
import org.chalut.workspace.SafeFiles;
import org.chalut.workspace.model.ChalutPackage;
import org.chalut.workspace.model.ResultRecord;

/**
 * The results folder of a project: STOCK/ANALYSIS/ holds a CSV file for each table, and result.xml. A result appears
 * whole or not at all. Safe for several threads and processes.
 */
public final class ResultStore {
    private static final String RECORD = "result.xml";
    private static final long MAX_RECORD_BYTES = 100L << 20;

    private final Path root;
    private final Map<Path, Remembered> remembered = new ConcurrentHashMap<>();

    private record Remembered(String recordDigest, StoredResult result) {}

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
     * @throws Refusal if it is damaged, or its tables were changed
     */
    public Optional<StoredResult> read(String stockId, String analysisId) {
        Path folder = folder(stockId, analysisId);
        Path file = folder.resolve(RECORD);
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try {
            if (Files.size(file) > MAX_RECORD_BYTES) {
                throw new IllegalArgumentException(RECORD + " is too large");
            }
            byte[] bytes = Files.readAllBytes(file);
            String digest = Digests.of(bytes);
            Remembered known = remembered.get(folder);
            if (known == null || !known.recordDigest().equals(digest)) {
                ResultRecord record = (ResultRecord)
                        ModelXml.read(bytes, file, ChalutPackage.Literals.RESULT_RECORD, ResultRecords.FORMAT_VERSION);
                known = new Remembered(digest, ResultRecords.read(record, folder));
                remembered.put(folder, known);
            }
            return Optional.of(known.result());
        } catch (IOException e) {
            throw unreadable(folder, SafeFiles.reason(e));
        } catch (IllegalArgumentException | UncheckedIOException e) {
            throw unreadable(folder, e.getMessage());
        }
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
            if (Files.isSymbolicLink(folder.getParent())) {
                throw new IOException("it lies behind a link that leaves the results folder");
            }
            byte[] record = ModelXml.write(ResultRecords.write(stored));
            SafeFiles.locked(folder, () -> swapIn(folder, stored.result(), record));
            remembered.put(folder, new Remembered(Digests.of(record), stored));
        } catch (IOException e) {
            throw SafeFiles.cannotWrite(folder, e);
        }
    }

    private static void swapIn(Path folder, Result result, byte[] record) throws IOException {
        Path draft = SafeFiles.draftOf(folder);
        try {
            Files.createDirectory(draft);
            for (Result.NamedTable table : result.tables()) {
                SafeFiles.write(draft.resolve(table.name() + ".csv"), out -> TableCsv.write(table.table(), out));
            }
            SafeFiles.write(draft.resolve(RECORD), out -> out.write(record));
            // A folder cannot replace another in one step. A kill between the two moves leaves no result, never half of
            // one.
            if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
                Files.move(folder, SafeFiles.draftOf(folder), StandardCopyOption.ATOMIC_MOVE);
            }
            Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            SafeFiles.removeDrafts(folder);
        }
    }
}
