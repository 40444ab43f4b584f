package org.chalut.model.depletion.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.result.FittedIndex;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;

/**
 * A depletion regression: the index, or its log, is b1 x1 + b2 x2, where x2 is minus what has been removed. Then q is
 * b2, and N1 is b1 / q, or exp(b1) / q.
 *
 * @param rows x1 and x2 for each step of the season
 */
record DepletionLine(Stretch stretch, double[][] rows, boolean logarithmic, LeastSquares fit) {
    private static final double SIGNIFICANCE = 0.05;
    private static final double ROUND_OFF = 1e-10;

    static DepletionLine of(Stretch stretch, double[][] rows, boolean logarithmic) {
        LeastSquares fit = LeastSquares.of(
                        response(stretch, logarithmic),
                        Arrays.stream(stretch.observed()).mapToObj(t -> rows[t]).toArray(double[][]::new))
                .orElseThrow(() -> new Refusal(
                        Place.input(Roles.STEP_CATCH.id()),
                        "There is no usable depletion: nothing was caught between the values of the index.",
                        "Check the catches, or fit other steps."));
        return new DepletionLine(stretch, rows, logarithmic, fit);
    }

    private static double[] response(Stretch stretch, boolean logarithmic) {
        return Arrays.stream(stretch.observed())
                .mapToDouble(t -> logarithmic ? Math.log(stretch.index()[t]) : stretch.index()[t])
                .toArray();
    }

    double q() {
        return fit.coefficients()[1];
    }

    /** As the arithmetic gives it, usable or not. */
    double n1() {
        return (logarithmic ? Math.exp(fit.coefficients()[0]) : fit.coefficients()[0]) / q();
    }

    double n1Se() {
        return fit.seAlong(logarithmic ? n1() : 1 / q(), -n1() / q());
    }

    /** A level index gives a slope of round-off error, of either sign. */
    private boolean isUsable() {
        double fall = -q() * rows[rows.length - 1][1];
        return fall > ROUND_OFF * (logarithmic ? 1 : Math.abs(fit.coefficients()[0])) && n1() > 0;
    }

    private double fitted(int t) {
        return logarithmic ? Math.exp(fit.predict(rows[t])) : fit.predict(rows[t]);
    }

    /**
     * The result, with its warnings.
     *
     * @param removed what minus x2 is called
     */
    Result describe(String removed, Findings findings) {
        Result.Builder result = Result.builder().statement(Section.SUMMARY, judge(findings));
        double[] estimate = {isUsable() ? n1() : Double.NaN, q()};
        double[] se = {isUsable() ? n1Se() : Double.NaN, fit.se(1)};
        double reach = fit.reach();
        result.table(
                Section.SUMMARY,
                "parameters",
                "Initial stock and catchability",
                Table.of(
                        List.of(Axis.labels("parameter", List.of("N1", "q"))),
                        Column.of("estimate", "", estimate).titled("Estimate"),
                        Column.of("se", "", se).titled("Standard error"),
                        Column.of("q2.5", "", estimate[0] - reach * se[0], q() - reach * se[1])
                                .titled("2.5 %"),
                        Column.of("q97.5", "", estimate[0] + reach * se[0], q() + reach * se[1])
                                .titled("97.5 %")));
        double[] y = response(stretch, logarithmic);
        double mean = Arrays.stream(y).average().orElseThrow();
        double total =
                Arrays.stream(y).map(value -> (value - mean) * (value - mean)).sum();
        result.table(
                Section.DIAGNOSTICS,
                "regression",
                "The regression",
                Table.of(
                        List.of(),
                        Column.of("n", "", y.length).titled("Values"),
                        Column.of("r2", "", total > 0 ? 1 - fit.residualSquares() / total : Double.NaN)
                                .titled("R²"),
                        Column.of("p", "", fit.p(1)).titled("p of the slope"),
                        Column.of("catch", "", stretch.totalCatch()).titled("Total catch")));
        addSteps(result, removed);
        return result.findings(findings.list()).build();
    }

    private String judge(Findings findings) {
        String where = stretch.season().where();
        Place place = Place.input(Roles.STEP_INDEX.id());
        if (!isUsable()) {
            String cause = "There is no usable depletion" + where
                    + ": the catches do not make the index fall, so there is no estimate of the stock.";
            findings.warning(
                    place, cause, "Look for recruits or a change of catchability, and fit only steps without them.");
            return cause;
        }
        boolean weak = fit.p(1) > SIGNIFICANCE;
        if (weak) {
            findings.warning(
                    place,
                    "The slope is not significant (p = " + Numbers.rounded(fit.p(1), 2)
                            + "), so the data set no upper limit to the stock.",
                    "Do not rely on N1 or its interval. More steps or a stronger depletion are needed.");
        }
        boolean small = n1() < stretch.totalCatch();
        if (small) {
            findings.warning(
                    place,
                    "N1, " + Amounts.of(n1()) + ", is below the total catch of " + Amounts.of(stretch.totalCatch())
                            + ".",
                    "Do not use it. Catchability may have fallen, or animals may have arrived.");
        }
        double half = fit.reach() * n1Se();
        return (weak || small ? "This estimate is NOT reliable: see its warning. " : "")
                + "The stock started" + where + " at " + Amounts.of(n1(), stretch.unit())
                + (weak ? "" : " (95 % interval " + Amounts.of(n1() - half) + " to " + Amounts.of(n1() + half) + ")")
                + Amounts.unstated(stretch.unit()) + ". The fishery took "
                + Amounts.percent(stretch.totalCatch() / n1())
                + " of it.";
    }

    private double[] each(IntToDoubleFunction value) {
        return stretch.steps().mapToDouble(value).toArray();
    }

    private void addSteps(Result.Builder result, String removed) {
        double[] steps = each(t -> t + 1);
        double[] index = each(t -> stretch.index()[t]);
        double[] fitted = each(this::fitted);
        double[] sums = each(t -> -rows[t][1]);
        double[] residuals =
                each(t -> logarithmic ? Math.log(stretch.index()[t] / fitted(t)) : stretch.index()[t] - fitted(t));
        result.table(
                Section.DETAIL,
                "steps",
                "Data and fitted index by step",
                Table.of(
                        List.of(Axis.numbers("step", "", steps)),
                        Column.of("catch", "", each(t -> stretch.season().catches()[t]))
                                .titled("Catch"),
                        Column.of("removed", "", sums).titled(removed),
                        Column.of("index", "", index).titled("Index"),
                        Column.of("fitted", "", fitted).titled("Fitted index"),
                        Column.of("residual", "", residuals).titled("Residual")));
        FittedIndex series = FittedIndex.of("Index", steps, index, fitted);
        FittedIndex.addTo(result, List.of(logarithmic ? series : series.additive()));
        Scale scale = Scale.of("Index", "");
        result.chart(
                Section.SUMMARY,
                new Chart(
                        "depletion",
                        "The fall of the index" + stretch.season().where(),
                        Scale.of(removed, "").fromZero(),
                        logarithmic ? scale.logarithmic() : scale.fromZero(),
                        List.of(
                                Series.of(Series.Mark.POINTS, "Observed", sums, index),
                                Series.of(Series.Mark.LINE, "Fitted", sums, fitted))));
        result.chart(
                Section.DIAGNOSTICS,
                new Chart(
                        "residuals",
                        "Residuals",
                        Scale.of("Step", ""),
                        Scale.of(logarithmic ? "Log of observed over fitted" : "Observed less fitted", ""),
                        List.of(Series.of(Series.Mark.BARS, "Residual", steps, residuals))));
    }
}
