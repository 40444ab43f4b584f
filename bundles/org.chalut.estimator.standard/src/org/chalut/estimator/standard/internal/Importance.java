package org.chalut.estimator.standard.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Setting;
import org.chalut.api.statistics.Capability;
import org.chalut.api.statistics.Estimator;
import org.chalut.api.statistics.Fit;
import org.chalut.api.statistics.Problem;
import org.chalut.api.table.Numbers;
import org.chalut.numerics.Differentiable;
import org.chalut.numerics.RandomStreams;
import org.chalut.numerics.Tape;
import org.chalut.numerics.support.QuasiNewton;

/**
 * Maximum likelihood by importance sampling around the mode of Laplace's approximation. The sample is drawn once, and
 * moves with the mode as the parameters do, so that the likelihood is smooth (Geyer and Thompson 1992).
 */
public final class Importance implements Estimator<Importance.Settings> {
    private static final String ID = "importance";
    private static final double TOLERANCE = 0.01;

    /** The settings of {@link Importance}. */
    public record Settings(
            @Setting(
                    name = "draws",
                    byDefault = "2000",
                    min = 100,
                    max = 1_000_000,
                    meaning = "Draws of the random effects")
            int draws,

            @Setting(
                    name = "degrees",
                    label = "Degrees of freedom",
                    byDefault = "30",
                    min = 3,
                    max = 1000,
                    meaning = "Degrees of freedom of the multivariate t that they come from. Empty: a normal")
            OptionalInt degrees,

            @Setting(name = "", meaning = "Likelihood") MarginalSettings marginal) {}

    /**
     * Values of the random effects.
     *
     * @param logDensity that of the distribution which they were drawn from
     */
    record Draw(double[] effects, double logDensity) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public Set<Capability> needs() {
        return Set.of(Capability.GRADIENT, Capability.RANDOM_EFFECTS);
    }

    @Override
    public void check(Problem problem, Settings settings, Findings findings) {
        Laplace.check(Marginal.of(problem, ID, settings.marginal(), findings), findings);
    }

    /** The joint density of some random effects that keep their place beside the mode as the other parameters move. */
    static Differentiable following(Tape joint, FreeScale scale, LaplaceFunction.Mode mode, double[] effects) {
        Hidden hidden = mode.hidden();
        return (point, gradient) -> {
            double[] values = scale.values(point);
            double[] stretch = new double[point.length];
            scale.toValues(point, values, stretch);
            joint.evaluate(Hidden.put(
                    hidden.positions(),
                    Matrices.along(effects, hidden.slopes(), Matrices.add(point.clone(), -1, mode.point())),
                    values));
            joint.gradient(0, values);
            double[] indirect = hidden.through(values);
            Arrays.setAll(gradient, i -> stretch[i] * values[scale.position(i)] + indirect[i]);
            return joint.value(0);
        };
    }

    /** Draws in pairs that lie opposite each other. */
    static List<Draw> sample(LaplaceFunction.Mode mode, int count, OptionalInt degrees, RandomGenerator random) {
        int n = mode.hidden().positions().length;
        double nu = degrees.orElse(0);
        List<Draw> draws = new ArrayList<>();
        while (draws.size() < count) {
            double squares = DoubleStream.generate(random::nextGaussian)
                    .limit((long) nu)
                    .map(z -> z * z)
                    .sum();
            double stretch = nu == 0 ? 1 : Math.sqrt(nu / squares);
            double[] z = DoubleStream.generate(() -> stretch * random.nextGaussian())
                    .limit(n)
                    .toArray();
            double length = Matrices.dot(z, z);
            double logDensity = nu == 0
                    ? -(length + n * Math.log(2 * Math.PI)) / 2
                    : Gamma.logGamma((nu + n) / 2)
                            - Gamma.logGamma(nu / 2)
                            - (n * Math.log(nu * Math.PI) + (nu + n) * Math.log1p(length / nu)) / 2;
            for (double sign : new double[] {1, -1}) {
                double[] effects = Matrices.along(
                        mode.hidden().centre(), mode.hidden().factors(), Matrices.add(new double[n], sign, z));
                draws.add(new Draw(effects, logDensity - mode.logVolume()));
            }
        }
        return draws;
    }

