package org.chalut.estimator.standard.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.numerics.Expr;
import org.chalut.testing.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rosenbrock's valley has its top at (1, 1), where the standard errors are √0.5 and √2.005. */
class OptimisersTest {
    private static Problem valley(boolean opaque) {
        Problem.Builder problem = Problem.builder();
        Expr both = problem.parameters(List.of(Parameter.of("x", -1.2), Parameter.of("y", 1)));
        Expr depth = opaque
                ? both.opaque(at -> Math.pow(1 - at[0], 2) + 100 * Math.pow(at[1] - at[0] * at[0], 2))
                : both.at(0)
                        .minus(1)
                        .square()
                        .plus(both.at(1).minus(both.at(0).square()).square().times(100));
        return problem.likelihood(depth.times(-1), 2).build();
    }

    @ParameterizedTest
    @CsvSource({"newton, 1e-5", "nelder-mead, 1e-4", "cma-es, 1e-4", "genetic, 0.02"})
    void eachFindsTheTopAloneAndBetterWithAFinish(String optimiser, double tolerance) {
        Fitting alone = Fitting.of(new MaximumLikelihood(), valley(false), "optimiser=" + optimiser, "finish=false");
        assertEquals(1, alone.of("y", "estimate"), tolerance);
        Fitting finished = Fitting.of(new MaximumLikelihood(), valley(false), "optimiser=" + optimiser);
        assertTrue(finished.fit().converged());
        assertEquals(Math.sqrt(2.005), finished.of("y", "se"), 1e-4);
        assertEquals(
                finished.result(),
                Fitting.of(new MaximumLikelihood(), valley(false), 1, 1, "optimiser=" + optimiser)
                        .result());
    }

    @ParameterizedTest
    @ValueSource(strings = {"nelder-mead", "cma-es", "genetic"})
    void aModelWithNoGradientGetsEstimatesAndErrors(String optimiser) {
        Fitting fitting = Fitting.of(new MaximumLikelihood(), valley(true), "optimiser=" + optimiser);
        assertEquals(1, fitting.of("x", "estimate"), 1e-4);
        assertEquals(Math.sqrt(0.5), fitting.of("x", "se"), 1e-3);
        Expect.refusal(() -> Fitting.of(new MaximumLikelihood(), valley(true), "optimiser=newton"), "needs a gradient");
    }

    /** A low hill at the start, and a higher one at 3 that no slope leads to. */
    @Test
    void theGeneticSearchLeavesTheNearestHill() {
        Problem.Builder builder = Problem.builder();
        Expr x = builder.parameter(Parameter.of("x", 0).withSpread(1.5));
        Problem hills = builder.likelihood(
                        x.square()
                                .times(-4)
                                .exp()
                                .plus(x.minus(3).square().times(-1).exp().times(3))
                                .log(),
                        1)
                .build();
        assertEquals(0, Fitting.of(new MaximumLikelihood(), hills, "starts=1").of("x", "estimate"), 0.01);
        assertEquals(
                3,
                Fitting.of(new MaximumLikelihood(), hills, "starts=1", "optimiser=genetic")
                        .of("x", "estimate"),
                1e-4);
    }

    @Test
    void aSearchThatStopsShortSaysSo() {
        Fitting fitting =
                Fitting.of(new MaximumLikelihood(), valley(false), "optimiser=genetic", "finish=false", "maxit=2");
        assertFalse(fitting.fit().converged());
        Expect.finding(fitting.findings(), "not converged");
    }
}
