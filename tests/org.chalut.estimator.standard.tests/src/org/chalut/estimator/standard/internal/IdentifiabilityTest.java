package org.chalut.estimator.standard.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chalut.api.result.Result;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.api.table.Numbers;
import org.chalut.numerics.Expr;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.chalut.testing.TrialStock;
import org.junit.jupiter.api.Test;

/** Expected values are the closed forms of regressions with a known variance of 1. */
class IdentifiabilityTest {
    private static final double[] X = {0, 1, 2, 3, 4};
    private static final double[] Y = {1, 3, 2, 5, 4};

    private static Expr normal(Expr mean, double... values) {
        return Expr.constant(values).normalLogDensity(mean, Expr.constant(1));
    }

    @Test
    void aLineHasTheSpectrumAndTheCorrelationOfItsDesign() {
        Problem.Builder problem = Problem.builder();
        Expr a = problem.parameter(Parameter.of("a", 0));
        Expr b = problem.parameter(Parameter.of("b", 0));
        Fitting fit = Fitting.of(
                new MaximumLikelihood(),
                problem.likelihood(normal(b.times(X).plus(a), Y), 5).build(),
                "identifiability=true");
        // X'X is ((5, 10), (10, 30)).
        double[] eigenvalues = {17.5 - Math.sqrt(256.25), 17.5 + Math.sqrt(256.25)};
        assertArrayEquals(
                eigenvalues, fit.result().table("spectrum").column("eigenvalue").toArray(), 1e-6);
        assertArrayEquals(
                eigenvalues, fit.result().table("spectrum").column("jacobian").toArray(), 1e-6);
        assertEquals(-10 / Math.sqrt(150), Platform.at(fit.result(), "strong-correlations", "correlation", 1), 1e-8);
        assertEquals(2, Platform.at(fit.result(), "ranks", "hessian"));
        assertEquals(List.of(), fit.findings());
    }

    @Test
    void twoParametersThatOnlyCountAsAProductAreNamed() {
        Problem.Builder problem = Problem.builder();
        Expr a = problem.parameter(Parameter.of("level", 0));
        Expr q = problem.parameter(Parameter.of("q", 1).within(0, Double.POSITIVE_INFINITY));
        Expr n = problem.parameter(Parameter.of("N", 2).within(0, Double.POSITIVE_INFINITY));
        Fitting fit = Fitting.of(
                new MaximumLikelihood(),
                problem.likelihood(normal(q.times(n).times(X).plus(a), Y), 5).build(),
                "identifiability=true");
        assertEquals(2, Platform.at(fit.result(), "ranks", "jacobian"));
        assertEquals(2, Platform.at(fit.result(), "ranks", "hessian"));
        assertEquals(
                Set.of("q", "N"),
                Set.of(fit.result()
                        .table("spectrum")
                        .column("parameters")
                        .text(0)
                        .split(", ")));
        Expect.finding(fit.findings(), "undetermined", "q", "N");
    }

    @Test
    void aProfileShowsWhichDataPullWhichWay() {
        Problem.Builder builder = Problem.builder();
        Expr mean = builder.parameter(Parameter.of("mean", 0));
        Expr other = builder.parameter(Parameter.of("other", 0));
        // The second survey sees mean + other, and other is seen once alone: that halves the survey's weight.
        Problem problem = builder.likelihood("first", normal(mean, 0), 1)
                .likelihood("second", normal(mean.plus(other), 3), 1)
                .likelihood("second", normal(other, 0), 1)
                .build();
        Result result = Fitting.of(
                        new MaximumLikelihood(),
                        problem,
                        "profile.1.parameter=mean",
                        "profile.1.values=3,-1,1,0",
                        "profile.2.parameter=mean")
                .result();
        for (double value : new double[] {-1, 0, 1, 3}) {
            String key = Numbers.exact(value);
            assertEquals((value * value - 1) / 2, TrialStock.value(result, "profile-1", "loss", key, "first"), 1e-6);
            assertEquals(
                    (3 - value) * (3 - value) / 4 - 1,
                    TrialStock.value(result, "profile-1", "loss", key, "second"),
                    1e-6);
            assertEquals(
                    0.75 * (value - 1) * (value - 1),
                    TrialStock.value(result, "profile-1", "loss", key, "total"),
                    1e-9);
        }
        // 1 ± 1.96 / sqrt(1.5).
        assertTrue(
                result.statements().getLast().text().contains("from -0.6003 to 2.6"),
                result.statements().getLast().text());
        Expect.refusal(
                () -> Fitting.of(new MaximumLikelihood(), problem, "profile.1.parameter=men"),
                "no free parameter",
                "mean, other");
    }

    /** Sixty means, of which the data fix each neighbouring difference to 0.001 and the first to 1, far from the start. */
    @Test
    void chainsOfAGuidedModelStartAboutItsMode() {
        Problem.Builder problem = Problem.builder();
        Expr x = problem.parameters(
                IntStream.range(0, 60).mapToObj(i -> Parameter.of("x" + i, 0)).toList());
        Expr density = normal(x.at(0), 40)
                .plus(x.at(IntStream.range(1, 60).toArray())
                        .normalLogDensity(x.at(IntStream.range(0, 59).toArray()), Expr.constant(1e-6)));
        Fitting fit = Fitting.of(
                new Nuts(),
                problem.likelihood(density, 60).firstPhase(density).build(),
                "chains=2",
                "warm-up=200",
                "draws=1000");
        assertTrue(fit.fit().converged());
        fit.assertMean("x59", 40);
        assertEquals(1, fit.of("x59", "sd"), 0.15);
    }

    @Test
    void theFirstPhaseChoosesTheHill() {
        Function<Boolean, Double> fit = guided -> {
            Problem.Builder problem = Problem.builder();
            Expr x = problem.parameter(Parameter.of("x", -0.9));
            problem.likelihood(x.square().minus(1).square().times(-10).plus(x.times(0.1)), 1);
            return Fitting.of(
                            new MaximumLikelihood(),
                            (guided ? problem.firstPhase(normal(x, 0.8)) : problem).build(),
                            "starts=1")
                    .of("x", "estimate");
        };
        assertEquals(-1, fit.apply(false), 0.01);
        assertEquals(1, fit.apply(true), 0.01);
    }
}
