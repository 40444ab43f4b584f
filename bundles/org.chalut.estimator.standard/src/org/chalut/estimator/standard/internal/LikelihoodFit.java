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
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Severity;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.statistics.Fit;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.api.statistics.Quantity;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;
import org.chalut.numerics.Expr;
import org.chalut.numerics.Tape;
import org.chalut.numerics.support.Parallel;

/** The best of several climbs, with standard errors for every quantity by the delta method. */
final class LikelihoodFit implements Fit {
    /** Climbs that end closer than this in log likelihood count as one optimum. */
    private static final double SAME_HEIGHT = 1e-3;

    private static final int MOST_QUANTITIES_OF_AN_OPTIMUM = 8;

    private final Problem problem;
    private final MaximumLikelihood.Settings settings;
    private final Optimum best;
    private final List<List<Optimum>> distinct = new ArrayList<>();
    private final List<String> names;
    private final Tape quantities;
    private final List<Consumer<Result.Builder>> diagnostics = new ArrayList<>();
    private final Map<String, double[]> estimateAndSe = new HashMap<>();

    /** The optima are sorted, best first. */
    LikelihoodFit(
            Problem problem,
            List<Optimum> optima,
            MaximumLikelihood.Settings settings,
            RunContext context,
            Findings findings) {
        this.problem = problem;
        this.settings = settings;
        best = optima.getFirst();
        for (Optimum optimum : optima) {
            if (distinct.isEmpty() || distinct.getLast().getFirst().value() - optimum.value() > SAME_HEIGHT) {
                distinct.add(new ArrayList<>());
            }
            distinct.getLast().add(optimum);
        }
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
        quantities.evaluate(values);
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
                errors[i] = Math.sqrt(best.curvature()
                        .get()
                        .variance(Arrays.stream(best.interior())
                                .mapToDouble(j -> gradient[scale.position(j)] * slopes[j])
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
        if (Double.isInfinite(best.distanceToTop())) {
            findings.warning(
                    Place.WHOLE,
                    "The fit has not converged to a strict maximum: the likelihood is flat or rising in some direction, so there are no standard errors.",
                    "The data may not determine every parameter. Hold some, count the priors, or raise mle.maxit. Set mle.identifiability=true to have them named.");
        } else if (!converged()) {
            findings.warning(
                    Place.setting(MaximumLikelihood.ID + ".maxit"),
                    "The fit has not converged: it stopped " + Numbers.rounded(best.distanceToTop(), 2)
                            + " standard errors from the top.",
                    "Raise it, or try more starts.");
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
        if (distinct.size() > 1) {
            double gap = best.value() - distinct.get(1).getFirst().value();
            findings.add(new Finding(
                    gap < ProfileLikelihood.DROP || distinct.getFirst().size() == 1 ? Severity.WARNING : Severity.NOTE,
                    Place.setting(MaximumLikelihood.ID + ".starts"),
                    "The starts ended at " + distinct.size() + " different heights. "
                            + distinct.getFirst().size() + " reached the best, and the next is "
                            + Numbers.rounded(gap, 3) + " lower in log likelihood.",
                    "Compare them in the table optima, and try more starts."));
        }
    }

    @Override
    public boolean converged() {
        return best.distanceToTop() <= settings.tol();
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
                settings.priors() ? "Posterior mode" : "Maximum likelihood estimates",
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
        List<Column> columns = new ArrayList<>(List.of(
                Column.of(
                                "objective",
                                "",
                                distinct.stream()
                                        .mapToDouble(same -> same.getFirst().value())
                                        .toArray())
                        .titled(settings.priors() ? "Log posterior" : "Log likelihood"),
                Column.of(
                                "starts",
                                "",
                                distinct.stream().mapToDouble(List::size).toArray())
                        .titled("Starts")));
        listed.stream()
                .filter(name -> !List.of("optimum", "objective", "starts").contains(name))
                .limit(MOST_QUANTITIES_OF_AN_OPTIMUM)
                .forEach(name -> columns.add(Column.of(
                        name,
                        "",
                        distinct.stream()
                                .mapToDouble(same -> {
                                    quantities.evaluate(same.getFirst()
                                            .scale()
                                            .values(same.getFirst().point()));
                                    return Estimates.finite(quantities.value(names.indexOf(name)));
                                })
                                .toArray())));
        result.table(
                distinct.size() > 1 ? Section.DIAGNOSTICS : Section.SUPPORT,
                "optima",
                "Distinct optima",
                Table.of(List.of(Axis.range("optimum", 1, distinct.size())), columns));
        if (settings.priors()) {
            PriorTable.addTo(result, problem);
        }
        diagnostics.forEach(diagnostic -> diagnostic.accept(result));
    }

    private void addConvergence(Result.Builder result) {
        Tape likelihood = problem.tape(problem.logLikelihood());
        likelihood.evaluate(best.scale().values(best.point()));
        double logLikelihood = likelihood.value(0);
        int free = best.scale().dimension();
        boolean comparable = !settings.priors()
                && IntStream.range(0, free)
                        .noneMatch(i -> best.scale().parameter(i).kind() == Parameter.Kind.LATENT);
        double aic = comparable ? 2 * free - 2 * logLikelihood : Double.NaN;
        double bic =
                comparable ? Estimates.finite(free * Math.log(problem.observations()) - 2 * logLikelihood) : Double.NaN;
        result.statement(
                Section.DIAGNOSTICS,
                "The fit " + (converged() ? "converged" : "did NOT converge") + ", with a log likelihood of "
                        + Numbers.rounded(logLikelihood, 6) + " for " + free + " free parameters"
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
