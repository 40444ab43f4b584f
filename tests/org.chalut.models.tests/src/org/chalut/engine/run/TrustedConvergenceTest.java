package org.chalut.engine.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chalut.api.result.Result;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.chalut.testing.SimulatedStock;
import org.chalut.testing.TrialStock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What "converged" means. The expected values are the truths from which the samples were simulated. */
class TrustedConvergenceTest {
    @Test
    void aClosedLastYearComesNearTheTruthAndIsNamed() {
        Result result = Platform.run("xsa", Samples.read("closed-last-year"), "shk.ages=2", "maxit=200");
        assertTrue(result.converged());
        Expect.relative(15_425, Platform.at(result, "summary", "ssb", 2012), 0.05, "SSB in 2012");
        Expect.relative(13_627, Platform.at(result, "summary", "ssb", 2011), 0.05, "SSB in 2011");
        assertEquals(0.40, Platform.at(result, "summary", "fbar", 2011), 0.02);
        // With no fishing, the survivors are what an M of 0.2 leaves.
        Expect.relative(
                Platform.at(result, "at-age", "N", 2012, 2) * Math.exp(-0.2),
                Platform.at(result, "survivors", "N", 2013, 3),
                0.002,
                "survivors");
        Expect.finding(result.findings(), "warning", "Nothing was caught in 2012");
    }

    @Test
    void tooFewIterationsOnAClosedYearAreNoConvergence() {
        Result result = Platform.run("xsa", Samples.read("closed-last-year"), "shk.ages=2", "maxit=2");
        assertFalse(result.converged());
        Expect.finding(result.findings(), "warning", "survivors, which is impossible");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.1, 0.3})
    void aNearlyClosedLastYearGetsAWarningWhoseRemedyWorks(double share) {
        Table usual = Samples.read("plus-group-changes/cn.dat").getFirst().table();
        List<Dataset> data = Samples.changed(
                Samples.read("closed-last-year"),
                Roles.CATCH_NUMBERS,
                (old, at) -> at[0] == 11 ? share * usual.at(2012, at[1] + 1) : old);
        Expect.finding(
                Platform.run("xsa", data, "maxit=500").findings(),
                "warning",
                "fishing in 2012 was",
                "too small",
                "years=2001-2011");
        Result shorter = Platform.run("xsa", data, "maxit=200", "shk.ages=2", "years=2001-2011");
        Expect.relative(13_627, Platform.at(shorter, "summary", "ssb", 2011), 0.05, "SSB in 2011");
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 104, 200})
    void aStockThatRunsAwayNeverConverges(int iterations) {
        Result result = Platform.run("xsa", Samples.read("rising-selectivity"), "maxit=" + iterations);
        assertFalse(result.converged());
        assertTrue(result.statements().getFirst().text().startsWith("Not converged"));
        Expect.finding(result.findings(), "warning", "hardly dying away");
        Expect.finding(result.findings(), "warning", "Mean F is", "hard to believe");
        assertTrue(Samples.warnings(result).stream().noneMatch(warning -> warning.contains("Raise maxit")));
    }

    @Test
    void aPlusGroupThatChangedGetsAWarningWhoseRemedyWorks() {
        List<Dataset> data = Samples.read("plus-group-changes");
        Expect.finding(
                Platform.run("xsa", data, "shk.ages=2", "maxit=200").findings(),
                "warning",
                "empty in 2001-2005",
                "plus-group=5");
        Result folded = Platform.run("xsa", data, "shk.ages=1", "maxit=500", "plus-group=5");
        assertEquals(List.of(), Samples.warnings(folded));
        Expect.relative(15_425, Platform.at(folded, "summary", "ssb", 2012), 0.15, "SSB in 2012");
    }

    @ParameterizedTest
    @CsvSource({"0.001, far too high", "4, far too low"})
    void anImplausibleFGetsAWarningInAnyCohortModel(double f, String words) {
        Expect.finding(
                Platform.run("vpa", SimulatedStock.typical(0).datasets(), "terminal-f=" + f)
                        .findings(),
                "warning",
                "Mean F is",
                words);
    }

    @Test
    void allThatIsBuiltOnAnUnconvergedFitIsMarked() {
        TrialStock stock = TrialStock.of(SimulatedStock.typical(0.3).datasets())
                .add("xsa", "maxit=3")
                .add("per-recruit")
                .add("forecast")
                .add("retrospective", "peels=1")
                .bind("retrospective", "analysis", "forecast");
        for (String analysis : List.of("per-recruit", "forecast", "retrospective")) {
            Result result = stock.run(analysis);
            assertFalse(result.converged(), analysis);
            assertTrue(
                    result.statements().getFirst().text().contains("built on \"xsa\", which did not converge"),
                    analysis);
        }
        assertTrue(stock.set("xsa", "maxit=500").run("retrospective").converged());
    }

    /** The estimator of these tests writes no table of convergence, as one of another lab need not. */
    @Test
    void anEstimatorsOwnVerdictReachesTheResultAndTheStudies() {
        TrialStock stock = TrialStock.of(Samples.read("recovering.csv"))
                .add("production", "estimator=at-start", "at-start.converged=false");
        assertFalse(stock.run("production").converged());
        Result study = stock.study("retrospective", "peels=2");
        Expect.finding(study.findings(), "warning", "Not converged: production");
    }

    /** The sums are those of the simulated catches. */
    @Test
    void discardsOlderThanTheLandingsJoinThePlusGroup() {
        SimulatedStock stock = SimulatedStock.typical(0);
        Table caught = stock.table(Roles.CATCH_NUMBERS);
        double[] discards = new double[20 * 10];
        Arrays.fill(discards, 3);
        List<Dataset> data = new ArrayList<>(stock.without(Roles.CATCH_NUMBERS));
        data.add(new Dataset(Roles.LANDINGS_NUMBERS.id(), Roles.LANDINGS_NUMBERS, caught));
        data.add(Dataset.of(
                Roles.DISCARD_NUMBERS, List.of(caught.axis(Axis.YEAR), Axis.range(Axis.AGE, 1, 10)), discards));
        Result result = Platform.run("vpa", data, "terminal-f=0.5");
        assertEquals(caught.at(2000, 8) + 9, Platform.at(result, "inputs-at-age", "catch", 2000, 8), 1e-9);
        Expect.finding(result.findings(), "discard-numbers", "added to the plus group");
    }

    @Test
    void aLooseToleranceDoesNotHideARunaway() {
        Expect.finding(
                Platform.run("xsa", Samples.read("rising-selectivity"), "tol=1e-4")
                        .findings(),
                "warning",
                "still changed by",
                "Lower tol");
    }
}
