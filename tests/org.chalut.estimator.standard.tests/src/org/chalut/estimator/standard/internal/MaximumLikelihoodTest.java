package org.chalut.estimator.standard.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.numerics.Distribution;
import org.chalut.numerics.Expr;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.junit.jupiter.api.Test;

/** Expected values are the closed forms of a straight-line regression, worked out by hand for five points. */
class MaximumLikelihoodTest {
    private static final double[] X = {-2, -1, 0, 1, 2};
    private static final double[] Y = {1, 3, 2, 5, 4};
    /** The line is 3 + 0.8 x, and leaves a sum of squares of 3.6. */
    private static final double VARIANCE = 3.6 / 5;

    private static Problem line(UnaryOperator<Parameter> slope) {
        Problem.Builder problem = Problem.builder();
        Expr a = problem.parameter(Parameter.of("a", 0));
        Expr b = problem.parameter(slope.apply(Parameter.of("b", 0.1)));
        Expr sd = problem.parameter(
                Parameter.of("sd", 1).within(0, Double.POSITIVE_INFINITY).inPhase(2));
        return problem.likelihood(Expr.constant(Y).normalLogDensity(b.times(X).plus(a), sd.square()), 5)
                .derived("at3", b.times(3).plus(a))
                .build();
    }

    private static Fitting fit(Problem problem, String... settings) {
        return Fitting.of(new MaximumLikelihood(), problem, settings);
    }

    @Test
    void estimatesErrorsAndCriteriaAreThoseOfLeastSquares() {
        Fitting fitting = fit(line(slope -> slope));
        assertEquals(List.of(), fitting.findings());
        assertArrayEquals(
                new double[] {3, 0.8, Math.sqrt(VARIANCE), 5.4},
                fitting.result().table("parameters").column("estimate").toArray(),
                1e-8);
        assertArrayEquals(
                DoubleStream.of(0.2, 0.1, 0.1, 0.2 + 0.9)
                        .map(share -> Math.sqrt(share * VARIANCE))
                        .toArray(),
                fitting.result().table("parameters").column("se").toArray(),
                1e-6);
        double deviance = 5 * (Math.log(2 * Math.PI * VARIANCE) + 1);
        assertEquals(deviance + 6, Platform.at(fitting.result(), "convergence", "aic"), 1e-9);
        assertEquals(deviance + 3 * Math.log(5), Platform.at(fitting.result(), "convergence", "bic"), 1e-9);
    }

    @Test
    void priorsCountOnlyWhenAskedFor() {
        Problem problem = line(slope -> slope.withPrior(Distribution.normal(0, Math.sqrt(0.1))));
        assertEquals(0.8, fit(problem).of("b", "estimate"), 1e-8);
        // With an sd of 1 the data's precision is 10, and so is the prior's.
        assertEquals(
                0.4,
                fit(problem, "priors=true", "fix.1.parameter=sd", "fix.1.value=1")
                        .of("b", "estimate"),
                1e-8);
    }

    @Test
    void aBoundThatHoldsTheEstimateIsNamed() {
        Fitting fitting = fit(line(slope -> slope.within(0, 0.5)));
        assertEquals(0.5, fitting.of("b", "estimate"), 1e-5);
        assertEquals(Math.sqrt((3.6 + 10 * 0.3 * 0.3) / 25), fitting.of("a", "se"), 1e-4);
        Expect.finding(fitting.findings(), "warning", "on a bound for b");
    }

    @Test
    void distinctOptimaAreListedBestFirst() {
        Problem.Builder problem = Problem.builder();
        Expr x = problem.parameter(Parameter.of("x", -1).withSpread(2));
        Fitting fitting = fit(
                problem.likelihood(
                                x.times(0.5).minus(x.square().minus(1).square().times(10)), 1)
                        .build(),
                "starts=20");
        assertArrayEquals(
                new double[] {1.006, -0.994},
                fitting.result().table("optima").column("x").toArray(),
                1e-3);
        Expect.finding(fitting.findings(), "warning", "2 different heights");
    }

    @Test
    void aRidgeOrTooFewIterationsIsNoConvergence() {
        Problem.Builder problem = Problem.builder();
        Expr sum = problem.parameter(Parameter.of("a", 1)).plus(problem.parameter(Parameter.of("b", 1)));
        Fitting ridge = fit(problem.likelihood(Expr.constant(Y).normalLogDensity(sum, Expr.constant(1)), 5)
                .build());
        assertFalse(ridge.fit().converged());
        assertTrue(Double.isNaN(ridge.of("a", "se")));
        Expect.finding(ridge.findings(), "warning", "flat or rising");
        assertFalse(fit(line(slope -> slope), "maxit=1").fit().converged());
    }

    /** From x = 0 the climb leads away from the higher hill, unless y has first been fitted alone. */
    @Test
    void aLaterPhaseStartsFromTheEarlierOnesEstimates() {
        IntFunction<Double> found = phase -> {
            Problem.Builder problem = Problem.builder();
            Expr x = problem.parameter(Parameter.of("x", 0).inPhase(phase));
            Expr y = problem.parameter(Parameter.of("y", -1));
            problem.likelihood(
                    x.times(y)
                            .times(2)
                            .minus(x.square().minus(1).square().times(20))
                            .minus(y.minus(1).square().times(0.05))
                            .minus(y.square().square().times(0.01)),
                    1);
            return fit(problem.build(), "starts=1").of("x", "estimate");
        };
        assertTrue(found.apply(1) < 0 && found.apply(2) > 0);
    }
}
