package org.chalut.importer.lowestoft.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chalut.api.finding.Finding;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.importer.ImportedDataset;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Table;
import org.chalut.engine.data.ImportOutcome;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.chalut.testing.Reference;
import org.chalut.testing.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Working groups' files, against checksums from an independent reader that was compared with FLCore 2.6.30. */
class RealFilesTest {
    private static ImportOutcome read(String path) {
        return Platform.read(ImportOptions.NONE, Reference.path("lowestoft/" + path));
    }

    private static Table table(ImportOutcome outcome, String name) {
        return outcome.datasets().stream()
                .map(ImportedDataset::dataset)
                .filter(dataset -> dataset.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + name + " in " + outcome.mappings()))
                .table();
    }

    private static void assertChecksums(Row expected, Table table) {
        double[] values = table.columns().getFirst().toArray();
        Axis years = table.axis(Axis.YEAR);
        int width = values.length / years.size();
        int[] present = IntStream.range(0, values.length)
                .filter(cell -> !Double.isNaN(values[cell]))
                .toArray();
        String what = expected.toString();
        assertEquals(
                List.of(expected.integer("first_year"), expected.integer("last_year")),
                List.of(years.first(), years.last()),
                what);
        table.findAxis(Axis.AGE)
                .ifPresent(ages -> assertEquals(
                        List.of(expected.integer("first_age"), expected.integer("last_age")),
                        List.of(ages.first(), ages.last()),
                        what));
        assertEquals(expected.integer("cells"), values.length, what);
        assertEquals(expected.integer("missing"), values.length - present.length, what);
        Expect.relative(
                expected.number("sum"),
                Arrays.stream(present).mapToDouble(cell -> values[cell]).sum(),
                1e-9,
                what);
        Expect.relative(
                expected.number("weighted_sum"),
                Arrays.stream(present)
                        .mapToDouble(cell -> values[cell] * (cell / width + 1 + 100 * (cell % width + 1)))
                        .sum(),
                1e-9,
                what);
    }

    @Test
    void everyDataFileHasItsChecksums() {
        for (Row expected : Reference.rows("lowestoft/expected-files.csv")) {
            ImportOutcome outcome = read(expected.text("stock") + "/" + expected.text("file"));
            assertEquals(
                    expected.text("status").equals("error"), outcome.hasErrors(), expected + " " + outcome.findings());
            if (!outcome.hasErrors()) {
                assertChecksums(
                        expected, outcome.datasets().getFirst().dataset().table());
            }
        }
    }

    @Test
    void everyFleetHasItsChecksums() {
        List<Row> all = Reference.rows("lowestoft/expected-fleets.csv");
        for (Row expected : all) {
            ImportOutcome outcome = read(expected.text("stock") + "/" + expected.text("file"));
            assertFalse(outcome.hasErrors(), outcome.findings().toString());
            String name = expected.text("name");
            assertChecksums(
                    expected,
                    table(outcome, (expected.integer("first_age") < 0 ? "fleet-biomass/" : "fleet-catch/") + name));
            double effort = Arrays.stream(table(outcome, "fleet-effort/" + name)
                            .columns()
                            .getFirst()
                            .toArray())
                    .filter(Double::isFinite)
                    .sum();
            Expect.relative(expected.number("effort_sum"), effort, 1e-9, name);
            assertEquals(
                    expected.number("alpha"),
                    table(outcome, "fleet-timing/" + name).column("start").number(0));
            assertEquals(
                    expected.number("beta"),
                    table(outcome, "fleet-timing/" + name).column("end").number(0));
            long fleets = all.stream()
                    .filter(row -> row.text("stock").equals(expected.text("stock"))
                            && row.text("file").equals(expected.text("file")))
                    .count();
            assertEquals(3 * fleets, outcome.datasets().size(), expected.toString());
        }
    }

    @Test
    void theBrokenHerringFilesAreRefusedWithFileAndLine() {
        List<Finding> findings =
                read("herring-west-scotland-inconsistent/index.txt").findings();
        Expect.finding(findings, "error", "canum.txt:53:", "48 rows", "61 years");
        Expect.finding(findings, "error", "weca.txt:", "has 8 values", "declares 9");
    }

    /** The expected roles are read off the files' titles and contents. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plaice-7e-2024/PLE7EIND_C.DAT | PLE7ECN.DAT=catch-numbers PLE7ELN.DAT=landings-numbers PLE7EDN.DAT=discard-numbers PLE7ECW.DAT=catch-weights PLE7ELW.DAT=landings-weights PLE7ELA.DAT=landings PLE7ECA.DAT=catch PLE7ESW_C.DAT=stock-weights
            plaice-7e-2024/PLE7EIND_L.DAT | PLE7ELN.DAT=landings-numbers PLE7ELW.DAT=landings-weights PLE7ELA.DAT=landings PLE7ESW_L.DAT=stock-weights
            plaice-7e-2024 | PLE7ECN.DAT=catch-numbers PLE7ELN.DAT=landings-numbers PLE7ESW_L.DAT=stock-weights PLE7ESW_C.DAT=stock-weights PLE7EMO.DAT=maturity
            plaice-north-sea-2022/index.txt | west.txt=stock-weights natmor.txt=natural-mortality lanum.txt=landings-numbers dinum.txt=discard-numbers wela.txt=landings-weights laton.txt=landings
            haddock-north-sea-2012 | hadivca.dat=catch hadivcn.dat=catch-numbers hadivcw.dat=catch-weights hadivsw.dat=stock-weights f.txt=fishing-mortality n.txt=stock-numbers
            cod-north-sea-2015 | cn.dat=catch-numbers cw.dat=catch-weights sw.dat=stock-weights lw.dat=landings-weights dw.dat=discard-weights lf.dat=landed-fraction nm.dat=natural-mortality mo.dat=maturity mo_raw.dat=other pf.dat=f-before-spawning
            mackerel-nea-2016 | cn.dat=catch-numbers cw.dat=catch-weights dw.dat=discard-weights lf.dat=landed-fraction lw.dat=landings-weights
            blue-whiting-2011 | la.dat=catch lf.dat=landed-fraction pm.dat=m-before-spawning
            bluefin-east-2014 | bfte2014-CANUM-reported.txt=catch-numbers bfte2014-WECA.txt=catch-weights bfte2014-WEST.txt=stock-weights
            hake-south-2007/indexhs.low | canumhs.low=catch-numbers wecahs.low=catch-weights wesths.low=stock-weights coghs.low=maturity naths.low=natural-mortality
            herring-celtic-2019/index.txt | canum.txt=catch-numbers weca.txt=catch-weights caton.txt=catch F.txt=fishing-mortality N.txt=stock-numbers
            herring-north-sea-2012/-INDEX.txt | -CANUM.txt=catch-numbers -LANUM.txt=landings-numbers -WEST.txt=stock-weights -WECA.txt=catch-weights -F.txt=fishing-mortality -LATON.txt=landings -NATMOR.txt=natural-mortality
            """)
    void eachFileGetsItsRole(String start, String roles) {
        ImportOutcome outcome = read(start);
        assertFalse(outcome.hasErrors(), outcome.findings().toString());
        List<String> found = outcome.mappings().stream()
                .map(mapping -> mapping.source() + "=" + mapping.became())
                .toList();
        for (String role : roles.split(" ")) {
            assertTrue(found.contains(role), role + " is not among " + found);
        }
    }

    @Test
    void quirksAreReported() {
        Expect.finding(
                read("herring-north-sea-2012/-INDEX.txt").findings(), "warning", "-CATON.txt", "sum of products");
        Expect.finding(
                read("herring-celtic-2019/index.txt").findings(),
                "warning",
                "index.txt:12",
                "control.txt",
                "does not exist");
        Expect.finding(
                read("cod-north-sea-2015").findings(), "warning", "survey.dat:2", "declares 566 fleets and holds 2");
        Expect.finding(read("herring-6aS-7bc-2012/natmor.txt").findings(), "warning", "1 row beyond");
        Expect.finding(read("plaice-north-sea-2022").findings(), "warning", "fleet_WKNSCS_2022.txt", "left out");
        Expect.finding(read("hake-south-2007/indexhs.low").findings(), "note", "tun06.low", "does not list it");
    }
}
