package org.chalut.model.cohort.internal;

import static org.chalut.testing.Platform.at;
import static org.chalut.testing.Platform.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.chalut.api.result.FittedIndex;
import org.chalut.api.result.Result;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.testing.Expect;
import org.chalut.testing.SimulatedStock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** XSA on simulated stocks, whose truth is known. */
class XsaTest {
    private final SimulatedStock noisy = SimulatedStock.typical(0.4);

    @Test
    void recoversTheTruthFromExactIndices() {
        SimulatedStock exact = SimulatedStock.typical(0);
        Result result =
                run("xsa", exact.datasets(), "vpa=true", "shk.ages=2", "fse=100", "qage=4", "maxit=5000", "tol=1e-26");
        for (int year = 1990; year <= 2009; year++) {
            for (int age = 1; age <= 8; age++) {
                assertEquals(exact.trueF(year, age), at(result, "at-age", "F", year, age), 1e-4);
                Expect.relative(exact.trueN(year, age), at(result, "at-age", "N", year, age), 1e-4, year + "/" + age);
            }
        }
        Expect.relative(
                exact.trueN(2010, 8),
                at(result, "survivors", "N", 2010, 8),
                1e-4,
                "the plus group keeps its survivors");
        assertEquals(
                0.01,
                result.table("catchability").slice(Axis.FLEET, "S2").select("q").at(3),
                1e-6);
        assertEquals(0, result.table("residuals").slice(Axis.FLEET, "S1").at(2005, 2), 1e-4);
    }

    @Test
    void aResidualHasTheSignOfTheIndexError() {
        SimulatedStock exact = SimulatedStock.typical(0);
        Table survey = exact.table(Roles.FLEET_CATCH);
        double[] values = survey.columns().getFirst().toArray();
        values[survey.cell(0, 10, 2)] *= Math.E;
        Result result = run(
                "xsa",
                exact.with(Dataset.of(Roles.FLEET_CATCH, survey.axes(), values).qualified("S1")),
                "vpa=true",
                "tspower=0",
                "shk.ages=2",
                "maxit=200");
        // One log unit too high, less the twentieth that goes into the mean catchability.
        assertEquals(0.95, result.table("residuals").slice(Axis.FLEET, "S1").at(2000, 3), 0.1);
    }

    @Test
    void saysWhenItHasNotConverged() {
        Result result = run("xsa", noisy.datasets(), "maxit=3");
        Expect.finding(result.findings(), "warning", "did not converge in 3 iterations", "Raise maxit");
        assertEquals("false", result.table("convergence").column("converged").text(0));
        assertEquals(
                "true",
                run("xsa", noisy.datasets(), "maxit=500")
                        .table("convergence")
                        .column("converged")
                        .text(0));
    }

    @Test
    void theWeightsOfEachCohortAddUpToOne() {
        Table weights = run("xsa", noisy.datasets(), "rage=1").table("survivor-weights");
        for (int age = 1; age <= 7; age++) {
            assertEquals(
                    1,
                    Arrays.stream(weights.slice(Axis.AGE, Integer.toString(age))
                                    .column("weight")
                                    .toArray())
                            .sum(),
                    1e-12);
        }
        assertTrue(weights.slice("source", "(shrinkage to mean N)").at(1) > 0);
    }

    @Test
    void refusesWhatItCannotEstimate() {
        Expect.refusal(
                () -> run("xsa", noisy.datasets(), "qage=2", "trim.1.fleet=S1", "trim.1.ages=4-6"),
                "S1 starts at age 4, above qage");
        Expect.refusal(
                () -> run("xsa", noisy.datasets(), "shk.f=false", "tsrange=5"), "setting shk.f", "have no index");
        Expect.refusal(() -> run("xsa", noisy.datasets(), "fleets=S3"), "no fleet \"S3\"", "S1, S2");
        Expect.refusal(
                () -> run("xsa", noisy.with(noisy.changed(Roles.CATCH_NUMBERS, 1995, 3, Double.NaN))),
                "catch-numbers, year 1995, age 3",
                "missing");
    }

    @Test
    void aShortSeriesKeepsAConstantCatchabilityAndSaysSo() {
        Result result = run("xsa", noisy.datasets(), "rage=1", "trim.1.fleet=S1", "trim.1.years=2006-2009");
        Expect.finding(result.findings(), "S1 at age 1 has fewer than five years");
        assertTrue(result.table("catchability")
                .slice(Axis.FLEET, "S1")
                .column("slope")
                .isMissing(0));
        assertFalse(result.table("catchability")
                .slice(Axis.FLEET, "S2")
                .column("slope")
                .isMissing(0));
    }

    @Test
    void aCohortThatEndsWithNoCatchAndNoIndexKeepsAFiniteF() {
        Result result =
                run("xsa", noisy.with(noisy.changed(Roles.CATCH_NUMBERS, 1993, 7, 0)), "tsrange=5", "shk.ages=2");
        Expect.finding(result.findings(), "warning", "year 1993, age 7", "last catch");
        assertEquals(0, at(result, "at-age", "F", 1993, 7));
        assertEquals(noisy.trueF(1992, 6), at(result, "at-age", "F", 1992, 6), 0.05);
    }

    @Test
    void theSeriesForMeanSurvivalMatchesItsClosedForm() {
        for (double x = 1e-6; x < 3; x *= 1.3) {
            assertEquals(Math.log(-Math.expm1(-x) / x), XsaIndex.logMeanSurvival(x), 1e-15);
        }
    }

    /** Exact indices are q times the true numbers at the time of the survey, so the fit predicts one that it has not seen. */
    @ParameterizedTest
    @ValueSource(strings = {"rage=0", "rage=3"})
    void itPredictsAnIndexThatIsLeftOut(String model) {
        SimulatedStock exact = SimulatedStock.typical(0);
        Table survey = exact.table(Roles.FLEET_CATCH);
        double[] values = survey.columns().getFirst().toArray();
        values[survey.cell(0, 19, 2)] = Double.NaN;
        Function<List<Dataset>, FittedIndex> atAgeThree = data -> FittedIndex.of(run(
                        "xsa",
                        data,
                        "vpa=true",
                        "shk.ages=2",
                        "fse=100",
                        "shk.n=false",
                        "qage=4",
                        "maxit=5000",
                        "tol=1e-26",
                        model))
                .stream()
                .filter(index -> index.name().equals("S1, age 3"))
                .findFirst()
                .orElseThrow();
        FittedIndex blind = atAgeThree.apply(
                exact.with(Dataset.of(Roles.FLEET_CATCH, survey.axes(), values).qualified("S1")));
        assertEquals(Double.NaN, blind.observed()[19]);
        Expect.relative(atAgeThree.apply(exact.datasets()).observed()[19], blind.fitted()[19], 1e-3, "index");
    }
}
