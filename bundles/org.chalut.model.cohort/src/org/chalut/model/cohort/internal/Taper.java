package org.chalut.model.cohort.internal;

/** Weights that make old years count for less in a tuning. */
final class Taper {
    private Taper() {}

    /** (1 - (d / range)^power)^power for a year d years before the last; 0 from the range on, and 1 within it at power 0. */
    static double[] of(int years, int range, double power) {
        double[] weights = new double[years];
        for (int d = 0; d < Math.min(years, range); d++) {
            weights[years - 1 - d] = power == 0 ? 1 : Math.pow(1 - Math.pow((double) d / range, power), power);
        }
        return weights;
    }
}
