package org.chalut.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.chalut.api.chart.ReferenceLine;
import org.chalut.api.setting.Assignment;
import org.chalut.engine.registry.Registry;
import org.chalut.engine.run.AnalysisState;
import org.chalut.engine.run.StockState;
import org.chalut.engine.store.StoredResult;
import org.chalut.testing.Expect;
import org.chalut.testing.Row;
import org.chalut.workspace.ProjectFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The sample was stored by the release that wrote format 1 of results, and is never edited. It is a simulated stock with
 * an XSA that was stopped after two iterations, and reference points and a forecast built on it.
 */
class StoredResultsTest {
    private static final Path SAMPLE =
            Path.of(System.getProperty("chalut.root"), "tests/org.chalut.cli.tests/samples/result-format-1");
    private static final String BUILT_ON = "Not converged: these figures are built on \"xsa\", which did not converge.";

    @TempDir
    Path folder;

    private Path project;

    @BeforeEach
    void copyTheSample() throws IOException {
        try (Stream<Path> paths = Files.walk(SAMPLE)) {
            for (Path path : paths.skip(1).toList()) {
                Files.copy(path, folder.resolve(SAMPLE.relativize(path)));
            }
        }
        project = folder.resolve("p.chalut");
    }

    /** Asserts the exit status of a command, and that it prints some texts. */
    private static String assertPrints(int status, List<Object> arguments, String... texts) {
        StringWriter output = new StringWriter();
        PrintWriter both = new PrintWriter(output);
        assertEquals(
                status, Chalut.run(arguments.stream().map(Object::toString).toList(), both, both), output::toString);
        Stream.of(texts)
                .forEach(text -> assertTrue(output.toString().contains(text), () -> text + " is not in:\n" + output));
        return output.toString();
    }

    private StockState stock() {
        return StockState.of(ProjectFile.open(project), Registry.installed()).getFirst();
    }

    private void edit(String name, String old, String now) throws IOException {
        Path file = folder.resolve("p.results/s").resolve(name);
        Files.writeString(file, Files.readString(file).replace(old, now));
    }

    @Test
    void theyOpenWholeAndFreshAndKnowThatTheyDidNotConverge() {
        assertEquals(
                Collections.nCopies(3, "fresh, NOT CONVERGED"),
                stock().analyses().stream().map(AnalysisState::standing).toList());
        AnalysisState forecast = stock().analysis("forecast").orElseThrow();
        assertEquals(List.of("xsa"), forecast.unconverged());
        // As that release printed it.
        assertEquals(210.8, forecast.shown().table("options").column("catch").number(0), 0.05);
        assertEquals(
                "Catch options for 2010 (not converged)",
                forecast.shown().tables().getFirst().title());
        assertEquals(
                List.of("F0.1 (not converged)", "Fmax (not converged)"),
                stock().referenceLinesFor("xsa").stream()
                        .map(ReferenceLine::label)
                        .toList());
    }

    @Test
    void aStaleResultKeepsItsMark() {
        assertPrints(0, List.of("add", project, "xsa", "--update", "--set", "maxit=500"));
        assertEquals(
                "stale, NOT CONVERGED: xsa is not fresh",
                stock().analysis("per-recruit").orElseThrow().standing());
        assertFalse(assertPrints(0, List.of("run", project), "forecast: done").contains("NOT CONVERGED"));
    }

    @Test
    void runsAndExportsCarryTheMark() {
        assertPrints(
                0,
                List.of("run", project),
                "xsa: fresh, not run again, NOT CONVERGED",
                "forecast: fresh, not run again, NOT CONVERGED\n  " + BUILT_ON,
                "Catch options for 2010 (not converged)");
        assertPrints(
                0,
                List.of("export", project, "--format", "csv", "--out", folder.resolve("out")),
                "warning: forecast. " + BUILT_ON);
        assertTrue(Row.read(folder.resolve("out/s/results/forecast/remarks.csv"))
                .getFirst()
                .text("remark")
                .startsWith(BUILT_ON));
        assertPrints(
                0, List.of("run", project, "--again"), "xsa: done, NOT CONVERGED", "forecast: done, NOT CONVERGED");
    }

    /** Format 1 has no digest of its sentences, so only a replay can tell. */
    @Test
    void aReplayNamesAnEditedSentence() throws IOException {
        edit("forecast/result.xml", "is 211 t", "is 99999 t");
        assertPrints(1, List.of("replay", project), "forecast: DIFFERS", "is 99999 t");
    }

    @Test
    void anEditedKeyIsNoticed() throws IOException {
        edit("xsa/at-age.csv", "\n2001,1,", "\n1999,7,");
        assertPrints(0, List.of("check", project), "at-age.csv was changed after the run at line 2", "not run");
    }

    @Test
    void aDecimalCommaInAListKeepsItsMeaningAndItsWarningStaysWithTheResult() {
        String warning = "setting target-f: \"0,25\" is read as two values, 0 and 25";
        assertPrints(0, List.of("add", project, "forecast", "--update", "--set", "target-f=0,25"), warning);
        assertPrints(0, List.of("run", project), warning);
        StoredResult stored =
                stock().analysis("forecast").flatMap(AnalysisState::stored).orElseThrow();
        Expect.finding(stored.result().findings(), warning, "write 0.25", "\"0, 25\"");
        assertTrue(stored.provenance().settings().contains(new Assignment("target-f", "0,25")));

        assertPrints(0, List.of("add", project, "forecast", "--update", "--set", "target-f=0, 25"));
        assertFalse(
                assertPrints(0, List.of("run", project, "forecast", "--again")).contains("two values"));
    }

    @Test
    void soDoesOneInAnUncertainty() {
        assertPrints(0, List.of("uncertainty", project, "catch-numbers", "--set", "cv=0,2"), "write 0.2");
        assertPrints(0, List.of("add", project, "retrospective", "--input", "analysis=xsa", "--set", "peels=1"));
        assertPrints(
                0, List.of("check", project), "In the uncertainty of catch-numbers, \"0,2\" is read as two values");
    }
}
