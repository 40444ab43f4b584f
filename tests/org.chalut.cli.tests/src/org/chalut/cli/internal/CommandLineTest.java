package org.chalut.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chalut.api.stock.StockSource;
import org.chalut.api.table.Roles;
import org.chalut.engine.registry.Method;
import org.chalut.testing.LowestoftFiles;
import org.chalut.testing.Platform;
import org.chalut.testing.Row;
import org.chalut.testing.SimulatedStock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The commands as a script would call them, on a simulated stock. */
class CommandLineTest {
    private final SimulatedStock stock = SimulatedStock.typical(0);

    @TempDir
    Path folder;

    private Path index;
    private Path project;
    private String out;
    private String err;

    @BeforeEach
    void writeFiles() throws IOException {
        index = LowestoftFiles.write(stock, folder.resolve("data"));
        project = folder.resolve("p.chalut");
    }

    private void chalut(int status, Object... arguments) {
        StringWriter output = new StringWriter();
        StringWriter errors = new StringWriter();
        int actual = Chalut.run(
                Stream.of(arguments).map(Object::toString).toList(), new PrintWriter(output), new PrintWriter(errors));
        out = output.toString();
        err = errors.toString();
        assertEquals(status, actual, err);
        assertFalse(err.contains("\tat "), err);
    }

    private static void assertHas(String text, String... words) {
        for (String word : words) {
            assertTrue(text.contains(word), () -> "\"" + word + "\" is not in:\n" + text);
        }
    }

    private void buildProject() {
        chalut(0, "new", project);
        chalut(0, "import", project, index);
        chalut(0, "add", project, "xsa", "--set", "maxit=200");
        chalut(0, "add", project, "per-recruit");
        chalut(0, "add", project, "forecast", "--name", "Advice");
        assertHas(out, "reads \"xsa\" and \"per-recruit\"");
    }

    @Test
    void fitWritesTheFixedColumnsAndAProjectThatIsFresh() throws IOException {
        Path fit = folder.resolve("fit");
        chalut(
                0,
                "fit",
                "xsa",
                index,
                "--out",
                fit,
                "--set",
                "vpa=true",
                "--set",
                "fse=100",
                "--set",
                "shk.ages=2",
                "--set",
                "qage=4",
                "--set",
                "maxit=5000",
                "--set",
                "tol=1e-26",
                "--seed",
                7,
                "--threads",
                2);
        assertHas(err, "cn.dat", "catch-numbers");
        assertEquals(
                "year,age,N,F", Files.readAllLines(fit.resolve("at-age.csv")).getFirst());
        assertTrue(Files.readString(fit.resolve("summary.csv")).startsWith("year,recruits,ssb,fbar,catch"));
        for (Row row : Row.read(fit.resolve("at-age.csv"))) {
            assertEquals(
                    stock.trueF(Integer.parseInt(row.text("year")), Integer.parseInt(row.text("age"))),
                    row.number("F"),
                    1e-4);
        }
        chalut(0, "replay", fit.resolve("project.chalut"));
        assertHas(out, "xsa: identical");
    }

    @Test
    void aSecondFitLeavesNoTableOfTheFirstAndSparesLaterWork() {
        Path fit = folder.resolve("fit");
        chalut(0, "fit", "xsa", index, "--out", fit);
        chalut(0, "fit", "vpa", index, "--out", fit);
        assertFalse(Files.exists(fit.resolve("catchability.csv")));
        chalut(0, "add", fit.resolve("project.chalut"), "forecast");
        chalut(1, "fit", "xsa", index, "--out", fit);
        assertHas(err, "left as it is");
    }

    @Test
    void aFailedFitWritesNothing() {
        chalut(1, "fit", "xsa", index, "--set", "fleets=S9", "--out", folder.resolve("fit"));
        assertHas(err, "error: xsa: setting fleets", "S1, S2");
        assertFalse(Files.exists(folder.resolve("fit")));
    }

