package org.chalut.estimator.standard.internal;

import java.util.Optional;
import java.util.Set;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.RunContext;
import org.chalut.api.setting.Setting;
import org.chalut.api.statistics.Capability;
import org.chalut.api.statistics.Estimator;
import org.chalut.api.statistics.Fit;
import org.chalut.api.statistics.Problem;

/** Maximum likelihood by whole paths that are drawn with no regard to the data. It suits short series only. */
public final class DirectMonteCarlo implements Estimator<DirectMonteCarlo.Settings> {
    private static final String ID = "monte-carlo";
    private static final String SIZE = ID + ".paths";

    /** The settings of {@link DirectMonteCarlo}. */
    public record Settings(
            @Setting(name = "paths", byDefault = "5000", min = 10, max = 1_000_000, meaning = "Number of paths")
            int paths,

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
        Filter.check(problem, settings.paths(), SIZE, findings);
        Surface.check(Marginal.of(problem, ID, settings.marginal(), findings), findings);
    }

    @Override
    public Fit estimate(Problem problem, Settings settings, RunContext context, Findings findings) {
        return ParticleLikelihood.search(
                Marginal.of(problem, ID, settings.marginal(), findings),
                () -> new Filter(problem.steps().orElseThrow(), settings.paths(), Optional.empty()),
                "Estimates by direct Monte Carlo",
                SIZE,
                context,
                findings);
    }
}
