package org.chalut.study.uncertainty.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * The runs test of Wald and Wolfowitz on the signs of some residuals, and their three-sigma limits, as Carvalho and
 * others (2021) use them.
 *
 * <p>A run is a stretch of residuals of one sign. With a positive and b negative ones in random order, and n = a + b, the
 * number of runs has the mean 1 + 2ab / n and the variance 2ab (2ab − n) / (n² (n − 1)), and is taken as normal. Sigma is
 * the mean absolute difference of successive residuals over 1.128, after those above 3.267 times their mean are dropped.
 *
 * @param p NaN if there are too few residuals
 * @param limit three sigma, in the unit of the residuals
 */
record Runs(int count, int runs, double expected, double p, double limit) {
    static final int FEWEST = 4;

    private static final double RANGE_OF_TWO = 1.128;
    private static final double WIDEST_RANGE = 3.267;
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    /**
     * The test of residuals in their order in time. Missing ones are passed over, and a zero has no sign.
     *
     * @param twoSided whether too many runs count against them too, and not only too few
     */
    static Runs of(double[] residuals, boolean twoSided) {
        double[] known = Arrays.stream(residuals).filter(Double::isFinite).toArray();
        double[] signs =
                Arrays.stream(known).map(Math::signum).filter(sign -> sign != 0).toArray();
        int n = signs.length;
        int runs = (int) IntStream.range(0, n)
                .filter(i -> i == 0 || signs[i] != signs[i - 1])
                .count();
        double positive = Arrays.stream(signs).filter(sign -> sign > 0).count();
        double pairs = 2 * positive * (n - positive);
        double expected = 1 + pairs / n;
        double p;
        if (n < FEWEST) {
            p = Double.NaN;
        } else if (pairs == 0) {
            // There is no order to test. This is the chance that so many fair signs all agree.
            p = Math.pow(0.5, n - 1.0);
        } else {
            double z = (runs - expected) / Math.sqrt(pairs * (pairs - n) / ((double) n * n * (n - 1)));
            p = twoSided ? 2 * NORMAL.cumulativeProbability(-Math.abs(z)) : NORMAL.cumulativeProbability(z);
        }
        return new Runs(known.length, runs, expected, p, n < FEWEST ? Double.NaN : 3 * sigma(known));
    }

    private static double sigma(double[] residuals) {
        double[] ranges = IntStream.range(1, residuals.length)
                .mapToDouble(i -> Math.abs(residuals[i] - residuals[i - 1]))
                .toArray();
        double widest = WIDEST_RANGE * Arrays.stream(ranges).average().orElseThrow();
        return Arrays.stream(ranges).filter(range -> range < widest).average().orElse(0) / RANGE_OF_TWO;
    }
}
