package org.chalut.estimator.standard.internal;

import java.util.List;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;

/** What some estimators need of a problem. */
final class Requirements {
    /** The setting by which the user chooses another estimator. */
    static final Place CHOICE = Place.setting("estimator");

    private Requirements() {}

    static void gradient(Problem problem, Findings findings) {
        if (!problem.tape(problem.logLikelihood().plus(problem.logPrior())).isDifferentiable()) {
            findings.error(
                    CHOICE,
                    "This estimator needs a gradient, and the model has none.",
                    "Use metropolis, or mle with an optimiser such as nelder-mead.");
        }
    }

    static void randomEffects(List<Parameter> parameters, Findings findings) {
        if (Hidden.positions(parameters).length == 0) {
            findings.error(
                    CHOICE,
                    "This estimator is for random effects, and the model has none under these settings.",
                    "Use mle, or give the model its process error.");
        }
    }
}
