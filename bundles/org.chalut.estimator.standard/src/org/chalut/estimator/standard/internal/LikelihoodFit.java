package org.chalut.estimator.standard.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.statistics.Fit;
import org.chalut.api.statistics.Problem;
import org.chalut.api.statistics.Quantity;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;
import org.chalut.numerics.Expr;
import org.chalut.numerics.Tape;
import org.chalut.numerics.support.Parallel;

/** An estimate at the top of a likelihood, with standard errors for every quantity by the delta method. */
final class LikelihoodFit implements Fit {
    private final Problem problem;
    private final Peak best;
    private final Hidden hidden;
    private final Kind kind;
    private final List<String> names;
    private final Tape quantities;
    private final List<Consumer<Result.Builder>> diagnostics = new ArrayList<>();
    private final Map<String, double[]> estimateAndSe = new HashMap<>();

    /**
     * What sort of fit it is.
     *
     * @param priors whether the height of the peak includes the priors
     * @param comparable whether it is a likelihood that AIC applies to
     * @param tolerance the most standard errors from the top at which it has converged
     * @param remedy for a fit that has not
     */
    record Kind(String title, boolean priors, boolean comparable, double tolerance, String remedy) {}

    LikelihoodFit(Problem problem, Peak best, Hidden hidden, Kind kind, RunContext context, Findings findings) {
        this.problem = problem;
        this.best = best;
        this.hidden = hidden;
        this.kind = kind;
        names = problem.quantities().stream().map(Quantity::name).toList();
        Expr all =
                Expr.concat(problem.quantities().stream().map(Quantity::value).toList());
        quantities = problem.tape(all);
        propagate(all, context);
        report(findings);
    }

    /** Adds parts to the end of the result. */
    void also(Consumer<Result.Builder> diagnostic) {
        diagnostics.add(diagnostic);
    }

    private void propagate(Expr all, RunContext context) {
        FreeScale scale = best.scale();
        double[] values = new double[problem.parameters().size()];
        double[] slopes = new double[scale.dimension()];
        scale.toValues(best.point(), values, slopes);
        quantities.evaluate(Hidden.put(hidden.positions(), hidden.centre(), values));
        double[] errors = new double[names.size()];
        if (best.curvature().isPresent() && quantities.isDifferentiable()) {
            Supplier<Tape> tapes = () -> {
                Tape tape = problem.tape(all);
                tape.evaluate(values);
                return tape;
            };
            Parallel.forEach(errors.length, context.threads(), tapes, (tape, i) -> {
                context.stopIfCancelled();
                double[] gradient = new double[values.length];
                tape.gradient(i, gradient);
                double[] indirect = hidden.through(gradient);
                errors[i] = Math.sqrt(hidden.variance(gradient)
                        + best.curvature()
                                .get()
                                .variance(Arrays.stream(best.interior())
                                        .mapToDouble(j -> gradient[scale.position(j)] * slopes[j] + indirect[j])
                                        .toArray()));
            });
        }
        for (int i = 0; i < errors.length; i++) {
            // A quantity that rests on held or bounded parameters alone has no standard error.
            estimateAndSe.put(names.get(i), new double[] {
                Estimates.finite(quantities.value(i)), errors[i] > 0 ? Estimates.finite(errors[i]) : Double.NaN
            });
        }
    }

    private void report(Findings findings) {
        if (Double.isInfinite(best.distance())) {
            findings.notConverged(
                    Place.WHOLE,
                    "The fit has not converged to a strict maximum: the likelihood is flat or rising in some direction, so there are no standard errors.",
                    "The data may not determine every parameter. " + kind.remedy());
        } else if (!converged()) {
            findings.notConverged(
                    Place.WHOLE,
                    "The fit has not converged: it stopped " + Numbers.rounded(best.distance(), 2)
                            + " standard errors from the top.",
                    kind.remedy());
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

    @Override
    public boolean converged() {
        return best.distance() <= kind.tolerance();
    }

    @Override
    public double estimate(String quantity) {
        return Objects.requireNonNull(estimateAndSe.get(quantity), () -> "The problem has no quantity " + quantity)[0];
    }

    @Override
    public double quantile(String quantity, double share) {
        return estimate(quantity)
                + estimateAndSe.get(quantity)[1]
                        * new NormalDistribution(null, 0, 1).inverseCumulativeProbability(share);
    }

    @Override
    public double[] draws(String quantity) {
        return new double[0];
    }

    @Override
    public void addTo(Result.Builder result) {
        List<String> listed = problem.quantities().stream()
                .filter(Quantity::listed)
                .map(Quantity::name)
                .toList();
        result.table(
                Section.DETAIL,
                "parameters",
                kind.title(),
                Table.of(
                        List.of(Axis.labels("parameter", listed)),
                        Column.of(
                                        "estimate",
                                        "",
                                        listed.stream()
                                                .mapToDouble(this::estimate)
                                                .toArray())
                                .titled("Estimate"),
                        Column.of(
                                        "se",
                                        "",
                                        listed.stream()
                                                .mapToDouble(
                                                        name -> estimateAndSe.get(name)[1])
                                                .toArray())
                                .titled("Standard error"),
                        Column.of(
                                        "q2.5",
                                        "",
                                        listed.stream()
                                                .mapToDouble(name -> quantile(name, 0.025))
                                                .toArray())
                                .titled("2.5 %"),
                        Column.of(
                                        "q97.5",
                                        "",
                                        listed.stream()
                                                .mapToDouble(name -> quantile(name, 0.975))
                                                .toArray())
                                .titled("97.5 %")));
        addConvergence(result);
        if (kind.priors()) {
            PriorTable.addTo(result, problem);
        }
        diagnostics.forEach(diagnostic -> diagnostic.accept(result));
    }

    private void addConvergence(Result.Builder result) {
        Tape prior = problem.tape(problem.logPrior());
        prior.evaluate(
                Hidden.put(hidden.positions(), hidden.centre(), best.scale().values(best.point())));
        double logLikelihood = best.value() - (kind.priors() ? prior.value(0) : 0);
        int free = best.scale().dimension();
        boolean comparable = kind.comparable() && !Double.isNaN(logLikelihood);
        double aic = comparable ? 2 * free - 2 * logLikelihood : Double.NaN;
        double bic =
                comparable ? Estimates.finite(free * Math.log(problem.observations()) - 2 * logLikelihood) : Double.NaN;
        result.statement(
                Section.DIAGNOSTICS,
                "The fit " + (converged() ? "converged" : "did NOT converge")
                        + (Double.isNaN(logLikelihood)
                                ? ""
                                : ", with a log likelihood of " + Numbers.rounded(logLikelihood, 6))
                        + " for " + free + " free parameters"
                        + (comparable
                                ? ": AIC " + Numbers.rounded(aic, 5) + ", BIC " + Numbers.rounded(bic, 5) + "."
                                : "."));
        result.table(
                Section.SUPPORT,
                "convergence",
                "Convergence",
                Table.of(
                        List.of(),
                        Column.ofText("converged", List.of(Boolean.toString(converged()))),
                        Column.of("log-likelihood", "", logLikelihood),
                        Column.of("free-parameters", "", free),
                        Column.of("observations", "", problem.observations()),
                        Column.of("aic", "", aic),
                        Column.of("bic", "", bic)));
    }
}
