package org.chalut.model.historical.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The data and priors of one modelled group.
 *
 * @param index NaN in a year with none
 * @param weight of a fish in kg; NaN if it is unknown
 * @param noise the variance of an observation over that of the process
 * @param bound the upper bound of N0
 */
record Group(
        String name,
        double[] index,
        double[] catches,
        double weight,
        double m,
        double mSd,
        double noise,
        double bound) {
    /** A start keeps above this share of the mean index, since an index may be zero. */
    private static final double LOWEST_START = 0.1;

    static double mean(double[] index) {
        return Arrays.stream(index)
                .filter(value -> !Double.isNaN(value))
                .average()
                .orElse(0);
    }

    /** The years that have an index, counted from 0. */
    int[] observed() {
        return IntStream.range(0, index.length)
                .filter(t -> !Double.isNaN(index[t]))
                .toArray();
    }

    /** A rough q N at the start of each year and at the end of the last. */
    double[] roughStates() {
        double[] states = new double[index.length + 1];
        double lowest = LOWEST_START * mean(index);
        double last = index[observed()[0]];
        for (int t = 0; t < states.length; t++) {
            double next = t < index.length && !Double.isNaN(index[t]) ? index[t] : last;
            states[t] = Math.max(lowest, (last + next) / 2);
            last = next;
        }
        return states;
    }
}
