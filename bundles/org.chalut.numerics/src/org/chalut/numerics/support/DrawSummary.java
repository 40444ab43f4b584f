package org.chalut.numerics.support;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * The draws of one quantity, summed up. The diagnostics are those of Vehtari, Gelman, Simpson, Carpenter and Bürkner
 * (2021), on split chains. They are NaN for a quantity that never varies.
 * A quantity that has no value in some draw has no summary at all, as that of the other draws would be biased.
 *
 * @param sorted the draws of all chains
 * @param bulkEss the effective sample size of the rank-normalised draws
 * @param tailEss the lower of those of the 5 % and 95 % quantiles
 * @param rhat the higher of R-hat on rank-normalised draws and on their distances from the median
 */
public record DrawSummary(double[] sorted, double mean, double sd, double bulkEss, double tailEss, double rhat) {
    private static final int MOST_LAGS = 1000;

    /** The normal score of each rank among so many draws. */
    public static double[] normalScores(int count) {
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        return IntStream.rangeClosed(1, count)
                .mapToDouble(rank -> normal.inverseCumulativeProbability((rank - 0.375) / (count + 0.25)))
                .toArray();
    }

    /** Sums up chains of equal length, given the normal scores for all their draws. */
    public static DrawSummary of(double[][] chains, double[] scores) {
        double[] all = joined(chains);
        double[] sorted = all.clone();
        Arrays.sort(sorted);
        double mean = Arrays.stream(all).sum() / all.length;
        double sd = Math.sqrt(
                Arrays.stream(all).map(value -> (value - mean) * (value - mean)).sum() / (all.length - 1));
        if (Double.isNaN(sorted[all.length - 1])) {
            return new DrawSummary(sorted, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        } else if (sorted[0] == sorted[all.length - 1]) {
            return new DrawSummary(sorted, sorted[all.length - 1], 0, Double.NaN, Double.NaN, Double.NaN);
        }
        double median = Quantile.ofSorted(sorted, 0.5);
        double[] distances =
                Arrays.stream(all).map(value -> Math.abs(value - median)).toArray();
        double[] sortedDistances = distances.clone();
        Arrays.sort(sortedDistances);
        Halves bulk = new Halves(ranked(all, sorted, scores), chains.length);
        double foldedRhat = new Halves(ranked(distances, sortedDistances, scores), chains.length).rhat();
        double tail = DoubleStream.of(Quantile.ofSorted(sorted, 0.05), Quantile.ofSorted(sorted, 0.95))
                .map(limit -> new Halves(
                                Arrays.stream(all)
                                        .map(value -> value <= limit ? 1 : 0)
                                        .toArray(),
                                chains.length)
                        .ess())
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
        return new DrawSummary(sorted, mean, sd, bulk.ess(), tail, foldedRhat > bulk.rhat() ? foldedRhat : bulk.rhat());
    }

    public static double[] joined(double[][] chains) {
        double[] all = new double[chains.length * chains[0].length];
        for (int chain = 0; chain < chains.length; chain++) {
            System.arraycopy(chains[chain], 0, all, chain * chains[0].length, chains[0].length);
        }
        return all;
    }

    /** Equal values, as from a rejected move, share one rank within their run. */
    private static double[] ranked(double[] values, double[] sorted, double[] scores) {
        double[] normal = new double[values.length];
        for (int i = 0; i < normal.length; i++) {
            normal[i] = scores[Arrays.binarySearch(sorted, values[i])];
        }
        return normal;
    }

    /** The number of draws in which the quantity has no value. */
    public long undefined() {
        return Double.isNaN(sd) ? Arrays.stream(sorted).filter(Double::isNaN).count() : 0;
    }

    public double quantile(double share) {
        return Double.isNaN(sorted[sorted.length - 1]) ? Double.NaN : Quantile.ofSorted(sorted, share);
    }

    /** The halves of each chain, centred on their own means. */
    private static final class Halves {
        private final double[] values;
        private final int[] starts;
        private final int length;
        private final double within;
        private final double total;

        Halves(double[] all, int chains) {
            values = all;
            int whole = all.length / chains;
            length = whole / 2;
            starts = IntStream.range(0, 2 * chains)
                    .map(half -> half / 2 * whole + half % 2 * (whole - length))
                    .toArray();
            double[] means = new double[starts.length];
            for (int half = 0; half < starts.length; half++) {
                means[half] =
                        Arrays.stream(all, starts[half], starts[half] + length).sum() / length;
                for (int i = starts[half]; i < starts[half] + length; i++) {
                    all[i] -= means[half];
                }
            }
            double grand = Arrays.stream(means).sum() / means.length;
            within = autocovariance(0) * length / (length - 1);
            total = within * (length - 1) / length
                    + Arrays.stream(means)
                                    .map(mean -> (mean - grand) * (mean - grand))
                                    .sum()
                            / (means.length - 1);
        }

        private double autocovariance(int lag) {
            double sum = 0;
            for (int start : starts) {
                for (int i = start + lag; i < start + length; i++) {
                    sum += values[i] * values[i - lag];
                }
            }
            return sum / length / starts.length;
        }

        /** Chains that each stand still, in different places, get a large finite value. */
        double rhat() {
            return Math.sqrt(Math.min(total / within, 1e6));
        }

        private double correlation(int lag) {
            return lag == 0 ? 1 : 1 - (within - autocovariance(lag)) / total;
        }

        /** Sums autocorrelations in pairs while these are positive and falling (Geyer 1992). */
        double ess() {
            double sum = 0;
            double pair = Double.POSITIVE_INFINITY;
            for (int lag = 0; lag + 1 < Math.min(length, MOST_LAGS) && pair > 0; lag += 2) {
                pair = Math.min(pair, correlation(lag) + correlation(lag + 1));
                sum += Math.max(0, pair);
            }
            // A sum that was cut short goes on at its last level, so that the size is never overstated.
            sum += pair > 0 ? pair * Math.max(0, length - MOST_LAGS) / 2 : 0;
            double count = (double) length * starts.length;
            return count / Math.max(2 * sum - 1, 1 / Math.log10(count));
        }
    }
}
