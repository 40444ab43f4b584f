package org.chalut.estimator.standard.internal;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.RunContext;
import org.chalut.api.setting.Setting;
import org.chalut.api.statistics.Capability;
import org.chalut.api.statistics.Estimator;
import org.chalut.api.statistics.Fit;
import org.chalut.api.statistics.HandWrittenPosterior;
import org.chalut.api.statistics.Problem;
import org.chalut.numerics.Differentiable;
import org.chalut.numerics.Expr;
import org.chalut.numerics.RandomStreams;

/** Metropolis on the likelihood of a particle filter, which is exact for any number of particles (Andrieu and others 2010). */
public final class ParticleMetropolis implements Estimator<ParticleMetropolis.Settings> {
    private static final String ID = "particle-metropolis";
    private static final String SIZE = ID + ".particles";

    /** The settings of {@link ParticleMetropolis}. */
    public record Settings(
            @Setting(name = "", meaning = "Filter") FilterSettings filter,
            @Setting(name = "", meaning = "Length") Lengths lengths,

            @Setting(
                    name = "thin",
                    label = "Thinning",
                    byDefault = "1",
                    min = 1,
                    max = 1000,
                    meaning = "Moves for each draw")
            int thin,

            @Setting(name = "fix", meaning = "Parameters to hold")
            List<Fix> fixes) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public Set<Capability> needs() {
        return Set.of(Capability.STEPS);
    }

    private static Marginal marginal(Problem problem, Settings settings, Findings findings) {
        return Marginal.of(problem, ID, new MarginalSettings(true, settings.fixes()), findings);
    }

    @Override
    public void check(Problem problem, Settings settings, Findings findings) {
        Filter.check(problem, settings.filter().particles(), SIZE, findings);
        Surface.check(marginal(problem, settings, findings), findings);
    }

    @Override
    public Fit estimate(Problem problem, Settings settings, RunContext context, Findings findings) {
        Marginal marginal = marginal(problem, settings, findings);
        Supplier<Filter> filters = ParticleLikelihood.filters(problem, settings.filter());
        Supplier<Surface.Noisy> densities = Surface.of(marginal, filters);
        FreeScale own = marginal.scale();
        // Far from the top the filter is so noisy that a chain would stick, so the chains start around it.
        Surface.Noisy density = densities.get();
        RandomStreams streams = new RandomStreams(context.seed());
        Differentiable jacobian = own.onScale(problem.tape(Expr.constant(0)), true);
        double[] near = Searches.nelderMead(
                point -> {
                    context.stopIfCancelled();
                    return density.valueAt(own.values(point), streams.of("search"))
                            + jacobian.valueAt(point, new double[0]);
                },
                own.start(),
                0.05,
                200 * own.dimension());
        Weights weights = filters.get().examine(own.values(near), streams, SIZE);
        FreeScale scale = marginal.scale(own.values(near));
        Fit fit = new Sampling(
                        problem,
                        List.of(new AutomaticPosterior(problem, scale)),
                        (posterior, random) ->
                                new ParticleChain(new Estimated(problem, scale, densities.get(), random), random),
                        settings.lengths(),
                        settings.thin(),
                        context)
                .finish(ID, findings);
        return fit.adding(weights::addTo);
    }

    /** The posterior of the parameters as one chain's filter estimates it, with the path of its last estimate. */
    private static final class Estimated implements HandWrittenPosterior {
        private final FreeScale scale;
        private final Surface.Noisy noisy;
        private final Differentiable jacobian;
        private final RandomGenerator random;
        private double[] last;

        Estimated(Problem problem, FreeScale scale, Surface.Noisy noisy, RandomGenerator random) {
            this.scale = scale;
            this.noisy = noisy;
            this.random = random;
            jacobian = scale.onScale(problem.tape(Expr.constant(0)), true);
        }

        @Override
        public int[] blocks() {
            return new int[] {scale.dimension()};
        }

        @Override
        public Differentiable density() {
            return (point, gradient) -> {
                last = scale.values(point);
                return noisy.valueAt(last, random) + jacobian.valueAt(point, gradient);
            };
        }

        @Override
        public double[] start(RandomGenerator generator) {
            return scale.start(generator, 0.5);
        }

        @Override
        public void toParameters(double[] point, double[] parameters) {
            System.arraycopy(scale.values(point), 0, parameters, 0, parameters.length);
        }
    }

    /** A random walk that keeps the path which came with each accepted estimate. */
    private static final class ParticleChain extends MetropolisChain {
        private final Estimated posterior;
        private double[] current;

        ParticleChain(Estimated posterior, RandomGenerator random) {
            super(posterior, posterior.scale.dimension(), random);
            this.posterior = posterior;
        }

        /** The filter's noise lowers the best rate. */
        @Override
        double targetAcceptance() {
            return 0.7 * super.targetAcceptance();
        }

        /** Noise alone can keep the rate under its target, which would shrink the step to nothing. */
        @Override
        double move(double stepSize) {
            return super.move(Math.max(stepSize, 0.3 / Math.sqrt(dimension)));
        }

        @Override
        void accepted() {
            current = posterior.last;
        }

        @Override
        void complete(double[] parameters) {
            System.arraycopy(current, 0, parameters, 0, parameters.length);
        }
    }
}
