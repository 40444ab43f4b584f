package org.chalut.model.sampling.internal;

import java.util.List;

/**
 * The covariance of a catch at age, as the sum of its three stages (Pelletier 1991, equations 3.2 and 3.3).
 *
 * @param days NaN where a single day was sampled
 */
record Variances(double[] days, double[] boxes, double[] fish) {
    /**
     * The variances of a stratum.
     *
     * @param corrected whether the term of each box is made unbiased by r / (r - 1)
     */
    static Variances of(Stratum stratum, boolean corrected) {
        int cells = stratum.ages() * stratum.ages();
        double n = stratum.days().size();
        double all = stratum.possibleDays();
        double scale = scale(stratum);
        double[] boxes = new double[cells];
        double[] fish = new double[cells];
        for (Stratum.Day day : stratum.days()) {
            double m = day.boxes().size();
            if (m > 0) {
                Vectors.add(
                        boxes,
                        scale * all / n * day.landed() * (day.landed() - m) / m,
                        betweenBoxes(day, stratum.ages()));
                Vectors.add(fish, scale * all / n * day.landed(), withinBoxes(day, stratum.ages(), 1, corrected));
            }
        }
        return new Variances(
                n == all ? new double[cells] : Vectors.times(scale * all * (all - n) / n, betweenDays(stratum)),
                boxes,
                fish);
    }

    /** The square of the factor by which the ratio form and the raising differ from N times the mean day. */
    static double scale(Stratum stratum) {
        return Math.pow(stratum.expansion(stratum.meanBoxes()) / stratum.possibleDays(), 2);
    }

    /** The sample covariance of the day totals; for the ratio form, of what the boxes landed leave unexplained. */
    static double[] betweenDays(Stratum stratum) {
        List<double[]> totals = stratum.dayTotals();
        if (stratum.isRatio() && stratum.meanBoxes() > 0) {
            double[] mean = Vectors.mean(totals, stratum.ages());
            for (int j = 0; j < totals.size(); j++) {
                Vectors.add(totals.get(j), -stratum.days().get(j).landed() / stratum.meanBoxes(), mean);
            }
        }
        return Vectors.times(
                totals.size() > 1 ? 1.0 / (totals.size() - 1) : Double.NaN, Vectors.scatter(totals, stratum.ages()));
    }

    /** The sample covariance of the boxes of a day; zero for a single box. */
    static double[] betweenBoxes(Stratum.Day day, int ages) {
        return Vectors.times(1.0 / Math.max(1, day.boxes().size() - 1), Vectors.scatter(day.boxNumbers(), ages));
    }

    /** The mean covariance of the numbers in a box of a day, if so many times as many fish were aged. */
    static double[] withinBoxes(Stratum.Day day, int ages, double factor, boolean corrected) {
        double[] mean = new double[ages * ages];
        for (Stratum.Box box : day.boxes()) {
            double read = box.read();
            double share = Math.min(1, factor * read / box.fish());
            double weight = (1 - share)
                    / share
                    * (corrected && read > 1 ? read / (read - 1) : 1)
                    / day.boxes().size();
            double[] x = box.numbers();
            for (int cell = 0; cell < mean.length; cell++) {
                int a = cell / ages;
                int b = cell % ages;
                mean[cell] += weight * x[a] * ((a == b ? 1 : 0) - x[b] / box.fish());
            }
        }
        return mean;
    }

    /** The sum over strata, which are independent. */
    static Variances of(List<Stratum> strata, boolean corrected) {
        return strata.stream()
                .map(stratum -> of(stratum, corrected))
                .reduce((sum, one) -> new Variances(
                        Vectors.add(sum.days, 1, one.days),
                        Vectors.add(sum.boxes, 1, one.boxes),
                        Vectors.add(sum.fish, 1, one.fish)))
                .orElseThrow();
    }

    double[] total() {
        return Vectors.add(Vectors.add(days.clone(), 1, boxes), 1, fish);
    }
}
