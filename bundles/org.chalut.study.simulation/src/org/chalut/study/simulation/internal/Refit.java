package org.chalut.study.simulation.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.statistics.FitResult;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;

/**
 * What is kept of one fit to simulated data.
 *
 * @param ess the lowest bulk effective sample size; NaN if the estimator does not sample
 * @param draws of the first quantity, to draw its posterior; or none
 */
record Refit(Map<String, Estimate> estimates, boolean converged, double ess, double[] draws) {
    private static final String ESTIMATES = "estimates";
    private static final String POSTERIOR = "posterior";

    /**
     * One quantity beside its true value.
     *
     * @param centre the posterior mean, or the estimate
     * @param variance that of the posterior; 0 for an estimate
     */
    record Estimate(double truth, double centre, double variance, double low, double high) {
        /** The mean over draws of the squared error: posterior variance plus squared bias. */
        double squaredError() {
            return variance + (centre - truth) * (centre - truth);
        }

        double relativeError() {
            return truth == 0 ? Double.NaN : (centre - truth) / truth;
        }

        /** 1 if the 95 % interval holds the truth, 0 if not, and NaN if there is none. */
        double covers() {
            return Double.isNaN(low + high) ? Double.NaN : low <= truth && truth <= high ? 1 : 0;
        }
    }

    /** What is needed of a fit to simulated data, as a small result. */
    static Result reduce(Result result, Map<String, Double> truth, boolean keepDraws) {
        Optional<FitResult> found = FitResult.of(result);
        List<String> listed = found.map(FitResult::quantities).orElse(List.of());
        List<String> names = truth.keySet().stream().filter(listed::contains).toList();
        if (names.isEmpty()) {
            throw new Refusal(
                    Place.WHOLE,
                    "The fit estimates none of " + String.join(", ", truth.keySet()) + ", whose truth is known.",
                    "");
        }
        FitResult fit = found.orElseThrow();
        BiFunction<String, ToDoubleFunction<String>, Column> column = (name, value) ->
                Column.of(name, "", names.stream().mapToDouble(value).toArray());
        Result.Builder kept = Result.builder()
                .converged(result.converged())
                .table(
                        Section.SUPPORT,
                        ESTIMATES,
                        "",
                        Table.of(
                                List.of(Axis.labels("quantity", names)),
                                column.apply("truth", truth::get),
                                column.apply("centre", fit::mean),
                                column.apply("sd", name -> fit.isSampled() ? fit.sd(name) : 0),
                                column.apply("low", fit::low),
                                column.apply("high", fit::high),
                                column.apply("ess", name -> fit.effectiveSampleSize())));
        double[] draws = keepDraws ? fit.draws(names.getFirst()) : new double[0];
        if (draws.length > 0) {
            kept.table(
                    Section.SUPPORT,
                    POSTERIOR,
                    "",
                    Table.of(List.of(Axis.range("draw", 1, draws.length)), Column.of(Column.VALUE, "", draws)));
        }
        return kept.build();
    }

    /** Reads what {@link #reduce} gave. */
    static Refit of(Result reduced) {
        Table table = reduced.table(ESTIMATES);
        Map<String, Estimate> estimates = new LinkedHashMap<>();
        for (int row = 0; row < table.size(); row++) {
            double sd = table.column("sd").number(row);
            estimates.put(
                    table.axes().getFirst().key(row),
                    new Estimate(
                            table.column("truth").number(row),
                            table.column("centre").number(row),
                            sd * sd,
                            table.column("low").number(row),
                            table.column("high").number(row)));
        }
        return new Refit(
                estimates,
                reduced.converged(),
                table.column("ess").number(0),
                reduced.findTable(POSTERIOR)
                        .map(draws -> draws.column(Column.VALUE).toArray())
                        .orElse(new double[0]));
    }
}
