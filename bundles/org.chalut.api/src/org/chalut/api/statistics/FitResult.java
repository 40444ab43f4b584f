package org.chalut.api.statistics;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.KeyOutput;
import org.chalut.api.result.Result;
import org.chalut.api.table.Table;

/**
 * What the estimator put into the result of a statistical model, for the methods that build on it. It reads the results
 * of every release and of every estimator that keeps to {@link Fit#addTo}. Whatever a result lacks is NaN or empty.
 */
public final class FitResult {
    static final String PARAMETERS = "parameters";
    static final String PARAMETER = "parameter";
    static final String DRAWS = "draws";
    static final String CONVERGENCE = "convergence";

    private final Result result;
    private final Table table;

    /**
     * A maximised likelihood that AIC applies to.
     *
     * @param parameters the free ones, less any directions that the estimator found the data not to determine
     */
    public record Maximum(double logLikelihood, double parameters, double observations) {}

    private FitResult(Result result, Table table) {
        this.result = result;
        this.table = table;
    }

    /** Empty if the result has no table of estimates. */
    public static Optional<FitResult> of(Result result) {
        return result.findTable(PARAMETERS)
                .filter(table -> table.axes().size() == 1
                        && (table.findColumn("estimate").isPresent()
                                || table.findColumn("q50").isPresent()))
                .map(table -> new FitResult(result, table));
    }

    /** The listed quantities, in their order. */
    public List<String> quantities() {
        return IntStream.range(0, table.size())
                .mapToObj(table.axes().getFirst()::key)
                .toList();
    }

    /** Whether it sums up draws of a posterior. */
    public boolean isSampled() {
        return table.findColumn("estimate").isEmpty();
    }

    /** The estimates of all its quantities, or their posterior medians, as an output for studies. */
    public KeyOutput estimates() {
        return new KeyOutput(PARAMETERS + (isSampled() ? ".q50" : ".estimate"), OptionalDouble.empty());
    }

    /** The estimate, or the posterior mean. */
    public double mean(String quantity) {
        return read(isSampled() ? "mean" : "estimate", quantity);
    }

    /** The standard error, or the posterior standard deviation. */
    public double sd(String quantity) {
        return read(isSampled() ? "sd" : "se", quantity);
    }

    /** The lower limit of the 95 % interval. */
    public double low(String quantity) {
        return read("q2.5", quantity);
    }

    /** The upper limit of the 95 % interval. */
    public double high(String quantity) {
        return read("q97.5", quantity);
    }

    private double read(String column, String quantity) {
        int row = table.axes().getFirst().positionOf(quantity);
        return table.findColumn(column)
                .filter(found -> row >= 0)
                .map(found -> found.number(row))
                .orElse(Double.NaN);
    }

    /** The stored draws of a listed quantity, in one order for all. */
    public double[] draws(String quantity) {
        return result.findTable(DRAWS)
                .filter(draws -> draws.axis(PARAMETER).positionOf(quantity) >= 0)
                .map(draws ->
                        draws.slice(PARAMETER, quantity).columns().getFirst().toArray())
                .orElse(new double[0]);
    }

    /** The lowest bulk effective sample size of any quantity. */
    public double effectiveSampleSize() {
        return figure(CONVERGENCE, "ess");
    }

    /** Empty if it is no maximum of a likelihood alone, as with priors or with hidden states that were maximised over. */
    public Optional<Maximum> maximum() {
        double weak = figure("ranks", PARAMETERS) - figure("ranks", "hessian");
        return Double.isNaN(figure(CONVERGENCE, "aic"))
                ? Optional.empty()
                : Optional.of(new Maximum(
                        figure(CONVERGENCE, "log-likelihood"),
                        figure(CONVERGENCE, "free-parameters") - (Double.isNaN(weak) ? 0 : weak),
                        figure(CONVERGENCE, "observations")));
    }

    /** All the parameters with their error; empty if the estimator gave none, or an earlier release stored the result. */
    public Optional<JointEstimate> joint() {
        return JointEstimate.read(result);
    }

    /**
     * The result as it would be if the parameters were known to have some values. Nothing is fitted. It has the model's own
     * tables with no intervals, and the estimator's table of parameters. If it was sampled, all its draws are equal.
     *
     * @param problem the one that was fitted
     * @throws Refusal if the model cannot be computed at these values
     */
    public Result at(Problem problem, double[] parameters) {
        Fit known = new KnownFit(
                problem,
                problem.quantitiesAt(parameters),
                table,
                result.findTable(DRAWS)
                        .map(draws -> draws.axes().getFirst().size())
                        .orElse(0));
        Result.Builder rebuilt = Result.builder();
        Findings findings = new Findings();
        problem.description().add(known, rebuilt, findings);
        known.addTo(rebuilt);
        return rebuilt.findings(findings.list()).build();
    }

    private double figure(String name, String column) {
        return result.findTable(name)
                .flatMap(found -> found.findColumn(column))
                .map(found -> found.number(0))
                .orElse(Double.NaN);
    }
}
