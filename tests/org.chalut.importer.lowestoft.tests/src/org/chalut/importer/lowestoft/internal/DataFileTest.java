package org.chalut.importer.lowestoft.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.importer.ImportOptions;
import org.chalut.engine.data.ImportOutcome;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small files written here, whose values can be read off the text. */
class DataFileTest {
    private static final String CLEAN = "Title\n1 2\n2001 2003\n1 3\n1\n1234.5 0 0.25\n7 NA 9\n10 11 12\n";
    private static final double[] VALUES = {1234.5, 0, 0.25, 7, Double.NaN, 9, 10, 11, 12};

    @TempDir
    Path folder;

    private ImportOutcome read(byte[] bytes, ImportOptions options) throws IOException {
        return Platform.read(options, Files.write(folder.resolve("some data.dat"), bytes));
    }

    private ImportOutcome read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8), ImportOptions.NONE);
    }

    private static double[] values(ImportOutcome outcome) {
        assertFalse(outcome.hasErrors(), outcome.findings().toString());
        return outcome.datasets()
                .getFirst()
                .dataset()
                .table()
                .columns()
                .getFirst()
                .toArray();
    }

    static Stream<String> spellings() {
        return Stream.of(
                CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r") + "\u001A",
                CLEAN.strip(),
                "\uFEFF" + CLEAN,
                CLEAN.replace("Title", ""),
                CLEAN.replace("Title\n", ""),
                "Report\n\n" + CLEAN,
                CLEAN.replace("\n", "\t\t\n\t\n  "),
                CLEAN.replace(" ", ","),
                CLEAN.replace(" ", ", "),
                CLEAN.replace(" ", ";").replace('.', ','),
                CLEAN.replace('.', ','),
                CLEAN.replace(" ", ";").replace("1234.5", "1 234.5").replace("NA", ""),
                CLEAN.replace(" ", "\t").replace("1234.5", "1 234.5").replace("NA", ""),
                CLEAN.replace("1234.5", "1\u202F234.5"),
                CLEAN.replace("1234.5", "1\u00A0234.5"),
                CLEAN.replace("1234.5", "1,234.5"),
                CLEAN.replace("1234.5", "1.2345e+03").replace("0.25", ".25"),
                CLEAN.replace("NA", "-99"),
                CLEAN.replace("NA", "n/a"),
                CLEAN.replace("0.25", "0.25 #2001").replace("1 3\n", "1 3 #ages\n"),
                CLEAN + "\n2016 revised 2014, new data\n",
                CLEAN.replace("0.25", "0.25 2001").replace(" 9", " 9 2002").replace("12\n", "12 2003\n"),
                CLEAN.replace("1234.5", "2001 1234.5")
                        .replace("7 NA", "2002 7 NA")
                        .replace("10 11", "2003 10 11"));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingGivesTheSameValues(String text) throws IOException {
        assertArrayEquals(VALUES, values(read(text)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void everyEncodingGivesTheSameValues(String encoding) throws IOException {
        assertArrayEquals(
                VALUES,
                values(read(CLEAN.replace("Title", "Captures aux âges").getBytes(encoding), ImportOptions.NONE)));
    }

    @Test
    void shortFormatsAreExpanded() throws IOException {
        String header = "Title\n1 5\n2001 2002\n0 1\n";
        assertArrayEquals(new double[] {0.8, 0.3, 0.8, 0.3}, values(read(header + "2\n0.8 0.3\n")));
        assertArrayEquals(new double[] {0.2, 0.2, 0.2, 0.2}, values(read(header + "3\n0.2\n")));
        assertArrayEquals(new double[] {0.1, 0.4}, values(read(header + "5\n0.1\n0.4\n")));
    }

    @Test
    void surplusIsLeftOutWithAWarningAndShiftsNothing() throws IOException {
        ImportOutcome outcome = read(CLEAN.replace("0.25", "0.25 5.5") + "13 14 15\n");
        assertArrayEquals(VALUES, values(outcome));
        Expect.finding(outcome.findings(), "warning", ".dat:6:", "more values than the header declares");
        Expect.finding(outcome.findings(), "warning", ".dat:9:", "1 row beyond");
    }

    @Test
    void allFaultsComeInOnePassWithTheirLines() throws IOException {
        List<Finding> findings =
                read("Title\n1 2\n2001 2004\n1 3\n1\n1 2\n1 2x 3\n1 2 3\n").findings();
        Expect.finding(findings, "error", ".dat:6:", "2001 has 2 values", "declares 3");
        Expect.finding(findings, "error", ".dat:7:", "\"2x\" is not a number");
        Expect.finding(findings, "error", ".dat:8:", "after 3 rows", "4 years");
    }

    @Test
    void whatCouldBeMisreadIsRefused() throws IOException {
        Expect.finding(
                read("T\n1 1\n2001 2003\n1 3\n5\n10\n20\n\n2016 revised\n").findings(), "error", "after 2 rows");
        Expect.finding(
                read(CLEAN.replace("1234.5", "1 234.5")).findings(),
                "error",
                ".dat:6:",
                "spaces may separate thousands");
        Expect.finding(
                read(CLEAN.replace("0.25", "0.25 2001")
                                .replace("NA 9", "9 2002")
                                .replace("12\n", "12 2003\n"))
                        .findings(),
                "error",
                ".dat:7:",
                "one value fewer");
        Expect.finding(read(CLEAN.replace("\n1\n", "\n4\n")).findings(), "error", ".dat:5:", "Format code 4");
        Expect.finding(
                read(CLEAN.replace("2001 2003", "2003 2001")).findings(),
                "error",
                ".dat:3:",
                "cannot run from 2003 to 2001");
        Expect.finding(read("T\n1 5\n1 2000000000\n1 3\n3\n0.2\n").findings(), "error", ".dat:3:", "above the limit");
        Expect.finding(read("T\n1 5\n1 100000\n1 100000\n3\n0.2\n").findings(), "error", ".dat:3:", "above the limit");
    }

    @Test
    void aHugeFileIsRefusedBeforeItIsSplit() throws IOException {
        Expect.finding(read(CLEAN + "1\n".repeat(200_000)).findings(), "error", "200000 lines");
        Expect.finding(read(CLEAN + "1 ".repeat(3_000_000)).findings(), "error", "limit of 4 MB");
    }

    @Test
    void anAmbiguousCommaNeedsTheOption() throws IOException {
        byte[] bytes = "T\n1 2\n2001 2001\n1 2\n1\n1,234 5\n".getBytes(StandardCharsets.UTF_8);
        Expect.finding(read(bytes, ImportOptions.NONE).findings(), "error", "\"1,234\" is ambiguous", "--decimal");
        assertEquals(1.234, values(read(bytes, ImportOptions.NONE.withHint("decimal", "comma")))[0]);
        assertEquals(1234, values(read(bytes, ImportOptions.NONE.withHint("decimal", "point")))[0]);
    }

    @Test
    void aCheckOfThePlatformNamesTheLine() throws IOException {
        Expect.finding(
                read("T\n1 6\n2001 2002\n1 2\n1\n0 1\n0 50\n").findings(),
                "error",
                ".dat:7:",
                "maturity, year 2002, age 2",
                "between 0 and 1");
    }

    @Test
    void whatIsWrittenIsReadBack() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            int years = 1 + random.nextInt(6);
            int ages = 1 + random.nextInt(6);
            String separator = List.of(" ", "\t", ",", ";", " \t ").get(random.nextInt(5));
            double[] values = DoubleStream.generate(
                            () -> random.nextInt(8) == 0 ? Double.NaN : Math.exp(10 * random.nextGaussian()))
                    .limit(years * ages)
                    .toArray();
            StringBuilder text = new StringBuilder(
                    ("T\n1 2\n1990 " + (1989 + years) + "\n0 " + (ages - 1) + "\n1\n").replace(" ", separator));
            for (int cell = 0; cell < values.length; cell++) {
                text.append(Double.isNaN(values[cell]) ? "NA" : Double.toString(values[cell]))
                        .append((cell + 1) % ages == 0 ? "\n" : separator);
            }
            assertArrayEquals(values, values(read(text.toString())), text.toString());
        }
    }

    @Test
    void marksThatMayGroupThousandsAreRefusedBetweenSemicolons() throws IOException {
        String header = "Title\n1;2\n2001;2001\n1;3\n1\n";
        Expect.finding(read(header + "1,234;393;474\n").findings(), "error", "1,234", "ambiguous");
        Expect.finding(read(header + "1.234;393;474\n").findings(), "error", "1.234", "ambiguous");
        assertEquals(1.234, values(read(header + "1.234;0.5;474\n"))[0]);
        assertEquals(1.234, values(read(header + "1,234;0,5;474\n"))[0]);
    }

    @Test
    void aDamagedFileInAFolderIsWarnedOf() throws IOException {
        read(CLEAN);
        Files.writeString(folder.resolve("dn.dat"), "Discards\n1 2 3 4\n");
        Expect.finding(Platform.read(ImportOptions.NONE, folder).findings(), "warning", "left out: dn.dat");
    }
}
