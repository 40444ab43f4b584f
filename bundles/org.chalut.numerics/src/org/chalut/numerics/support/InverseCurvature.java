package org.chalut.numerics.support;

/** The BFGS estimate of the inverse of minus the Hessian, as a whole matrix. */
final class InverseCurvature {
    private final double[][] matrix;

    /** Starts from a diagonal. */
    InverseCurvature(double[] diagonal) {
        matrix = new double[diagonal.length][diagonal.length];
        for (int i = 0; i < diagonal.length; i++) {
            matrix[i][i] = diagonal[i];
        }
    }

    double[] times(double[] vector) {
        double[] product = new double[vector.length];
        for (int i = 0; i < vector.length; i++) {
            double[] row = matrix[i];
            double factor = vector[i];
            for (int j = 0; j < row.length; j++) {
                product[j] += factor * row[j];
            }
        }
        return product;
    }

    /** Learns from a step and the fall in the gradient over it, whose product is positive. */
    void update(double[] step, double[] fall, double product) {
        double[] image = times(fall);
        double weight = (1 + QuasiNewton.dot(fall, image) / product) / product;
        for (int i = 0; i < step.length; i++) {
            double[] row = matrix[i];
            double ofStep = weight * step[i] - image[i] / product;
            double ofImage = -step[i] / product;
            for (int j = 0; j < row.length; j++) {
                row[j] += ofStep * step[j] + ofImage * image[j];
            }
        }
    }
}
