package org.chalut.model.historical.internal;

import java.util.stream.DoubleStream;

/** Quantiles of a few values, interpolated linearly as R does by default. */
final class Quantiles {
    static final double LOW = 0.025;
    static final double HIGH = 0.975;

    private Quantiles() {}

    /** NaN if there is no value. Missing values do not count. */
    static double of(DoubleStream values, double share) {
        double[] sorted = values.filter(value -> !Double.isNaN(value)).sorted().toArray();
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double position = share * (sorted.length - 1);
        double below = sorted[(int) position];
        return below + (position - (int) position) * (sorted[(int) Math.ceil(position)] - below);
    }

    static double median(DoubleStream values) {
        return of(values, 0.5);
    }
}
