package org.chalut.model.length.internal;

import java.util.Arrays;
import java.util.function.IntSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;

/**
 * Length compositions: multinomial, or the robust normal form of Fournier and others (1990), as in Drouineau (2008,
 * eq. 28-29). Predictions are numbers, which each sample turns into proportions.
 *
 * @param observed proportions
 * @param starts where each sample starts, and where the last ends
 * @param sizes the fish that each counts for
 */
record CompositionErrors(double[] observed, int[] starts, double[] sizes, Weighing.Compositions form)
        implements ErrorLaw {
    private static final double OUTLIERS = 0.01;
    private static final double LEAST_VARIANCE = 0.1;
    /** Keeps the multinomial finite where a fish is seen and none is predicted. */
    private static final double FLOOR = 1e-10;
    /** So many factors are multiplied before a log is taken. Each lies between 1e-4 and 1e10. */
    private static final int FACTORS = 16;

    private double overTotal(double[] predicted, int sample) {
        double total = Double.MIN_NORMAL;
        for (int i = starts[sample]; i < starts[sample + 1]; i++) {
            total += predicted[i];
        }
        return 1 / total;
    }

    @Override
    public double logDensity(double[] predicted, double[] slopes) {
        double sum = 0;
        for (int sample = 0; sample < sizes.length; sample++) {
            double over = overTotal(predicted, sample);
            sum += form == Weighing.Compositions.MULTINOMIAL
                    ? multinomial(predicted, sample, over, slopes)
                    : robust(predicted, sample, over, slopes);
            double mean = 0;
            for (int i = starts[sample]; i < starts[sample + 1]; i++) {
                mean += slopes[i] * predicted[i];
            }
            mean *= over;
            for (int i = starts[sample]; i < starts[sample + 1]; i++) {
                slopes[i] = (slopes[i] - mean) * over;
            }
        }
        return sum;
    }

    private double multinomial(double[] predicted, int sample, double over, double[] slopes) {
        double sum = 0;
        for (int i = starts[sample]; i < starts[sample + 1]; i++) {
            double p = predicted[i] * over + FLOOR;
            double fish = sizes[sample] * observed[i];
            sum += fish > 0 ? fish * Math.log(p) : 0;
            slopes[i] = fish / p;
        }
        return sum;
    }

    private double robust(double[] predicted, int sample, double over, double[] slopes) {
        int end = starts[sample + 1];
        double size = sizes[sample];
        double least = LEAST_VARIANCE / (end - starts[sample]);
        boolean fromObserved = form == Weighing.Compositions.ROBUST_OBSERVED;
        double sum = 0;
        for (int first = starts[sample]; first < end; first += FACTORS) {
            double product = 1;
            for (int i = first, last = Math.min(end, first + FACTORS); i < last; i++) {
                double p = predicted[i] * over;
                double base = fromObserved ? observed[i] : p;
                double inverse = 1 / (base * (1 - base) + least);
                double pull = (p - observed[i]) * inverse * size;
                double half = 0.5 * pull * (p - observed[i]);
                double normal = half < 1e-4 ? 1 - half * (1 - half * (0.5 - half / 6)) : Math.exp(-half);
                double inlier = normal / (normal + OUTLIERS);
                product *= (normal + OUTLIERS) * (normal + OUTLIERS) * inverse * size;
                slopes[i] = (fromObserved ? 0 : (1 - 2 * p) * inverse * (inlier * half - 0.5)) - inlier * pull;
            }
            sum += Math.log(product);
        }
        return sum / 2;
    }

    @Override
    public double constant() {
        if (form != Weighing.Compositions.MULTINOMIAL) {
            return -0.5 * Math.log(2 * Math.PI) * observed.length;
        }
        return IntStream.range(0, sizes.length)
                .mapToDouble(sample -> Gamma.logGamma(sizes[sample] + 1)
                        - Arrays.stream(observed, starts[sample], starts[sample + 1])
                                .map(share -> Gamma.logGamma(sizes[sample] * share + 1))
                                .sum())
                .sum();
    }

    /** The predictions as proportions. */
    double[] proportions(double[] predicted) {
        double[] shares = new double[observed.length];
        for (int sample = 0; sample < sizes.length; sample++) {
            double over = overTotal(predicted, sample);
            for (int i = starts[sample]; i < starts[sample + 1]; i++) {
                shares[i] = predicted[i] * over;
            }
        }
        return shares;
    }

    @Override
    public double[] residuals(double[] predicted) {
        double[] residuals = proportions(predicted);
        for (int sample = 0; sample < sizes.length; sample++) {
            double least = LEAST_VARIANCE / (starts[sample + 1] - starts[sample]);
            for (int i = starts[sample]; i < starts[sample + 1]; i++) {
                double p = residuals[i];
                residuals[i] = (observed[i] - p) / Math.sqrt((p * (1 - p) + least) / sizes[sample]);
            }
        }
        return residuals;
    }

    /** Whatever the form, each sample is a multinomial draw of the fish that it counts for. */
    @Override
    public double[] draw(double[] predicted, RandomGenerator random) {
        double[] shares = proportions(predicted);
        double[] drawn = new double[shares.length];
        for (int sample = 0; sample < sizes.length; sample++) {
            double[] own = Arrays.copyOfRange(shares, starts[sample], starts[sample + 1]);
            IntSupplier group = GuideTableDiscreteSampler.of(
                    random::nextLong,
                    Arrays.stream(own).map(share -> share + FLOOR).toArray())::sample;
            long fish = Math.max(1, Math.round(sizes[sample]));
            for (long i = 0; i < fish; i++) {
                drawn[starts[sample] + group.getAsInt()] += 1.0 / fish;
            }
        }
        return drawn;
    }
}
