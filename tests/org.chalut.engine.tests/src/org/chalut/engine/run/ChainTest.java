package org.chalut.engine.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.chalut.api.chart.ReferenceLine;
import org.chalut.api.model.Input;
import org.chalut.api.setting.Assignment;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.engine.project.Edits;
import org.chalut.engine.project.StockSnapshot;
import org.chalut.engine.registry.Registry;
import org.chalut.engine.store.ResultStore;
import org.chalut.engine.store.StoredResult;
import org.chalut.testing.Expect;
import org.chalut.workspace.model.Analysis;
import org.chalut.workspace.model.Project;
import org.chalut.workspace.model.Stock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A chain of a dataset, a sum and a scaled sum: what runs, what is stored, and what goes stale. */
class ChainTest {
    private final Project project = Edits.newProject("p");
    private final Stock stock = Edits.addStock(project, "../<b>");

    @TempDir
    Path folder;

    private Registry registry = ToyModels.registry();
    private Analysis sum;
    private Analysis scale;

    @BeforeEach
    void buildTheChain() {
        put(1, 2);
        sum = Edits.addAnalysis(stock, "sum", "sum", registry);
        scale = Edits.addAnalysis(stock, "scale", "scale", registry);
        Edits.set(scale, "factor", "10");
    }

    private void put(double... values) {
        Edits.putDataset(
                stock, Dataset.of(ToyModels.AMOUNTS, List.of(Axis.range(Axis.YEAR, 1, values.length)), values), "");
    }

    private Plan plan() {
        return Plan.of(StockSnapshot.of(stock, registry), registry);
    }

    /** Reads from the disk, with nothing remembered. */
    private AnalysisState state(String id) {
        return StockState.of(plan(), new ResultStore(folder)).analysis(id).orElseThrow();
    }

    private List<Status> statuses() {
        return List.of(state("sum").status(), state("scale").status());
    }

    private List<Outcome> run() {
        return new Runner(plan(), 1, RunListener.NONE).run(List.of("scale"), false, new ResultStore(folder));
    }

    private List<String> runKinds() {
        return run().stream().map(outcome -> outcome.getClass().getSimpleName()).toList();
    }

    @Test
    void aRunBringsWhatItNeedsAndStoresItWhole() {
        assertEquals(List.of(Status.NOT_RUN, Status.NOT_RUN), statuses());
        StoredResult computed = ((Outcome.Ran) run().getLast()).stored();
        assertEquals(30, computed.result().table("sum").at());
        assertEquals(Optional.of(computed), state("scale").stored());
        assertEquals(List.of(Status.FRESH, Status.FRESH), statuses());
        assertEquals(List.of("Kept", "Kept"), runKinds());
        assertEquals(
                List.of(new Assignment("factor", "1")),
                state("sum").stored().orElseThrow().provenance().settings());
        assertTrue(computed.provenance().bundles().contains(new Assignment("toy", "1.2.3")));
    }

    @Test
    void storedTextIsNoFormulaAndStaysInTheResultsFolder() throws IOException {
        run();
        assertEquals(
                "who,what\n'=1+1,\"''x\ny\"\n\"a,\"\"b\"\"\",'-2\n",
                Files.readString(folder.resolve("b/sum/text.csv")));
    }

    @Test
    void aChangeMakesStaleJustWhatDependsOnIt() {
        run();
        Edits.set(scale, "factor", "20");
        assertEquals(List.of(Status.FRESH, Status.STALE), statuses());
        assertEquals("setting factor changed", state("scale").reason());
        assertEquals(List.of("Kept", "Ran"), runKinds());
        put(1, 5);
        assertEquals(List.of(Status.STALE, Status.STALE), statuses());
        assertEquals("input toy.amounts changed", state("sum").reason());
        put(1, 2);
        sum.setSeed(2);
        assertEquals("the seed changed", state("sum").reason());
    }

