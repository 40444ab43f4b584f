package org.chalut.study.uncertainty.internal;

import static org.chalut.testing.TrialStock.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chalut.api.result.Result;
import org.chalut.engine.store.Provenance;
import org.chalut.testing.Expect;
import org.chalut.testing.TrialStock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The total catch of a year is 300, 400 and 300 t at its three ages, so its variance follows by hand. With 4,000
 * replicates a CV has a standard error of about 1.3 % of itself, and the tolerance is four of those.
 */
class ErrorsTest {
    private static final double INDEPENDENT = Math.sqrt(0.09 + 0.16 + 0.09);

    @TempDir
    Path folder;

    private static Result propagate(TrialStock stock, String... settings) {
        return stock.study(
                "propagation",
                Stream.concat(Stream.of("outputs=summary.catch", "replicates=4000"), Stream.of(settings))
                        .toArray(String[]::new));
    }

    private static void assertCv(double expected, Result result) {
        assertEquals(expected, value(result, "comparison", "cv", "Delta method"), 1e-7);
        Expect.relative(expected, value(result, "comparison", "cv", "Monte Carlo"), 0.055, "Monte Carlo");
        assertEquals(
                0,
                value(result, "comparison", "bias", "Monte Carlo"),
                4 * value(result, "comparison", "bias-error", "Monte Carlo"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"normal", "lognormal", "gamma", "uniform"})
    void eachLawHasTheGivenMeanAndCv(String law) {
        assertCv(
                20 * INDEPENDENT, propagate(Trials.sums().uncertain("catch-weights", "cv=0.2", "distribution=" + law)));
        assertCv(
                20, propagate(Trials.sums().uncertain("catch-weights", "cv=0.2", "distribution=" + law, "shared=age")));
    }

    @Test
    void sizesGoByAgeOrInTheUnitOfTheValues() {
        Result byAge = propagate(Trials.sums().uncertain("catch-weights", "cv=0.1,0,0.3"));
        assertCv(Math.hypot(3, 9), byAge);
        Expect.finding(byAge.findings(), "warning", "the same in every year");
        assertCv(Math.sqrt(9 + 4 + 1), propagate(Trials.sums().uncertain("catch-weights", "sd=0.1")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"normal", "lognormal"})
    void aCovarianceIsFollowed(String law) {
        TrialStock stock = Trials.sums()
                .with(TrialStock.csv(
                        folder, "c", "age,with,covariation\n1,1,20\n2,2,20\n3+,3+,10\n1,2,-10\n2,3+,10\n"));
        double variance = 0.09 * 400 + 0.16 * 400 + 0.09 * 100 - 2 * 0.12 * 100 + 2 * 0.12 * 100;
        assertCv(
                Math.sqrt(variance),
                propagate(stock.uncertain("catch-weights", "covariance=covariance/c", "distribution=" + law)));
        TrialStock absolute = Trials.sums()
                .with(TrialStock.csv(folder, "d", "age,with,covariance\n1,1,0.01\n2,2,0.01\n3,3,0\n2,1,0.01\n"));
        assertCv(
                5,
                propagate(absolute.uncertain(
                        "catch-weights", "covariance=covariance/d", "distribution=" + law, "shared=year")));
    }

    @Test
    void drawsAreUsedAsTheyAre() {
        TrialStock stock = Trials.sums()
                .with(TrialStock.csv(folder, "w", "draw,year,age,value\n1,2003,1,0.9\n2,2003,1,1\n3,2003,1,1.1\n"));
        Result result = propagate(stock.uncertain("catch-weights", "draws=draws/w"), "limit=990");
        assertEquals(3, value(result, "comparison", "cv", "Delta method"), 1e-7);
        assertEquals(970, value(result, "comparison", "low", "Monte Carlo"), 1e-9);
        assertEquals(100 / 3.0, value(result, "comparison", "below", "Monte Carlo"), 3);
    }

    /** For a normal, the 5 % quantile has a standard error of 2.113 sd / √n, and the sd one of sd / √(2n). */
    @Test
    void intervalsRisksAndTheirErrorsAreThoseOfANormal() {
        Result result = propagate(
                Trials.sums().uncertain("catch-weights", "cv=0.1", "distribution=normal", "shared=age"), "limit=900");
        assertEquals(835.515, value(result, "comparison", "low", "Delta method"), 0.001);
        assertEquals(15.866, value(result, "comparison", "below", "Delta method"), 0.001);
        assertEquals(835.5, value(result, "comparison", "low", "Monte Carlo"), 13);
        assertEquals(15.9, value(result, "comparison", "below", "Monte Carlo"), 2.3);
        Expect.relative(
                211.3 / Math.sqrt(4000),
                value(result, "comparison", "low-error", "Monte Carlo"),
                0.5,
                "error of a quantile");
        Expect.relative(
                10 / Math.sqrt(8000), value(result, "comparison", "cv-error", "Monte Carlo"), 0.15, "error of the CV");
    }

    /** With a CV of 100 %, a normal is negative 15.87 % of the time, and one of three years then is in 40.4 %. */
    @Test
    void aNegativeDrawFollowsItsRuleAndIsCounted() {
        Supplier<TrialStock> stock = () -> Trials.sums().uncertain("catch-weights", "cv=1,0,0", "distribution=normal");
        Result redrawn = propagate(stock.get());
        assertEquals(0.404 * 4000, Trials.runs(redrawn, "Monte Carlo", "Drawn out of range"), 125);
        assertEquals(4000, Trials.runs(redrawn, "Monte Carlo", "Completed"));
        assertEquals(30 * 0.2876, value(redrawn, "comparison", "bias", "Monte Carlo"), 1.6);
        Expect.finding(redrawn.findings(), "warning", "drawn again");
        Expect.finding(redrawn.findings(), "warning", "The delta method is linear");
        assertEquals(
                30 * 0.0833,
                value(propagate(stock.get(), "out-of-range=clip"), "comparison", "bias", "Monte Carlo"),
                1.7);
        Result dropped = propagate(stock.get(), "out-of-range=drop");
        assertEquals(
                4000 - Trials.runs(dropped, "Monte Carlo", "Drawn out of range"),
                value(dropped, "comparison", "replicates", "Monte Carlo"));
    }

    @Test
    void aRefusedReplicateIsCountedAndTheStudyGoesOn() {
        Result result = propagate(
                Trials.sums().uncertain("vpa:terminal-f", "cv=1", "distribution=normal"), "out-of-range=clip");
        double failed = Trials.runs(result, "Monte Carlo", "Failed");
        assertEquals(0.1587 * 4000, failed, 95);
        assertEquals(4000 - failed, value(result, "comparison", "replicates", "Monte Carlo"));
        Expect.finding(result.findings(), "warning", "Failed", "left out");
        Expect.finding(result.findings(), "moves none of the outputs");
    }

    @Test
    void unconvergedFitsAndShortfallsAreCounted() {
        Supplier<TrialStock> stock = () -> TrialStock.ready("north-sea-cod")
                .set("Tuned VPA", "maxit=2")
                .set("Catch options", "target-catch=330000", "max-f=3")
                .uncertain("catch-numbers", "cv=0.2");
        Result kept = stock.get().study("propagation", "methods=monte-carlo", "replicates=50");
        assertEquals(50, Trials.runs(kept, "Monte Carlo", "Not converged"));
        assertEquals(50, value(kept, "comparison", "replicates", "Monte Carlo"));
        assertTrue(
                Trials.runs(kept, "Monte Carlo", "Warning: Catch options: Option \"Catch = 330000") > 0,
                kept.findings().toString());
        Expect.finding(kept.findings(), "built on \"Tuned VPA\", which has not converged");
        Result dropped = stock.get().study("propagation", "methods=monte-carlo", "replicates=50", "unconverged=drop");
        assertEquals(0, Trials.runs(dropped, "Monte Carlo", "Completed"));
        assertTrue(dropped.statements().getFirst().text().contains("could NOT"));
    }

    @Test
    void anUncertaintyThatDoesNotFitIsRefused() {
        Expect.refusal(() -> propagate(Trials.sums()), "Nothing that the outputs depend on");
        Expect.refusal(() -> Trials.sums().uncertain("catch-weights", "cv=0.1", "sd=1"), "only one of");
        Expect.refusal(() -> Trials.sums().uncertain("catch-weights", "cv=20"), "out of range");
        Expect.refusal(() -> Trials.sums().uncertain("catch-weights", "covariance=none"), "no dataset \"none\"");
        Expect.refusal(
                () -> propagate(Trials.sums().uncertain("catch-weights", "cv=0.1,0.2")), "has 2 values", "age 1-3+");
        Expect.refusal(
                () -> propagate(Trials.sums().uncertain("catch-weights", "cv=0.1", "shared=zone")),
                "shared along zone");
        Expect.refusal(
                () -> propagate(Trials.sums().uncertain("catch-weights", "cv=0.1"), "methods=bootstrap"),
                "no bootstrap");
        Expect.refusal(
                () -> propagate(
                        Trials.sums().uncertain("vpa:terminal-f", "cv=0.1").set("vpa", "terminal-f=")),
                "has no value now");
        Map.of(
                        "1,1,10\n2,2,10\n3,3,10\n1,2,20\n", "not positive semi-definite",
                        "1,1,10\n2,2,10\n", "no variance for catch-weights (2001, age 3+)",
                        "1,1,10\n9,9,10\n", "has age \"9\"",
                        "1,2,10\n2,1,20\n", "a second value")
                .forEach((rows, words) -> Expect.refusal(
                        () -> propagate(Trials.sums()
                                .with(TrialStock.csv(folder, "c", "age,with,covariation\n" + rows))
                                .uncertain("catch-weights", "covariance=covariance/c")),
                        words));
    }

    @Test
    void aChangeOfUncertaintyMakesTheStudyStaleAndNothingElse() {
        TrialStock stock = Trials.sums().uncertain("catch-weights", "cv=0.1").add("propagation", "replicates=10");
        Provenance fit = stock.stored("vpa", 1).provenance();
        Provenance study = stock.stored("propagation", 1).provenance();
        stock.uncertain("catch-weights", "cv=0.2");
        assertEquals(List.of(), fit.changesIn(stock.stored("vpa", 1).provenance()));
        assertEquals(
                List.of("input analysis changed"),
                study.changesIn(stock.stored("propagation", 1).provenance()));
    }

    /** The product of two lognormal factors with CVs a and b has the relative variance a² + b² + a²b². */
    @Test
    void theBudgetOfAProductShowsItsInteraction() {
        Result result = Trials.sums()
                .uncertain("catch-weights", "cv=0.5", "shared=year,age", "distribution=uniform")
                .uncertain("catch-numbers", "cv=0.4", "shared=year,age", "distribution=uniform")
                .study("uncertainty-budget", "outputs=summary.catch", "replicates=8000");
        assertEquals(2500 / 41.0, value(result, "budget", "share", "catch-weights"), 1e-6);
        assertEquals(40, value(result, "budget", "cv-without", "catch-weights"), 1e-6);
        assertEquals(
                2500 / 45.0,
                value(result, "budget", "first", "catch-weights"),
                4 * value(result, "budget", "first-error", "catch-weights"));
        assertEquals(
                2900 / 45.0,
                value(result, "budget", "total", "catch-weights"),
                4 * value(result, "budget", "total-error", "catch-weights"));
        assertEquals(
                2000 / 45.0,
                value(result, "budget", "total", "catch-numbers"),
                4 * value(result, "budget", "total-error", "catch-numbers"));
        assertTrue(value(result, "budget", "total-error", "catch-weights") < 1.2);
    }
}
