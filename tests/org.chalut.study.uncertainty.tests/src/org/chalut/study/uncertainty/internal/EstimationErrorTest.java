package org.chalut.study.uncertainty.internal;

import static org.chalut.testing.TrialStock.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chalut.api.result.Result;
import org.chalut.engine.run.Outcome;
import org.chalut.engine.run.Plan;
import org.chalut.engine.run.RunListener;
import org.chalut.engine.run.Runner;
import org.chalut.engine.store.ResultStore;
import org.chalut.engine.store.StoredResult;
import org.chalut.testing.Expect;
import org.chalut.testing.SimulatedStock;
import org.chalut.testing.TrialStock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The error of a fit in the studies. With 16 observations, the log of a {@link LevelModel}'s level has an sd of 0.2 / 4. */
class EstimationErrorTest {
    private static final double Z95 = 1.6448536;

    private static TrialStock level() {
        return LevelModel.stock(
                IntStream.range(0, 16).mapToDouble(t -> t % 2 == 0 ? 3.2 : 2.8).toArray());
    }

    private static double of(Result result, String method, String column) {
        return value(result, "comparison", column, method);
    }

    @Test
    void aCovarianceGivesIntervalsAndRisksWithNothingDeclared() {
        Result result = level().study("propagation", "replicates=4000", "limit=" + Math.exp(3 - 0.05));
        assertEquals(5, of(result, "Delta method", "cv"), 1e-4);
        assertEquals(3 - Z95 * 0.05, Math.log(of(result, "Monte Carlo", "low")), 0.006);
        assertEquals(3 + Z95 * 0.05, Math.log(of(result, "Monte Carlo", "high")), 0.006);
        assertEquals(15.87, of(result, "Monte Carlo", "below"), 2);
        assertEquals(List.of(), result.findings());
    }

    /** Under a flat prior on the level, its log is normal with the same sd. A thousand draws are stored. */
    @Test
    void soDoTheDrawsOfASampler() {
        Result result = level().set("test-level", "estimator=nuts", "nuts.warm-up=200", "nuts.draws=1000")
                .study("propagation");
        assertEquals(5, of(result, "Delta method", "cv"), 0.4);
        assertEquals(5, of(result, "Monte Carlo", "cv"), 0.5);
        assertEquals(List.of(), result.findings());
    }

    /** Three observations with a standard deviation of 2 give a lognormal whose sd is far above that of its tangent. */
    @Test
    void aPoorNormalApproximationIsToldOf() {
        Result result = LevelModel.stock(1, 2, 3).set("test-level", "sd=2").study("propagation");
        Expect.finding(result.findings(), "warning", "by the delta method, and of", "nuts");
    }

    /** The level is the index over q, so the squared CVs add: 25 + 100. */
    @Test
    void whatTheFitTakesAsKnownAddsItsOwnError() {
        Result budget = level().uncertain("test-level:q", "cv=0.1").study("uncertainty-budget", "replicates=0");
        assertEquals(20, value(budget, "budget", "share", "test-level:estimates"), 0.01);
        Result result = level().set("test-level", "mle.starts=1")
                .uncertain("test-level:q", "cv=0.1")
                .study("propagation", "replicates=600", "methods=monte-carlo");
        assertEquals(Math.sqrt(125), of(result, "Monte Carlo", "cv"), 1);
    }

    /** A CV of 0.4 in each of 16 values gives their geometric mean one of 10 %. */
    @Test
    void theErrorOfTheDataCountsOnce() {
        Result once = level().uncertain("fleet-biomass", "cv=0.4").study("propagation", "methods=delta");
        assertEquals(10, of(once, "Delta method", "cv"), 0.01);
        Expect.finding(once.findings(), "test-level:estimates is left out", "twice");
        Result both = level().uncertain("fleet-biomass", "cv=0.4")
                .study("propagation", "methods=delta", "sources=fleet-biomass,test-level:estimates");
        assertEquals(Math.sqrt(125), of(both, "Delta method", "cv"), 0.01);
        Expect.finding(both.findings(), "warning", "count twice");
    }

    @Test
    void sensitivityMovesTheEstimatesToo() {
        assertEquals(1, value(level().study("sensitivity"), "ranking", "signed", "test-level:estimates"), 1e-6);
    }

    @Test
    void aFitIsReadFromDiskAndOneOfAnEarlierReleaseSaysWhatToDo(@TempDir Path folder) {
        Plan plan = level().add("propagation", "methods=delta").plan();
        String fit = plan.steps().getFirst().id();
        Function<String, Outcome> run = id -> new Runner(plan, 1, RunListener.NONE)
                .run(List.of(id), true, new ResultStore(folder))
                .getLast();
        StoredResult whole = ((Outcome.Ran) run.apply(fit)).stored();
        String study = plan.steps().getLast().id();
        assertEquals(5, of(((Outcome.Ran) run.apply(study)).stored().result(), "Delta method", "cv"), 1e-4);

        Result.Builder old = Result.builder();
        whole.result().tables().stream()
                .filter(table -> !table.name().startsWith("joint-"))
                .forEach(table -> old.table(table.section(), table.name(), table.title(), table.table()));
        new ResultStore(folder).write(plan.stock().id(), fit, new StoredResult(old.build(), whole.provenance()));
        Expect.finding(
                ((Outcome.Failed) run.apply(study)).refusal().findings(), "An earlier release stored", "--again");
    }

    /**
     * The model also states next year's SSB and the last mean F as quantities, whose standard errors come from exact
     * gradients. The study reaches them by differences, through the forecast and the reference points.
     */
    @Test
    void anAssessmentByAgeGivesItsErrorToTheForecastAndTheReferencePoints() {
        TrialStock stock = TrialStock.of(
                        new SimulatedStock(SeparableModel.YEARS, 1, SeparableModel.AGES, 1, 0.2).datasets())
                .add("test-by-age")
                .add("per-recruit", "f-years=1")
                .add("forecast", "f-years=1");
        Result fit = stock.run("test-by-age");
        assertTrue(fit.converged(), fit.findings().toString());
        double logSsb = value(fit, "parameters", "estimate", "log-ssb-next");
        double se = value(fit, "parameters", "se", "log-ssb-next");
        Result result = stock.study(
                "propagation",
                "focus=projection.ssb@Status quo@2000",
                "limit=" + Math.exp(logSsb - se),
                "outputs=reference-points.fbar@Status quo,reference-points.fbar@F0.1,options.catch");
        Expect.relative(Math.exp(logSsb), of(result, "Delta method", "base"), 1e-9, "SSB");
        Expect.relative(100 * se, of(result, "Delta method", "cv"), 1e-4, "its CV");
        Expect.relative(100 * se, of(result, "Monte Carlo", "cv"), 0.1, "its CV by Monte Carlo");
        assertEquals(15.87, of(result, "Monte Carlo", "below"), 4);
        Expect.relative(
                value(fit, "parameters", "se", "fbar"),
                value(result, "reference-points-fbar-status-quo", "sd", "Delta method"),
                1e-4,
                "the error of mean F");
        Expect.relative(
                value(result, "reference-points-fbar-f0-1", "sd", "Delta method"),
                value(result, "reference-points-fbar-f0-1", "sd", "Monte Carlo"),
                0.1,
                "the error of F0.1");
    }
}
