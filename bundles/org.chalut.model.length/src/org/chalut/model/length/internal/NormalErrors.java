package org.chalut.model.length.internal;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Normal errors with one standard deviation, which is a parameter or is concentrated out (Drouineau 2008, eq. 24). */
final class NormalErrors implements ErrorLaw {
    private final double[] observed;
    private final boolean explicit;
    private final int n;
    private final double mean;
    /** Keeps the likelihood of a perfect fit finite. */
    private final double floor;

    NormalErrors(double[] observed, boolean explicit) {
        this.observed = observed;
        this.explicit = explicit;
        n = observed.length;
        mean = Arrays.stream(observed).average().orElse(0);
        floor = n * 1e-12 * mean * mean + Double.MIN_NORMAL;
    }

    private double squares(double[] predicted) {
        double sum = floor;
        for (int i = 0; i < n; i++) {
            sum += (predicted[i] - observed[i]) * (predicted[i] - observed[i]);
        }
        return sum;
    }

    @Override
    public double logDensity(double[] predicted, double[] slopes) {
        double squares = squares(predicted);
        double precision = explicit ? 1 / (predicted[n] * predicted[n]) : n / squares;
        for (int i = 0; i < n; i++) {
            slopes[i] = (observed[i] - predicted[i]) * precision;
        }
        slopes[n] = explicit ? (squares * precision - n) / predicted[n] : 0;
        return explicit ? -n * Math.log(predicted[n]) - squares * precision / 2 : -n / 2.0 * Math.log(squares);
    }

    @Override
    public double constant() {
        return -n / 2.0 * (Math.log(2 * Math.PI) + (explicit ? 0 : 1 - Math.log(n)));
    }

    private double sd(double[] predicted) {
        return explicit ? predicted[n] : Math.sqrt(squares(predicted) / n);
    }

    @Override
    public double[] draw(double[] predicted, RandomGenerator random) {
        double sd = sd(predicted);
        return IntStream.range(0, n)
                .mapToDouble(i -> Math.max(0, predicted[i] + sd * random.nextGaussian()))
                .toArray();
    }

    @Override
    public double[] residuals(double[] predicted) {
        double sd = sd(predicted);
        return IntStream.range(0, n)
                .mapToDouble(i -> (observed[i] - predicted[i]) / sd)
                .toArray();
    }

    @Override
    public double dispersion() {
        return explicit ? 0.3 * mean : Double.NaN;
    }
}
