package org.chalut.estimator.standard.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;

/**
 * The metric of a sampler: a map x = centre + L w under which the posterior of w is about round. L is the Cholesky
 * factor of a covariance learnt from draws, block by block.
 */
final class Whitening {
    private static final double FIRST_SCALE = 0.1;

    private final int[] blocks;
    private final double[] centre;
    /** The lower triangle of each block, row by row. */
    private final double[] factor;

    Whitening(int[] blocks, double[] start) {
        this.blocks = blocks;
        centre = start.clone();
        factor = new double
                [Arrays.stream(blocks).map(size -> size * (size + 1) / 2).sum()];
        int at = 0;
        for (int size : blocks) {
            for (int row = 0; row < size; row++) {
                at += row + 1;
                factor[at - 1] = FIRST_SCALE;
            }
        }
    }

    /** x = centre + L w. */
    void toPoint(double[] w, double[] x) {
        int at = 0;
        int first = 0;
        for (int size : blocks) {
            for (int row = 0; row < size; row++) {
                double sum = centre[first + row];
                for (int column = 0; column <= row; column++) {
                    sum += factor[at + column] * w[first + column];
                }
                at += row + 1;
                x[first + row] = sum;
            }
            first += size;
        }
    }

    /** The gradient by w, from that by x: L transposed times it. */
    void pullBack(double[] byPoint, double[] byW) {
        int at = 0;
        int first = 0;
        for (int size : blocks) {
            for (int row = 0; row < size; row++) {
                double slope = byPoint[first + row];
                for (int column = 0; column < row; column++) {
                    byW[first + column] += factor[at + column] * slope;
                }
                byW[first + row] = factor[at + row] * slope;
                at += row + 1;
            }
            first += size;
        }
    }

    /** Learns the covariance of some draws, and puts w = 0 at a point. A block that did not move keeps its old factor. */
    void learn(List<double[]> draws, double[] origin) {
        System.arraycopy(origin, 0, centre, 0, centre.length);
        int at = 0;
        int first = 0;
        for (int size : blocks) {
            double[][] covariance = covariance(draws, first, size);
            double[] sd = IntStream.range(0, size)
                    .mapToDouble(i -> Math.sqrt(covariance[i][i]))
                    .toArray();
            if (Arrays.stream(sd).allMatch(value -> value > 0 && Double.isFinite(value))) {
                double[][] lower = correlationFactor(covariance, sd, draws.size());
                for (int row = 0, next = at; row < size; row++) {
                    for (int column = 0; column <= row; column++) {
                        factor[next++] = sd[row] * lower[row][column];
                    }
                }
            }
            at += size * (size + 1) / 2;
            first += size;
        }
    }

    private static double[][] covariance(List<double[]> draws, int first, int size) {
        double[] mean = new double[size];
        for (double[] draw : draws) {
            for (int i = 0; i < size; i++) {
                mean[i] += (draw[first + i] - draws.getFirst()[first + i]) / draws.size();
            }
        }
        double[][] covariance = new double[size][size];
        double[] deviation = new double[size];
        for (double[] draw : draws) {
            for (int i = 0; i < size; i++) {
                deviation[i] = draw[first + i] - draws.getFirst()[first + i] - mean[i];
                for (int j = 0; j <= i; j++) {
                    covariance[i][j] += deviation[i] * deviation[j] / (draws.size() - 1);
                }
            }
        }
        return covariance;
    }

    /** Correlations are shrunk towards none, strongly while there are few draws for each coordinate. */
    private static double[][] correlationFactor(double[][] covariance, double[] sd, int count) {
        int size = sd.length;
        double ratio = (double) size / count;
        double kept = 1 / (1 + 1e-6 + 4 * ratio * ratio);
        double[][] correlation = new double[size][size];
        for (int i = 0; i < size; i++) {
            correlation[i][i] = 1;
            for (int j = 0; j < i; j++) {
                correlation[i][j] = kept * covariance[i][j] / (sd[i] * sd[j]);
                correlation[j][i] = correlation[i][j];
            }
        }
        return new CholeskyDecomposition(new Array2DRowRealMatrix(correlation, false), 1e-12, 0)
                .getL()
                .getData();
    }
}
