package org.chalut.estimator.standard.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.chalut.numerics.Differentiable;

/** Small operations on vectors, and on matrices that are stored as rows. */
final class Matrices {
    private Matrices() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Adds a multiple of one vector to another, and gives that. */
    static double[] add(double[] to, double factor, double[] more) {
        for (int i = 0; i < to.length; i++) {
            to[i] += factor * more[i];
        }
        return to;
    }

    /** A point, moved along each of some directions. */
    static double[] along(double[] origin, double[][] directions, double[] lengths) {
        double[] point = origin.clone();
        for (int j = 0; j < directions.length; j++) {
            add(point, lengths[j], directions[j]);
        }
        return point;
    }

    /** The product of each row with a vector. */
    static double[] times(double[][] rows, double[] vector) {
        double[] products = new double[rows.length];
        Arrays.setAll(products, j -> dot(rows[j], vector));
        return products;
    }

    static double[] pick(double[] values, int[] positions) {
        double[] picked = new double[positions.length];
        Arrays.setAll(picked, i -> values[positions[i]]);
        return picked;
    }

    static double[][] diagonal(int size, IntToDoubleFunction element) {
        double[][] rows = new double[size][size];
        IntStream.range(0, size).forEach(i -> rows[i][i] = element.applyAsDouble(i));
        return rows;
    }

    static double[][] symmetric(double[][] rows) {
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < i; j++) {
                rows[i][j] = (rows[i][j] + rows[j][i]) / 2;
                rows[j][i] = rows[i][j];
            }
        }
        return rows;
    }

    /**
     * Directions of about one standard error each, for minus a Hessian. Where the function is flat or curves upwards,
     * a direction is kept to a longest length.
     */
    static double[][] axes(double[][] information, double longest) {
        if (Stream.of(information).flatMapToDouble(Arrays::stream).anyMatch(value -> !Double.isFinite(value))) {
            return diagonal(information.length, i -> longest / 100);
        }
        EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(information));
        return IntStream.range(0, information.length)
                .mapToObj(k -> eigen.getEigenvector(k)
                        .mapMultiply(Math.min(longest, 1 / Math.sqrt(Math.abs(eigen.getRealEigenvalue(k)))))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** A function of the lengths along some directions from an origin. */
    static Differentiable inTermsOf(Differentiable function, double[] origin, double[][] directions) {
        double[] byPoint = new double[origin.length];
        return (lengths, gradient) -> {
            double value = function.valueAt(along(origin, directions, lengths), byPoint);
            System.arraycopy(times(directions, byPoint), 0, gradient, 0, gradient.length);
            return value;
        };
    }

    /** The log of the mean of the exponentials of some logs, which it replaces by weights that add up to 1. */
    static double normalise(double[] logs) {
        double highest = Double.NEGATIVE_INFINITY;
        for (double log : logs) {
            highest = log > highest ? log : highest;
        }
        double sum = 0;
        for (int i = 0; i < logs.length; i++) {
            logs[i] = logs[i] > Double.NEGATIVE_INFINITY ? Math.exp(logs[i] - highest) : 0;
            sum += logs[i];
        }
        for (int i = 0; sum > 0 && i < logs.length; i++) {
            logs[i] /= sum;
        }
        return highest + Math.log(sum / logs.length);
    }

    /** The effective sample size of weights that add up to 1, or are all zero. */
    static double effectiveSize(double[] weights) {
        double squares = dot(weights, weights);
        return squares > 0 ? 1 / squares : 0;
    }
}
