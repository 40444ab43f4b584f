package org.chalut.model.depletion.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/**
 * An ordinary regression. It has an intercept only if a regressor is constant.
 *
 * @param freedom the residual degrees of freedom
 */
record LeastSquares(double[] coefficients, double[][] covariance, double residualSquares, int freedom) {
    private static final double SINGULAR = 1e-10;

    /** The fit to rows of regressors; empty if the rows are too few, or do not tell the coefficients apart. */
    static Optional<LeastSquares> of(double[] y, double[][] x) {
        if (y.length == 0 || y.length <= x[0].length) {
            return Optional.empty();
        }
        int count = x[0].length;
        // Regressors can differ by ten orders of magnitude.
        double[] scales = new double[count];
        Arrays.setAll(
                scales,
                j -> Arrays.stream(x).mapToDouble(row -> Math.abs(row[j])).reduce(Double.MIN_NORMAL, Math::max));
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression(SINGULAR);
        regression.setNoIntercept(true);
        regression.newSampleData(
                y,
                Arrays.stream(x)
                        .map(row -> IntStream.range(0, count)
                                .mapToDouble(j -> row[j] / scales[j])
                                .toArray())
                        .toArray(double[][]::new));
        try {
            double[] coefficients = regression.estimateRegressionParameters();
            double[][] covariance = regression.estimateRegressionParametersVariance();
            double squares = regression.calculateResidualSumOfSquares();
            int freedom = y.length - count;
            for (int i = 0; i < count; i++) {
                coefficients[i] /= scales[i];
                for (int j = 0; j < count; j++) {
                    covariance[i][j] *= squares / freedom / scales[i] / scales[j];
                }
            }
            return Optional.of(new LeastSquares(coefficients, covariance, squares, freedom));
        } catch (SingularMatrixException collinear) {
            return Optional.empty();
        }
    }

    /** The chance that Student's t is further from zero than a value. */
    static double twoSided(double t, double freedom) {
        if (Double.isNaN(t)) {
            return 1;
        }
        return Double.isInfinite(t) ? 0 : 2 * new TDistribution(null, freedom).cumulativeProbability(-Math.abs(t));
    }

    double predict(double... row) {
        return IntStream.range(0, row.length)
                .mapToDouble(j -> row[j] * coefficients[j])
                .sum();
    }

    double se(int coefficient) {
        return Math.sqrt(covariance[coefficient][coefficient]);
    }

    /** The standard error of a function of the coefficients with this gradient, by the delta method. */
    double seAlong(double... gradient) {
        double variance = 0;
        for (int i = 0; i < gradient.length; i++) {
            for (int j = 0; j < gradient.length; j++) {
                variance += gradient[i] * covariance[i][j] * gradient[j];
            }
        }
        return Math.sqrt(Math.max(0, variance));
    }

    /** The two-sided p-value of a coefficient against zero. */
    double p(int coefficient) {
        return twoSided(coefficients[coefficient] / se(coefficient), freedom);
    }

    /** The standard errors in half of a 95 % interval. */
    double reach() {
        return new TDistribution(null, freedom, 1e-12).inverseCumulativeProbability(0.975);
    }
}
