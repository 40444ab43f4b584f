package org.chalut.study.uncertainty.internal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.chalut.api.model.Replicate;
import org.chalut.numerics.support.Quantile;

/**
 * The distribution of one figure by one method. Whatever a method does not give is NaN.
 *
 * @param meanError the Monte Carlo standard error of the mean, and the other errors likewise
 * @param below the chance of a value below the limit
 * @param count the replicates that have a value
 */
record Spread(
        double mean,
        double sd,
        double low,
        double median,
        double high,
        double below,
        double meanError,
        double sdError,
        double lowError,
        double highError,
        double count) {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
    private static final double NONE = Double.NaN;

    /** That of a normal around the stored value. The level is that of the interval, as a share. */
    static Spread normal(double base, double variance, double level, OptionalDouble limit) {
        double sd = Double.isNaN(base) ? NONE : Math.sqrt(variance);
        double reach = sd * NORMAL.inverseCumulativeProbability((1 + level) / 2);
        double gap = limit.orElse(NONE) - base;
        double below =
                Double.isNaN(gap + sd) ? NONE : sd == 0 ? (gap > 0 ? 1 : 0) : NORMAL.cumulativeProbability(gap / sd);
        return new Spread(base, sd, base - reach, base, base + reach, below, NONE, NONE, NONE, NONE, NONE);
    }

    /** That of one position of the values of some replicates. */
    static Spread of(List<Replicate> replicates, int position, double level, OptionalDouble limit) {
        double[] values = values(replicates, position);
        int n = values.length;
        if (n < 2) {
            return new Spread(NONE, NONE, NONE, NONE, NONE, NONE, NONE, NONE, NONE, NONE, n);
        }
        double mean = StatUtils.mean(values);
        double sd = Math.sqrt(StatUtils.variance(values, mean));
        double fourth = 0;
        for (double value : values) {
            double z = (value - mean) / sd;
            fourth += z * z * z * z / n;
        }
        double tail = (1 - level) / 2;
        // The number of replicates below a quantile is binomial, which gives the quantile's own error.
        double wobble = Math.sqrt(tail * (1 - tail) / n);
        return new Spread(
                mean,
                sd,
                Quantile.ofSorted(values, tail),
                Quantile.ofSorted(values, 0.5),
                Quantile.ofSorted(values, 1 - tail),
                limit.isEmpty()
                        ? NONE
                        : (double) Arrays.stream(values)
                                        .filter(value -> value < limit.getAsDouble())
                                        .count()
                                / n,
                sd / Math.sqrt(n),
                sd == 0 ? 0 : sd * Math.sqrt(Math.max(0, fourth - 1) / (4.0 * n)),
                (Quantile.ofSorted(values, tail + wobble) - Quantile.ofSorted(values, tail - wobble)) / 2,
                (Quantile.ofSorted(values, 1 - tail + wobble) - Quantile.ofSorted(values, 1 - tail - wobble)) / 2,
                n);
    }

    /** The values at one position, in increasing order and without those that are missing. */
    static double[] values(List<Replicate> replicates, int position) {
        double[] values = new double[replicates.size()];
        int count = 0;
        for (Replicate one : replicates) {
            values[count] = one.values()[position];
            count += Double.isFinite(values[count]) ? 1 : 0;
        }
        Arrays.sort(values, 0, count);
        return count == values.length ? values : Arrays.copyOf(values, count);
    }

    /** In percent of the mean. */
    double cv() {
        return 100 * sd / Math.abs(mean);
    }

    double belowError() {
        return Math.sqrt(below * (1 - below) / count);
    }
}