    @Test
    void showPrintsLongCsvAndNothingElse() {
        chalut(0, "show", index);
        assertTrue(out.startsWith("dataset,fleet,year,age,value\n"), out);
        List<Row> catches = Row.parse(out).stream()
                .filter(row -> row.text("dataset").equals("catch-numbers"))
                .toList();
        assertEquals(160, catches.size());
        catches.forEach(row -> assertEquals(
                stock.table(Roles.CATCH_NUMBERS).at(row.integer("year"), row.integer("age")), row.number("value")));
    }

    @Test
    void aProjectGoesFromFilesToAdviceAndKnowsWhatChanged() throws IOException {
        buildProject();
        chalut(1, "report", project, "--out", folder.resolve("early.html"));
        chalut(0, "run", project, "Advice");
        assertHas(out, "xsa: done", "Catch options for 2011");
        chalut(0, "run", project);
        assertHas(out, "Advice: fresh");
        chalut(0, "add", project, "xsa", "--update", "--set", "fse=2");
        chalut(0, "check", project);
        assertHas(out, "stale: setting fse changed", "stale: xsa is not fresh");
        byte[] stored = Files.readAllBytes(folder.resolve("p.results/simulated-stock/xsa/at-age.csv"));
        chalut(1, "replay", project);
        assertHas(out, "xsa: DIFFERS", "setting fse changed", "Table at-age, column N", "0 of 3");
        assertArrayEquals(stored, Files.readAllBytes(folder.resolve("p.results/simulated-stock/xsa/at-age.csv")));
        chalut(0, "run", project);
        chalut(0, "replay", project, "--tolerance", 0);
    }

    @Test
    void aFailedImportOrAddLeavesTheProjectAsItWas() throws IOException {
        buildProject();
        byte[] before = Files.readAllBytes(project);
        Path maturity = Files.writeString(folder.resolve("mo.dat"), "T\n1 6\n1990 2009\n1 8\n3\n0.5\n");
        Path broken = Files.writeString(folder.resolve("nm.dat"), "T\n1 5\n1990 2009\n1 8\n2\n0.2\n");
        chalut(1, "import", project, maturity, broken, "--replace");
        assertHas(err, "nm.dat:6");
        chalut(1, "import", project, maturity);
        assertHas(err, "--replace");
        chalut(1, "add", project, "xsa", "--name", "Other", "--set", "plus-group=30");
        chalut(1, "add", project, "forecast", "--input", "assessment=maturity");
        chalut(1, "new", project);
        assertArrayEquals(before, Files.readAllBytes(project));
        chalut(0, "import", project, maturity, "--replace");
        assertHas(out, "replacing maturity");
    }

    @Test
    void wrongUsageExitsWithTwoAndSaysWhatToDo() {
        Map<String, String> cases = Map.of(
                "fitt",
                "fit",
                "fit xsa",
                "--out",
                "fit sam x --out y",
                "laurec-shepherd",
                "fit xsa x --out y --set fs=1",
                "fse",
                "fit xsa x --out y --set fse=0",
                "above 0",
                "fit xsa x --out y --set fse",
                "NAME=VALUE",
                "fit xsa x --out y --estimator nuts",
                "directly",
                "fit forecast x --out y",
                "chalut add",
                "new p --stock sole",
                "celtic-sea-cod");
        cases.forEach((arguments, hint) -> {
            chalut(2, (Object[]) arguments.split(" "));
            assertHas(err, "error: ", hint);
            assertEquals("", out);
        });
        chalut(1, "run", folder.resolve("absent.chalut"));
        assertHas(err, "no such project");
    }

