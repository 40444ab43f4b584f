package org.chalut.model.cohort.internal;

import java.util.EnumMap;
import java.util.Map;
import org.chalut.fisheries.AgeData;
import org.chalut.fisheries.AtAge;

/** Folds the oldest ages of a stock into a plus group. */
final class Folding {
    private Folding() {}

    /**
     * Catches are summed. Every other quantity is averaged over the fish that it describes: the landed fish for
     * landings weights, the discarded for discard weights, and all those caught for the rest. Where there is no such
     * fish, the plus group keeps the value of its youngest age.
     */
    static Map<AtAge, double[]> fold(Map<AtAge, double[]> values, Grid from, int plusGroup) {
        int width = from.ages().size();
        int kept = plusGroup - from.ages().first() + 1;
        if (kept == width) {
            return values;
        }
        double[] catches = values.get(AtAge.CATCH);
        double[] share = values.get(AtAge.LANDED_FRACTION);
        Map<AtAge, double[]> folded = new EnumMap<>(AtAge.class);
        values.forEach((quantity, old) -> {
            double[] now = new double[from.years().size() * kept];
            for (int year = 0; year < from.years().size(); year++) {
                System.arraycopy(old, year * width, now, year * kept, kept);
                double fish = 0;
                double sum = 0;
                for (int cell = year * width + kept - 1; cell < (year + 1) * width; cell++) {
                    double count = switch (quantity) {
                        case LANDINGS_WEIGHT -> AgeData.times(catches[cell], share[cell]);
                        case DISCARD_WEIGHT -> AgeData.times(catches[cell], 1 - share[cell]);
                        default -> catches[cell];
                    };
                    fish += count;
                    sum += AgeData.times(count, old[cell]);
                }
                if (quantity == AtAge.CATCH || fish != 0) {
                    now[(year + 1) * kept - 1] = quantity == AtAge.CATCH ? fish : sum / fish;
                }
            }
            folded.put(quantity, now);
        });
        return folded;
    }
}
