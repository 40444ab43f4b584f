package org.chalut.model.length.internal;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Lognormal errors about a median, each with a known standard error. The observations are positive. */
record LogNormalErrors(double[] observed, double[] errors) implements ErrorLaw {
    /** As a share of the observation, it keeps a prediction of 0 finite. */
    private static final double FLOOR = 1e-12;

    private double residual(double[] predicted, int i) {
        return -Math.log(predicted[i] / observed[i] + FLOOR) / errors[i];
    }

    @Override
    public double logDensity(double[] predicted, double[] slopes) {
        double sum = 0;
        for (int i = 0; i < observed.length; i++) {
            double residual = residual(predicted, i);
            sum -= residual * residual / 2;
            slopes[i] = residual / (errors[i] * (predicted[i] + FLOOR * observed[i]));
        }
        return sum;
    }

    @Override
    public double constant() {
        return IntStream.range(0, observed.length)
                .mapToDouble(i -> -Math.log(Math.sqrt(2 * Math.PI) * errors[i] * observed[i]))
                .sum();
    }

    @Override
    public double[] residuals(double[] predicted) {
        return IntStream.range(0, observed.length)
                .mapToDouble(i -> residual(predicted, i))
                .toArray();
    }

    @Override
    public double[] draw(double[] predicted, RandomGenerator random) {
        return IntStream.range(0, observed.length)
                .mapToDouble(i -> predicted[i] * Math.exp(errors[i] * random.nextGaussian()))
                .toArray();
    }
}
