package org.chalut.estimator.standard.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chalut.api.result.Result;
import org.chalut.api.statistics.Fit;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.numerics.Distribution;
import org.chalut.numerics.Expr;
import org.chalut.numerics.RandomStreams;
import org.chalut.numerics.support.DrawSummary;
import org.chalut.testing.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The samplers on posteriors that are known in closed form. */
class SamplersTest {
    private static final Expr ZERO = Expr.constant(0);
    private static final Expr ONE = Expr.constant(1);

    /** Standard deviations of 1 and 100, and a correlation of 0.99. */
    private static Problem correlatedNormal() {
        Problem.Builder problem = Problem.builder();
        Expr x = problem.parameter(Parameter.of("x", 0));
        Expr y = problem.parameter(Parameter.of("y", 0));
        problem.likelihood(x.normalLogDensity(Expr.constant(3), ONE), 1);
        problem.likelihood(y.normalLogDensity(x.minus(3).times(99), Expr.constant(1e4 * (1 - 0.99 * 0.99))), 1);
        return problem.derived("product", x.minus(3).times(y))
                .derived("square", y.square())
                .build();
    }

    /** Neal's funnel: v is normal, and nine values are normal with the variance exp(v). */
    private static Problem funnel(double sd, boolean centred) {
        Problem.Builder problem = Problem.builder();
        Expr v = problem.parameter(Parameter.of("v", 0).withPrior(Distribution.normal(0, sd)));
        Expr z = problem.parameters(IntStream.range(0, 9)
                .mapToObj(i -> Parameter.of("z" + i, 0.1).as(Parameter.Kind.LATENT))
                .toList());
        return problem.likelihood(z.normalLogDensity(ZERO, centred ? v.exp() : ONE), 0)
                .derived("square", v.square())
                .build();
    }

    @ParameterizedTest
    @ValueSource(strings = {"dense", "diagonal"})
    void nutsDrawsACorrelatedNormal(String metric) {
        Fitting fitting = Fitting.of(new Nuts(), correlatedNormal(), "metric=" + metric, "draws=10000");
        fitting.assertMean("x", 3);
        fitting.assertMean("product", 99);
        fitting.assertMean("square", 1e4);
        assertEquals(3 + 1.959964, fitting.of("x", "q97.5"), 0.12);
        assertTrue(fitting.fit().converged());
        assertEquals(metric.equals("dense"), fitting.of("x", "ess") > 20_000, "a dense metric removes the correlation");
    }

    @Test
    void nutsDrawsAFunnelOrSaysThatItCannot() {
        for (Problem reachable : List.of(funnel(3, false), funnel(1, true))) {
            Fitting fitting = Fitting.of(new Nuts(), reachable, "draws=10000", "acceptance=0.95");
            double sd = reachable.priors().get("v").quantile(0.8413447460685429);
            fitting.assertMean("v", 0);
            fitting.assertMean("square", sd * sd);
        }
        Fitting deep = Fitting.of(new Nuts(), funnel(6, true), "max-draws=2000", "max-depth=6");
        assertFalse(deep.fit().converged());
        Expect.finding(deep.findings(), "warning");
    }

    /** Seven successes in ten under a Beta(2, 3) prior give Beta(9, 6); an exponential tail is tried on either side. */
    @Test
    void everyKindOfBoundHasItsJacobian() {
        Problem.Builder problem = Problem.builder();
        Expr p = problem.parameter(Parameter.of("p", 0.5).withPrior(Distribution.beta(2, 3)));
        Expr above = problem.parameter(Parameter.of("above", 2).within(1, Double.POSITIVE_INFINITY));
        Expr below = problem.parameter(Parameter.of("below", 0).within(Double.NEGATIVE_INFINITY, 1));
        problem.likelihood(
                p.log()
                        .times(7)
                        .plus(ONE.minus(p).log().times(3))
                        .minus(above.times(2))
                        .plus(below.times(4)),
                10);
        for (Fitting fitting : List.of(
                Fitting.of(new Nuts(), problem.build(), "draws=5000"),
                Fitting.of(new Metropolis(), problem.build(), "draws=5000"))) {
            fitting.assertMean("p", 0.6);
            fitting.assertMean("above", 1.5);
            fitting.assertMean("below", 0.75);
        }
    }

