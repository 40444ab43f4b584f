package org.chalut.model.sampling.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fish by length class, of which some were aged (Quinn and Deriso 1999, chapter 8).
 *
 * @param classes the lower bound of each class
 * @param measured the fish in each class, the aged ones included
 * @param aged by class and age
 */
record Key(double[] classes, double[] measured, double[][] aged) {
    Key plus(Key other) {
        double[][] sum = new double[aged.length][];
        Arrays.setAll(sum, i -> Vectors.add(aged[i].clone(), 1, other.aged[i]));
        return new Key(classes, Vectors.add(measured.clone(), 1, other.measured), sum);
    }

    boolean lacksAges(int lengthClass) {
        return measured[lengthClass] > 0 && Vectors.sum(aged[lengthClass]) == 0;
    }

    boolean hasAges() {
        return Stream.of(aged).anyMatch(counts -> Vectors.sum(counts) > 0);
    }

    /** The fish of each class with no ages, moved to the nearest class that has some, or else left out. */
    Key filled(boolean toNearest) {
        double[] moved = measured.clone();
        for (int i = 0; i < moved.length; i++) {
            if (lacksAges(i)) {
                double length = classes[i];
                int nearest = IntStream.range(0, moved.length)
                        .filter(other -> Vectors.sum(aged[other]) > 0)
                        .boxed()
                        .min(Comparator.comparingDouble(other -> Math.abs(classes[other] - length)))
                        .orElseThrow();
                moved[nearest] += toNearest ? measured[i] : 0;
                moved[i] = 0;
            }
        }
        return new Key(classes, moved, aged);
    }

    /** The shares at age within a class; NaN if none was aged. */
    double[] shares(int lengthClass) {
        double read = Vectors.sum(aged[lengthClass]);
        return Arrays.stream(aged[lengthClass]).map(count -> count / read).toArray();
    }

    /** The proportions at age of a filled key. */
    double[] proportions() {
        double[] proportions = new double[aged[0].length];
        double all = Vectors.sum(measured);
        for (int i = 0; i < measured.length; i++) {
            if (measured[i] > 0) {
                Vectors.add(proportions, measured[i] / all, shares(i));
            }
        }
        return proportions;
    }

    /** Their covariance, if the measured fish are a simple random sample. A class with one aged fish adds no first term. */
    double[] covariance() {
        double[] overall = proportions();
        int size = overall.length;
        double all = Vectors.sum(measured);
        double[] covariance = new double[size * size];
        for (int i = 0; i < measured.length; i++) {
            double share = measured[i] / all;
            double read = Vectors.sum(aged[i]);
            double[] p = shares(i);
            for (int cell = 0; share > 0 && cell < covariance.length; cell++) {
                int a = cell / size;
                int b = cell % size;
                covariance[cell] += (read > 1 ? share * share * p[a] * ((a == b ? 1 : 0) - p[b]) / (read - 1) : 0)
                        + share * (p[a] - overall[a]) * (p[b] - overall[b]) / all;
            }
        }
        return covariance;
    }

    /** Redraws the lengths, and as many ages in each class as were read. */
    Key redrawn(RandomGenerator random) {
        double[][] ages = new double[aged.length][];
        Arrays.setAll(ages, i -> Vectors.multinomial((int) Vectors.sum(aged[i]), aged[i], random));
        return new Key(classes, Vectors.multinomial((int) Vectors.sum(measured), measured, random), ages);
    }
}
