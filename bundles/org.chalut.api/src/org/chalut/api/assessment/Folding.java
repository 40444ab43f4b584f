package org.chalut.api.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Severity;
import org.chalut.api.table.Numbers;

/** Folds the oldest ages of a stock into a plus group. */
final class Folding {
    /** An age with under this share of the numbers caught. */
    private static final double RARE = 0.01;

    private Folding() {}

    /** The values on a grid, as {@link AgeData#foldedAt} describes them. */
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

    /**
     * Warns of years in which the plus group has no catch though younger fish were caught. Its numbers come from its
     * catch, so it is then empty. The data may have had a younger plus group in those years. If they are
     * scattered, and the oldest fish caught are rare, chance is the likelier cause, and a note is enough.
     */
    static void checkPlusGroup(AgeData data, String catchName, Findings findings) {
        double[] catches = data.get(AtAge.CATCH);
        List<Integer> years = new ArrayList<>();
        int youngest = data.ages().last();
        boolean suspect = false;
        for (int year = data.years().first(); year <= data.years().last(); year++) {
            int oldest = data.ages().last();
            while (oldest >= data.ages().first() && catches[data.cell(year, oldest)] == 0) {
                oldest--;
            }
            if (oldest >= data.ages().first() && oldest < data.ages().last()) {
                years.add(year);
                youngest = Math.min(youngest, oldest);
                int row = data.cell(year, data.ages().first());
                double all =
                        Arrays.stream(catches, row, row + data.ages().size()).sum();
                suspect |=
                        catches[data.cell(year, oldest)] > RARE * all || years.containsAll(List.of(year - 1, year - 2));
            }
        }
        if (data.plusGroup().exists() && !years.isEmpty()) {
            findings.add(new Finding(
                    suspect ? Severity.WARNING : Severity.NOTE,
                    Place.dataset(catchName),
                    "The plus group, " + data.ages().last() + "+, is empty in "
                            + Numbers.ranges(years.stream()
                                    .mapToDouble(Integer::doubleValue)
                                    .toArray())
                            + ", while younger ages are fished. If the plus group was younger in those years, its fish"
                            + " are taken for one age, and the whole assessment is biased.",
                    "If so, set plus-group=" + youngest + ", or give the ages apart in all years."));
        }
    }
}
