package org.chalut.estimator.standard.internal;

import java.util.List;
import java.util.Set;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.RunContext;
import org.chalut.api.statistics.Capability;
import org.chalut.api.statistics.Estimator;
import org.chalut.api.statistics.Fit;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.api.table.Numbers;

/** Maximises over the random effects and the other parameters together, with the spreads of the process held. */
public final class ErrorsInVariables implements Estimator<MaximumLikelihood.Settings> {
    private static final String ID = "errors-in-variables";

    @Override
    public Class<MaximumLikelihood.Settings> settings() {
        return MaximumLikelihood.Settings.class;
    }

    @Override
    public Set<Capability> needs() {
        return Set.of(Capability.RANDOM_EFFECTS);
    }

    /** The objective has no top in those spreads, so each is held at its start unless it is held already. */
    static List<Parameter> withSpreadsHeld(Problem problem, List<Parameter> parameters) {
        return parameters.stream()
                .map(one -> problem.processSpreads().contains(one.name()) ? one.fixedAt(one.start()) : one)
                .toList();
    }

    @Override
    public void check(Problem problem, MaximumLikelihood.Settings settings, Findings findings) {
        Requirements.randomEffects(problem.parameters(), findings);
        MaximumLikelihood.check(problem, settings, ID, findings).stream()
                .filter(one -> problem.processSpreads().contains(one.name()) && one.kind() != Parameter.Kind.FIXED)
                .forEach(one -> findings.warning(
                        Place.setting(ID + ".fix.1.parameter"),
                        one.name() + " cannot be estimated in this way, and is held at its start, "
                                + Numbers.rounded(one.start(), 3) + ".",
                        "Hold it at a value of your own, or use laplace."));
        findings.warning(
                Requirements.CHOICE,
                "This is a penalised fit, not a likelihood. Its variances come out too low, and no test or AIC applies.",
                "Use laplace or nuts for results to rely on.");
    }

    @Override
    public Fit estimate(Problem problem, MaximumLikelihood.Settings settings, RunContext context, Findings findings) {
        List<Parameter> parameters = withSpreadsHeld(problem, Fix.apply(settings.fixes(), problem, ID, findings));
        return MaximumLikelihood.fit(problem, parameters, settings, ID, context, findings);
    }
}
