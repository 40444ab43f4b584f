package org.chalut.study.simulation.internal;

import static org.chalut.testing.Platform.row;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.api.table.Table;
import org.chalut.engine.project.Edits;
import org.chalut.engine.project.StockSnapshot;
import org.chalut.engine.registry.Registry;
import org.chalut.engine.run.Outcome;
import org.chalut.engine.run.Plan;
import org.chalut.engine.run.RunListener;
import org.chalut.engine.run.Runner;
import org.chalut.engine.run.Status;
import org.chalut.engine.run.StockState;
import org.chalut.engine.store.ResultStore;
import org.chalut.testing.Depth;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.chalut.testing.Reference;
import org.chalut.testing.Row;
import org.chalut.workspace.model.Analysis;
import org.chalut.workspace.model.Stock;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Both studies, run through the engine on the example stocks. */
class StudiesTest {
    private final Registry registry = Platform.registry();

    private Stock stock(String id) {
        return Edits.addStock(Edits.newProject("p"), registry.stock(id).orElseThrow(), registry);
    }

    private Analysis add(Stock stock, String study, String... settings) {
        Analysis analysis = Edits.addAnalysis(stock, study, study, registry);
        Stream.of(settings)
                .map(Assignment::parse)
                .forEach(setting -> Edits.set(analysis, setting.name(), setting.value()));
        return analysis;
    }

    private Plan plan(Stock stock) {
        return Plan.of(StockSnapshot.of(stock, registry), registry);
    }

    /** The result of the stock's last analysis. */
    private Result last(Stock stock, int threads) {
        Outcome outcome = new Runner(plan(stock), threads, RunListener.NONE)
                .runInMemory(List.of(stock.getAnalyses().getLast().getId()))
                .getLast();
        if (outcome instanceof Outcome.Failed failed) {
            throw failed.refusal();
        }
        return ((Outcome.Ran) outcome).stored().result();
    }

    private Result study(String stockId, int threads, String study, String... settings) {
        Stock stock = stock(stockId);
        add(stock, study, settings);
        return last(stock, threads);
    }

    private static double of(Result result, String table, String scenario, String key, String column) {
        Table one = result.table(table).slice("scenario", scenario);
        return one.slice(one.axes().getFirst().name(), key).column(column).number(0);
    }

    /** An independent rerun of the thesis's scenarios with 60 replicates each, at the tolerances of the reference data. */
    @Test
    @Tag(Depth.LONG_ONLY)
    void theTwentyThreeScenariosMatchTheRecomputedTable() {
        List<Row> expected = Reference.rows("depletion/thesis/scenario-results-recomputed.csv");
        Result result = last(stock("depletion-scenarios"), 2);
        assertEquals(List.of(), result.findings());
        assertTrue(Arrays.stream(result.table("fits").column("ess").toArray()).allMatch(ess -> ess >= 400));
        for (Row row : expected) {
            String name = row.text("parameter").replaceFirst("q(\\d)", row.integer("scenario") >= 22 ? "q[$1]" : "q");
            ToDoubleFunction<String> ours =
                    column -> of(result, "performance", "S" + row.text("scenario"), name, column);
            double both = 4 * Math.sqrt(1.0 / 10 + 1.0 / 60);
            assertEquals(
                    row.number("mre"),
                    ours.applyAsDouble("mre"),
                    both * row.number("mre_sd_between_replicates"),
                    row.toString());
            // The MSE of R rests on its variance, which the reference says never to test because of its long tail.
            double ratio = name.equals("R") ? 1 : ours.applyAsDouble("mse") / row.number("mse");
            assertTrue(
                    ratio > 0.5 && ratio < 2
                            || Math.abs(ratio - 1) < both * row.number("mse_sd_between_replicates") / row.number("mse"),
                    ratio + " times " + row);
        }
    }

    /** Robert (2008): if the true M exceeds the assumed one, N1 comes out low and q high. */
    @Test
    void theTruthAndTheAssumptionsAreKeptApart() {
        String[] settings = {
            "replicates=20",
            "truth=m=0.15; cv=0.05",
            "assume=pulse=0; nuts.draws=400; nuts.warm-up=400",
            "scenario.1.name=right",
            "scenario.1.assume=m=0.15",
            "scenario.2.name=wrong",
            "scenario.2.assume=m=0.05"
        };
        Result result = study("depletion-scenarios", 1, "simulate-refit", settings);
        assertEquals(
                0,
                of(result, "performance", "right", "q", "mre"),
                4 * of(result, "performance", "right", "q", "mre-se") + 0.02);
        assertTrue(of(result, "performance", "right", "logN1", "coverage") >= 0.75);
        assertTrue(of(result, "performance", "wrong", "q", "mre") > 0.2
                && of(result, "performance", "wrong", "N1", "bias") < 0);
        assertEquals(result, study("depletion-scenarios", 8, "simulate-refit", settings));
    }

