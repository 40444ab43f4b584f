package org.chalut.estimator.standard.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.RunContext;
import org.chalut.api.setting.Setting;
import org.chalut.api.statistics.Capability;
import org.chalut.api.statistics.Estimator;
import org.chalut.api.statistics.Fit;
import org.chalut.api.statistics.HandWrittenPosterior;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;

/** The no-U-turn sampler, with an adapted step size and metric. */
public final class Nuts implements Estimator<Nuts.Settings> {
    private static final String ID = "nuts";

    /** The settings of {@link Nuts}. */
    public record Settings(
            @Setting(name = "", meaning = "Length") Lengths lengths,

            @Setting(
                    name = "acceptance",
                    label = "Target acceptance",
                    byDefault = "0.8",
                    above = 0.3,
                    below = 1,
                    meaning =
                            "Mean chance of acceptance that the step size is tuned to. Higher gives fewer divergences")
            double acceptance,

            @Setting(
                    name = "max-depth",
                    label = "Greatest tree depth",
                    byDefault = "10",
                    min = 1,
                    max = 16,
                    meaning = "A trajectory has at most 2 to this power steps")
            int maxDepth,

            @Setting(
                    name = "metric",
                    label = "Mass matrix",
                    byDefault = "auto",
                    meaning =
                            "Learn variances alone, all covariances, or those that the model's size and structure call for")
            Metric metric,

            @Setting(
                    name = "hand-written",
                    label = "Use a hand-written gradient",
                    byDefault = "true",
                    meaning = "Use the model's own faster gradient, if it has one and no parameter is held")
            boolean handWritten,

            @Setting(name = "fix", meaning = "Parameters to hold")
            List<Fix> fixes) {}

    /** Which covariances are learnt. */
    public enum Metric {
        AUTO,
        DIAGONAL,
        DENSE
    }

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public Set<Capability> needs() {
        return Set.of(Capability.GRADIENT);
    }

    @Override
    public void check(Problem problem, Settings settings, Findings findings) {
        Fix.apply(settings.fixes(), problem, ID, findings);
        Requirements.gradient(problem, findings);
    }

    @Override
    public Fit estimate(Problem problem, Settings settings, RunContext context, Findings findings) {
        return warmUp(problem, settings, context).finish(ID, findings);
    }

    /** The chains of a fit, ready to draw. */
    public static Sampling warmUp(Problem problem, Settings settings, RunContext context) {
        List<HandWrittenPosterior> posteriors =
                settings.handWritten() && settings.fixes().isEmpty() ? problem.handWritten() : List.of();
        if (posteriors.isEmpty()) {
            List<Parameter> parameters = Fix.apply(settings.fixes(), problem, ID, new Findings());
            // A model that has to guide an optimiser to its top has to guide the chains there too.
            posteriors = List.of(
                    problem.firstPhase().isPresent()
                            ? RoundedPosterior.of(problem, parameters, context)
                            : new AutomaticPosterior(problem, FreeScale.of(parameters)));
        }
        return new Sampling(
                problem,
                posteriors,
                (posterior, random) -> new NutsChain(
                        posterior,
                        blocks(posterior, settings.metric()),
                        settings.acceptance(),
                        settings.maxDepth(),
                        random),
                settings.lengths(),
                1,
                context);
    }

    private static int[] blocks(HandWrittenPosterior posterior, Metric metric) {
        int dimension = Arrays.stream(posterior.blocks()).sum();
        return switch (metric) {
            case AUTO -> posterior.blocks();
            case DIAGONAL -> IntStream.generate(() -> 1).limit(dimension).toArray();
            case DENSE -> new int[] {dimension};
        };
    }
}
