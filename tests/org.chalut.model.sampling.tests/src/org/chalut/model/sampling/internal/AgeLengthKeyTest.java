package org.chalut.model.sampling.internal;

import static org.chalut.testing.TrialStock.value;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.importer.ImportedDataset;
import org.chalut.api.result.Result;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.chalut.testing.Reference;
import org.chalut.testing.Row;
import org.chalut.testing.TrialStock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AgeLengthKeyTest {
    private static final String SMALL = """
            length,measured,age1,age2
            10,60,4,0
            11,30,1,3
            13,10,0,0
            """;

    @TempDir
    Path folder;

    private Result run(String text, String... settings) {
        return Platform.run("age-length-key", TrialStock.csv(folder, "key", text), settings);
    }

    /** Quinn and Deriso (1999), table 8.4, and the R package fishmethods. */
    @ParameterizedTest
    @ValueSource(strings = {"snapper-fish", "snapper-key"})
    void snapperMatchesTheBook(String file) {
        Result result = Platform.run("age-length-key", Platform.datasets(Reference.path("alk/" + file + ".csv")));
        List<Row> expected = Reference.rows("alk/snapper-expected.csv");
        assertEquals(expected.size(), result.table("proportions").size());
        for (Row row : expected) {
            assertEquals(
                    row.number("oracle_proportion"), value(result, "proportions", "proportion", row.text("age")), 1e-9);
            assertEquals(row.number("oracle_se"), value(result, "proportions", "se", row.text("age")), 1e-9);
            assertEquals(row.number("published_se"), value(result, "proportions", "se", row.text("age")), 5e-5);
        }
        Expect.relative(
                value(result, "proportions", "se", "5"),
                value(result, "proportions", "se-bootstrap", "5"),
                0.15,
                "bootstrap");
    }

    @Test
    void thePlaiceKeysAreReadWithWarnings() {
        Path file = Reference.path("alk/plaice-7e-commercial-keys.csv");
        List<Dataset> keys = Platform.read(ImportOptions.NONE.withRole("", "length-key"), file).datasets().stream()
                .map(ImportedDataset::dataset)
                .toList();
        Result all = Platform.run("age-length-key", keys, "replicates=10");
        assertTrue(
                all.statements().getFirst().text().contains("24959 were aged"),
                all.statements().toString());
        Expect.finding(all.findings(), "pools fish that differ in year");
        Expect.finding(all.findings(), "no column measured");
        Result some =
                Platform.run("age-length-key", keys, "replicates=10", "where=year=2013,data=landings", "plus-group=10");
        assertEquals(
                1, Vectors.sum(some.table("proportions").column("proportion").toArray()), 1e-12);
    }

    @Test
    void aClassWithNoAgesFollowsItsRule() {
        Result nearest = run(SMALL);
        assertEquals(0.4 * 0.75, value(nearest, "proportions", "proportion", "2"), 1e-12);
        assertEquals(
                Math.sqrt(0.16 * 0.75 * 0.25 / 3 + (0.6 * 0.09 + 0.4 * 0.45 * 0.45) / 100),
                value(nearest, "proportions", "se", "2"),
                1e-12);
        Expect.finding(nearest.findings(), "warning", "10 fish", "nearest");
        assertEquals(0.25, value(run(SMALL, "unaged=drop"), "proportions", "proportion", "2"), 1e-12);
        Expect.refusal(() -> run(SMALL, "unaged=refuse"), "no age: 13");
        assertEquals(3 / 8.0, value(run(SMALL, "class-width=5"), "proportions", "proportion", "2"), 1e-12);
        Expect.refusal(() -> run(SMALL.replace("10,60", "10,3")), "More fish were aged than measured");
    }

    @Test
    void strataAreRaisedToTheirLandings() {
        Result result = run("""
                year,quarter,fish-landed,length,measured,age1,age2
                2020,1,1000,10,50,3,1
                2020,2,3000,10,50,1,1
                """);
        assertArrayEquals(
                new double[] {0.75 + 1.5, 0.25 + 1.5},
                result.table("catch-numbers").column("value").toArray(),
                1e-12);
        assertEquals(
                0.75 * 0.25 / 3 + 9 * 0.25,
                value(result, "catch-numbers-covariance", "value", "2020", "1", "1"),
                1e-12);
    }

    @Test
    void anOrdinaryTableByAgeAndLengthIsStillReadAsOne() {
        assertEquals(
                Roles.CATCH_NUMBERS,
                TrialStock.csv(folder, "a", "age,length,catch-numbers\n1,10,5\n1,11,6\n2,10,1\n2,11,3\n")
                        .getFirst()
                        .role());
    }
}
