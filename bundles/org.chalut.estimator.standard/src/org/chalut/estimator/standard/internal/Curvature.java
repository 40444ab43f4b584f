package org.chalut.estimator.standard.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.chalut.numerics.Differentiable;

/** Minus the Hessian of a function at a point, from central differences of its exact gradient. */
final class Curvature {
    private static final double STEP = 1e-5;
    /** On the scale of correlations, a smaller pivot is within the error of the differences. */
    private static final double LEAST_PIVOT = 1e-9;

    private final double[] scale;
    private final DecompositionSolver solver;

    private Curvature(double[] scale, DecompositionSolver solver) {
        this.scale = scale;
        this.solver = solver;
    }

    /** The curvature in some coordinates; empty unless the function falls in every direction among them. */
    static Optional<Curvature> of(Differentiable function, double[] point, int[] coordinates) {
        int n = coordinates.length;
        double[][] rows = new double[n][n];
        double[] above = new double[point.length];
        double[] below = new double[point.length];
        for (int i = 0; i < n; i++) {
            double[] moved = point.clone();
            double step = STEP * Math.max(1, Math.abs(point[coordinates[i]]) / 100);
            moved[coordinates[i]] += step;
            function.valueAt(moved, above);
            moved[coordinates[i]] -= 2 * step;
            function.valueAt(moved, below);
            for (int j = 0; j < n; j++) {
                rows[i][j] = (below[coordinates[j]] - above[coordinates[j]]) / (2 * step);
            }
        }
        double[] scale = IntStream.range(0, n)
                .mapToDouble(i -> 1 / Math.sqrt(rows[i][i]))
                .toArray();
        double[][] scaled = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                scaled[i][j] = (rows[i][j] + rows[j][i]) / 2 * (scale[i] * scale[j]);
            }
        }
        if (n == 0 || Stream.of(scaled).flatMapToDouble(Arrays::stream).anyMatch(value -> !Double.isFinite(value))) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Curvature(
                    scale,
                    new CholeskyDecomposition(new Array2DRowRealMatrix(scaled, false), 1e-12, LEAST_PIVOT)
                            .getSolver()));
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

    /** The variance of a quantity with this gradient, by the delta method. */
    double variance(double[] gradient) {
        double[] solved = solve(gradient);
        return IntStream.range(0, solved.length)
                .mapToDouble(i -> solved[i] * gradient[i])
                .sum();
    }
}