    static Stream<String> commands() {
        return Chalut.whole().getSubcommands().values().stream()
                .filter(command -> !command.getCommandSpec().usageMessage().hidden())
                .map(command -> command.getCommandName());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandHasHelpWithExamples(String command) {
        chalut(0, "--help");
        assertHas(out, "  " + command + " ", "Usage: chalut [-hV]");
        assertFalse(out.toString().contains("${"));
        chalut(0, command, "--help");
        assertHas(out, "Examples:", "  chalut " + command);
        assertFalse(out.toString().contains("${"));
    }

    @Test
    void aMethodExplainsItsDefaultEstimatorAndAnotherOnRequest() {
        chalut(0, "methods", "historical-abundance");
        assertHas(out, "nuts.chains", "  mle ");
        assertFalse(out.toString().contains("mle.starts"));
        chalut(0, "methods", "historical-abundance", "--estimator", "mle");
        assertHas(out, "mle.starts");
        chalut(2, "methods", "historical-abundance", "--estimator", "guess");
        assertHas(err, "Choose among: nuts, ");
        chalut(2, "methods", "xsa", "--estimator", "nuts");
    }

    @Test
    void theSurfaceIsSortedFacts() {
        chalut(0, "reference", "--surface");
        assertHas(out, "command fit: option --set takes several", "method xsa: setting fse defaults to 0.5");
        List<String> lines = out.toString().lines().toList();
        assertEquals(lines.stream().sorted().distinct().toList(), lines);
    }

    @Test
    void everyMethodIsExplainedAndEveryStockIsValid() {
        Platform.registry().methods().forEach(method -> {
            chalut(0, "methods", method.id());
            assertHas(out, method.summary(), "Settings");
        });
        chalut(0, "stocks");
        assertHas(out, "celtic-sea-cod", "constructed");
        Platform.registry().stocks().forEach(source -> {
            Path example = folder.resolve(source.id() + ".chalut");
            chalut(0, "new", example, "--stock", source.id());
            chalut(0, "check", example);
        });
    }

    @Test
    void everyMethodHasAnExample() {
        List<String> shown = Platform.registry().stocks().stream()
                .flatMap(stock -> stock.call(StockSource::analyses).stream())
                .map(analysis -> analysis.method())
                .toList();
        assertEquals(
                List.of(),
                Platform.registry().methods().stream()
                        .map(Method::id)
                        .filter(id -> !shown.contains(id))
                        .toList());
    }

    @Test
    void anUncertaintyIsSetListedFollowedAndCleared() {
        buildProject();
        chalut(0, "uncertainty", project, "fleet-catch", "--set", "cv=0.1");
        chalut(0, "add", project, "propagation", "--set", "replicates=20", "--set", "methods=monte-carlo");
        chalut(0, "run", project);
        assertHas(out, "90 % interval", "catch-interval-low", "covers the uncertainty of fleet-catch.");
        chalut(0, "uncertainty", project);
        assertHas(out, "cv=0.1", "xsa:fse", "exact");
        chalut(2, "uncertainty", project, "catch-numbers", "--set", "cv=20");
        chalut(1, "uncertainty", project, "catches", "--set", "cv=0.2");
        assertHas(err, "Choose among", "catch-numbers");
        chalut(0, "uncertainty", project, "fleet-catch", "--clear");
        chalut(1, "check", project);
        assertHas(err, "carries an uncertainty");
    }

    @Test
    void fitReadsTwoStocksForInOut() throws IOException {
        Path other = LowestoftFiles.write(SimulatedStock.typical(0.2), folder.resolve("other"));
        Path fit = folder.resolve("fit");
        chalut(0, "fit", "in-out", index, other, "--out", fit);
        assertTrue(Files.readString(fit.resolve("yield.csv")).startsWith("beta,multiplier,yield"));
        chalut(0, "fit", "in-out", index, other, "--out", fit);
        chalut(0, "replay", fit.resolve("project.chalut"));
        chalut(1, "fit", "xsa", index, "--out", fit);
        chalut(2, "fit", "in-out", index, "--out", folder.resolve("one"));
        assertHas(err, "reads two stocks");
    }

    @Test
    void theProgressBarShowsOnlyOnATerminalAndForLongWork() {
        for (boolean terminal : List.of(true, false)) {
            long[] now = {0};
            StringWriter screen = new StringWriter();
            ProgressBar bar = new ProgressBar(new PrintWriter(screen), terminal, () -> now[0]);
            bar.start();
            bar.show("xsa", 0.1);
            assertEquals("", screen.toString());
            now[0] = 2_000_000_000;
            bar.show("xsa", 0.5);
            assertEquals(terminal ? "\rxsa [" + "#".repeat(15) + " ".repeat(15) + "] 50%" : "", screen.toString());
        }
    }

    @Test
    void fitLeavesOtherTablesAloneAndRunTellsOfOldOnes() throws IOException {
        Path fit = Files.createDirectory(folder.resolve("fit"));
        Path own = Files.writeString(fit.resolve("summary.csv"), "mine");
        chalut(1, "fit", "vpa", index, "--out", fit);
        assertEquals("mine", Files.readString(own));
        Files.delete(own);
        chalut(0, "fit", "vpa", index, "--out", fit);
        chalut(0, "run", fit.resolve("project.chalut"), "--again");
        assertHas(err, "still from \"chalut fit\"");
    }

    @Test
    void importTellsOfAFleetThatItsFileNoLongerHas() throws IOException {
        String table = "Simulated\n101\nOld\n2001 2001\n1 1 0 1\n1 2\n100 40 26\n";
        Path fleets = Files.writeString(folder.resolve("fleets.dat"), table);
        chalut(0, "new", project);
        chalut(0, "import", project, fleets);
        chalut(0, "import", project, Files.writeString(fleets, table.replace("Old", "New")), "--replace");
        assertHas(err, "fleet-catch/Old", "no longer has it");
    }

    @Test
    void aStudyIsRunInShardsAndMerged() {
        chalut(0, "new", project, "--stock", "celtic-sea-cod");
        chalut(
                0,
                "add",
                project,
                "scenario-grid",
                "--name",
                "Grid",
                "--set",
                "vary.1.setting=VPA:m",
                "--set",
                "vary.1.values=0.1,0.2,0.3");
        chalut(2, "run", project, "--shard", "0/2");
        assertHas(err, "--shard 0/2", "I from 1 to N");
        chalut(2, "run", project, "--shard", "2");
        chalut(0, "run", project, "--shard", "2/2");
        assertHas(out, "Grid: shard 2/2 is done, with 1 of the 3 replicates");
        chalut(1, "merge", project);
        assertHas(err, "Grid: Shard 1/2 is missing");
        chalut(0, "run", project, "Grid", "--shard", "1/2");
        chalut(0, "merge", project, "Grid");
        assertHas(out, "3 scenarios, of which 0 failed");
        chalut(0, "replay", project, "--tolerance", "0");
    }

    @Test
    void submitRefusesWhatWouldFailOnTheCluster() {
        chalut(0, "new", project, "--stock", "celtic-sea-cod");
        chalut(0, "add", project, "scenario-grid", "--name", "Grid", "--input", "analysis=VPA");
        chalut(2, "submit", project, "Grid");
        chalut(2, "submit", project, "Grid", "--slurm", "--shards", "0");
        chalut(2, "submit", project, "Grid", "--slurm", "--sbatch", "array=1-3");
        chalut(1, "submit", project, "Grid", "--slurm", "--retry");
        assertHas(err, "never submitted");
        chalut(1, "submit", project, "VPA", "--slurm", "--dry-run");
        assertHas(err, "is no study");
        chalut(1, "submit", project, "Grid", "--slurm", "--dry-run");
        assertHas(err, "no fresh result", "First: chalut run");
        chalut(0, "run", project, "VPA");
        chalut(1, "submit", project, "Grid", "--slurm", "--dry-run");
        assertHas(err, "setting vary");
    }
}
