package org.chalut.numerics.support;

import java.util.stream.DoubleStream;

/** The quantile of a sample, interpolated linearly as R does by default: type 7 of Hyndman and Fan (1996). */
public final class Quantile {
    private Quantile() {}

    /** That of values in increasing order, for a share from 0 to 1; NaN if there is none. */
    public static double ofSorted(double[] sorted, double share) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double position = Math.clamp(share, 0, 1) * (sorted.length - 1);
        int below = (int) position;
        return below == position
                ? sorted[below]
                : sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
    }

    /** That of values in any order. Missing ones do not count. */
    public static double of(DoubleStream values, double share) {
        return ofSorted(values.filter(value -> !Double.isNaN(value)).sorted().toArray(), share);
    }
}
