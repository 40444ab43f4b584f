package org.chalut.estimator.standard.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.statistics.Problem;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;
import org.chalut.numerics.Expr;
import org.chalut.numerics.support.Parallel;

/**
 * Which parameters the data determine, on the scale without bounds: the spectrum and rank of the Hessian, the rank of the
 * Jacobian of the standardised residuals, and the correlations (Drouineau 2008, annex 2).
 */
final class Identifiability {
    /** An eigenvalue is weak below this share of the largest, times the number of parameters. */
    private static final double WEAK = 1e-9;
    /** A parameter is named for a direction when it has this share of its squared length. */
    private static final double LOADING = 0.05;

    private static final double CORRELATED = 0.5;
    private static final double STEP = 1e-4;
    private static final double MOST_JACOBIAN_CELLS = 3e7;
    private static final int MOST_TILED = 150;

    /** One eigenvector, by the parameters that lie most along it. */
    private record Direction(double eigenvalue, boolean weak, List<String> parameters) {}

    private final Optimum best;
    private final List<String> names;
    private final List<Direction> hessian;
    private final List<Direction> jacobian;

    Identifiability(Problem problem, Optimum best, RunContext context, Findings findings) {
        this.best = best;
        names = Arrays.stream(best.interior())
                .mapToObj(i -> best.scale().parameter(i).name())
                .toList();
        hessian = spectrum(best.information());
        Expr residuals = problem.residuals();
        boolean possible = residuals.size() > 0 && (double) residuals.size() * names.size() <= MOST_JACOBIAN_CELLS;
        jacobian = possible ? spectrum(crossProduct(problem, residuals, context)) : List.of();
        if (jacobian.isEmpty()) {
            findings.note(
                    Place.setting("mle.identifiability"),
                    "The rank of the Jacobian is left out: the model gives no residuals, or too many.",
                    "");
        }
        List<String> weak = Stream.concat(hessian.stream(), jacobian.stream())
                .filter(Direction::weak)
                .flatMap(direction -> direction.parameters.stream())
                .distinct()
                .toList();
        if (!weak.isEmpty()) {
            findings.warning(
                    Place.WHOLE,
                    "The data leave " + String.join(", ", weak) + " undetermined, alone or in combination.",
                    "Hold or share some of them, or add data. The table spectrum shows which go together.");
        }
    }