    @Test
    void pointEstimatesAreJudgedByTheirOwnErrorsAndFailuresAreCounted() {
        Result result = study(
                "depletion-scenarios",
                2,
                "simulate-refit",
                "replicates=3",
                "assume=estimator=mle; pulse=0",
                "scenario.1.name=fine",
                "scenario.2.name=unfished",
                "scenario.2.truth=harvest=0");
        double[] estimates = result.table("estimates")
                .slice("scenario", "fine")
                .slice("parameter", "logN1")
                .column("estimate")
                .toArray();
        assertEquals(
                Arrays.stream(estimates)
                                .map(estimate -> Math.pow(estimate - Math.log(1e8), 2))
                                .sum()
                        / 3,
                of(result, "performance", "fine", "logN1", "mse"),
                1e-12);
        assertEquals(
                List.of(0.0, 3.0),
                List.of(row(result, "fits", "fine", "failed"), row(result, "fits", "unfished", "failed")));
        Expect.finding(result.findings(), "warning", "3 fits failed", "no catch");
    }

    /** The specification's multipliers of Fmax for Celtic Sea cod under three values of M. */
    @Test
    void aGridRerunsTheChainUnderAnAnalysis() {
        Stock stock = stock("celtic-sea-cod");
        add(
                stock,
                "scenario-grid",
                "vary.1.setting=VPA:m",
                "vary.1.values=0.1,0.2,0.3",
                "vary.2.setting=recruits",
                "vary.2.values=1000,2000");
        Result result = last(stock, 2);
        Map.of("0.1", 0.232, "0.2", 0.368, "0.3", 0.532)
                .forEach((m, multiplier) ->
                        assertEquals(multiplier, of(result, "comparison", m + " / 1000", "Fmax", "multiplier"), 0.001));
        assertTrue(of(result, "comparison", "0.2 / 2000", "Fmax", "catch")
                > of(result, "comparison", "0.2 / 1000", "Fmax", "catch"));
        assertEquals(6, result.figures().getFirst().chart().series().size());
    }

    @Test
    void aFailedScenarioIsShownAndTheOthersStand() {
        Result result = study(
                "celtic-sea-cod", 2, "scenario-grid", "vary.1.setting=f-years", "vary.1.values=3,99", "table=advised");
        assertEquals("failed", result.table("scenarios").column("status").text(1));
        Expect.finding(result.findings(), "warning", "Scenario 99 failed", "only 17 years");
        assertEquals(
                List.of(false, true),
                Stream.of("3", "99")
                        .map(scenario -> Double.isNaN(of(result, "comparison", scenario, "1988", "catch")))
                        .toList());
    }

    @Test
    void faultsAreNamedBeforeAnythingRuns() {
        Expect.refusal(
                () -> study("celtic-sea-cod", 1, "scenario-grid", "vary.1.setting=XSA:m", "vary.1.values=1"),
                "no analysis \"XSA\"",
                "VPA");
        Expect.refusal(
                () -> study("celtic-sea-cod", 1, "scenario-grid", "vary.1.setting=years", "vary.1.values=1,0"),
                "In setting years",
                "out of range");
        Expect.refusal(() -> study("celtic-sea-cod", 1, "simulate-refit"), "\"forecast\" has no simulator");
        Expect.refusal(
                () -> study("depletion-scenarios", 1, "simulate-refit", "truth=havest=0.1"),
                "setting truth",
                "havest",
                "harvest");
    }

    @Test
    void aStudyGoesStaleWithASettingThatLeavesItsAnalysisAlone(@TempDir Path folder) {
        Stock stock = stock("celtic-sea-cod");
        Analysis grid = add(stock, "scenario-grid", "vary.1.setting=target-catch", "vary.1.values=1000,900000");
        ResultStore store = new ResultStore(folder);
        new Runner(plan(stock), 1, RunListener.NONE).run(List.of(grid.getId()), false, store);
        Analysis forecast = Edits.find(stock.getAnalyses(), "Catch options", "analysis");
        Edits.set(forecast, "afterwards", "same-f");
        assertEquals(
                Status.FRESH,
                StockState.of(plan(stock), store)
                        .analysis(grid.getId())
                        .orElseThrow()
                        .status());
        Edits.set(Edits.find(stock.getAnalyses(), "VPA", "analysis"), "oldest-ages", "2");
        new Runner(plan(stock), 1, RunListener.NONE).run(List.of(forecast.getId()), false, store);
        assertEquals(
                Status.STALE,
                StockState.of(plan(stock), store)
                        .analysis(grid.getId())
                        .orElseThrow()
                        .status());
    }
}
