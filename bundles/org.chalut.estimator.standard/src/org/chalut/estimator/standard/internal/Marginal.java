package org.chalut.estimator.standard.internal;

import java.util.List;
import org.chalut.api.finding.Findings;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.numerics.Expr;

/**
 * A problem as its random effects are integrated out.
 *
 * @param parameters with the user's held
 */
record Marginal(Problem problem, boolean priors, List<Parameter> parameters) {
    /** Checks the settings, and that the random effects can be integrated over. */
    static Marginal of(Problem problem, String estimator, MarginalSettings settings, Findings findings) {
        List<Parameter> parameters = Fix.apply(settings.fixes(), problem, estimator, findings);
        if (parameters.stream()
                .allMatch(one -> one.kind() == Parameter.Kind.FIXED || one.kind() == Parameter.Kind.LATENT)) {
            findings.error(
                    Requirements.CHOICE,
                    "Only random effects are free, so there is nothing to estimate.",
                    "Free another parameter.");
        }
        for (int i : Hidden.positions(problem.parameters())) {
            Parameter effect = parameters.get(i);
            if (Double.isFinite(effect.lower())
                    || Double.isFinite(effect.upper())
                    || effect.kind() == Parameter.Kind.FIXED && problem.steps().isPresent()) {
                findings.error(
                        Requirements.CHOICE,
                        "The random effect " + effect.name()
                                + " is bounded or held, which this estimator cannot follow.",
                        "Use nuts.");
            }
        }
        return new Marginal(problem, settings.priors(), parameters);
    }

    int[] effects() {
        return Hidden.positions(parameters);
    }

    /** The joint log density of the data and the random effects, with the priors if they count. */
    Expr joint() {
        return priors ? problem.logLikelihood().plus(problem.logPrior()) : problem.logLikelihood();
    }

    /** The scale of the other parameters, which holds the random effects, from some values of all. */
    FreeScale scale(double[] values) {
        return new FreeScale(parameters, values, parameter -> parameter.kind() != Parameter.Kind.LATENT);
    }

    FreeScale scale() {
        return scale(parameters.stream().mapToDouble(Parameter::start).toArray());
    }

    /** How a fit is presented. Its tolerance is in standard errors. */
    PeakFit kind(String title, double tolerance, String remedy) {
        return new PeakFit(title, priors, !priors, tolerance, remedy);
    }
}
