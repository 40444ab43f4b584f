package org.chalut.model.sampling.internal;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * The fish that share one age-length key.
 *
 * @param year 0 if the samples state none
 * @param landed the fish landed in the stratum; or those measured, where that is not known
 * @param days the key of each sampled day; one in all if the days are not known
 * @param toNearest whether a class with no ages takes those of the nearest, or is left out
 */
record KeyStratum(String name, int year, double landed, List<Key> days, boolean toNearest) {
    Key pooled() {
        return days.stream().reduce(Key::plus).orElseThrow();
    }

    double[] numbers() {
        return Vectors.times(landed, pooled().filled(toNearest).proportions());
    }

    double[] covariance() {
        return Vectors.times(landed * landed, pooled().filled(toNearest).covariance());
    }

    /** Draws days, then fish within each, and builds the key anew. A draw with no aged fish at all is made again. */
    double[] bootstrap(RandomGenerator random) {
        Key key;
        do {
            key = Stream.generate(() -> days.get(random.nextInt(days.size())).redrawn(random))
                    .limit(days.size())
                    .reduce(Key::plus)
                    .orElseThrow();
        } while (!key.hasAges() || Vectors.sum(key.filled(toNearest).measured()) == 0);
        return Vectors.times(landed, key.filled(toNearest).proportions());
    }
}
