package org.chalut.model.historical.internal;

import java.util.stream.DoubleStream;
import org.chalut.numerics.support.Quantile;

/** The quantiles that the historical stages report. */
final class Quantiles {
    static final double LOW = 0.025;
    static final double HIGH = 0.975;

    private Quantiles() {}

    static double median(DoubleStream values) {
        return Quantile.of(values, 0.5);
    }
}
