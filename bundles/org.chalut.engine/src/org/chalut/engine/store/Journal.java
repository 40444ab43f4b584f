package org.chalut.engine.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.finding.Severity;
import org.chalut.api.model.Replicate;
import org.chalut.api.setting.Assignment;
import org.chalut.workspace.SafeFiles;

/**
 * The finished replicates of a study that has no result yet. Each process writes a file of its own, so none needs a
 * lock, and a cluster's file system will do. Only files of the same recipe are ever read back.
 */
public final class Journal {
    private static final String ENDING = ".journal";
    private static final int MOST_LISTED = 20;

    private final Path folder;
    private final List<Assignment> recipe;

    /**
     * What a journal holds.
     *
     * @param done the numbers of the finished replicates
     * @param count the replicates of the whole study; 0 if no file tells
     * @param shards into how many it was last split; 0 if no file tells
     * @param strays the files that belong to another recipe or cannot be read, each with why
     */
    public record Contents(BitSet done, int count, int shards, List<Finding> strays) {
        /** How many of a shard's replicates are finished. */
        public long finished(Shard shard) {
            return shard.replicates(count).filter(done::get).count();
        }

        /** Whether all are. */
        public boolean has(Shard shard) {
            return count > 0 && shard.replicates(count).allMatch(done::get);
        }
    }

    /** Takes finished replicates, from any thread. */
    public interface Appender extends AutoCloseable {
        /**
         * Writes one.
         *
         * @throws Refusal if it cannot
         */
        void add(int number, Replicate replicate);

        @Override
        void close();
    }

    Journal(Path folder, List<Assignment> recipe) {
        this.folder = folder;
        this.recipe = List.copyOf(recipe);
    }

    /** The journal of a later set of replicates within the same run. */
    public Journal next() {
        return new Journal(folder.resolve("next"), recipe);
    }

    /** The journal of a study that is known to have so many replicates. */
    public Contents read(OptionalInt count, BiConsumer<Integer, Replicate> each) {
        BitSet done = new BitSet();
        List<Finding> strays = new ArrayList<>();
        Optional<JournalFile.Header> latest = Optional.empty();
        Predicate<JournalFile.Header> own =
                header -> header.recipe().equals(recipe) && header.count() == count.orElse(header.count());
        try {
            for (Path file : files()) {
                Optional<JournalFile.Header> header = JournalFile.read(file, own, (number, replicate) -> {
                    done.set(number);
                    each.accept(number, replicate);
                });
                if (header.filter(own).isPresent()) {
                    latest = latest.isPresent() && header.get().shard().equals(Shard.WHOLE) ? latest : header;
                } else {
                    strays.add(new Finding(
                            Severity.WARNING,
                            Place.file(file),
                            header.map(this::mismatch)
                                    .orElse("It is damaged, or of another version of Chalut, and is not used."),
                            ""));
                }
            }
        } catch (IOException e) {
            throw new Refusal(
                    Place.file(folder),
                    "The finished replicates cannot be read: " + SafeFiles.reason(e) + ".",
                    "Check the permissions, or delete the folder.");
        }
        return new Contents(
                done,
                count.orElse(latest.map(JournalFile.Header::count).orElse(0)),
                latest.map(header -> header.shard().of()).orElse(0),
                strays);
    }

    /** Which replicates it holds. */
    public Contents survey() {
        return read(OptionalInt.empty(), (number, replicate) -> {
            // Only their numbers count here.
        });
    }

    /** The oldest first. */
    private List<Path> files() throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.list(folder)) {
            return paths.filter(path -> path.getFileName().toString().endsWith(ENDING) && Files.isRegularFile(path))
                    .sorted(Comparator.<Path>comparingLong(path -> path.toFile().lastModified())
                            .thenComparing(Comparator.naturalOrder()))
                    .toList();
        }
    }

    private String mismatch(JournalFile.Header header) {
        List<String> names = Stream.concat(header.recipe().stream(), recipe.stream())
                .filter(part -> !header.recipe().contains(part) || !recipe.contains(part))
                .map(Assignment::name)
                .distinct()
                .limit(MOST_LISTED)
                .toList();
        return (header.shard().equals(Shard.WHOLE) ? "This interrupted run" : "Shard " + header.shard())
                + " does not match the study as it is now, and is not used. What differs: "
                + (names.isEmpty() ? "the number of replicates, or the order of inputs" : String.join(", ", names))
                + ".";
    }

    /** The refusal of a merge that lacks replicates. It names each shard that is missing, unfinished or mismatched. */
    public Refusal incomplete(Contents contents) {
        Findings findings = new Findings();
        List<Shard> lacking = IntStream.rangeClosed(1, contents.shards())
                .mapToObj(number -> new Shard(number, contents.shards()))
                .filter(shard -> !contents.has(shard))
                .toList();
        for (Shard shard : lacking) {
            long finished = contents.finished(shard);
            findings.error(
                    Place.WHOLE,
                    "Shard " + shard
                            + (finished == 0
                                    ? " is missing."
                                    : " is unfinished: it has " + finished + " of its "
                                            + shard.replicates(contents.count()).count() + " replicates."),
                    "Run it with --shard " + shard + ".");
        }
        if (lacking.isEmpty()) {
            findings.error(
                    Place.file(folder),
                    "No shard of the study, as it is now, is here.",
                    "Run the shards, or copy their files into this folder.");
        }
        findings.addAll(contents.strays());
        return new Refusal(findings.list());
    }

    /**
     * Starts a file for this process.
     *
     * @throws Refusal if it cannot
     */
    public Appender open(int count, Shard shard) {
        String name = (shard.equals(Shard.WHOLE) ? "run" : "shard-" + shard.number() + "-of-" + shard.of()) + "-"
                + UUID.randomUUID() + ENDING;
        try {
            if (Files.isSymbolicLink(folder) || Files.isSymbolicLink(folder.getParent())) {
                throw new IOException("it lies behind a link that leaves the results folder");
            }
            return new FileAppender(
                    new JournalFile(folder.resolve(name), new JournalFile.Header(recipe, count, shard)));
        } catch (IOException e) {
            throw SafeFiles.cannotWrite(folder, e);
        }
    }

    private record FileAppender(JournalFile file) implements Appender {
        @Override
        public void add(int number, Replicate replicate) {
            try {
                file.add(number, replicate);
            } catch (IOException e) {
                throw SafeFiles.cannotWrite(file.path(), e);
            }
        }

        @Override
        public void close() {
            try {
                file.close();
            } catch (IOException e) {
                throw SafeFiles.cannotWrite(file.path(), e);
            }
        }
    }

    /** Deletes all files, of whatever recipe, and gives whether it could. */
    public boolean delete() {
        try {
            SafeFiles.deleteTree(folder);
            return true;
        } catch (IOException stillInUse) {
            return false;
        }
    }
}
