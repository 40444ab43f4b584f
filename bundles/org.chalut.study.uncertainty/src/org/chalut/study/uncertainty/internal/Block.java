package org.chalut.study.uncertainty.internal;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.study.Source;
import org.chalut.api.study.Uncertainty;
import org.chalut.api.table.Table;

/** Errors of a source that may be correlated with each other, and are independent of all the rest. */
final class Block {
    private static final double NEGLIGIBLE = 1e-10;

    private final Source source;
    private final Uncertainty.Law law;
    private final int[][] errors;
    private final double[] base;
    private final double[] sd;
    private final double[][] logSd;
    private final double[][] linear;
    private final double[][] drawn;
    private final boolean approximate;

    /**
     * A block.
     *
     * @param errors for each error, the cells that share it
     * @param base the values of all the cells of the source, and sd their standard deviations
     * @throws Refusal if the correlations are impossible
     */
    Block(Source source, Uncertainty.Law law, int[][] errors, double[] base, double[] sd, double[][] correlation) {
        this.source = source;
        this.law = law;
        this.errors = errors;
        this.base = base;
        this.sd = sd;
        logSd = Stream.of(errors)
                .map(cells -> IntStream.of(cells)
                        .mapToDouble(cell -> Math.sqrt(Math.log1p(Math.pow(sd[cell] / base[cell], 2))))
                        .toArray())
                .toArray(double[][]::new);
        if (errors.length == 1) {
            linear = correlation;
            drawn = correlation;
            approximate = false;
            return;
        }
        EigenDecomposition own = new EigenDecomposition(MatrixUtils.createRealMatrix(correlation));
        if (lowest(own) < -1e-6) {
            throw new Refusal(
                    Place.WHOLE,
                    "The covariance of " + where()
                            + " is not positive semi-definite: some sum of its values would have a negative variance.",
                    "Check its signs and digits.");
        }
        linear = root(own);
        EigenDecomposition logs = law == Uncertainty.Law.LOGNORMAL
                ? new EigenDecomposition(MatrixUtils.createRealMatrix(ofLogs(correlation)))
                : own;
        drawn = root(logs);
        approximate = lowest(logs) < -0.05;
    }

    private String where() {
        Table table = source.table();
        return Grids.named(
                source.name(),
                Grids.describe(table, errors[0][0], axis -> axis != table.axes().getLast()));
    }

    private static double lowest(EigenDecomposition matrix) {
        return Arrays.stream(matrix.getRealEigenvalues()).min().orElseThrow();
    }

    /** The correlations of logs that give the values theirs, as far as a lognormal can. */
    private double[][] ofLogs(double[][] correlation) {
        double[][] logs = new double[errors.length][errors.length];
        for (int a = 0; a < logs.length; a++) {
            for (int b = 0; b <= a; b++) {
                double cvs = sd[errors[a][0]] / base[errors[a][0]] * sd[errors[b][0]] / base[errors[b][0]];
                logs[a][b] = Math.log1p(Math.max(-0.99, correlation[a][b] * cvs)) / (logSd[a][0] * logSd[b][0]);
                logs[b][a] = logs[a][b];
            }
        }
        return logs;
    }

    /** By error and factor, a root of a correlation matrix. Negative eigenvalues count as zero, and variances are kept. */
    private static double[][] root(EigenDecomposition matrix) {
        double[] values = matrix.getRealEigenvalues();
        int[] kept = IntStream.range(0, values.length)
                .filter(k -> values[k] > NEGLIGIBLE)
                .toArray();
        double[][] root = new double[values.length][];
        for (int a = 0; a < root.length; a++) {
            int error = a;
            double[] row = IntStream.of(kept)
                    .mapToDouble(k -> matrix.getV().getEntry(error, k) * Math.sqrt(values[k]))
                    .toArray();
            double length =
                    Math.sqrt(Arrays.stream(row).map(value -> value * value).sum());
            root[a] = Arrays.stream(row).map(value -> value / length).toArray();
        }
        return root;
    }

    /** Whether no lognormal has its correlations, so that the draws have somewhat weaker ones. */
    boolean isApproximate() {
        return approximate;
    }

    /** Independent moves of unit variance that add up to its covariance. */
    Stream<Direction> directions() {
        int[] cells = Stream.of(errors).flatMapToInt(IntStream::of).toArray();
        return IntStream.range(0, linear[0].length)
                .mapToObj(k -> new Direction(
                        source,
                        cells,
                        IntStream.range(0, errors.length)
                                .boxed()
                                .flatMapToDouble(
                                        a -> IntStream.of(errors[a]).mapToDouble(cell -> sd[cell] * linear[a][k]))
                                .toArray()));
    }

    /** Draws its cells into the values of the source. Returns whether all lie within the source's bounds. */
    boolean draw(RandomGenerator random, double[] values) {
        double[] factors = new double[drawn[0].length];
        for (int k = 0; k < factors.length; k++) {
            factors[k] = law == Uncertainty.Law.UNIFORM
                    ? Math.sqrt(3) * (2 * random.nextDouble() - 1)
                    : random.nextGaussian();
        }
        boolean inside = true;
        for (int a = 0; a < errors.length; a++) {
            double z = 0;
            for (int k = 0; k < factors.length; k++) {
                z += drawn[a][k] * factors[k];
            }
            for (int i = 0; i < errors[a].length; i++) {
                int cell = errors[a][i];
                values[cell] = switch (law) {
                    case NORMAL, UNIFORM -> base[cell] + sd[cell] * z;
                    case LOGNORMAL -> base[cell] * Math.exp(logSd[a][i] * (z - logSd[a][i] / 2));
                    case GAMMA -> gamma(cell, Double.doubleToLongBits(z));
                };
                inside &= values[cell] >= source.min() && values[cell] <= source.max();
            }
        }
        return inside;
    }

    /** Cells that share an error draw from the same seed, and so by the same factor if their CVs are equal. */
    private double gamma(int cell, long seed) {
        double shape = Math.pow(base[cell] / sd[cell], 2);
        return AhrensDieterMarsagliaTsangGammaSampler.of(new SplitMix64(seed), shape, base[cell] / shape)
                .sample();
    }
}