    /** J'J, from central differences of the residuals. */
    private double[][] crossProduct(Problem problem, Expr residuals, RunContext context) {
        int n = names.size();
        double[][] columns = new double[n][residuals.size()];
        Parallel.forEach(n, context.threads(), () -> problem.tape(residuals), (tape, i) -> {
            context.stopIfCancelled();
            for (int sign : new int[] {-1, 1}) {
                double[] moved = best.point().clone();
                moved[best.interior()[i]] += sign * STEP;
                tape.evaluate(best.scale().values(moved));
                for (int row = 0; row < columns[i].length; row++) {
                    columns[i][row] += sign * tape.value(row) / (2 * STEP);
                }
            }
        });
        double[][] product = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                product[i][j] =
                        new ArrayRealVector(columns[i], false).dotProduct(new ArrayRealVector(columns[j], false));
                product[j][i] = product[i][j];
            }
        }
        return product;
    }

    /** The directions of a symmetric matrix, weakest first; none if it is not finite. */
    private List<Direction> spectrum(double[][] matrix) {
        int n = matrix.length;
        if (n == 0 || !Stream.of(matrix).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            return List.of();
        }
        EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(matrix, false));
        double threshold = n
                * WEAK
                * Arrays.stream(eigen.getRealEigenvalues()).map(Math::abs).max().orElseThrow();
        return IntStream.range(0, n)
                .mapToObj(k -> {
                    double[] vector = eigen.getEigenvector(k).toArray();
                    double least = Math.min(
                            LOADING, Arrays.stream(vector).map(x -> x * x).max().orElseThrow() / 2);
                    return new Direction(
                            eigen.getRealEigenvalue(k),
                            !(eigen.getRealEigenvalue(k) > threshold),
                            IntStream.range(0, n)
                                    .filter(i -> vector[i] * vector[i] >= least)
                                    .boxed()
                                    .sorted(Comparator.comparingDouble(i -> -Math.abs(vector[i])))
                                    .map(names::get)
                                    .toList());
                })
                .sorted(Comparator.comparingDouble(Direction::eigenvalue))
                .toList();
    }

    private static double rank(List<Direction> directions) {
        return directions.isEmpty()
                ? Double.NaN
                : directions.stream().filter(direction -> !direction.weak).count();
    }

    void addTo(Result.Builder result) {
        if (hessian.isEmpty()) {
            return;
        }
        int n = names.size();
        int bounded = best.scale().dimension() - n;
        result.statement(
                        Section.DIAGNOSTICS,
                        "Among the " + n + " free parameters" + (bounded > 0 ? " that are not on a bound" : "")
                                + ", the Hessian has rank " + Numbers.exact(rank(hessian))
                                + (jacobian.isEmpty() ? "" : " and the Jacobian rank " + Numbers.exact(rank(jacobian)))
                                + ". The weakest direction is that of "
                                + String.join(", ", hessian.getFirst().parameters) + ".")
                .table(
                        Section.SUPPORT,
                        "ranks",
                        "Ranks",
                        Table.of(
                                List.of(),
                                Column.of("parameters", "", n),
                                Column.of("on-a-bound", "", bounded),
                                Column.of("hessian", "", rank(hessian)),
                                Column.of("jacobian", "", rank(jacobian))));
        List<Column> columns = new ArrayList<>(List.of(
                Column.of("eigenvalue", "", eigenvalues(hessian)).titled("Eigenvalue"),
                Column.ofText(
                                "weak",
                                hessian.stream()
                                        .map(direction -> direction.weak ? "yes" : "no")
                                        .toList())
                        .titled("Weak"),
                Column.ofText(
                                "parameters",
                                hessian.stream()
                                        .map(direction -> String.join(
                                                ", ",
                                                direction.parameters.stream()
                                                        .limit(6)
                                                        .toList()))
                                        .toList())
                        .titled("Chiefly along")));
        double[] order = IntStream.rangeClosed(1, n).asDoubleStream().toArray();
        List<Series> series =
                new ArrayList<>(List.of(Series.of(Series.Mark.POINTS, "Hessian", order, eigenvalues(hessian))));
        if (!jacobian.isEmpty()) {
            columns.add(Column.of("jacobian", "", eigenvalues(jacobian)).titled("Eigenvalue of J'J"));
            series.add(Series.of(Series.Mark.POINTS, "Jacobian, squared", order, eigenvalues(jacobian)));
        }
        double threshold = n * WEAK * hessian.getLast().eigenvalue;
        series.add(Series.of(Series.Mark.LINE, "Weak below", new double[] {1, n}, new double[] {threshold, threshold}));
        result.table(
                        Section.DETAIL,
                        "spectrum",
                        "Spectrum of the Hessian",
                        Table.of(List.of(Axis.range("direction", 1, n)), columns))
                .chart(
                        Section.DIAGNOSTICS,
                        new Chart(
                                "spectrum",
                                "Spectrum, weakest direction first",
                                Scale.of("Direction", ""),
                                Scale.of("Eigenvalue", "").logarithmic(),
                                series));
        best.curvature().ifPresent(curvature -> addCorrelations(result, curvature.correlations()));
    }

    private static double[] eigenvalues(List<Direction> directions) {
        return directions.stream().mapToDouble(Direction::eigenvalue).toArray();
    }

    private void addCorrelations(Result.Builder result, double[][] correlations) {
        int n = names.size();
        double[] all = Stream.of(correlations).flatMapToDouble(Arrays::stream).toArray();
        result.table(
                Section.SUPPORT,
                "correlations",
                "Correlations of the estimates",
                Table.of(
                        List.of(Axis.labels("parameter", names), Axis.labels("with", names)),
                        Column.of("correlation", "", all)));
        List<Integer> pairs = IntStream.range(0, all.length)
                .filter(cell -> cell / n < cell % n && Math.abs(all[cell]) > CORRELATED)
                .boxed()
                .sorted(Comparator.comparingDouble(cell -> -Math.abs(all[cell])))
                .toList();
        if (!pairs.isEmpty()) {
            result.table(
                    Section.DETAIL,
                    "strong-correlations",
                    "Correlations above 0.5 in size",
                    Table.of(
                            List.of(Axis.range("pair", 1, pairs.size())),
                            Column.ofText(
                                            "parameter",
                                            pairs.stream()
                                                    .map(cell -> names.get(cell / n))
                                                    .toList())
                                    .titled("Parameter"),
                            Column.ofText(
                                            "with",
                                            pairs.stream()
                                                    .map(cell -> names.get(cell % n))
                                                    .toList())
                                    .titled("With"),
                            Column.of(
                                            "correlation",
                                            "",
                                            pairs.stream()
                                                    .mapToDouble(cell -> all[cell])
                                                    .toArray())
                                    .titled("Correlation")));
        }
        if (n > 2 && n <= MOST_TILED) {
            Scale scale = Scale.of("", "").withCategories(names);
            result.chart(
                    Section.DIAGNOSTICS,
                    new Chart(
                            "correlations",
                            "Correlations of the estimates",
                            scale,
                            scale,
                            List.of(Series.of(
                                    Series.Mark.TILES,
                                    "Correlation",
                                    IntStream.range(0, all.length)
                                            .mapToDouble(cell -> cell / n)
                                            .toArray(),
                                    IntStream.range(0, all.length)
                                            .mapToDouble(cell -> cell % n)
                                            .toArray(),
                                    all))));
        }
    }
}
