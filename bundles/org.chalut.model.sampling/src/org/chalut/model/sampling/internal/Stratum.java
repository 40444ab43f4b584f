package org.chalut.model.sampling.internal;

import java.util.List;

/**
 * The samples of one stratum: days, boxes within a day, and fish within a box.
 *
 * @param year 0 if the samples state none
 * @param possibleDays N, the days on which there could be landings
 * @param totalBoxes the boxes landed on all those days, for the ratio form; else NaN
 * @param raising a factor from the sampled auction to the whole catch
 */
record Stratum(
        String name, int year, double possibleDays, double totalBoxes, double raising, List<Day> days, int ages) {
    /**
     * A sampled box.
     *
     * @param fish K, the fish in it
     * @param aged k, those whose age was read, by age
     */
    record Box(double fish, double[] aged) {
        double read() {
            return Vectors.sum(aged);
        }

        /** x, its numbers at age. */
        double[] numbers() {
            return Vectors.times(fish / read(), aged);
        }
    }

    /**
     * A sampled day. One with no landings has no box.
     *
     * @param landed M, the boxes landed
     */
    record Day(double landed, List<Box> boxes) {
        List<double[]> boxNumbers() {
            return boxes.stream().map(Box::numbers).toList();
        }

        int aged() {
            return (int) boxes.stream().mapToDouble(Box::read).sum();
        }
    }

    /** T, the numbers at age landed on each sampled day. */
    List<double[]> dayTotals() {
        return days.stream()
                .map(day -> Vectors.times(day.landed(), Vectors.mean(day.boxNumbers(), ages)))
                .toList();
    }

    boolean isRatio() {
        return !Double.isNaN(totalBoxes);
    }

    double meanBoxes() {
        return days.stream().mapToDouble(Day::landed).average().orElseThrow();
    }

    /** What turns the mean of day totals into the stratum's catch, given the mean boxes of those days. */
    double expansion(double meanBoxes) {
        return raising * (isRatio() && meanBoxes > 0 ? totalBoxes / meanBoxes : possibleDays);
    }

    /** The numbers of fish caught at age (Pelletier 1991, equation 3.1). */
    double[] estimate() {
        return Vectors.times(expansion(meanBoxes()), Vectors.mean(dayTotals(), ages));
    }

    /** Whether the variance between days can be known. */
    boolean hasVariance() {
        return days.size() > 1 || days.size() == possibleDays;
    }
}
