package org.chalut.importer.table.internal;

import static org.chalut.importer.table.internal.Commands.data;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Role;
import org.chalut.testing.Expect;
import org.chalut.text.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is empty, repeated or too large is named, in few lines. */
class NamedFaultsTest extends InAFolder {

    @Test
    void checkShowsWhichZonesAndYearsHaveData() throws IOException {
        Path project = folder.resolve("p.chalut");
        chalut.run("new", project)
                .run(
                        "import",
                        project,
                        chalut.write(
                                "survey.csv",
                                "fleet,year,quarter,zone,length,survey-catch|Beam,2001,1,north,20,7|Beam,2001,1,south,20,|Beam,2002,1,north,20,8|Beam,2002,1,south,20,"),
                        chalut.write("c.csv", "year,catch|2001,1|2002,1|2003,NA|2004,1"));
        chalut.said("warning", "survey.csv:3", "zone \"south\" has no value");
        String out = chalut.run("check", project).out();
        for (String line : List.of(
                "fleet Beam, zone north: data in 2001-2002",
                "fleet Beam, zone south: no data",
                "data in 2001-2002, 2004",
                "Warnings: 2.")) {
            assertTrue(out.contains(line), out);
        }
        chalut.said("warning", "catch", "no value in 2003");
    }

    @Test
    void aRepeatedFaultIsCountedAndHidesNoOther() throws IOException {
        String rows = IntStream.range(0, 1500)
                .mapToObj(i -> "|" + (500 + i) + ",x" + i + "," + (i == 1400 ? "lost" : "-1"))
                .collect(Collectors.joining());
        chalut.run(
                "show",
                chalut.write(
                        "t.csv",
                        "year,landings,discards" + rows.replaceFirst("x0", "5").replaceAll("x(\\d*[02468]),", "$1,")));
        chalut.said("error", "t.csv:1501", "746 more cases", "\"x1499\" under \"landings\"");
        chalut.said("error", "1495 more cases", "negative");
        chalut.said("error", "t.csv:1402", "\"lost\" under \"discards\"");
        assertEquals(
                11,
                chalut.err().lines().filter(line -> line.startsWith("error")).count(),
                chalut.err());
    }

    @Test
    void findingsThatArePassedOnAreNotCountedAgain() {
        Findings first = new Findings();
        IntStream.range(0, 40)
                .forEach(i ->
                        first.error(Place.line(Path.of("t.csv"), 1 + i % 20), "It has " + i % 20 + " values.", ""));
        Findings second = new Findings();
        second.addAll(first.list());
        second.addAll(first.list());
        assertEquals(20, first.errorCount());
        assertEquals(first.list(), second.list());
        Expect.finding(second.list(), "t.csv:20", "16 more cases");
    }

    @Test
    void aSlipInALabelOrAKeyIsNamed() throws IOException {
        chalut.run("show", chalut.write("t.csv", "zone,year,catch|north,2001,1|North.,2002,1"))
                .said("warning", "\"North.\" is kept apart from \"north\"");
        chalut.run("show", chalut.write("t.csv", "length,n|20,1|inf,1|30,2")).refused("\"inf\" is no length");
        chalut.run("show", chalut.write("t.csv", "year,inf,2,3|2001,1,2,3")).refused("\"inf\", is no age");
    }

    @Test
    void aStrayByteLeavesTheOtherLettersAsTheyAre() throws IOException {
        byte[] bytes = "fleet,year,index\nÉvhoé X,2001,5\n".getBytes(StandardCharsets.UTF_8);
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf('X')] = (byte) 0xeb;
        assertTrue(chalut.run("show", Files.write(folder.resolve("t.csv"), bytes))
                .out()
                .contains("Évhoé ë,2001,5"));
    }

    @Test
    void aFormulaWithAnEmptyValueIsNotTakenForMissing() {
        chalut.run("show", data("formula.xlsx")).refused("formula.xlsx:3", "=B2*2", "Save the workbook");
    }

    @ParameterizedTest
    @CsvSource({"xl/sharedStrings.xml,<si><t>,</t></si>", "xl/worksheets/sheet1.xml,<r><t>,</t></r>"})
    void aHugeTextIsRefusedBeforeItIsHeld(String entry, String open, String close) throws IOException {
        Path file = folder.resolve("large.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            zip.putNextEntry(new ZipEntry(entry));
            byte[] megabyte = (open + "x".repeat(1 << 20) + close).getBytes(StandardCharsets.UTF_8);
            for (int i = 0; i <= Limits.FILE_MEGABYTES; i++) {
                zip.write(megabyte);
            }
        }
        chalut.run("show", file).refused("limit of 64 MB of text");
    }

    @Test
    void aLabsRoleGuidesTheImportByItsOwnColumns() throws IOException {
        Role eggs = Read.EGGS.withColumn(Axis.YEAR, "cruise").withColumn(Column.VALUE, "TEP");
        Read read = Read.of(
                folder.resolve("t.csv"),
                "cruise,zone,TEP|2001,A,5|2002,A,6",
                ImportOptions.NONE.withWanted(List.of(eggs)));
        assertEquals("other/zone [year 2001-2002] A A; egg-production [year 2001-2002] 5 6 millions", read.summary());
    }
}
