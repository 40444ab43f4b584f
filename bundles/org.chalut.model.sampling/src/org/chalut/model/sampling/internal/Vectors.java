package org.chalut.model.sampling.internal;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Arithmetic on numbers at age, and on their covariances, which are stored row by row. */
final class Vectors {
    private Vectors() {}

    static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    /** Adds a multiple of one array to another, and gives that. */
    static double[] add(double[] to, double factor, double[] more) {
        for (int i = 0; i < to.length; i++) {
            to[i] += factor * more[i];
        }
        return to;
    }

    static double[] times(double factor, double[] values) {
        return add(new double[values.length], factor, values);
    }

    static double[] mean(List<double[]> all, int size) {
        double[] sum = new double[size];
        all.forEach(one -> add(sum, 1, one));
        return all.isEmpty()
                ? sum
                : Arrays.stream(sum).map(total -> total / all.size()).toArray();
    }

    /** The sum of (x - mean)(x - mean)' over some vectors. */
    static double[] scatter(List<double[]> all, int size) {
        double[] mean = mean(all, size);
        double[] scatter = new double[size * size];
        for (double[] one : all) {
            for (int cell = 0; cell < scatter.length; cell++) {
                scatter[cell] += (one[cell / size] - mean[cell / size]) * (one[cell % size] - mean[cell % size]);
            }
        }
        return scatter;
    }

    static double[] diagonal(double[] matrix, int size) {
        return IntStream.range(0, size).mapToDouble(i -> matrix[i * size + i]).toArray();
    }

    /** CVs in percent. That of an estimate of zero is undefined. */
    static double[] cv(double[] values, double[] variances) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[i] > 0 ? 100 * Math.sqrt(variances[i]) / values[i] : Double.NaN)
                .toArray();
    }

    static double[] concat(Stream<double[]> parts) {
        return parts.flatMapToDouble(Arrays::stream).toArray();
    }

    /** The counts of so many draws with replacement, with chances in proportion to some weights. */
    static double[] multinomial(int draws, double[] weights, RandomGenerator random) {
        double[] counts = new double[weights.length];
        double total = sum(weights);
        for (int draw = 0; draw < draws; draw++) {
            double left = random.nextDouble() * total;
            int chosen = 0;
            for (int i = 0; i < weights.length && left >= 0; i++) {
                chosen = weights[i] > 0 ? i : chosen;
                left -= weights[i];
            }
            counts[chosen]++;
        }
        return counts;
    }
}
