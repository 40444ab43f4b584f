package org.chalut.estimator.standard.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.RunContext;
import org.chalut.api.statistics.Covariance;
import org.chalut.api.statistics.Fit;
import org.chalut.api.statistics.LikelihoodFit;
import org.chalut.api.statistics.Problem;
import org.chalut.api.table.Numbers;
import org.chalut.numerics.Tape;

/**
 * Turns the peak of a likelihood into a fit. The parameters θ have the inverse of minus the Hessian as their covariance.
 * The random effects u follow them, and add their own: Var(u) = J Var(θ) J' + Var(u | θ), with J = du/dθ (Kass and
 * Steffey 1989).
 *
 * @param priors whether the height of the peak includes the priors
 * @param comparable whether it is a likelihood that AIC applies to
 * @param tolerance the most standard errors from the top at which it has converged
 * @param remedy for a fit that has not
 */
record PeakFit(String title, boolean priors, boolean comparable, double tolerance, String remedy) {
    Fit of(Problem problem, Peak best, Hidden hidden, RunContext context, Findings findings) {
        double[] values = new double[problem.parameters().size()];
        double[] slopes = new double[best.scale().dimension()];
        best.scale().toValues(best.point(), values, slopes);
        Hidden.put(hidden.positions(), hidden.centre(), values);
        Tape prior = problem.tape(problem.logPrior());
        prior.evaluate(values);
        LikelihoodFit.Builder fit = LikelihoodFit.at(problem, values)
                .title(title)
                .priors(priors)
                .converged(best.distance() <= tolerance)
                .logLikelihood(best.value() - (priors ? prior.value(0) : 0), comparable)
                .freeParameters(slopes.length);
        best.curvature()
                .flatMap(curvature -> covariance(best, curvature, hidden, slopes, values.length))
                .ifPresent(fit::covariance);
        report(best, findings);
        return fit.build(context);
    }

    private static Optional<Covariance> covariance(
            Peak best, Curvature curvature, Hidden hidden, double[] slopes, int size) {
        List<double[]> factors = new ArrayList<>();
        for (double[] axis : curvature.factors()) {
            double[] move = new double[size];
            double[] effects = new double[hidden.positions().length];
            for (int i = 0; i < axis.length; i++) {
                int coordinate = best.interior()[i];
                move[best.scale().position(coordinate)] = axis[i] * slopes[coordinate];
                Matrices.add(effects, axis[i], hidden.slopes()[coordinate]);
            }
            factors.add(Hidden.put(hidden.positions(), effects, move));
        }
        Stream.of(hidden.factors()).forEach(own -> factors.add(Hidden.put(hidden.positions(), own, new double[size])));
        return factors.stream().flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)
                ? Optional.of(Covariance.ofFactors(size, factors))
                : Optional.empty();
    }

    private void report(Peak best, Findings findings) {
        if (Double.isInfinite(best.distance())) {
            findings.notConverged(
                    Place.WHOLE,
                    "The fit has not converged to a strict maximum: the likelihood is flat or rising in some direction, so there are no standard errors.",
                    "The data may not determine every parameter. " + remedy);
        } else if (!(best.distance() <= tolerance)) {
            findings.notConverged(
                    Place.WHOLE,
                    "The fit has not converged: it stopped " + Numbers.rounded(best.distance(), 2)
                            + " standard errors from the top.",
                    remedy);
        }
        List<String> bounded = IntStream.range(0, best.scale().dimension())
                .filter(coordinate -> Arrays.binarySearch(best.interior(), coordinate) < 0)
                .mapToObj(coordinate -> best.scale().parameter(coordinate).name())
                .toList();
        if (!bounded.isEmpty()) {
            findings.warning(
                    Place.WHOLE,
                    "The estimate lies on a bound for " + String.join(", ", bounded)
                            + ". The standard errors take that value as known, so they are too low.",
                    "Check that the bound is meant, and that the data inform the parameter.");
        }
    }
}
