package org.chalut.estimator.standard.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.RunContext;
import org.chalut.api.setting.Setting;
import org.chalut.api.statistics.Capability;
import org.chalut.api.statistics.Estimator;
import org.chalut.api.statistics.Fit;
import org.chalut.api.statistics.Problem;
import org.chalut.numerics.Differentiable;
import org.chalut.numerics.RandomStreams;
import org.chalut.numerics.Tape;
import org.chalut.numerics.support.QuasiNewton;

/** Monte Carlo EM (Wei and Tanner 1990), on the paths of a particle filter. */
public final class MonteCarloEm implements Estimator<MonteCarloEm.Settings> {
    private static final String ID = "em";
    private static final String SIZE = ID + ".particles";

    /** The settings of {@link MonteCarloEm}. */
    public record Settings(
            @Setting(
                    name = "iterations",
                    byDefault = "200",
                    min = 2,
                    max = 100_000,
                    meaning = "Iterations. The estimate is the mean of the second half")
            int iterations,

            @Setting(
                    name = "paths",
                    byDefault = "100",
                    min = 1,
                    max = 100_000,
                    meaning = "Paths that each iteration takes from the filter")
            int paths,

            @Setting(name = "", meaning = "Filter") FilterSettings filter,
            @Setting(name = "", meaning = "Likelihood") MarginalSettings marginal) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public Set<Capability> needs() {
        return Set.of(Capability.GRADIENT, Capability.RANDOM_EFFECTS, Capability.STEPS);
    }

    @Override
    public void check(Problem problem, Settings settings, Findings findings) {
        Requirements.gradient(problem, findings);
        Requirements.randomEffects(problem.parameters(), findings);
        Filter.check(problem, settings.filter().particles(), SIZE, findings);
        Surface.check(Marginal.of(problem, ID, settings.marginal(), findings), findings);
    }

    @Override
    public Fit estimate(Problem problem, Settings settings, RunContext context, Findings findings) {
        Marginal marginal = Marginal.of(problem, ID, settings.marginal(), findings);
        Supplier<Filter> filters = ParticleLikelihood.filters(problem, settings.filter());
        Filter filter = filters.get();
        Tape joint = problem.tape(marginal.joint());
        FreeScale scale = marginal.scale();
        double[] point = scale.start();
        double[] mean = new double[point.length];
        int dropped = settings.iterations() / 2;
        for (int iteration = 0; iteration < settings.iterations(); iteration++) {
            context.progress((double) iteration / settings.iterations());
            RandomGenerator random = new RandomStreams(context.seed()).of("iteration", iteration);
            double[] values = scale.values(point);
            if (!Double.isFinite(filter.run(values, random))) {
                Weights.require(0, settings.filter().particles(), "paths", SIZE);
            }
            List<Differentiable> paths = Stream.generate(() ->
                            marginal.scale(filter.path(values.clone(), random)).onScale(joint, false))
                    .limit(settings.paths())
                    .toList();
            point = QuasiNewton.maximise(mean(paths), point, 1e-3, 50).at();
            Matrices.add(mean, iteration < dropped ? 0 : 1.0 / (settings.iterations() - dropped), point);
        }
        filter.examine(scale.values(mean), new RandomStreams(context.seed()), SIZE);
        Surface surface = new Surface(marginal, Surface.of(marginal, filters), context);
        return ParticleLikelihood.describe(
                marginal,
                surface,
                surface.around(mean, false),
                ParticleLikelihood.laplace(marginal, context),
                filter,
                "Estimates by Monte Carlo EM",
                SIZE,
                context,
                findings);
    }

    private static Differentiable mean(List<Differentiable> functions) {
        return (point, gradient) -> {
            double sum = 0;
            double[] own = new double[gradient.length];
            Arrays.fill(gradient, 0);
            for (Differentiable function : functions) {
                sum += function.valueAt(point, own);
                Matrices.add(gradient, 1.0 / functions.size(), own);
            }
            return sum / functions.size();
        };
    }
}
