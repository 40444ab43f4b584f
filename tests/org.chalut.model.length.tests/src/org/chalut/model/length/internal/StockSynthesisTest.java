package org.chalut.model.length.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.chalut.api.assessment.LengthRoles;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Severity;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.importer.ImportedDataset;
import org.chalut.api.model.Inputs;
import org.chalut.api.table.Column;
import org.chalut.engine.data.ImportOutcome;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.chalut.testing.Reference;
import org.chalut.testing.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The small files are our own. The totals of the real one come from extracts that were made with other tools. */
class StockSynthesisTest {
    private static final String NEW = """
            #V3.30.21
            2001 #_StartYr
            2003
            2
            6 6
            2
            1
            2 # sexes
            3 # ages
            1
            4
            1 -1 1 1 0 Trawl
            1 -1 1 2 0 Anglers
            2 -1 1 1 0 Shrimp
            3 1 1 2 0 Beam
            3 1 1 1 0 0 # the bycatch fleet
            -999 1 1 50 0.1
            2001 1 1 100 0.01
            2001 1 1 5 0.01
            2002 0 1 80 0.01
            2001 1 2 7 0.01
            -9999 0 0 0 0
            1 1 0 0
            2 2 0 0
            3 0 0 0
            4 0 -1 0
            2001 7 4 20 10
            2002 6.9 4 30 3
            2002 3 -4 99 3
            2002 1 1 1.5 0.2
            2002 1 2 1.5 0.2
            -9999 1 1 1 1
            1
            1 1 -2
            2001 1 1 12 0.4
            -9999 0 0 0 0
            1
            30
            2001 1 1 0 2 1.1 0.1
            -9999 0 0 0 0 0 0
            2
            2
            10
            94
            1
            -1 0.0001 0 0 0 0 1
            -1 0.0001 0 0 0 0 1
            -1 0.0001 0 0 0 0 1
            -1 0.0001 0 0 0 0 1
            3
            20 30 50
            2001 1 1 3 2 25 1 2 3 10 20 30
            2001 -1 1 0 1 9 4 1 0 9 9 9
            2001 -7 -1 0 1 9 0 0 0 0 0 0
            2002 10 4 0 0 10 1 0 0 0 0 0
            2002 11 4 0 0 30 0 2 2 0 0 0
            2003 7 4 1 0 10 1 0 0 0 0 0
            -9999 0 0 0 0 0 0 0 0 0 0 0
            2
            1 2
            1
            0.5 1.5 2.5 3.5
            0.1 0.1 0.1 0.1
            -1 0.0001 0 0 0 0 1
            -1 0.0001 0 0 0 0 1
            -1 0.0001 0 0 0 0 1
            -1 0.0001 0 0 0 0 1
            1
            2001 7 1 3 0 1 -1 -1 25 1 2 3 4
            -9999 0 0 0 0 0 0 0 0 0 0 0 0
            0
            0
            0
            1 # tags
            999
            """;

    private static final String OLD = """
            2001
            2002
            1
            12
            1
            1
            1
            1
            Trawl%Beam
            -1 0.5
            1 1
            1
            0.05
            1
            10
            0
            2
            100 2001 1
            120 2002 1
            1
            1 1 0
            2 1 0
            2002 1 2 3.5 0.2
            0
            0
            0
            30
            1
            -1
            1e-7
            0
            2
            10 20
            1
            2001 1 1 0 0 40
              3 4
            0
            0
            0
            1
            0
            0
            0
            0
            0
            0
            0
            999
            """;

    @TempDir
    Path folder;

    private ImportOutcome read(String text) throws IOException {
        return Platform.read(ImportOptions.NONE, Files.writeString(folder.resolve("data.ss"), text));
    }

    private static double[] values(ImportOutcome outcome, String name) {
        return outcome.datasets().stream()
                .map(ImportedDataset::dataset)
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow()
                .table()
                .column(Column.VALUE)
                .toArray();
    }

