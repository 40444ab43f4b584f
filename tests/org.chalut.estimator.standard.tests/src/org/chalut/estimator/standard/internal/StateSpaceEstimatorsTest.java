package org.chalut.estimator.standard.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.chalut.api.statistics.Covariance;
import org.chalut.api.statistics.Estimator;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.numerics.Expr;
import org.chalut.numerics.RandomStreams;
import org.chalut.numerics.Tape;
import org.chalut.testing.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The expected values are those of the Kalman filter, computed apart from this project and again in {@link Kalman}. */
class StateSpaceEstimatorsTest {
    private static final double AT_A_QUARTER = -12.2281618;
    private static final double BEST_Q = 0.261013;
    private static final double BEST = -12.227476;
    private static final Problem PROBLEM = Kalman.USUAL.problem();
    private static final RandomStreams STREAMS = new RandomStreams(2008);

    private static double logLikelihood(Fitting fitting) {
        return fitting.result().table("convergence").column("log-likelihood").number(0);
    }

    /** The standard error of Q, from the curvature of the exact likelihood. */
    private static double exactError() {
        DoubleUnaryOperator exact = q -> Kalman.USUAL.exact(q)[0];
        return 1e-4
                / Math.sqrt(2 * exact.applyAsDouble(BEST_Q)
                        - exact.applyAsDouble(BEST_Q + 1e-4)
                        - exact.applyAsDouble(BEST_Q - 1e-4));
    }

    private static LaplaceFunction.Mode modeAt(Problem problem, double[] values, double[] gradient) {
        Marginal marginal = new Marginal(problem, false, problem.parameters());
        FreeScale scale = marginal.scale(values);
        LaplaceFunction function = new LaplaceFunction(
                () -> problem.tape(marginal.joint()),
                scale,
                LaplaceFunction.guess(scale, marginal.effects()),
                true,
                1,
                () -> {});
        assertTrue(Double.isFinite(function.valueAt(scale.start(), gradient)));
        return function.last();
    }

    @Test
    void laplaceIsExact() {
        assertArrayEquals(new double[] {AT_A_QUARTER, 0.2620436, 0.1400894}, Kalman.USUAL.exact(0.25), 1e-7);
        Hidden states = modeAt(PROBLEM, Kalman.values(0.25), new double[1]).hidden();
        assertEquals(
                AT_A_QUARTER,
                modeAt(PROBLEM, Kalman.values(0.25), new double[1]).value(),
                1e-7);
        assertEquals(0.2620436, states.centre()[9], 1e-7);
        double[] last = new double[11];
        last[10] = 1;
        assertEquals(
                0.1400894,
                Covariance.ofFactors(states.positions().length, List.of(states.factors()))
                        .variance(Matrices.pick(last, states.positions())),
                1e-7);
        Fitting fitting = Fitting.of(new Laplace(), PROBLEM, "tol=1e-5");
        assertTrue(fitting.fit().converged());
        assertEquals(BEST_Q, fitting.of("Q", "estimate"), 2e-6);
        assertEquals(BEST, logLikelihood(fitting), 1e-6);
        assertEquals(exactError(), fitting.of("Q", "se"), 1e-4);
        double slope = (Kalman.USUAL.exact(BEST_Q + 1e-5)[1] - Kalman.USUAL.exact(BEST_Q - 1e-5)[1]) / 2e-5;
        assertEquals(
                Math.sqrt(Kalman.USUAL.exact(BEST_Q)[2] + Math.pow(slope * exactError(), 2)),
                fitting.of("last", "se"),
                1e-4);
        assertEquals(
                2 - 2 * BEST,
                fitting.result().table("convergence").column("aic").number(0),
                1e-5);
    }

