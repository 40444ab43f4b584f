package org.chalut.api.statistics;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;
import org.chalut.numerics.Distribution;
import org.chalut.numerics.Tape;
import org.chalut.numerics.support.Parallel;

/**
 * The standard fit of an estimator that finds one best value of each parameter. Given their covariance C, a quantity with
 * the gradient g has the standard error √(g' C g), and a normal interval. It writes the tables "parameters" and
 * "convergence". Immutable.
 */
public final class LikelihoodFit implements Fit {
    private static final Distribution NORMAL = Distribution.normal(0, 1);

    private final Problem problem;
    private final JointEstimate joint;
    private final String title;
    private final boolean converged;
    private final boolean priors;
    private final boolean comparable;
    private final double logLikelihood;
    private final int free;
    private final double[] estimates;
    private final double[] errors;

    private LikelihoodFit(Builder builder, RunContext context) {
        problem = builder.problem;
        joint = JointEstimate.of(problem, builder.values, builder.covariance);
        title = builder.title;
        converged = builder.converged;
        priors = builder.priors;
        logLikelihood = FitTables.finite(builder.logLikelihood);
        comparable = builder.comparable && !Double.isNaN(logLikelihood);
        free = builder.free;
        Supplier<Tape> tapes = () -> {
            Tape tape = problem.quantityTape();
            tape.evaluate(builder.values);
            return tape;
        };
        Tape first = tapes.get();
        estimates = IntStream.range(0, problem.quantities().size())
                .mapToDouble(first::value)
                .toArray();
        errors = new double[estimates.length];
        builder.covariance
                .filter(given -> first.isDifferentiable())
                .ifPresent(covariance -> Parallel.forEach(errors.length, context.threads(), tapes, (tape, i) -> {
                    context.stopIfCancelled();
                    double[] gradient = new double[covariance.size()];
                    tape.gradient(i, gradient);
                    errors[i] = Math.sqrt(covariance.variance(gradient));
                }));
    }

    /** Starts a fit at some values of all the parameters of a problem, in their order. */
    public static Builder at(Problem problem, double[] values) {
        return new Builder(problem, values.clone());
    }

    @Override
    public boolean converged() {
        return converged;
    }

    @Override
    public double estimate(String quantity) {
        return FitTables.finite(estimates[problem.positionOf(quantity)]);
    }

    /** A quantity that rests on held or bounded parameters alone has no standard error. */
    private double error(String quantity) {
        double error = errors[problem.positionOf(quantity)];
        return error > 0 ? FitTables.finite(error) : Double.NaN;
    }

    @Override
    public double quantile(String quantity, double share) {
        return estimate(quantity) + error(quantity) * NORMAL.quantile(share);
    }

    @Override
    public double[] draws(String quantity) {
        return new double[0];
    }

    @Override
    public Optional<JointEstimate> joint() {
        return Optional.of(joint);
    }

    @Override
    public void addTo(Result.Builder result) {
        List<String> listed = FitTables.listed(problem);
        BiFunction<String, ToDoubleFunction<String>, Column> column =
                (name, value) -> FitTables.column(name, listed.stream().mapToDouble(value));
        result.table(
                Section.DETAIL,
                FitResult.PARAMETERS,
                title,
                Table.of(
                        List.of(Axis.labels(FitResult.PARAMETER, listed)),
                        column.apply("estimate", this::estimate).titled("Estimate"),
                        column.apply("se", this::error).titled("Standard error"),
                        column.apply("q2.5", name -> quantile(name, 0.025)).titled("2.5 %"),
                        column.apply("q97.5", name -> quantile(name, 0.975)).titled("97.5 %")));
        double aic = comparable ? 2 * free - 2 * logLikelihood : Double.NaN;
        double bic =
                comparable ? FitTables.finite(free * Math.log(problem.observations()) - 2 * logLikelihood) : Double.NaN;
        result.statement(
                Section.DIAGNOSTICS,
                "The fit " + (converged ? "converged" : "did NOT converge")
                        + (Double.isNaN(logLikelihood)
                                ? ""
                                : ", with a log likelihood of " + Numbers.rounded(logLikelihood, 6))
                        + " for " + free + " free parameters"
                        + (comparable
                                ? ": AIC " + Numbers.rounded(aic, 5) + ", BIC " + Numbers.rounded(bic, 5) + "."
                                : "."));
        FitTables.addConvergence(
                result,
                converged,
                Column.of("log-likelihood", "", logLikelihood),
                Column.of("free-parameters", "", free),
                Column.of("observations", "", problem.observations()),
                Column.of("aic", "", aic),
                Column.of("bic", "", bic));
        if (priors) {
            PriorTable.addTo(result, problem);
        }
    }

    /** Gathers what an estimator knows of its estimate. All of it is optional. */
    public static final class Builder {
        private final Problem problem;
        private final double[] values;
        private Optional<Covariance> covariance = Optional.empty();
        private String title = "Estimates";
        private boolean converged = true;
        private boolean priors;
        private boolean comparable;
        private double logLikelihood = Double.NaN;
        private int free;

        private Builder(Problem problem, double[] values) {
            this.problem = problem;
            this.values = values;
            free = (int) problem.parameters().stream()
                    .filter(one -> one.kind() != Parameter.Kind.FIXED && one.kind() != Parameter.Kind.LATENT)
                    .count();
        }

        /** Gives the covariance, for standard errors and for all that is built on the fit. */
        public Builder covariance(Covariance ofAll) {
            covariance = Optional.of(ofAll);
            return this;
        }

        /** The title of the table of parameters. */
        public Builder title(String text) {
            title = text;
            return this;
        }

        /** Says whether the estimator's tests of convergence were met. If not, give a warning that says why too. */
        public Builder converged(boolean met) {
            converged = met;
            return this;
        }

        /** Says whether the priors counted. They are then listed. */
        public Builder priors(boolean counted) {
            priors = counted;
            return this;
        }

        /**
         * Gives the log likelihood at the estimate.
         *
         * @param maximum whether it is the maximum of the likelihood alone, with any random effects integrated out. AIC
         *     and BIC then apply
         */
        public Builder logLikelihood(double value, boolean maximum) {
            logLikelihood = value;
            comparable = maximum;
            return this;
        }

        /** The number of parameters that were estimated, if it is not that of all but the fixed and the latent ones. */
        public Builder freeParameters(int count) {
            free = count;
            return this;
        }

        /** Works out every quantity and its standard error. */
        public LikelihoodFit build(RunContext context) {
            return new LikelihoodFit(this, context);
        }
    }
}
