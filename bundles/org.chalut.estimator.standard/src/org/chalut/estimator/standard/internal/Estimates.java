package org.chalut.estimator.standard.internal;

/** How every fit reports a value. */
final class Estimates {
    private Estimates() {}

    /** An infinite value is reported as missing. */
    static double finite(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