    /** Poisson counts with a normal effect each, whose Hessian depends on the mode. */
    private static Problem counts() {
        double[] counts = {0, 3, 1, 9, 4, 0, 2, 14, 1, 5};
        Problem.Builder problem = Problem.builder();
        Expr mean = problem.parameter(Parameter.of("mean", 0.3));
        Expr sd = problem.parameter(Parameter.of("sd", 0.8).within(0, Double.POSITIVE_INFINITY));
        Expr u = problem.parameters(IntStream.range(0, 10)
                .mapToObj(t -> Parameter.of("u" + t, 0).as(Parameter.Kind.LATENT))
                .toList());
        return problem.likelihood(u.normalLogDensity(mean, sd.square()), 0)
                .likelihood(u.times(counts).minus(u.exp()), 10)
                .processSpread("sd")
                .build();
    }

    @Test
    void theGradientOfLaplaceIsThatOfItsValue() {
        Function<double[], double[]> at = pair -> Arrays.copyOf(pair, 12);
        double[] gradient = new double[2];
        modeAt(counts(), at.apply(new double[] {0.3, 0.8}), gradient);
        ToDoubleFunction<double[]> value =
                pair -> modeAt(counts(), at.apply(pair), new double[2]).value();
        assertEquals(
                (value.applyAsDouble(new double[] {0.301, 0.8}) - value.applyAsDouble(new double[] {0.299, 0.8}))
                        / 0.002,
                gradient[0],
                2e-4);
        assertEquals(
                0.8
                        * (value.applyAsDouble(new double[] {0.3, 0.801})
                                - value.applyAsDouble(new double[] {0.3, 0.799}))
                        / 0.002,
                gradient[1],
                2e-4);
    }

    /** Each count's integral is taken by a fine sum. Laplace's approximation lies about 0.03 off it. */
    @Test
    void importanceSamplingCorrectsLaplace() {
        Fitting fitting = Fitting.of(new Importance(), counts(), "draws=20000");
        double mean = fitting.of("mean", "estimate");
        double sd = fitting.of("sd", "estimate");
        double exact = DoubleStream.of(0, 3, 1, 9, 4, 0, 2, 14, 1, 5)
                .map(count -> Math.log(IntStream.rangeClosed(-800, 800)
                        .mapToDouble(i -> i / 100.0)
                        .map(z -> Math.exp(count * (mean + sd * z) - Math.exp(mean + sd * z) - z * z / 2)
                                / Math.sqrt(2 * Math.PI)
                                / 100)
                        .sum()))
                .sum();
        assertTrue(fitting.fit().converged());
        assertEquals(exact, logLikelihood(fitting), 0.015);
    }

    @Test
    void drawsFromTheExactPosteriorAllHaveTheExactWeight() {
        LaplaceFunction.Mode mode = modeAt(PROBLEM, Kalman.values(0.25), new double[1]);
        Tape joint = PROBLEM.tape(PROBLEM.logLikelihood());
        for (Importance.Draw draw : Importance.sample(mode, 50, OptionalInt.empty(), STREAMS.of("exact"))) {
            joint.evaluate(Hidden.put(mode.hidden().positions(), draw.effects(), Kalman.values(0.25)));
            assertEquals(Kalman.USUAL.exact(0.25)[0], joint.value(0) - draw.logDensity(), 1e-9);
        }
    }

    private static double[] repeats(Optional<FilterSettings.Resampling> resampling) {
        Filter filter = new Filter(Kalman.USUAL, 1000, resampling);
        return IntStream.range(0, 200)
                .mapToDouble(i -> filter.run(Kalman.values(0.25), STREAMS.of("repeat", i)))
                .toArray();
    }

    @ParameterizedTest
    @EnumSource(FilterSettings.Resampling.class)
    void theFilterIsCloseAndDirectMonteCarloNoisier(FilterSettings.Resampling resampling) {
        double[] filtered = repeats(Optional.of(resampling));
        double[] direct = repeats(Optional.empty());
        assertEquals(AT_A_QUARTER, StatUtils.mean(filtered), 0.04);
        assertEquals(0.1, Math.sqrt(StatUtils.variance(filtered)), 0.03);
        assertEquals(-12.34, StatUtils.mean(direct), 0.15);
        assertTrue(StatUtils.variance(direct) > 4 * StatUtils.variance(filtered));
    }

