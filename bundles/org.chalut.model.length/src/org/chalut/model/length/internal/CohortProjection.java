package org.chalut.model.length.internal;

import java.util.Arrays;
import java.util.stream.Stream;
import org.chalut.length.Growth;
import org.chalut.length.GrowthMatrix;
import org.chalut.numerics.ArrayFunction;

/** Grows a cohort from its first lengths at K and C. It gives the residuals by later step and class, and then their sum of squares. */
final class CohortProjection implements ArrayFunction.WithAdjoint {
    final double[][] predicted;

    private final GrowthMatrix matrix;
    private final double linf;
    private final double[][] observed;
    private final double[][] byGrown;
    private final int classes;

    CohortProjection(Growth growth, double linf, double[][] observed) {
        this.linf = linf;
        this.observed = observed;
        matrix = new GrowthMatrix(growth);
        classes = growth.classes().count();
        predicted = Stream.generate(matrix::newRow).limit(observed.length).toArray(double[][]::new);
        byGrown = Stream.generate(matrix::newRow).limit(observed.length - 1).toArray(double[][]::new);
        System.arraycopy(observed[0], 0, predicted[0], 0, classes);
    }

    void project(double k, double c) {
        matrix.set(k, c, linf);
        for (int step = 1; step < predicted.length; step++) {
            matrix.grow(predicted[step - 1], predicted[step]);
        }
    }

    @Override
    public void apply(double[] input, double[] output) {
        project(input[0], input[1]);
        double squares = 0;
        for (int step = 1, at = 0; step < predicted.length; step++) {
            for (int c = 0; c < classes; c++, at++) {
                output[at] = observed[step][c] - predicted[step][c];
                squares += output[at] * output[at];
            }
        }
        output[output.length - 1] = squares;
    }

    @Override
    public void adjoint(double[] weights, double[] gradient) {
        Arrays.fill(byGrown[byGrown.length - 1], 0);
        for (int step = byGrown.length; step > 0; step--) {
            for (int c = 0; c < classes; c++) {
                byGrown[step - 1][c] -= weights[(step - 1) * classes + c]
                        + 2 * weights[weights.length - 1] * (observed[step][c] - predicted[step][c]);
            }
            if (step > 1) {
                matrix.growBack(byGrown[step - 1], byGrown[step - 2]);
            }
        }
        double[] all = new double[3];
        matrix.addGradient(predicted, byGrown, byGrown.length, all);
        System.arraycopy(all, 0, gradient, 0, 2);
    }
}
