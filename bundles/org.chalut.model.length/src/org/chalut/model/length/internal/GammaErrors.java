package org.chalut.model.length.internal;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;

/** Gamma errors with one shape, and so a constant CV (Drouineau 2008, eq. 30-33). */
final class GammaErrors implements ErrorLaw {
    /** The least squared CV, which keeps the likelihood of a perfect fit finite. */
    private static final double LEAST_CV2 = 1e-6;

    private final double[] observed;
    private final Weighing.Variances variances;
    /** The observations that count, and what is added to them. */
    private final int[] used;

    private final double added;
    private final double floor;

    GammaErrors(double[] observed, double added, Weighing.Variances variances) {
        this.observed = observed;
        this.added = added;
        this.variances = variances;
        used = IntStream.range(0, observed.length)
                .filter(i -> observed[i] + added > 0)
                .toArray();
        floor = added
                + 1e-12
                        * Arrays.stream(used)
                                .mapToDouble(i -> observed[i])
                                .average()
                                .orElse(1);
    }

    private double ratio(double[] predicted, int i) {
        return (observed[i] + added) / (predicted[i] + floor);
    }

    /** The sum of ln(x / mu) - x / mu. */
    private double kernel(double[] predicted) {
        double sum = 0;
        for (int i : used) {
            double ratio = ratio(predicted, i);
            sum += Math.log(ratio) - ratio;
        }
        return sum;
    }

    double shape(double[] predicted) {
        return shape(predicted, kernel(predicted));
    }

    private double shape(double[] predicted, double kernel) {
        if (variances == Weighing.Variances.EXPLICIT) {
            return predicted[observed.length];
        } else if (variances == Weighing.Variances.MOMENTS) {
            double squares = 0;
            for (int i : used) {
                squares += (ratio(predicted, i) - 1) * (ratio(predicted, i) - 1);
            }
            return 1 / Math.max(LEAST_CV2, squares / used.length);
        }
        // ln(shape) - digamma(shape) is convex and falls, and lies above 1 / (2 shape): Newton's steps rise to the
        // root.
        double target = Math.max(LEAST_CV2 / 2, -kernel / used.length - 1);
        double shape = 0.5 / target;
        for (int i = 0; i < 8 && shape > 0 && shape < 1e4; i++) {
            shape -= (Math.log(shape) - Gamma.digamma(shape) - target) / (1 / shape - Gamma.trigamma(shape));
        }
        return shape;
    }

    @Override
    public double logDensity(double[] predicted, double[] slopes) {
        int n = used.length;
        double kernel = kernel(predicted);
        double shape = shape(predicted, kernel);
        double byShape = n * (Math.log(shape) + 1 - Gamma.digamma(shape)) + kernel;
        // The shape from moments is not at its maximum, so its change with the predictions counts.
        double throughShape = variances == Weighing.Variances.MOMENTS && shape < 0.999 / LEAST_CV2
                ? 2 * byShape * shape * shape / n
                : 0;
        for (int i : used) {
            double ratio = ratio(predicted, i);
            slopes[i] = (ratio - 1) * (shape + throughShape * ratio) / (predicted[i] + floor);
        }
        slopes[observed.length] = variances == Weighing.Variances.EXPLICIT ? byShape : 0;
        return n * (shape * Math.log(shape) - Gamma.logGamma(shape)) + shape * kernel;
    }

    @Override
    public double constant() {
        return -Arrays.stream(used)
                .mapToDouble(i -> Math.log(observed[i] + added))
                .sum();
    }

    @Override
    public double[] residuals(double[] predicted) {
        double root = Math.sqrt(shape(predicted));
        return IntStream.range(0, observed.length)
                .mapToDouble(i -> observed[i] + added > 0 ? (ratio(predicted, i) - 1) * root : Double.NaN)
                .toArray();
    }

    @Override
    public double dispersion() {
        return variances == Weighing.Variances.EXPLICIT ? 2 : Double.NaN;
    }

    @Override
    public double[] draw(double[] predicted, RandomGenerator random) {
        double shape = shape(predicted);
        DoubleSupplier factor = AhrensDieterMarsagliaTsangGammaSampler.of(random::nextLong, shape, 1 / shape)::sample;
        double[] drawn = observed.clone();
        for (int i : used) {
            drawn[i] = Math.max(0, (predicted[i] + floor) * factor.getAsDouble() - added);
        }
        return drawn;
    }
}