    @Test
    void version330IsReadAndWhatIsLeftOutIsListed() throws IOException {
        ImportOutcome outcome = read(NEW);
        assertFalse(outcome.hasErrors(), outcome.findings().toString());
        assertArrayEquals(new double[] {105, 0, 40, 40, 0, 0}, values(outcome, "season-landings/Trawl"));
        assertArrayEquals(new double[] {Double.NaN, 20, 30, Double.NaN}, values(outcome, "number-index/Beam"));
        assertEquals(Math.sqrt(Math.log(1.25)), values(outcome, "index-errors/Beam")[1], 1e-12);
        assertArrayEquals(new double[] {1.5}, values(outcome, "weight-index/Trawl"));
        assertArrayEquals(new double[] {12}, values(outcome, "season-discards/Trawl"));
        assertArrayEquals(new double[] {11, 22, 33}, values(outcome, "landed-lengths/Trawl"));
        assertArrayEquals(new double[] {4, 1, 0}, values(outcome, "discarded-lengths/Trawl"));
        assertArrayEquals(new double[] {10, 15, 15}, values(outcome, "caught-lengths/Beam"));
        assertArrayEquals(new double[] {40}, values(outcome, "caught-samples/Beam"));
        Stream.of(
                        "equilibrium",
                        "Anglers, which are in numbers",
                        "index of Anglers",
                        "negative fleet",
                        "mean body sizes",
                        "of one sex",
                        "1 line of age compositions",
                        "tags")
                .forEach(what -> Expect.finding(outcome.findings(), "Left out", what));
        assertEquals(
                outcome.datasets().stream().map(ImportedDataset::dataset).toList(),
                read("\uFEFF" + NEW.replace(" ", "\t").replace("\n", "\r\n")).datasets().stream()
                        .map(ImportedDataset::dataset)
                        .toList());
    }

    @Test
    void version324NeedsNoComments() throws IOException {
        ImportOutcome outcome = read(OLD);
        assertArrayEquals(new double[] {100, 120}, values(outcome, "season-landings/Trawl"));
        assertArrayEquals(new double[] {3.5}, values(outcome, "weight-index/Beam"));
        assertArrayEquals(new double[] {3, 4}, values(outcome, "caught-lengths/Trawl"));
        assertTrue(
                outcome.findings().stream().allMatch(finding -> finding.severity() == Severity.NOTE),
                outcome.findings().toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2001 1 1 100 0.01|2001 1 1 100|:18|4 values",
                "2001 1 1 100 0.01|2001 1 1 100,5 0.01|:18|decimal point",
                "2001 1 1 100 0.01|2001 1 9 100 0.01|:18|no fleet 9",
                "2002 0 1 80 0.01|2002 1 1 -80 0.01|:20|negative",
                "2001 7 4 20 10|2001 14 4 20 10|:27|no month 14",
                "2001 -7 -1 0 1|2001 7 -1 0 1|:53|never ends",
                "20 30 50|20 50 30|:51|must rise",
                "6 6|6|data.ss|neither version"
            })
    void faultsNameTheirLine(String good, String bad, String where, String what) throws IOException {
        ImportOutcome outcome = read(NEW.replace(good, bad));
        assertTrue(outcome.hasErrors());
        Expect.finding(outcome.findings(), where, what);
    }

    @Test
    void aFileThatIsCutShortOrMiscountedIsRefused() throws IOException {
        Expect.finding(read(NEW.substring(0, NEW.indexOf("2002 10 4"))).findings(), "error", "The file ends");
        Expect.finding(
                read(OLD.replace("10 20\n1\n", "10 20\n0\n")).findings(), "error", "more lines of length compositions");
    }

    @Test
    void theRealHakeFileMatchesItsExtracts() {
        Records records = new Records(
                Inputs.byRole(Platform.datasets(Reference.path("hake-real/nhake-wg20.dat"))), new Findings());
        BiFunction<Row, String, Records.Key> key =
                (row, source) -> new Records.Key(row.text(source), row.integer("year"), row.integer("quarter"), "");
        Reference.rows("hake-real/landings.csv")
                .forEach(row -> assertEquals(
                        row.number("tonnes"), records.value(LengthRoles.LANDINGS, key.apply(row, "fleet")), 1e-3));
        Reference.rows("hake-real/discards.csv")
                .forEach(row -> assertEquals(
                        row.integer("used") == 1 ? row.number("tonnes") : Double.NaN,
                        records.value(LengthRoles.DISCARDS, key.apply(row, "fleet")),
                        1e-3));
        for (Row row : Reference.rows("hake-real/surveys.csv")) {
            Expect.relative(
                    row.number("index"),
                    records.value(LengthRoles.NUMBER_INDEX, key.apply(row, "survey")),
                    1e-6,
                    row.toString());
            assertEquals(row.number("se_log"), records.value(LengthRoles.INDEX_ERRORS, key.apply(row, "survey")), 1e-6);
        }
        List<Records.Entry> lengths = records.of(
                        LengthRoles.LANDED_LENGTHS, LengthRoles.DISCARDED_LENGTHS, LengthRoles.CAUGHT_LENGTHS)
                .toList();
        assertEquals(1333, lengths.size());
        assertEquals(
                77, lengths.stream().filter(entry -> entry.key().season() == 0).count());
        Expect.relative(
                218_917_431, lengths.stream().mapToDouble(Records.Entry::total).sum(), 1e-6, "all lengths");
    }
}
