package org.chalut.estimator.standard.internal;

import java.util.List;
import java.util.OptionalInt;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.RunContext;
import org.chalut.api.setting.Setting;
import org.chalut.api.statistics.Estimator;
import org.chalut.api.statistics.Fit;
import org.chalut.api.statistics.Problem;

/** Adaptive Metropolis, which needs no gradient. */
public final class Metropolis implements Estimator<Metropolis.Settings> {
    private static final String ID = "metropolis";
    private static final int MOST_PARAMETERS = 60;

    /** The settings of {@link Metropolis}. */
    public record Settings(
            @Setting(name = "", meaning = "Length") Lengths lengths,

            @Setting(
                    name = "thin",
                    label = "Thinning",
                    min = 1,
                    max = 1000,
                    meaning =
                            "Moves for each draw. Unset: three for each free parameter if they move jointly, and else three sweeps")
            OptionalInt thin,

            @Setting(
                    name = "updates",
                    byDefault = "joint",
                    meaning =
                            "Move all parameters at once, a block at a time, each from its full conditional (gibbs), or each random"
                                    + " effect by a draw from the process (hybrid)")
            Updates updates,

            @Setting(name = "block-size", byDefault = "1", min = 1, meaning = "Consecutive parameters in a block")
            int blockSize,

            @Setting(name = "fix", meaning = "Parameters to hold")
            List<Fix> fixes) {}

    /** How a move changes the parameters. */
    public enum Updates {
        JOINT,
        BLOCK,
        GIBBS,
        HYBRID
    }

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public void check(Problem problem, Settings settings, Findings findings) {
        int dimension =
                FreeScale.of(Fix.apply(settings.fixes(), problem, ID, findings)).dimension();
        if (settings.updates() == Updates.HYBRID) {
            Requirements.randomEffects(problem.parameters(), findings);
        }
        if (dimension > MOST_PARAMETERS) {
            findings.warning(
                    Requirements.CHOICE,
                    "A random walk is very slow with " + dimension + " free parameters.",
                    "Use nuts if the model has a gradient.");
        }
    }

    @Override
    public Fit estimate(Problem problem, Settings settings, RunContext context, Findings findings) {
        FreeScale scale = FreeScale.of(Fix.apply(settings.fixes(), problem, ID, findings));
        AutomaticPosterior posterior = new AutomaticPosterior(problem, scale);
        boolean joint = settings.updates() == Updates.JOINT;
        return new Sampling(
                        problem,
                        List.of(posterior),
                        (own, random) -> joint
                                ? new MetropolisChain(own, scale.dimension(), random)
                                : new SweepChain(posterior, settings.updates(), settings.blockSize(), random),
                        settings.lengths(),
                        settings.thin().orElse(joint ? Math.min(1000, 3 * scale.dimension()) : 3),
                        context)
                .finish(ID, findings);
    }
}
