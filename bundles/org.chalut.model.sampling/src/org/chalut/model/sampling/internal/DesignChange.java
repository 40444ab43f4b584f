package org.chalut.model.sampling.internal;

import java.util.Arrays;
import org.chalut.api.table.Numbers;

/**
 * Another sampling effort, as factors on the days, the boxes of a day and the fish aged in a box. None can pass the
 * whole of what there is.
 */
record DesignChange(double days, double boxes, double fish) {
    String name() {
        return days != 1
                ? "Days × " + Numbers.exact(days)
                : boxes != 1
                        ? "Boxes × " + Numbers.exact(boxes)
                        : fish != 1 ? "Fish × " + Numbers.exact(fish) : "As sampled";
    }

    /**
     * The variance at each age that a stratum would have: that of the formula, times the factor by which this change
     * would alter the sum of its stages. So with no change it is that of the estimate itself.
     */
    double[] variances(Stratum stratum, boolean corrected) {
        double[] variances = Vectors.diagonal(Variances.of(stratum, corrected).total(), stratum.ages());
        double[] now = new DesignChange(1, 1, 1).sumOfStages(stratum, corrected);
        double[] changed = sumOfStages(stratum, corrected);
        Arrays.setAll(variances, age -> now[age] == 0 ? changed[age] : variances[age] * changed[age] / now[age]);
        return variances;
    }

    /**
     * The spread that was seen between days holds that of the boxes and fish too, so each stage is first freed of the
     * next. One that comes out negative counts as zero.
     */
    private double[] sumOfStages(Stratum stratum, boolean corrected) {
        int ages = stratum.ages();
        double sampled = stratum.days().size();
        double[] trueDays = Vectors.diagonal(Variances.betweenDays(stratum), ages);
        double[] boxStage = new double[ages];
        double[] fishStage = new double[ages];
        for (Stratum.Day day : stratum.days()) {
            double m = day.boxes().size();
            if (m == 0) {
                continue;
            }
            double landed = day.landed();
            double taken = Math.min(landed, m * boxes);
            double[] noise = Vectors.diagonal(Variances.withinBoxes(day, ages, 1, corrected), ages);
            double[] trueBoxes = Vectors.add(Vectors.diagonal(Variances.betweenBoxes(day, ages), ages), -1, noise);
            Vectors.add(trueDays, -landed * (landed - m) / m / sampled, trueBoxes);
            Vectors.add(trueDays, -landed * landed / m / sampled, noise);
            Vectors.add(boxStage, landed * (landed - taken) / taken / sampled, trueBoxes);
            Vectors.add(
                    fishStage,
                    landed * landed / taken / sampled,
                    Vectors.diagonal(Variances.withinBoxes(day, ages, fish, corrected), ages));
        }
        double all = stratum.possibleDays();
        double n = Math.min(all, sampled * days);
        double[] variances = new double[ages];
        Arrays.setAll(
                variances,
                age -> Variances.scale(stratum)
                        * all
                        / n
                        * ((n == all ? 0 : (all - n) * Math.max(0, trueDays[age]))
                                + all * (Math.max(0, boxStage[age]) + fishStage[age])));
        return variances;
    }
}
