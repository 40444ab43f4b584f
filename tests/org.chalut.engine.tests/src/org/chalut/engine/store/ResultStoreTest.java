package org.chalut.engine.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.ReferenceLine;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Severity;
import org.chalut.api.model.Replicate;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Assignment;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;
import org.chalut.testing.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is stored comes back equal, and what was changed on the disk does not come back at all. */
class ResultStoreTest {
    /** What XML forbids or normalises, what CSV must quote, and what looks like Chalut's own guards. */
    private static final List<String> AWKWARD = List.of(
            "\0", "\1", "\u0085", "\u2028", "\uD83D", "\uDC1F", "\uFFFE", "\uFFFF", "\uFEFF", "\uFDD0", "0001", "\t",
            "\r", "\n", " ", "NA", "é", "\"", "'", ",", ";", "#", "=", "-", "\\", "<&");

    private final Random random = new Random(1);

    @TempDir
    Path folder;

    private String text() {
        return random.ints(random.nextInt(5), 0, AWKWARD.size())
                .mapToObj(AWKWARD::get)
                .collect(Collectors.joining());
    }

    private StoredResult result(Supplier<String> text) {
        double[] points = {1, 2.5};
        Table table = Table.of(
                List.of(
                        Axis.labels(text.get() + "fleet", List.of(text.get(), text.get() + "B")),
                        Axis.range(Axis.YEAR, 1978, 1979)),
                Column.of(text.get() + "catch", text.get(), 1.5, Double.NaN, 0, 56829)
                        .titled(text.get() + "Catch"),
                Column.ofText(
                        text.get() + "note", Stream.generate(text).limit(4).toList()));
        return new StoredResult(
                Result.builder()
                        .converged(false)
                        .statement(Section.ADVICE, text.get() + "The catch is 56829 t.")
                        .table(Section.ADVICE, "catch", text.get(), table)
                        .table(
                                Section.DETAIL,
                                "lone",
                                text.get(),
                                Table.of(List.of(), Column.ofText("text", List.of(text.get()))))
                        .chart(
                                Section.SUMMARY,
                                new Chart(
                                        text.get(),
                                        text.get(),
                                        Scale.of(text.get(), text.get())
                                                .withCategories(List.of(text.get(), text.get())),
                                        Scale.of("y", "t"),
                                        List.of(Series.of(Series.Mark.LINE, text.get(), points, points))))
                        .referenceLine(new ReferenceLine("f", text.get() + "Fmax", 0.188))
                        .findings(List.of(new Finding(
                                Severity.WARNING,
                                new Place.InDataset(text.get(), Map.of(text.get(), text.get())),
                                text.get() + "Beware.",
                                text.get())))
                        .build(),
                new Provenance(
                        "method",
                        7,
                        List.of(new Assignment("m", text.get())),
                        List.of(new Provenance.Source("input", text.get(), "abc")),
                        List.of()));
    }

    private Optional<StoredResult> read() {
        return new ResultStore(folder).read("s", "a");
    }

    private StoredResult store() {
        StoredResult stored = result(() -> "");
        new ResultStore(folder).write("s", "a", stored);
        return stored;
    }

    @Test
    void aResultWithAnyTextIsReadBackEqual() {
        for (int trial = 0; trial < 60; trial++) {
            StoredResult stored = result(this::text);
            new ResultStore(folder).write("s", "a", stored);
            assertEquals(Optional.of(stored), read());
        }
    }

    @Test
    void aJournalWithAnyTextIsReadBackEqual() {
        List<String> texts = Stream.generate(this::text).limit(500).toList();
        Journal journal = new ResultStore(folder)
                .journal(
                        "s",
                        "a",
                        texts.stream().map(text -> new Assignment(text, text)).toList());
        try (Journal.Appender appender = journal.open(1, Shard.WHOLE)) {
            appender.add(0, new Replicate(new double[0], texts));
        }
        List<String> events = new ArrayList<>();
        journal.read(OptionalInt.of(1), (number, replicate) -> events.addAll(replicate.events()));
        assertEquals(texts, events);
    }

    @Test
    void aResultWithManyQuotesIsReadBack() {
        StoredResult stored = result(() -> "\"".repeat(20_000));
        new ResultStore(folder).write("s", "a", stored);
        assertEquals(Optional.of(stored), read());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            result.xml | is 56829 t          | is 99999 t
            result.xml | ' converged="false"' | ''
            result.xml | Beware.             | Fine.
            result.xml | WARNING             | NOTE
            result.xml | 0.188               | 0.288
            result.xml | 1 2.5               | 1 3.5
            result.xml | title="Catch"       | title="Landings"
            result.xml | seed="7"            | seed="1"
            result.xml | formatVersion="2"   | formatVersion="1"
            catch.csv  | B,1978              | B,1999
            catch.csv  | B,1979              | C,1979
            catch.csv  | year,catch          | year,landings
            catch.csv  | 56829               | 99999
            catch.csv  | 56829               | many
            lone.csv   | '""'                | ''
            """)
    void anEditIsNoticedEvenByAStoreThatRemembersTheResult(String name, String old, String now) throws IOException {
        ResultStore store = new ResultStore(folder);
        StoredResult stored = result(() -> "");
        store.write("s", "a", stored);
        Path file = folder.resolve("s/a").resolve(name);
        FileTime written = Files.getLastModifiedTime(file);
        Files.writeString(file, Files.readString(file).replace(old, now));
        Files.setLastModifiedTime(file, FileTime.fromMillis(written.toMillis() + 2000));
        Expect.refusal(() -> store.read("s", "a"), name + " was changed after the run", "Run the analysis again");
        Reference.reachabilityFence(stored);
    }

    @Test
    void theLineEndsOfWindowsAreNoEdit() throws IOException {
        StoredResult stored = store();
        for (String name : List.of("result.xml", "catch.csv")) {
            Path file = folder.resolve("s/a").resolve(name);
            Files.writeString(file, Files.readString(file).replace("\n", "\r\n"));
        }
        assertEquals(Optional.of(stored), read());
    }

    @Test
    void aResultThatAKillLeftSetAsideIsPutBack() throws IOException {
        StoredResult stored = store();
        Files.move(folder.resolve("s/a"), folder.resolve("s/.a.previous"));
        Files.createDirectory(folder.resolve("s/.a.draft-1"));
        assertEquals(Optional.of(stored), read());
        assertEquals(List.of("a"), List.of(folder.resolve("s").toFile().list()));
    }

    @Test
    void aResultTooLargeToBeReadBackIsRefusedAndTheLastStays() {
        StoredResult stored = store();
        Table huge = Table.of(
                List.of(Axis.range("a", 1, 3163), Axis.range("b", 1, 3163)),
                Column.of("value", "", new double[3163 * 3163]));
        Expect.refusal(
                () -> new ResultStore(folder)
                        .write(
                                "s",
                                "a",
                                new StoredResult(stored.result().withTable("catch", huge), stored.provenance())),
                "limit of 10000000 rows");
        assertEquals(Optional.of(stored), read());
    }

    @Test
    void aResultThatNobodyHoldsIsForgotten() {
        store();
        ResultStore store = new ResultStore(folder);
        WeakReference<StoredResult> result =
                new WeakReference<>(store.read("s", "a").orElseThrow());
        System.gc();
        assertNull(result.get());
        assertTrue(store.read("s", "a").isPresent());
    }
}
