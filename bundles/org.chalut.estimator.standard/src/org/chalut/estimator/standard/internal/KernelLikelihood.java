package org.chalut.estimator.standard.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.RunContext;
import org.chalut.api.setting.Setting;
import org.chalut.api.statistics.Capability;
import org.chalut.api.statistics.Estimator;
import org.chalut.api.statistics.Fit;
import org.chalut.api.statistics.Problem;
import org.chalut.numerics.Tape;

/** The Monte Carlo kernel likelihood (de Valpine 2004): a smoothed posterior sample, divided by the prior. */
public final class KernelLikelihood implements Estimator<KernelLikelihood.Settings> {
    private static final String ID = "kernel";
    private static final int MOST_PARAMETERS = 6;

    /** The settings of {@link KernelLikelihood}. */
    public record Settings(
            @Setting(
                    name = "bandwidth",
                    byDefault = "0.35",
                    above = 0,
                    max = 2,
                    meaning = "Width of the Gaussian kernel, in standard deviations of the posterior")
            double bandwidth,

            @Setting(name = "", meaning = "Length") Lengths lengths,

            @Setting(name = "fix", meaning = "Parameters to hold")
            List<Fix> fixes) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public Set<Capability> needs() {
        return Set.of(Capability.GRADIENT, Capability.RANDOM_EFFECTS);
    }

    private static Marginal marginal(Problem problem, Settings settings, Findings findings) {
        return Marginal.of(problem, ID, new MarginalSettings(false, settings.fixes()), findings);
    }

    @Override
    public void check(Problem problem, Settings settings, Findings findings) {
        Requirements.gradient(problem, findings);
        Requirements.randomEffects(problem.parameters(), findings);
        int count = marginal(problem, settings, findings).scale().dimension();
        if (count > MOST_PARAMETERS) {
            findings.error(
                    Requirements.CHOICE,
                    "A kernel suits at most " + MOST_PARAMETERS + " parameters, and there are " + count + ".",
                    "Hold some, or use laplace.");
        }
    }

    @Override
    public Fit estimate(Problem problem, Settings settings, RunContext context, Findings findings) {
        Marginal marginal = marginal(problem, settings, findings);
        Sampling sampling = Nuts.warmUp(
                problem,
                new Nuts.Settings(settings.lengths(), 0.9, 10, Nuts.Metric.AUTO, true, settings.fixes()),
                context);
        sampling.keepParameters();
        boolean mixed = sampling.finish(ID, findings).converged();
        List<double[]> drawn = sampling.parameters();
        List<double[]> points =
                drawn.stream().map(values -> marginal.scale(values).start()).toList();
        double[] logPriors = logPriors(marginal, drawn, points);
        // The axes of a covariance, read as an information, are the inverse root of that covariance.
        double[][] whitening = Matrices.axes(
                new Covariance(points.toArray(double[][]::new))
                        .getCovarianceMatrix()
                        .getData(),
                1e12);
        double[][] whitened =
                points.stream().map(point -> Matrices.times(whitening, point)).toArray(double[][]::new);
        Function<double[], double[]> logWeights = point -> {
            double[] here = Matrices.times(whitening, point);
            double[] logs = new double[whitened.length];
            Arrays.setAll(logs, k -> {
                double[] gap = Matrices.add(here.clone(), -1, whitened[k]);
                return -Matrices.dot(gap, gap) / (2 * settings.bandwidth() * settings.bandwidth()) - logPriors[k];
            });
            return logs;
        };
        Surface surface = new Surface(
                marginal,
                () -> (values, random) -> Matrices.normalise(
                        logWeights.apply(marginal.scale(values).start())),
                context);
        double[] centre = new double[marginal.scale().dimension()];
        points.forEach(point -> Matrices.add(centre, 1.0 / points.size(), point));
        Peak peak = surface.around(centre, true);
        double[] weights = logWeights.apply(peak.point());
        Matrices.normalise(weights);
        Weights.require(Matrices.effectiveSize(weights), weights.length, "draws", ID + ".draws");
        List<Integer> nearest = IntStream.range(0, weights.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -Math.log(weights[k]) - logPriors[k]))
                .limit(Math.clamp(weights.length / 4, 50, 2000))
                .toList();
        findings.note(
                Place.setting(ID + ".bandwidth"),
                "The kernel moves the top of a skewed likelihood, and widens the standard errors. It gives no likelihood to compare models by.",
                "");
        return marginal.kind(
                        "Estimates by the kernel likelihood",
                        mixed ? Surface.TOLERANCE : 0,
                        "Draw more, or use laplace. The top may lie where the priors allow no draw.")
                .of(
                        problem,
                        new Peak(
                                peak.scale(),
                                peak.point(),
                                Double.NaN,
                                peak.interior(),
                                peak.curvature(),
                                peak.distance()),
                        Hidden.regress(
                                marginal.effects(),
                                peak.point(),
                                nearest.stream().map(points::get).toList(),
                                nearest.stream().map(drawn::get).toList()),
                        context,
                        findings);
    }

    /** The prior of each draw, as a density of its coordinates. */
    private static double[] logPriors(Marginal marginal, List<double[]> drawn, List<double[]> points) {
        Tape prior = marginal.problem().tape(marginal.problem().logPrior());
        return IntStream.range(0, drawn.size())
                .mapToDouble(
                        k -> marginal.scale(drawn.get(k)).onScale(prior, true).valueAt(points.get(k), new double[0]))
                .toArray();
    }
}
