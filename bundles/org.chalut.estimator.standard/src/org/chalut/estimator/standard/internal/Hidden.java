package org.chalut.estimator.standard.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.chalut.api.statistics.Parameter;

/**
 * The random effects given the data, near an estimate of the other parameters.
 *
 * @param positions theirs among all the parameters
 * @param slopes for each free coordinate of the others, how they move with it
 * @param factors independent moves that add up to their covariance when the others are known
 */
record Hidden(int[] positions, double[] centre, double[][] slopes, double[][] factors) {
    /** That of a problem with none, or whose random effects are estimated like the rest. */
    static Hidden none(int coordinates) {
        return new Hidden(new int[0], new double[0], new double[coordinates][0], new double[0][]);
    }

    static int[] positions(List<Parameter> parameters) {
        return IntStream.range(0, parameters.size())
                .filter(i -> parameters.get(i).kind() == Parameter.Kind.LATENT)
                .toArray();
    }

    /**
     * From a linear regression of drawn random effects on the points that they were drawn at.
     *
     * @param drawn for each point, the values of all the parameters
     */
    static Hidden regress(int[] positions, double[] estimate, List<double[]> points, List<double[]> drawn) {
        if (positions.length == 0) {
            return none(estimate.length);
        }
        double[][] design = points.stream()
                .map(point -> DoubleStream.concat(
                                DoubleStream.of(1), Arrays.stream(Matrices.add(point.clone(), -1, estimate)))
                        .toArray())
                .toArray(double[][]::new);
        double[][] effects =
                drawn.stream().map(values -> Matrices.pick(values, positions)).toArray(double[][]::new);
        double[][] fitted = new SingularValueDecomposition(MatrixUtils.createRealMatrix(design))
                .getSolver()
                .solve(MatrixUtils.createRealMatrix(effects))
                .getData();
        double scale = 1 / Math.sqrt(Math.max(1, design.length - fitted.length));
        double[][] residuals = new double[design.length][];
        Arrays.setAll(
                residuals,
                k -> Matrices.add(
                        Matrices.add(new double[positions.length], scale, effects[k]),
                        -scale,
                        Matrices.along(new double[positions.length], fitted, design[k])));
        return new Hidden(positions, fitted[0], Arrays.copyOfRange(fitted, 1, fitted.length), residuals);
    }

    /** Writes some values of the random effects among those of all the parameters, and gives those. */
    static double[] put(int[] positions, double[] effects, double[] values) {
        for (int i = 0; i < positions.length; i++) {
            values[positions[i]] = effects[i];
        }
        return values;
    }

    /** How much a quantity with this gradient by all the parameters moves with each coordinate, through the random effects. */
    double[] through(double[] gradient) {
        return Matrices.times(slopes, Matrices.pick(gradient, positions));
    }
}
