package org.chalut.study.simulation.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.result.Result;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Table;

/**
 * What is kept of one fit to simulated data.
 *
 * @param ess the lowest bulk effective sample size; NaN if the estimator does not sample
 * @param draws of the first quantity, to draw its posterior; or none
 */
record Refit(Map<String, Estimate> estimates, boolean converged, double ess, double[] draws) implements Reruns.Kept {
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

    @Override
    public void pack(Packing.Out out) {
        out.list(estimates.entrySet(), entry -> {
                    Estimate one = entry.getValue();
                    out.text(entry.getKey())
                            .number(one.truth())
                            .number(one.centre())
                            .number(one.variance())
                            .number(one.low())
                            .number(one.high());
                })
                .flag(converged)
                .number(ess)
                .numbers(draws);
    }

    static Refit unpack(Packing.In in) {
        Map<String, Estimate> estimates = new LinkedHashMap<>();
        in.list(() -> Map.entry(
                        in.text(), new Estimate(in.number(), in.number(), in.number(), in.number(), in.number())))
                .forEach(entry -> estimates.put(entry.getKey(), entry.getValue()));
        return new Refit(estimates, in.flag(), in.number(), in.numbers());
    }

    static Refit of(Result result, Map<String, Double> truth, boolean keepDraws) {
        Table table = result.table("parameters");
        Axis names = table.axes().getFirst();
        boolean sampled = table.findColumn("mean").isPresent();
        Map<String, Estimate> estimates = new LinkedHashMap<>();
        truth.forEach((name, value) -> {
            int row = names.positionOf(name);
            ToDoubleFunction<String> read = column ->
                    table.findColumn(column).map(found -> found.number(row)).orElse(Double.NaN);
            if (row >= 0) {
                double sd = sampled ? read.applyAsDouble("sd") : 0;
                estimates.put(
                        name,
                        new Estimate(
                                value,
                                read.applyAsDouble(sampled ? "mean" : "estimate"),
                                sd * sd,
                                read.applyAsDouble("q2.5"),
                                read.applyAsDouble("q97.5")));
            }
        });
        if (estimates.isEmpty()) {
            throw new Refusal(
                    Place.WHOLE,
                    "The fit estimates none of " + String.join(", ", truth.keySet()) + ", whose truth is known.",
                    "");
        }
        double ess = result.findTable("convergence")
                .flatMap(found -> found.findColumn("ess"))
                .map(column -> column.number(0))
                .orElse(Double.NaN);
        double[] draws = result.findTable("draws")
                .filter(found -> keepDraws)
                .map(found -> found.slice(
                                names.name(), estimates.keySet().iterator().next())
                        .columns()
                        .getFirst()
                        .toArray())
                .orElse(new double[0]);
        return new Refit(estimates, result.converged(), ess, draws);
    }
}
