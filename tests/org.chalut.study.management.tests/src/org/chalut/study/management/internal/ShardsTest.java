package org.chalut.study.management.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Refusal;
import org.chalut.engine.run.Outcome;
import org.chalut.engine.run.Portion;
import org.chalut.engine.run.RunListener;
import org.chalut.engine.run.Runner;
import org.chalut.engine.run.Step;
import org.chalut.engine.store.ResultStore;
import org.chalut.engine.store.Shard;
import org.chalut.testing.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Threads, shards, merges and interrupted runs all store the same bytes. */
class ShardsTest {
    @TempDir
    Path folder;

    private final Case study = Case.cod("runs=5", "years=3").trying("mixed", "constant-f(f=0.3)");
    private final List<Finding> notices = new ArrayList<>();
    private final AtomicInteger computed = new AtomicInteger();
    private int cancelAfter = Integer.MAX_VALUE;

    private Outcome run(String store, int threads, Portion portion) {
        computed.set(0);
        RunListener listener = new RunListener() {
            @Override
            public void progress(Step step, double fraction) {
                computed.addAndGet(study.ids().contains(step.id()) ? 1 : 0);
            }

            @Override
            public void noticed(Step step, Finding finding) {
                notices.add(finding);
            }

            @Override
            public boolean isCancelled() {
                return computed.get() >= cancelAfter;
            }
        };
        return new Runner(study.plan(), threads, listener)
                .run(study.ids(), false, new ResultStore(folder.resolve(store)), portion)
                .getLast();
    }

    private void shard(int number) {
        assertInstanceOf(Outcome.Deferred.class, run("split", 1, new Portion.Only(new Shard(number, 4))));
    }

    private List<Path> files(String store) throws IOException {
        try (Stream<Path> paths = Files.walk(folder.resolve(store))) {
            return paths.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private Path journal(String start) throws IOException {
        return files("split").stream()
                .filter(file -> file.getFileName().toString().startsWith(start))
                .findFirst()
                .orElseThrow();
    }

    private void assertSameAsOneThread() throws IOException {
        Case.resultOf(run("whole", 1, new Portion.All()));
        List<Path> expected = files("whole");
        assertEquals(expected.size(), files("split").size(), "no journal is left");
        for (Path file : expected) {
            assertEquals(
                    -1,
                    Files.mismatch(
                            file,
                            folder.resolve("split")
                                    .resolve(folder.resolve("whole").relativize(file))),
                    file.toString());
        }
    }

    private Refusal merge(String... words) {
        return Expect.refusal(() -> Case.resultOf(run("split", 1, new Portion.Merge())), words);
    }

    @Test
    void twoThreadsGiveTheBytesOfOne() throws IOException {
        Case.resultOf(run("split", 2, new Portion.All()));
        assertSameAsOneThread();
    }

    @Test
    void aMergeNamesWhatItLacksAndComputesNothing() throws IOException {
        merge("No shard");
        shard(1);
        shard(4);
        study.with("years=4");
        shard(3);
        study.with("years=3");
        Refusal refusal = merge("Shard 2/4 is missing", "--shard 2/4");
        Expect.finding(refusal.findings(), "Shard 3/4 does not match", "setting years");
        assertEquals(2, refusal.findings().stream().filter(Finding::isError).count());
        shard(2);
        shard(3);
        Case.resultOf(run("split", 1, new Portion.Merge()));
        assertEquals(0, computed.get());
        assertSameAsOneThread();
    }

    @Test
    void aTornOrAlteredJournalLosesOnlyWhatFollowsTheDamage() throws IOException {
        IntStream.rangeClosed(1, 4).forEach(this::shard);
        byte[] torn = Files.readAllBytes(journal("shard-1"));
        Files.write(journal("shard-1"), Arrays.copyOf(torn, torn.length - 5));
        byte[] altered = Files.readAllBytes(journal("shard-2"));
        altered[altered.length - 200] ^= 1;
        Files.write(journal("shard-2"), altered);
        Files.writeString(journal("shard-3"), "something else");
        Refusal refusal = merge("Shard 1/4 is unfinished", "2 of its 3");
        Expect.finding(refusal.findings(), "Shard 2/4 is unfinished");
        Expect.finding(refusal.findings(), "shard-3-of-4", "damaged");
        Case.resultOf(run("split", 1, new Portion.All()));
        assertEquals(4, computed.get());
        assertSameAsOneThread();
    }

    @Test
    void anInterruptedRunResumes() throws IOException {
        cancelAfter = 6;
        assertThrows(CancellationException.class, () -> run("split", 1, new Portion.All()));
        cancelAfter = Integer.MAX_VALUE;
        Case.resultOf(run("split", 2, new Portion.All()));
        assertEquals(4, computed.get());
        Expect.finding(notices, "resumes", "6 of 10");
        assertSameAsOneThread();
    }
}