    /**
     * Simulation-based calibration (Talts, Betancourt, Simpson, Vehtari and Gelman 2018): a truth drawn from the prior
     * has a uniform rank among the posterior's draws. Each chi-squared test fails by chance once in a thousand.
     */
    @Test
    void nutsIsCalibrated() {
        int[][] ranks = new int[2][10];
        for (int replicate = 0; replicate < 400; replicate++) {
            RandomGenerator random = new RandomStreams(1).of("truth", replicate);
            double[] truth = {2 * random.nextGaussian(), Math.exp(0.7 * random.nextGaussian())};
            Problem.Builder problem = Problem.builder();
            Expr mean = problem.parameter(Parameter.of("mean", 0).withPrior(Distribution.normal(0, 2)));
            Expr sd = problem.parameter(Parameter.of("sd", 1).withPrior(Distribution.logNormal(1, 0.7)));
            problem.likelihood(
                    Expr.constant(DoubleStream.generate(() -> truth[0] + truth[1] * random.nextGaussian())
                                    .limit(4)
                                    .toArray())
                            .normalLogDensity(mean, sd.square()),
                    4);
            Fit fit = Fitting.of(
                            new Nuts(), problem.build(), replicate, 1, "chains=2", "warm-up=200", "draws=250", "ess=0")
                    .fit();
            for (int i = 0; i < 2; i++) {
                double[] draws = fit.draws(i == 0 ? "mean" : "sd");
                double value = truth[i];
                ranks[i][
                        (int) IntStream.range(0, 49)
                                        .filter(draw -> draws[10 * draw] < value)
                                        .count()
                                / 5]++;
            }
        }
        for (int[] counts : ranks) {
            assertTrue(
                    Arrays.stream(counts)
                                    .mapToDouble(count -> (count - 40.0) * (count - 40) / 40)
                                    .sum()
                            < 27.88,
                    Arrays.toString(counts));
        }
    }

    @Test
    void onlyMetropolisTakesAModelWithNoGradient() {
        Problem.Builder builder = Problem.builder();
        Problem laplace = builder.likelihood(
                        builder.parameter(Parameter.of("x", 0)).opaque(x -> -Math.abs(x[0] - 2)), 1)
                .build();
        Expect.refusal(() -> Fitting.of(new Nuts(), laplace), "needs a gradient", "metropolis");
        Expect.refusal(() -> Fitting.of(new MaximumLikelihood(), laplace), "needs a gradient");
        Fitting fitting = Fitting.of(new Metropolis(), laplace, "draws=20000");
        fitting.assertMean("x", 2);
        assertEquals(2 + Math.log(2), fitting.of("x", "q75"), 0.05);
    }

    @Test
    void aRunGoesOnToItsTargetOrSaysThatItFellShort() {
        Fitting reached = Fitting.of(new Nuts(), correlatedNormal(), "metric=diagonal", "draws=100", "ess=3000");
        assertTrue(reached.fit().converged() && reached.of("x", "ess") >= 3000 && reached.of("x", "ess-tail") >= 3000);
        Fitting capped = Fitting.of(new Nuts(), correlatedNormal(), "draws=500", "max-draws=1000", "ess=50000");
        assertFalse(capped.fit().converged());
        Expect.finding(capped.findings(), "warning", "nuts.max-draws", "have not converged");
    }

    @Test
    void chainsInDifferentModesAreNotCalledConverged() {
        Problem.Builder builder = Problem.builder();
        Expr x = builder.parameter(Parameter.of("x", 0).withSpread(3));
        Fitting fitting = Fitting.of(
                new Nuts(),
                builder.likelihood(x.square().normalLogDensity(Expr.constant(9), Expr.constant(0.1)), 1)
                        .build(),
                "chains=16",
                "draws=200",
                "max-draws=200");
        Expect.finding(fitting.findings(), "warning", "R-hat", "several modes");
    }

    @Test
    void drawsDependOnTheSeedAndNotOnTheThreads() {
        Result one =
                Fitting.of(new Nuts(), correlatedNormal(), 5, 1, "draws=200").result();
        assertEquals(
                one,
                Fitting.of(new Nuts(), correlatedNormal(), 5, 8, "draws=200").result());
        assertNotEquals(
                one,
                Fitting.of(new Nuts(), correlatedNormal(), 6, 1, "draws=200").result());
    }

    @Test
    void aHeldParameterGivesTheConditionalPosterior() {
        Fitting fitting = Fitting.of(new Nuts(), correlatedNormal(), "fix.1.parameter=x", "fix.1.value=4");
        fitting.assertMean("y", 99);
        assertEquals(0, fitting.of("x", "sd"));
        Expect.refusal(
                () -> Fitting.of(new Nuts(), correlatedNormal(), "fix.1.parameter=product", "fix.1.value=4"),
                "nuts.fix.1.parameter",
                "x, y");
    }

    /** A first-order autoregression has the effective size n (1 - r) / (1 + r). */
    @Test
    void theDiagnosticsMeasureWhatTheyShould() {
        Random random = new Random(3);
        double[][] chains = new double[4][20_000];
        for (double[] chain : chains) {
            for (int i = 1; i < chain.length; i++) {
                chain[i] = 0.8 * chain[i - 1] + 0.6 * random.nextGaussian();
            }
        }
        double[] scores = DrawSummary.normalScores(80_000);
        DrawSummary mixed = DrawSummary.of(chains, scores);
        Expect.relative(80_000 / 9.0, mixed.bulkEss(), 0.1, "bulk ESS");
        assertTrue(mixed.rhat() < 1.002 && mixed.tailEss() > mixed.bulkEss());
        // Only the folded R-hat sees a chain with the right centre and the wrong spread.
        Arrays.setAll(chains[0], i -> 3 * chains[0][i]);
        assertTrue(DrawSummary.of(chains, scores).rhat() > 1.1);
    }
}