    /** The log of the mean weight, for one thread. It leaves the weights of its last call in an array. */
    static Differentiable likelihood(
            Tape joint,
            FreeScale scale,
            LaplaceFunction.Mode mode,
            List<Draw> draws,
            double[] weights,
            Runnable heartbeat) {
        double[][] gradients = new double[draws.size()][scale.dimension()];
        return (point, gradient) -> {
            heartbeat.run();
            Arrays.setAll(
                    weights,
                    k -> following(joint, scale, mode, draws.get(k).effects()).valueAt(point, gradients[k])
                            - draws.get(k).logDensity());
            double value = Matrices.normalise(weights);
            Arrays.fill(gradient, 0);
            IntStream.range(0, weights.length)
                    .filter(k -> weights[k] > 0)
                    .forEach(k -> Matrices.add(gradient, weights[k], gradients[k]));
            return value;
        };
    }

    @Override
    public Fit estimate(Problem problem, Settings settings, RunContext context, Findings findings) {
        Marginal marginal = Marginal.of(problem, ID, settings.marginal(), findings);
        LaplaceFunction.Mode mode =
                Laplace.climb(marginal, 500, TOLERANCE, context).mode();
        FreeScale scale = marginal.scale();
        List<Draw> draws =
                sample(mode, settings.draws(), settings.degrees(), new RandomStreams(context.seed()).of("importance"));
        Function<double[], Differentiable> functions = weights ->
                likelihood(problem.tape(marginal.joint()), scale, mode, draws, weights, context::stopIfCancelled);
        double[] weights = new double[draws.size()];
        Differentiable function = functions.apply(weights);
        QuasiNewton.Point.of(function, mode.point());
        Weights.require(Matrices.effectiveSize(weights), draws.size(), "draws", ID + ".draws");
        QuasiNewton.Point top = QuasiNewton.Point.of(
                function,
                QuasiNewton.maximise(function, mode.point(), TOLERANCE / 100, 500)
                        .at());
        double size = Matrices.effectiveSize(weights);
        Weights.require(size, draws.size(), "draws", ID + ".draws");
        Peak peak =
                Peak.of(scale, top, () -> functions.apply(new double[draws.size()]), Laplace.STEP, context.threads());
        Fit fit = marginal.kind(
                        "Estimates by importance sampling",
                        TOLERANCE,
                        "Take more draws, hold some parameters, or use nuts.")
                .of(problem, peak, weighted(mode, top.at(), draws, weights), context, findings);
        Weights spread = new Weights(size, draws.size(), Math.sqrt(Math.max(0, 1 / size - 1.0 / draws.size())));
        spread.warn(ID + ".draws", findings);
        fit = fit.adding(spread::addTo);
        return fit.adding(result -> result.statement(
                Section.DIAGNOSTICS,
                "Its maximum lies " + Numbers.rounded(top.value() - mode.value(), 2)
                        + " above that of Laplace's approximation."));
    }

    /** The weighted mean and covariance of the draws. */
    private static Hidden weighted(LaplaceFunction.Mode mode, double[] point, List<Draw> draws, double[] weights) {
        Hidden hidden = mode.hidden();
        int n = hidden.positions().length;
        double[] mean =
                Matrices.along(new double[n], draws.stream().map(Draw::effects).toArray(double[][]::new), weights);
        double[][] factors = IntStream.range(0, weights.length)
                .mapToObj(k -> Matrices.add(
                        new double[n],
                        Math.sqrt(weights[k]),
                        Matrices.add(draws.get(k).effects().clone(), -1, mean)))
                .toArray(double[][]::new);
        return new Hidden(
                hidden.positions(),
                Matrices.along(mean, hidden.slopes(), Matrices.add(point.clone(), -1, mode.point())),
                hidden.slopes(),
                factors);
    }
}
