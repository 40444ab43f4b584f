package org.chalut.study.management.internal.loop;

import org.chalut.numerics.RandomStreams;

/** Factors of error, each made from a standard normal number. */
public final class Noise {
    private static final double LEAST_FACTOR = 0.01;

    private Noise() {}

    /** A lognormal factor with a mean of 1. */
    public static double lognormal(double cv, double normal) {
        double variance = Math.log1p(cv * cv);
        return Math.exp(Math.sqrt(variance) * normal - variance / 2);
    }

    /** A normal factor with a mean of 1, held above a hundredth so that amounts stay positive. */
    public static double normal(double cv, double normal) {
        return Math.max(LEAST_FACTOR, 1 + cv * normal);
    }

    /** Standard normal numbers for so many years from a first, each correlated with the one before. */
    public static double[] series(RandomStreams random, String what, int firstYear, int years, double correlation) {
        double[] series = new double[years];
        for (int i = 0; i < years; i++) {
            double fresh = random.of(what, firstYear + i).nextGaussian();
            series[i] = i == 0 ? fresh : correlation * series[i - 1] + Math.sqrt(1 - correlation * correlation) * fresh;
        }
        return series;
    }
}
