package org.chalut.importer.lowestoft.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chalut.api.finding.Finding;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.engine.data.ImportOutcome;
import org.chalut.testing.Expect;
import org.chalut.testing.LowestoftFiles;
import org.chalut.testing.Platform;
import org.chalut.testing.SimulatedStock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that belong together: the index, folders, tuning fleets, and the user's overrides. */
class SuiteTest {
    private final SimulatedStock stock = new SimulatedStock(5, 1, 4, 2, 0.2);

    @TempDir
    Path folder;

    private Path index;

    @BeforeEach
    void writeFiles() throws IOException {
        index = LowestoftFiles.write(stock, folder);
    }

    private void edit(String file, String old, String now) throws IOException {
        String text = Files.readString(folder.resolve(file));
        assertTrue(text.contains(old), old);
        Files.writeString(folder.resolve(file), text.replaceFirst(Pattern.quote(old), Matcher.quoteReplacement(now)));
    }

    private void rename(String old, String now) throws IOException {
        Files.move(folder.resolve(old), folder.resolve(now));
        edit("index.dat", old, now);
    }

    private void assertReadsTheStock(Path path) {
        assertEquals(Set.copyOf(stock.datasets()), Set.copyOf(Platform.datasets(path)));
    }

    private List<Finding> findings() {
        return Platform.read(ImportOptions.NONE, index).findings();
    }

    @Test
    void anIndexAndAFolderWithOrWithoutItGiveTheSameStock() throws IOException {
        assertReadsTheStock(index);
        assertEquals(
                Optional.of("Simulated stock"),
                Platform.read(ImportOptions.NONE, index).stockName());
        assertReadsTheStock(folder);
        Files.delete(index);
        assertReadsTheStock(folder);
    }

    @Test
    void listedFilesAreFoundInAnyCaseAndUnderForeignPaths() throws IOException {
        edit("index.dat", "cn.dat", "./CN.DAT");
        edit("index.dat", "cw.dat", "C:\\work\\stock 2\\cw.dat");
        edit("index.dat", "sw.dat", "\"/home/wg/sw.dat\"");
        assertReadsTheStock(index);
    }

    @Test
    void typeCodesDecideWhenTheIndexIsOutOfOrder() throws IOException {
        rename("cw.dat", "a.dat");
        rename("sw.dat", "b.dat");
        edit("index.dat", "a.dat\nb.dat", "b.dat\na.dat");
        assertReadsTheStock(index);
    }

    @Test
    void theOrderOfTheIndexDecidesWhenTypeCodesRepeat() throws IOException {
        rename("cw.dat", "a.dat");
        rename("sw.dat", "b.dat");
        edit("a.dat", "1 3", "1 2");
        edit("b.dat", "1 4", "1 2");
        assertReadsTheStock(index);
        Expect.finding(findings(), "warning", "type code is set aside", "b.dat (read as stock-weights)");
    }

    @Test
    void oneFileCanServeAsCatchAndStockWeights() throws IOException {
        edit("index.dat", "sw.dat", "cw.dat");
        Dataset same = new Dataset("stock-weights", Roles.STOCK_WEIGHTS, stock.table(Roles.CATCH_WEIGHTS));
        assertEquals(Set.copyOf(stock.with(same)), Set.copyOf(Platform.datasets(index)));
    }

    @Test
    void theUserCanOverrideARoleButNotMisspellIt() {
        ImportOutcome outcome = Platform.read(
                ImportOptions.NONE.withRole("cn.dat", "landings-numbers").withRole("tun.dat", "ignore"), index);
        Set<Role> roles = outcome.datasets().stream()
                .map(imported -> imported.dataset().role())
                .collect(Collectors.toSet());
        assertTrue(
                roles.contains(Roles.LANDINGS_NUMBERS)
                        && !roles.contains(Roles.CATCH_NUMBERS)
                        && !roles.contains(Roles.FLEET_CATCH),
                roles.toString());
        Expect.finding(
                Platform.read(ImportOptions.NONE.withRole("nc.dat", "maturity"), index)
                        .findings(),
                "error",
                "\"nc.dat\"",
                "cn.dat");
        Expect.finding(
                Platform.read(ImportOptions.NONE.withRole("cn.dat", "catches"), index)
                        .findings(),
                "error",
                "no role \"catches\"");
    }

    @Test
    void rangesThatDisagreeAreNamedOnBothSides() throws IOException {
        edit("nm.dat", "1990 1994", "1991 1995");
        Expect.finding(findings(), "warning", "nm.dat", "year 1991-1995", "catch-numbers has year 1990-1994");
    }

    @Test
    void theSumOfProductsRevealsAUnitError() throws IOException {
        Files.writeString(folder.resolve("la.dat"), "Catch in kg\n1 1\n1990 1994\n1 4\n5\n" + "1500000\n".repeat(5));
        edit("index.dat", "****", "la.dat");
        Expect.finding(findings(), "warning", "la.dat:", "sum of products", "likely a unit error");
    }

    @Test
    void aFleetWithARowMissingOrADamagedHeaderIsRefused() throws IOException {
        edit("tun.dat", "1990 1994", "1990 1995");
        Expect.finding(findings(), "error", "tun.dat:11:", "after 5 rows", "6 years");
        writeFiles();
        edit("tun.dat", "S2\n1990 1994", "S2\n1990");
        Expect.finding(findings(), "error", "tun.dat:12:", "\"S2\"", "header is damaged");
        writeFiles();
        edit("tun.dat", "0.25 0.75", "0.75 0.25");
        Expect.finding(findings(), "error", "tun.dat:5:", "start and the end");
    }

    @Test
    void fleetsBeyondTheDeclaredCountAreLeftOut() throws IOException {
        edit("tun.dat", "102", "101");
        assertTrue(Platform.datasets(index).stream()
                .noneMatch(dataset -> dataset.name().endsWith("S2")));
        Expect.finding(findings(), "warning", "declares 1 fleets and holds 2", "line 12");
    }

    @Test
    void damageGivesFindingsAndNeverAFault() throws IOException {
        Random random = new Random(2);
        List<String> junk = List.of(
                "",
                "\n",
                " ",
                "-",
                ",",
                ";",
                "\"",
                "#",
                "NA",
                "99999999999999999999",
                "-1",
                "1e999",
                "\0",
                "é",
                "\t",
                "0",
                "/",
                "..");
        int refused = 0;
        for (int trial = 0; trial < 600; trial++) {
            Path file = folder.resolve(List.of("index.dat", "cn.dat", "tun.dat").get(trial % 3));
            String clean = Files.readString(file);
            StringBuilder text = new StringBuilder(clean);
            for (int cuts = 1 + random.nextInt(3); cuts > 0 && !text.isEmpty(); cuts--) {
                int at = random.nextInt(Math.min(text.length(), random.nextBoolean() ? 60 : 2000));
                text.replace(
                        at,
                        at + random.nextInt(random.nextInt(10) == 0 ? 2000 : 4),
                        junk.get(random.nextInt(junk.size())));
            }
            Files.writeString(file, text);
            List<Finding> findings = findings();
            assertTrue(
                    findings.stream().noneMatch(finding -> finding.cause().contains("of plug-in")),
                    text + "\n" + findings);
            refused += findings.stream().anyMatch(Finding::isError) ? 1 : 0;
            Files.writeString(file, clean);
        }
        assertTrue(refused > 100, "only " + refused + " damaged suites were refused");
    }
}