    @Test
    void theLastStateOfTheFilterIsKalmans() {
        Filter filter = new Filter(Kalman.USUAL, 10_000, Optional.of(FilterSettings.Resampling.SYSTEMATIC));
        RandomGenerator random = STREAMS.of("last");
        filter.run(Kalman.values(0.25), random);
        double[] last = DoubleStream.generate(() -> filter.path(Kalman.values(0.25), random)[10])
                .limit(10_000)
                .toArray();
        assertEquals(0.2620436, StatUtils.mean(last), 0.02);
        assertEquals(0.1400894, StatUtils.variance(last), 0.02);
    }

    static Stream<Arguments> likelihoods() {
        return Stream.of(
                Arguments.of(new ParticleLikelihood(), 0.03, ""),
                Arguments.of(new DirectMonteCarlo(), 0.05, "paths=3000"),
                Arguments.of(new MonteCarloEm(), 0.05, ""),
                Arguments.of(new Importance(), 0.01, ""),
                Arguments.of(new KernelLikelihood(), 0.1, "draws=4000"));
    }

    @ParameterizedTest
    @MethodSource("likelihoods")
    void eachLikelihoodFindsQ(Estimator<?> estimator, double tolerance, String setting) {
        Fitting fitting = Fitting.of(estimator, PROBLEM, setting.isEmpty() ? new String[0] : new String[] {setting});
        assertTrue(fitting.fit().converged(), fitting.findings().toString());
        assertEquals(BEST_Q, fitting.of("Q", "estimate"), tolerance);
        Expect.relative(exactError(), fitting.of("Q", "se"), 0.3, "standard error");
        assertEquals(Kalman.USUAL.exact(BEST_Q)[1], fitting.of("last", "estimate"), 0.07);
        Expect.relative(0.38, fitting.of("last", "se"), 0.15, "error of a state");
        assertEquals(estimator instanceof KernelLikelihood ? Double.NaN : BEST, logLikelihood(fitting), 0.1);
    }

    @Test
    void theFilterNeedsNoGradient() {
        Problem.Builder builder = Problem.builder();
        Expr all = builder.parameters(PROBLEM.parameters());
        Problem opaque = builder.likelihood(all.opaque(values -> Double.NaN), 10)
                .steps(Kalman.USUAL)
                .build();
        Fitting fitting = Fitting.of(new ParticleLikelihood(), opaque);
        assertEquals(BEST_Q, fitting.of("Q", "estimate"), 0.03);
        assertEquals(BEST, logLikelihood(fitting), 0.1);
        Expect.finding(fitting.findings(), "one start");
    }

    static Stream<Arguments> samplers() {
        return Stream.of(
                Arguments.of(new Nuts(), "acceptance=0.9"),
                Arguments.of(new ParticleMetropolis(), "particles=60"),
                Arguments.of(new Metropolis(), "updates=block"),
                Arguments.of(new Metropolis(), "updates=block block-size=4"),
                Arguments.of(new Metropolis(), "updates=gibbs"),
                Arguments.of(new Metropolis(), "updates=hybrid"));
    }

    /** Under its uniform prior Q has a mean of 0.734 and an sd of 0.595. The tolerance is four Monte Carlo errors. */
    @ParameterizedTest
    @MethodSource("samplers")
    void eachSamplerFindsThePosteriorOfQ(Estimator<?> estimator, String settings) {
        Fitting fitting = Fitting.of(estimator, PROBLEM, (settings + " ess=2000 warm-up=400").split(" "));
        assertTrue(fitting.of("Q", "ess") >= 2000);
        assertEquals(0.734, fitting.of("Q", "mean"), 0.05);
        assertEquals(0.595, fitting.of("Q", "sd"), 0.05);
        double[] weights = IntStream.range(0, 3000)
                .mapToDouble(i -> Math.exp(Kalman.USUAL.exact((i + 0.5) / 1000)[0]))
                .toArray();
        double last = IntStream.range(0, 3000)
                        .mapToDouble(i -> weights[i] * Kalman.USUAL.exact((i + 0.5) / 1000)[1])
                        .sum()
                / Arrays.stream(weights).sum();
        fitting.assertMean("last", last);
    }

