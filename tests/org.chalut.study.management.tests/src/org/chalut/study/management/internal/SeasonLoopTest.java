package org.chalut.study.management.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chalut.api.finding.Refusal;
import org.chalut.api.result.Result;
import org.chalut.api.stock.AnalysisPlan;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.junit.jupiter.api.Test;

/** The closed loop on a depletion fit to SIMULATED seasons of 8 steps, with M = 0.1 and F = 0.15 in each step. */
class SeasonLoopTest {
    private static final int STEPS = 8;
    private static final double M = 0.1;
    private static final double F = 0.15;
    private static final double[] RECRUITS = {800, 1250, 1000, 1500};
    private static final String[] FIT = {"model=3", "m=0.1", "estimator=laplace"};

    /** The last season has so many steps. The index is 1 % too high and too low by turns. */
    private static List<Dataset> data(int lastSteps) {
        double[] catches = new double[RECRUITS.length * STEPS];
        double[] index = new double[catches.length];
        for (int cell = 0; cell < catches.length; cell++) {
            boolean fished = cell < catches.length - STEPS + lastSteps;
            double numbers = RECRUITS[cell / STEPS] * Math.exp(-(M + F) * (cell % STEPS));
            catches[cell] = fished ? numbers * Math.exp(-M / 2) * (1 - Math.exp(-F)) : Double.NaN;
            index[cell] =
                    fished ? 0.01 * numbers * (1 + Math.exp(-M - F)) / 2 * (cell % 2 == 0 ? 1.01 : 0.99) : Double.NaN;
        }
        List<Axis> axes = List.of(Axis.range("season", 2001, 2004), Axis.range("step", 1, STEPS));
        return List.of(Dataset.of(Roles.STEP_CATCH, axes, catches), Dataset.of(Roles.STEP_INDEX, axes, index));
    }

    private static Case loop(String... settings) {
        return new Case(Platform.registry(), data(STEPS), AnalysisPlan.of("Fit", "depletion", FIT))
                .with(
                        "runs=1",
                        "observation.level=exact",
                        "strategy.1.name=It",
                        "strategy.1.rules=proportional-escapement(share=0.4)",
                        "truth.set=recruit-sd=0.5; process-cv=0")
                .with(settings);
    }

    private static Case perfect(String... settings) {
        return loop("assessment.model=shortcut", "assessment.shortcut.cv=0").with(settings);
    }

    /** The survivors of each season over N1 exp(-8 M), which no fishing would leave. F is the catch over N1. */
    private static double[] escapements(Result result) {
        double[] survivors = Case.course(result, "It", "biomass");
        return IntStream.range(1, survivors.length)
                .mapToDouble(year -> survivors[year]
                        / (Case.course(result, "It", "yield")[year]
                                / Case.course(result, "It", "fbar")[year]
                                * Math.exp(-STEPS * M)))
                .toArray();
    }

    @Test
    void aReviewWithinTheSeasonLeavesTheShareWhateverTheRecruitment() {
        Result result = perfect("assessment.reviews=3,6").run();
        Arrays.stream(escapements(result)).forEach(share -> assertEquals(0.4, share, 1e-9));
        assertEquals(
                100,
                Arrays.stream(result.table("terms").column("years").toArray()).sum(),
                1e-9);
        assertEquals("", result.table("criteria").column("yield-long").unit());
    }

    /** A TAC for the mean recruitment takes too much of a poor one, and too little of a good one. */
    @Test
    void withNoReviewTheShareMisses() {
        double[] shares = escapements(perfect("assessment.reviews=0").run());
        assertTrue(
                Arrays.stream(shares).min().orElseThrow() < 0.2
                        && Arrays.stream(shares).max().orElseThrow() > 0.55,
                Arrays.toString(shares));
    }

    @Test
    void aDepletionFitOfTheSeasonSoFarFindsThatTac() {
        Result result = loop("years=3").run();
        Arrays.stream(escapements(result)).forEach(share -> assertEquals(0.4, share, 0.02));
        assertEquals(0, Case.value(result, "incidents", "It", "assessment-failed"));
    }

    /** Twice the usual effort leaves exp(-16 F) of those survivors, with F known to about 1 % from the fit. */
    @Test
    void effortScalesTheUsualF() {
        assertEquals(
                -2 * STEPS * F,
                Math.log(escapements(perfect("years=1", "strategy.1.rules=constant-effort(multiple=2)")
                        .run())[0]),
                0.05);
    }

    /** Below the breakpoint b, each season multiplies the survivors by R × share × exp(-8 M) / b. */
    @Test
    void survivorsBelowTheBreakpointBreedFewerRecruits() {
        double[] survivors = Case.course(
                perfect("years=4", "truth.set=recruits=1000; recruit-sd=0; process-cv=0; breakpoint=400")
                        .run(),
                "It",
                "biomass");
        for (int year = 1; year <= 4; year++) {
            Expect.relative(
                    1000 * 0.4 * Math.exp(-STEPS * M) / 400,
                    survivors[year] / survivors[year - 1],
                    1e-9,
                    "season " + year);
        }
    }

    /** The share 0.4 needs a total F of -ln 0.4, of which the first 3 steps have had 0.45. */
    @Test
    void realAdviceWithinTheSeasonCountsTheCatchSoFar() {
        Result advice = Platform.run(
                "strategy-advice-biomass",
                Platform.run("depletion", data(3), FIT),
                "rules=proportional-escapement(share=0.4)",
                "in-season=true");
        double later = (-Math.log(0.4) - 3 * F) / (STEPS - 3);
        double numbers = RECRUITS[3];
        double tac = 0;
        for (int t = 0; t < STEPS; t++) {
            double f = t < 3 ? F : later;
            tac += numbers * Math.exp(-M / 2) * (1 - Math.exp(-f));
            numbers *= Math.exp(-M - f);
        }
        Expect.relative(tac, advice.table("decision").column("tac").number(0), 0.02, "TAC");
        assertEquals(2004, advice.table("decision").column("year").number(0));
    }

    @Test
    void aReviewCannotLag() {
        assertTrue(assertThrows(Refusal.class, loop("assessment.lag=1")::run)
                .getMessage()
                .contains("there can be no lag"));
    }
}
