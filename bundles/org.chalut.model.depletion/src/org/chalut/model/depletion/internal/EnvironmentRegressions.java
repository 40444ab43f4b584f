package org.chalut.model.depletion.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/** The regressions of log recruitment on an environmental index U: a line, and a parabola that may have an optimum. */
record EnvironmentRegressions(Pairs pairs, Scale indexScale, Scale recruitScale) {
    private static final List<String> TERMS =
            List.of("linear intercept", "linear U", "quadratic intercept", "quadratic U", "quadratic U2");
    private static final int CURVE_POINTS = 40;

    void addTo(Result.Builder result) {
        List<double[]> rows = new ArrayList<>();
        List<Series> series = new ArrayList<>(List.of(Series.of(
                Series.Mark.POINTS,
                "Seasons",
                pairs.index(),
                Arrays.stream(pairs.medians()).map(Math::exp).toArray())));
        double least = StatUtils.min(pairs.index());
        double most = StatUtils.max(pairs.index());
        double[] grid = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> least + (most - least) * i / CURVE_POINTS)
                .toArray();
        for (int degree : new int[] {1, 2}) {
            LeastSquares fit = pairs.regression(pairs.medians(), degree);
            List<LeastSquares> drawn = Arrays.stream(pairs.draws())
                    .map(logs -> pairs.regression(logs, degree))
                    .toList();
            IntStream.rangeClosed(0, degree).forEach(term -> rows.add(row(fit, drawn, term)));
            series.add(Series.of(
                    Series.Mark.LINE,
                    degree == 1 ? "Linear" : "Quadratic",
                    grid,
                    Arrays.stream(grid)
                            .map(value -> Math.exp(fit.predict(Pairs.powers(value, degree))))
                            .toArray()));
            if (degree == 2) {
                addOptimum(result, fit, drawn, value -> value >= least && value <= most);
            }
        }
        IntFunction<double[]> column =
                j -> rows.stream().mapToDouble(row -> row[j]).toArray();
        result.table(
                Section.SUMMARY,
                "regressions",
                "Regressions of log recruitment on the index U",
                Table.of(
                        List.of(Axis.labels("term", TERMS)),
                        Column.of("estimate", "", column.apply(0)).titled("Estimate"),
                        Column.of("se", "", column.apply(1)).titled("Standard error"),
                        Column.of("se-total", "", column.apply(2)).titled("With that of recruitment"),
                        Column.of("low", "", column.apply(3)).titled("2.5 %"),
                        Column.of("high", "", column.apply(4)).titled("97.5 %")));
        result.chart(
                Section.SUMMARY,
                new Chart(
                        "recruitment-index",
                        "Recruitment against the index, at lag " + pairs.lag(),
                        indexScale,
                        recruitScale.logarithmic(),
                        series));
    }

    /** The total variance is the mean of that within draws, plus that between them (Rubin 1987). */
    private static double[] row(LeastSquares fit, List<LeastSquares> drawn, int term) {
        double total = Math.sqrt(drawn.stream()
                        .mapToDouble(one -> one.covariance()[term][term])
                        .average()
                        .orElseThrow()
                + StatUtils.variance(drawn.stream()
                        .mapToDouble(one -> one.coefficients()[term])
                        .toArray()));
        double estimate = fit.coefficients()[term];
        return new double[] {
            estimate, fit.se(term), total, estimate - fit.reach() * total, estimate + fit.reach() * total
        };
    }

    private static double optimum(LeastSquares parabola) {
        double[] b = parabola.coefficients();
        return b[2] < 0 ? -b[1] / (2 * b[2]) : Double.NaN;
    }

    private static void addOptimum(
            Result.Builder result, LeastSquares fit, List<LeastSquares> drawn, DoublePredicate observed) {
        double[] optima = drawn.stream()
                .mapToDouble(EnvironmentRegressions::optimum)
                .filter(Double::isFinite)
                .toArray();
        double optimum = optimum(fit);
        double[] curvature = row(fit, drawn, 2);
        result.statement(
                Section.SUMMARY,
                observed.test(optimum) && curvature[4] < 0
                        ? "The parabola suggests an optimal window, around an index of " + Numbers.rounded(optimum, 2)
                                + "."
                        : "There is no evidence of an optimal window within the observed range of the index.");
        result.table(
                Section.SUPPORT,
                "optimum",
                "Top of the parabola",
                Table.of(
                        List.of(),
                        Column.of("optimum", "", optimum).titled("Index"),
                        Column.of("low", "", StoredFit.quantile(optima, 0.025)).titled("2.5 % of draws"),
                        Column.of("high", "", StoredFit.quantile(optima, 0.975)).titled("97.5 % of draws"),
                        Column.of("share", "", (double) optima.length / drawn.size())
                                .titled("Share of draws with a top")));
    }
}
