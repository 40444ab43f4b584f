package org.chalut.estimator.standard.internal;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.RunContext;
import org.chalut.api.setting.Setting;
import org.chalut.api.statistics.Capability;
import org.chalut.api.statistics.Estimator;
import org.chalut.api.statistics.Fit;
import org.chalut.api.statistics.Problem;
import org.chalut.api.table.Numbers;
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

    /** Starts at the top of Laplace's approximation if the filter works there, and else searches with the random numbers held. */
    static Fit search(
            Marginal marginal,
            Supplier<Filter> filters,
            String title,
            String size,
            RunContext context,
            Findings findings) {
        Surface surface = new Surface(marginal, Surface.of(marginal, filters), context);
        ToDoubleFunction<double[]> frozen = surface.frozen();
        Optional<Peak> laplace = laplace(marginal, context);
        double[] rough = laplace.filter(top -> frozen.applyAsDouble(top.point()) > top.value() - 3)
                .map(Peak::point)
                .orElseGet(() -> Searches.nelderMead(
                        frozen,
                        marginal.scale().start(),
                        0.01,
                        200 * marginal.scale().dimension()));
        filters.get().examine(marginal.scale().values(rough), new RandomStreams(context.seed()), size);
        Peak peak = surface.around(rough, true);
        return describe(marginal, surface, peak, laplace, filters.get(), title, size, context, findings);
    }

    /** The top of Laplace's approximation, where that applies. */
    static Optional<Peak> laplace(Marginal marginal, RunContext context) {
        Findings obstacles = new Findings();
        Laplace.check(marginal, obstacles);
        try {
            obstacles.refuseIfErrors();
            return Optional.of(Laplace.climb(marginal, 200, 0.1, context.inner(context.seed()))
                    .peak());
        } catch (Refusal none) {
            return Optional.empty();
        }
    }

    /**
     * The fit at a peak of a filter's likelihood, unless the weights collapse there. A filter cannot follow a likelihood
     * to where observations are very precise, and then stops on a lower hill than Laplace's approximation does.
     */
    static Fit describe(
            Marginal marginal,
            Surface surface,
            Peak peak,
            Optional<Peak> laplace,
            Filter filter,
            String title,
            String size,
            RunContext context,
            Findings findings) {
        Weights weights = filter.examine(peak.scale().values(peak.point()), new RandomStreams(context.seed()), size);
        weights.warn(size, findings);
        if (laplace.isEmpty()) {
            findings.note(
                    Place.WHOLE,
                    "The search had one start, and no other estimator could check that its top is the highest.",
                    "");
        } else if (laplace.get().value() > peak.value() + 1 + 3 * weights.noise()) {
            findings.warning(
                    Requirements.CHOICE,
                    "This is probably not the highest top: Laplace's approximation reaches "
                            + Numbers.rounded(laplace.get().value(), 4) + " elsewhere.",
                    "Compare with laplace. A filter fails where the observations have little error.");
        }
        Fit fit = marginal.kind(
                        title, Surface.TOLERANCE, "Raise " + size + ", hold some parameters, or use laplace or nuts.")
                .of(marginal.problem(), peak, surface.hidden(peak.point()), context, findings);
        return fit.adding(weights::addTo);
    }
}
