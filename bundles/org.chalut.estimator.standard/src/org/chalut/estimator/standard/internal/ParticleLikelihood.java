package org.chalut.estimator.standard.internal;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.RunContext;
import org.chalut.api.setting.Setting;
import org.chalut.api.statistics.Capability;
import org.chalut.api.statistics.Estimator;
import org.chalut.api.statistics.Fit;
import org.chalut.api.statistics.Problem;
import org.chalut.numerics.RandomStreams;

/** Maximum likelihood by the bootstrap particle filter. */
public final class ParticleLikelihood implements Estimator<ParticleLikelihood.Settings> {
    private static final String ID = "particle";
    private static final String SIZE = ID + ".particles";

    /** The settings of {@link ParticleLikelihood}. */
    public record Settings(
            @Setting(name = "", meaning = "Filter") FilterSettings filter,
            @Setting(name = "", meaning = "Likelihood") MarginalSettings marginal) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public Set<Capability> needs() {
        return Set.of(Capability.STEPS);
    }

    @Override
    public void check(Problem problem, Settings settings, Findings findings) {
        Filter.check(problem, settings.filter().particles(), SIZE, findings);
        Surface.check(Marginal.of(problem, ID, settings.marginal(), findings), findings);
    }

    @Override
    public Fit estimate(Problem problem, Settings settings, RunContext context, Findings findings) {
        Marginal marginal = Marginal.of(problem, ID, settings.marginal(), findings);
        return search(
                marginal,
                filters(problem, settings.filter()),
                "Estimates by the particle filter",
                SIZE,
                context,
                findings);
    }

    static Supplier<Filter> filters(Problem problem, FilterSettings settings) {
        return () ->
                new Filter(problem.steps().orElseThrow(), settings.particles(), Optional.of(settings.resampling()));
    }

    /** Searches with the random numbers held, and then smooths over them. */
    static Fit search(
            Marginal marginal,
            Supplier<Filter> filters,
            String title,
            String size,
            RunContext context,
            Findings findings) {
        Surface surface = new Surface(marginal, Surface.of(marginal, filters), context);
        double[] rough = Searches.nelderMead(
                surface.frozen(),
                marginal.scale().start(),
                0.01,
                200 * marginal.scale().dimension());
        filters.get().examine(marginal.scale().values(rough), new RandomStreams(context.seed()), size);
        return describe(marginal, surface, surface.around(rough, true), filters, title, size, context, findings);
    }

    /** The fit at a peak of a filter's likelihood, unless the weights collapse there. */
    static Fit describe(
            Marginal marginal,
            Surface surface,
            Peak peak,
            Supplier<Filter> filters,
            String title,
            String size,
            RunContext context,
            Findings findings) {
        Weights weights =
                filters.get().examine(peak.scale().values(peak.point()), new RandomStreams(context.seed()), size);
        weights.warn(size, findings);
        LikelihoodFit fit = new LikelihoodFit(
                marginal.problem(),
                peak,
                surface.hidden(peak.point()),
                marginal.kind(
                        title, Surface.TOLERANCE, "Raise " + size + ", hold some parameters, or use laplace or nuts."),
                context,
                findings);
        fit.also(weights::addTo);
        return fit;
    }
}
