package org.example.template;

import java.util.List;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.RunContext;
import org.chalut.api.setting.Setting;
import org.chalut.api.statistics.Estimator;
import org.chalut.api.statistics.Fit;
import org.chalut.api.statistics.LikelihoodFit;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.numerics.Tape;

/** Maximises the likelihood by steps along each parameter in turn, which halve when none of them gains. */
public final class CompassSearch implements Estimator<CompassSearch.Settings> {
    /** Users write these after the estimator's id and a dot. */
    public record Settings(
            @Setting(name = "tol", byDefault = "1e-7", above = 0, meaning = "Relative step at which it stops")
            double tolerance,

            @Setting(name = "maxit", byDefault = "100000", min = 1, meaning = "Most rounds of steps")
            int rounds) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public void check(Problem problem, Settings settings, Findings findings) {
        if (problem.parameters().stream().anyMatch(one -> one.kind() == Parameter.Kind.LATENT)) {
            findings.error(
                    Place.WHOLE, "A compass search cannot integrate random effects out.", "Choose another estimator.");
        }
    }

    @Override
    public Fit estimate(Problem problem, Settings settings, RunContext context, Findings findings) {
        List<Parameter> parameters = problem.parameters();
        Tape likelihood = problem.tape(problem.logLikelihood());
        double[] point = parameters.stream().mapToDouble(Parameter::start).toArray();
        double best = valueAt(likelihood, point);
        double step = 0.5;
        for (int round = 0; round < settings.rounds() && step > settings.tolerance(); round++) {
            context.progress(Math.min(1, Math.log(step) / Math.log(settings.tolerance())));
            double before = best;
            for (int move = 0; move < 2 * point.length; move++) {
                Parameter parameter = parameters.get(move / 2);
                double[] trial = point.clone();
                double size = parameter.start() == 0 ? 1 : Math.abs(parameter.start());
                trial[move / 2] += (move % 2 == 0 ? step : -step) * size;
                boolean allowed = parameter.kind() != Parameter.Kind.FIXED
                        && trial[move / 2] > parameter.lower()
                        && trial[move / 2] < parameter.upper();
                double value = allowed ? valueAt(likelihood, trial) : Double.NaN;
                if (value > best) {
                    best = value;
                    point = trial;
                }
            }
            step = best > before ? step : step / 2;
        }
        boolean converged = step <= settings.tolerance() && Double.isFinite(best);
        if (!converged) {
            findings.notConverged(
                    Place.WHOLE, "The search found no maximum.", "Raise maxit, or start from other values.");
        }
        // With a Covariance too, the fit would have standard errors, and its error would reach all that is built on it.
        // A sampler gives its draws to a PosteriorFit instead.
        return LikelihoodFit.at(problem, point)
                .converged(converged)
                .logLikelihood(best, true)
                .build(context);
    }

    private static double valueAt(Tape tape, double[] point) {
        tape.evaluate(point);
        return tape.value(0);
    }
}