    @Test
    void aNewNameOrSpellingMakesNothingStale() {
        run();
        Edits.rename(sum, "Another name");
        Edits.set(scale, "factor", "1e1");
        Edits.addAnalysis(stock, "sum", "A second sum", registry);
        assertEquals(List.of(Status.FRESH, Status.FRESH), statuses());
    }

    @Test
    void anEditedResultFileIsNotTrusted() throws IOException {
        run();
        Files.writeString(folder.resolve("b/sum/sum.csv"), "sum\n4\n");
        assertEquals(List.of(Status.NOT_RUN, Status.STALE), statuses());
        Expect.finding(state("sum").findings(), "sum.csv was changed");
        assertEquals(List.of("Ran", "Kept"), runKinds());
    }

    @Test
    void aThrowingPlugInIsNamedAndTheLastResultStays() {
        run();
        Edits.set(sum, "factor", "13");
        List<Outcome> outcomes = run();
        Expect.finding(((Outcome.Failed) outcomes.getFirst()).refusal().findings(), "plug-in toy 1.2.3", "unlucky");
        Expect.finding(((Outcome.Failed) outcomes.getLast()).refusal().findings(), "\"sum\", which failed");
        assertEquals(
                3, state("sum").stored().orElseThrow().result().table("sum").at());
    }

    @Test
    void dataOutsideTheBoundsOfAPlugInsRoleStopTheRun() {
        put(1, 200);
        assertEquals(Status.INVALID, state("sum").status());
        Expect.finding(
                ((Outcome.Failed) run().getFirst()).refusal().findings(), "toy.amounts, year 2", "between 0 and 100");
    }

    @Test
    void aDeletedSourceIsNeverReplacedInSilence() {
        Edits.remove(sum);
        Edits.addAnalysis(stock, "sum", "sum", registry);
        Expect.finding(state("scale").findings(), "error", "input sum", "was deleted");
    }

    @Test
    void ambiguousAndCircularInputsAreErrors() {
        Edits.copy(stock.getDatasets().getFirst(), stock);
        Expect.finding(state("sum").findings(), "error", "there are several", "--input");
        Analysis third = Edits.addAnalysis(stock, "scale", "third", registry);
        Edits.bind(scale, "sum", List.of(third.getId()));
        Expect.finding(state("third").findings(), "error", "built on this very analysis");
    }

    @Test
    void anAnalysisWhosePlugInIsMissingOrAmbiguousIsKept() {
        run();
        Input input = Input.dataset(ToyModels.AMOUNTS);
        registry = new Registry(
                List.of(),
                List.of(ToyModels.model("sum", "toy", input), ToyModels.model("sum", "rival", input)),
                List.of());
        Expect.finding(registry.problems(), "\"sum\" is claimed by rival and toy");
        assertEquals(List.of(Status.UNAVAILABLE, Status.UNAVAILABLE), statuses());
        assertTrue(state("scale").stored().isPresent());
        registry = ToyModels.registry();
        assertEquals(List.of(Status.FRESH, Status.FRESH), statuses());
    }

    @Test
    void aCancelledRunKeepsWhatItFinished() {
        RunListener cancelling = new RunListener() {
            private boolean cancelled;

            @Override
            public void started(Step step) {
                cancelled = step.id().equals("scale");
            }

            @Override
            public boolean isCancelled() {
                return cancelled;
            }
        };
        assertThrows(
                CancellationException.class,
                () -> new Runner(plan(), 1, cancelling).run(List.of("scale"), false, new ResultStore(folder)));
        assertEquals(List.of(Status.FRESH, Status.NOT_RUN), statuses());
    }

    @Test
    void referenceLinesReachTheChartsThatTheyAreBuiltOn() {
        run();
        StockState state = StockState.of(plan(), new ResultStore(folder));
        assertEquals(
                List.of(new ReferenceLine("q", "Level (sum)", 3), new ReferenceLine("q", "Level (scale)", 30)),
                state.referenceLinesFor("sum"));
        assertEquals(List.of(new ReferenceLine("q", "Level", 30)), state.referenceLinesFor("scale"));
    }
}
