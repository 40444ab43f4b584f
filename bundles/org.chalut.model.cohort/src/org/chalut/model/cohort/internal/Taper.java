package org.chalut.model.cohort.internal;

import java.util.Arrays;
import java.util.List;
import org.chalut.api.assessment.AgeData;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.table.Roles;

/** Weights that make old years count for less in a tuning. */
final class Taper {
    private Taper() {}

    /** (1 - (d / range)^power)^power for a year d years before the last; 0 from the range on, and 1 within it at power 0. */
    static double[] of(int years, int range, double power) {
        double[] weights = new double[years];
        for (int d = 0; d < Math.min(years, range); d++) {
            weights[years - 1 - d] = power == 0 ? 1 : Math.pow(1 - Math.pow((double) d / range, power), power);
        }
        return weights;
    }

    /** Notes the indices of the years that have no weight. */
    static void noteUntuned(double[] taper, AgeData data, List<Fleet> fleets, Findings findings) {
        int ages = data.ages().size();
        for (int cell = 0; taper[cell / ages] == 0; cell++) {
            for (Fleet fleet : fleets) {
                if (fleet.has(cell)) {
                    long untuned =
                            Arrays.stream(taper).filter(weight -> weight == 0).count();
                    findings.note(
                            Place.input(Roles.FLEET_CATCH.id()),
                            "The indices before " + (data.years().first() + untuned)
                                    + " are not used, and nor is their effort, as they lie outside tsrange.",
                            "Raise tsrange to use them.");
                    return;
                }
            }
        }
    }
}
