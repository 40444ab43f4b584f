package org.chalut.estimator.standard.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.chalut.numerics.Differentiable;
import org.chalut.numerics.support.Parallel;

/** Minus the Hessian of a function at a point, from central differences of its exact gradient. */
final class Curvature {
    private static final double STEP = 1e-5;
    private static final int FEWEST_FOR_THREADS = 16;
    /** On the scale of correlations, a smaller pivot is within the error of the differences. */
    private static final double LEAST_PIVOT = 1e-9;

    private final double[] scale;
    private final CholeskyDecomposition cholesky;
    private final DecompositionSolver solver;

    private Curvature(double[] scale, CholeskyDecomposition cholesky) {
        this.scale = scale;
        this.cholesky = cholesky;
        solver = cholesky.getSolver();
    }

    /** Minus the Hessian, made symmetric. Each function that the supplier gives serves one thread. */
    static double[][] differences(Supplier<Differentiable> functions, int threads, double[] point) {
        return differences(
                functions,
                point.length < FEWEST_FOR_THREADS ? 1 : threads,
                point,
                i -> STEP * Math.max(1, Math.abs(point[i]) / 100));
    }

    /**
     * The same with a step for each coordinate, for a gradient that is too rough for a fine one. Where the function is
     * undefined on either side, its gradient means nothing, so that row and column are NaN.
     */
    static double[][] differences(
            Supplier<Differentiable> functions, int threads, double[] point, IntToDoubleFunction steps) {
        int n = point.length;
        double[][] rows = new double[n][n];
        Parallel.forEach(n, threads, functions, (function, i) -> {
            double[] above = new double[n];
            double[] below = new double[n];
            double[] moved = point.clone();
            double step = steps.applyAsDouble(i);
            moved[i] += step;
            double values = function.valueAt(moved, above);
            moved[i] -= 2 * step;
            boolean defined = Double.isFinite(values + function.valueAt(moved, below));
            Arrays.setAll(rows[i], j -> defined ? (below[j] - above[j]) / (2 * step) : Double.NaN);
        });
        return Matrices.symmetric(rows);
    }

    /** The curvature that such a matrix gives; empty unless the function falls in every direction. */
    static Optional<Curvature> of(double[][] rows) {
        int n = rows.length;
        double[] scale = IntStream.range(0, n)
                .mapToDouble(i -> 1 / Math.sqrt(rows[i][i]))
                .toArray();
        double[][] scaled = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                scaled[i][j] = rows[i][j] * (scale[i] * scale[j]);
            }
        }
        if (n == 0 || Stream.of(scaled).flatMapToDouble(Arrays::stream).anyMatch(value -> !Double.isFinite(value))) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Curvature(
                    scale, new CholeskyDecomposition(new Array2DRowRealMatrix(scaled, false), 1e-12, LEAST_PIVOT)));
        } catch (NonPositiveDefiniteMatrixException flat) {
            return Optional.empty();
        }
    }

    /** The inverse times a vector: a Newton step for a gradient. */
    double[] solve(double[] vector) {
        double[] scaled = IntStream.range(0, scale.length)
                .mapToDouble(i -> vector[i] * scale[i])
                .toArray();
        double[] solved = solver.solve(new ArrayRealVector(scaled, false)).toArray();
        Arrays.setAll(solved, i -> solved[i] * scale[i]);
        return solved;
    }

    /** Independent moves whose outer products add up to the inverse: the rows of the inverse of its Cholesky factor. */
    double[][] factors() {
        double[][] lower = cholesky.getL().getData();
        double[][] rows = new double[scale.length][scale.length];
        for (int k = 0; k < rows.length; k++) {
            rows[k][k] = scale[k] / lower[k][k];
            for (int j = 0; j < k; j++) {
                Matrices.add(rows[k], -lower[k][j] / lower[k][k], rows[j]);
            }
        }
        return rows;
    }

    /** The correlations of the coordinates. */
    double[][] correlations() {
        double[][] inverse = solver.getInverse().getData();
        return IntStream.range(0, scale.length)
                .mapToObj(i -> IntStream.range(0, scale.length)
                        .mapToDouble(j -> inverse[i][j] / Math.sqrt(inverse[i][i] * inverse[j][j]))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The variance of a quantity with this gradient, by the delta method. */
    double variance(double[] gradient) {
        double[] solved = solve(gradient);
        return IntStream.range(0, solved.length)
                .mapToDouble(i -> solved[i] * gradient[i])
                .sum();
    }
}
