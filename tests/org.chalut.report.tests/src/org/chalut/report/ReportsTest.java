package org.chalut.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Refusal;
import org.chalut.engine.run.StockState;
import org.chalut.testing.Expect;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openpdf.text.pdf.PdfReader;
import org.openpdf.text.pdf.parser.PdfTextExtractor;

/** Renders the sample with the real engine, and reads each file back with another library. */
class ReportsTest {
    @TempDir
    Path folder;

    private Path write(ReportFormat format) {
        Path file = folder.resolve("report." + format.extension());
        PrintStream original = System.err;
        ByteArrayOutputStream noise = new ByteArrayOutputStream();
        System.setErr(new PrintStream(noise, true, StandardCharsets.UTF_8));
        try {
            assertEquals(List.of(), Reports.write(Sample.HOSTILE + " title", new Sample(folder).fresh(), format, file));
        } finally {
            System.setErr(original);
        }
        assertEquals("", noise.toString(StandardCharsets.UTF_8));
        return file;
    }

    private static void assertInOrder(String text, String... parts) {
        int at = 0;
        for (String part : parts) {
            at = text.indexOf(part, at);
            assertTrue(at >= 0, part + " is absent or out of order");
        }
    }

    @Test
    void htmlPutsWarningsAndAdviceFirstAndStandsAlone() throws IOException {
        String html = Files.readString(write(ReportFormat.HTML));
        assertInOrder(
                html,
                "did not converge",
                "Advice",
                "The quota",
                "Catch no more",
                "Summary",
                "middling",
                "Diagnostics",
                "Numbers at age",
                "Settings and provenance",
                "A level that changes nothing");
        assertTrue(html.contains("&lt;script"));
        for (String banned : List.of("<script", "<embed", "onresize", "file:", "Kept for others")) {
            assertFalse(html.contains(banned), banned);
        }
        assertEquals(
                5,
                Pattern.compile("src=\"data:image/svg\\+xml;")
                        .matcher(html)
                        .results()
                        .count());
        assertEquals(5, Pattern.compile(" src=").matcher(html).results().count());
    }

    @Test
    void pdfKeepsLettersRepeatsHeadingsAndHasNoBitmap() throws IOException {
        Path file = write(ReportFormat.PDF);
        List<String> pages = new ArrayList<>();
        try (PdfReader reader = new PdfReader(Files.readAllBytes(file))) {
            for (int page = 1; page <= reader.getNumberOfPages(); page++) {
                pages.add(new PdfTextExtractor(reader).getTextFromPage(page).replaceAll("[\\s\u00a0]", ""));
            }
        }
        assertTrue(pages.getFirst().contains(Sample.LETTERS.replace(" ", "")), pages.getFirst());
        // The first and the last value of the table that is both too wide and too long for a page.
        assertInOrder(String.join("", pages), "100000", "24+", "101749");
        assertTrue(pages.stream().filter(page -> page.contains("Numbersatage")).count() >= 3);
        assertFalse(Files.readString(file, StandardCharsets.ISO_8859_1).contains("/Subtype/Image"));
    }

    @Test
    void docxHoldsTheTextAndAPictureOfEachChart() throws IOException {
        try (ZipFile zip = new ZipFile(write(ReportFormat.DOCX).toFile())) {
            String xml = new String(
                    zip.getInputStream(zip.getEntry("word/document.xml")).readAllBytes(), StandardCharsets.UTF_8);
            assertInOrder(xml, "&lt;script", "Catch no more", "1235");
            assertEquals(
                    5,
                    zip.stream()
                            .filter(entry -> entry.getName().endsWith(".PNG"))
                            .count());
        }
    }

    @Test
    void xlsxKeepsNumbersAsNumbersAndTextAsText() throws IOException {
        try (ReadableWorkbook book =
                new ReadableWorkbook(write(ReportFormat.XLSX).toFile())) {
            List<Row> options = book.findSheet("options").orElseThrow().read();
            assertEquals(1234.56789, options.get(2).getCell(1).asNumber().doubleValue());
            assertEquals(Sample.LETTERS, options.get(2).getCell(2).asString());
            assertEquals("=1+1", options.get(3).getCell(2).asString());
            assertEquals(
                    42,
                    book.findSheet("kept")
                            .orElseThrow()
                            .read()
                            .get(2)
                            .getCell(0)
                            .asNumber()
                            .intValue());
            for (Sheet sheet : book.getSheets().toList()) {
                assertTrue(sheet.read().stream()
                        .flatMap(Row::stream)
                        .filter(Objects::nonNull)
                        .map(Cell::getType)
                        .noneMatch(CellType.FORMULA::equals));
            }
        }
    }

    @Test
    void aStaleResultIsRefusedAndTheOldReportStays() throws IOException {
        Path file = Files.writeString(folder.resolve("old.pdf"), "old");
        List<StockState> stocks = new Sample(folder).withChangedSetting();
        Expect.refusal(
                () -> Reports.write("T", stocks, ReportFormat.PDF, file),
                "The quota",
                "stale",
                "setting level changed",
                "chalut run");
        assertEquals("old", Files.readString(file));
    }

    @Test
    void anAnalysisWithNoPlugInIsLeftOutInPlainSight() throws IOException {
        Path file = folder.resolve("report.html");
        Expect.finding(
                Reports.write("T", new Sample(folder).withoutPlugIn("quota"), ReportFormat.HTML, file),
                "The quota",
                "left out");
        assertInOrder(Files.readString(file), "left out of this report", "middling");
        assertFalse(Files.readString(file).contains("Catch no more"));
    }

    @Test
    void whatIsBuiltOnAMissingPlugInGoesWithIt() {
        List<StockState> stocks = new Sample(folder).withoutPlugIn("fit");
        Refusal refusal = Expect.refusal(
                () -> Reports.write("T", stocks, ReportFormat.HTML, folder.resolve("r")), "no result to report");
        Expect.finding(refusal.findings(), "The quota", "built on an analysis whose plug-in is missing");
    }

    @Test
    void lettersThatThePdfCannotShowAreNamed() {
        Expect.finding(
                Reports.write("鱈", new Sample(folder).fresh(), ReportFormat.PDF, folder.resolve("r.pdf")), "has no 鱈");
    }

    /** Every format is rendered from the same outline. */
    @Test
    void whatDidNotConvergeIsMarkedAtTheTopAndInEachSection() {
        List<StockState> stocks = new Sample(folder).notConverged();
        for (ReportFormat format : ReportFormat.values()) {
            List<Block> blocks = Outline.of("T", stocks, format, new Findings());
            String text = blocks.stream()
                    .map(block -> block instanceof Block.Text line
                            ? line.text()
                            : block instanceof Block.Grid grid ? grid.caption() : "")
                    .collect(Collectors.joining("\n"));
            String own = "Not converged: the fit behind these figures";
            String builtOn = "Not converged: these figures are built on \"The fit\"";
            // The result's own first statement would say it a second time.
            assertEquals(
                    List.of(Look.WARNING),
                    blocks.stream()
                            .flatMap(block -> block instanceof Block.Text line
                                            && line.text().contains(own)
                                    ? Stream.of(line.look())
                                    : Stream.<Look>empty())
                            .distinct()
                            .toList());
            assertInOrder(
                    text,
                    "Warnings",
                    "The fit. " + own,
                    "The quota. " + builtOn,
                    "Advice\nThe quota\n" + builtOn,
                    "(not converged)",
                    "Summary\nThe fit\n" + own,
                    "Diagnostics\nThe fit\n" + own,
                    "Tables\nThe fit\n" + own,
                    "(not converged)");
        }
    }
}
