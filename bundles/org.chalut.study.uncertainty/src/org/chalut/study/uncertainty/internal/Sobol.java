package org.chalut.study.uncertainty.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The Sobol indices of one group of sources for one figure, with their Monte Carlo standard errors.
 *
 * @param first the share of the variance that the group causes alone (Saltelli and others 2010)
 * @param total that share with all its interactions (Jansen 1999)
 */
record Sobol(double first, double firstError, double total, double totalError) {
    /**
     * Estimates them from runs of three kinds. A replicate that lacks one of its three values does not count.
     *
     * @param a the figure under one draw of all sources, and b under another
     * @param mixed the figure under draw a, but with this group's sources from b
     */
    static Sobol of(double[] a, double[] b, double[] mixed) {
        int[] kept = IntStream.range(0, a.length)
                .filter(i -> Double.isFinite(a[i] + b[i] + mixed[i]))
                .toArray();
        double mean =
                IntStream.of(kept).mapToDouble(i -> (a[i] + b[i]) / 2).average().orElse(Double.NaN);
        double[] spread = IntStream.of(kept)
                .mapToDouble(i -> (Math.pow(a[i] - mean, 2) + Math.pow(b[i] - mean, 2)) / 2)
                .toArray();
        double[] first = ratio(
                IntStream.of(kept)
                        .mapToDouble(i -> (b[i] - mean) * (mixed[i] - a[i]))
                        .toArray(),
                spread);
        double[] total = ratio(
                IntStream.of(kept)
                        .mapToDouble(i -> Math.pow(a[i] - mixed[i], 2) / 2)
                        .toArray(),
                spread);
        return new Sobol(first[0], first[1], total[0], total[1]);
    }

    /** A ratio of sums, and its standard error. */
    private static double[] ratio(double[] top, double[] bottom) {
        double sum = Arrays.stream(bottom).sum();
        double ratio = Arrays.stream(top).sum() / sum;
        return new double[] {
            ratio,
            Math.sqrt(IntStream.range(0, top.length)
                            .mapToDouble(i -> Math.pow(top[i] - ratio * bottom[i], 2))
                            .sum())
                    / sum
        };
    }
}