    @ParameterizedTest
    @MethodSource("likelihoods")
    void theThreadsChangeNothing(Estimator<?> estimator, double tolerance, String setting) {
        String[] small = estimator instanceof DirectMonteCarlo ? new String[] {"paths=500"} : new String[0];
        assertEquals(
                Fitting.of(estimator, PROBLEM, 3, 1, small).result(),
                Fitting.of(estimator, PROBLEM, 3, 4, small).result(),
                setting + tolerance);
    }

    /** Observations a hundred thousand times as precise as the process leave one particle at each step. */
    @Test
    void collapsedWeightsGiveNoNumber() {
        Problem precise = new Kalman(1e-10).problem();
        Expect.refusal(
                () -> Fitting.of(new ParticleLikelihood(), precise), "weights have collapsed", "particle.particles");
        Expect.refusal(() -> Fitting.of(new DirectMonteCarlo(), precise, "paths=500"), "weights have collapsed");
        Expect.refusal(() -> Fitting.of(new ParticleMetropolis(), precise), "weights have collapsed");
        Expect.refusal(() -> Fitting.of(new MonteCarloEm(), precise, "iterations=10"), "weights have collapsed");
        assertTrue(Fitting.of(new Laplace(), precise).fit().converged());
    }

    /** For a held Q, the joint maximum of a normal model is the smoothed state. */
    @Test
    void errorsInVariablesHoldsTheProcessVariance() {
        Fitting held = Fitting.of(new ErrorsInVariables(), PROBLEM, "fix.1.parameter=Q", "fix.1.value=0.25");
        assertEquals(0.2620436, held.of("last", "estimate"), 1e-6);
        assertEquals(Math.sqrt(0.1400894), held.of("last", "se"), 1e-6);
        assertTrue(held.result().table("convergence").column("aic").isMissing(0));
        Expect.finding(held.findings(), "penalised fit");
        Expect.finding(Fitting.of(new ErrorsInVariables(), PROBLEM).findings(), "Q cannot be estimated", "0.5");
    }

    private static Problem normal() {
        Problem.Builder problem = Problem.builder();
        Expr a = problem.parameter(Parameter.of("a", 0));
        Expr b = problem.parameter(Parameter.of("b", 0));
        return problem.likelihood(a.normalLogDensity(Expr.constant(1), Expr.constant(0.04)), 1)
                .likelihood(b.normalLogDensity(a, Expr.constant(0.09)), 1)
                .build();
    }

    @Test
    void geneticGibbsIsNearAndSaysThatItIsApproximate() {
        Fitting fitting = Fitting.of(new GeneticGibbs(), normal());
        assertEquals(1, fitting.of("b", "mean"), 0.1);
        Expect.relative(Math.sqrt(0.13), fitting.of("b", "sd"), 0.25, "sd");
        Expect.finding(fitting.findings(), "warning", "APPROXIMATE");
        Expect.refusal(() -> Fitting.of(new GeneticGibbs(), PROBLEM), "there are 11");
    }

    @Test
    void anEstimatorThatDoesNotApplySaysWhy() {
        Expect.refusal(() -> Fitting.of(new Laplace(), normal()), "the model has none");
        Expect.refusal(() -> Fitting.of(new ParticleLikelihood(), counts()), "step by step");
        Expect.refusal(
                () -> Fitting.of(new Laplace(), PROBLEM, "fix.1.parameter=Q", "fix.1.value=1"), "nothing to estimate");
    }
}
