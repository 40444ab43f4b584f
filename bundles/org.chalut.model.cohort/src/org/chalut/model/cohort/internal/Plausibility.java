package org.chalut.model.cohort.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Severity;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Numbers;
import org.chalut.fisheries.AgeAssessment;
import org.chalut.fisheries.AgeData;
import org.chalut.fisheries.AtAge;

/** Warns of estimates by age that no real stock is likely to have, whether or not their iterations converged. */
final class Plausibility {
    /** Per year, at any one age. It leaves under 1 % of the fish alive. */
    private static final double HIGHEST_F = 5;

    /** Per year. Mean F has seldom been estimated outside these limits in a stock that is fished. */
    private static final double HIGHEST_MEAN_F = 2.5;

    private static final double LOWEST_MEAN_F = 0.02;

    /** The survivors of XSA are half an iteration ahead of its numbers, so those of a lightly fished age may be a little over. */
    private static final double SURVIVOR_MARGIN = 1.01;

    /** An age with under this share of the numbers caught. */
    private static final double RARE = 0.01;

    private Plausibility() {}

    /**
     * Reports what is hard to believe.
     *
     * @throws Refusal if an estimate is not finite
     */
    static void check(AgeAssessment assessment, Findings findings) {
        AgeData data = assessment.data();
        int highest = 0;
        for (int cell = 0; cell < data.cells(); cell++) {
            if (!Double.isFinite(assessment.numbers()[cell] + assessment.f()[cell])) {
                findings.error(
                        Place.WHOLE,
                        "The fit broke down: it has no finite estimate for year " + data.yearOf(cell) + ", age "
                                + data.ageOf(cell) + ".",
                        "Look for extreme catches or indices in that cohort, or constrain the fit more.");
                findings.refuseIfErrors();
            }
            highest = assessment.f()[cell] > assessment.f()[highest] ? cell : highest;
        }
        if (assessment.f()[highest] > HIGHEST_F) {
            findings.warning(
                    Place.WHOLE,
                    "F reaches " + Numbers.rounded(assessment.f()[highest], 3) + " in " + data.yearOf(highest)
                            + " at age " + data.ageOf(highest) + ", which is hard to believe.",
                    "Check the catches and indices of that cohort.");
        }
        checkMeanF(assessment, findings);
        checkSurvivors(assessment, findings);
    }

    /** Judges the last year with a fishery, as the estimates of earlier years depend less on the tuning. */
    private static void checkMeanF(AgeAssessment assessment, Findings findings) {
        Span years = assessment.data().years();
        int year = years.last();
        while (year > years.first() && assessment.fbar(year) == 0) {
            year--;
        }
        double fbar = assessment.fbar(year);
        String found = "Mean F is " + Numbers.rounded(fbar, 2) + " in " + year;
        if (fbar < LOWEST_MEAN_F) {
            findings.warning(
                    Place.WHOLE,
                    found
                            + ", which is hard to believe unless the fishery was nearly closed. At so low an F, the catches"
                            + " say little about the size of the stock, which may be far too high.",
                    "Check the fleets, and what is assumed of F in the last year and at the oldest age.");
        } else if (fbar > HIGHEST_MEAN_F) {
            findings.warning(
                    Place.WHOLE,
                    found + ", which is hard to believe. The size of the stock may be far too low.",
                    "Check the catches and indices of that year.");
        }
    }

    private static void checkSurvivors(AgeAssessment assessment, Findings findings) {
        AgeData data = assessment.data();
        int year = data.years().last();
        for (int age = data.ages().first(); age < data.lastTrueAge(); age++) {
            double cohort = assessment.numbers()[data.cell(year, age)];
            double survivors = assessment.survivors()[age + 1 - data.ages().first()];
            if (survivors > SURVIVOR_MARGIN * cohort) {
                findings.warning(
                        Place.WHOLE,
                        "The " + Numbers.rounded(cohort, 3) + " thousand fish of age " + age + " in " + year + " leave "
                                + Numbers.rounded(survivors, 3) + " thousand survivors, which is impossible.",
                        "The iterations have not settled. Use neither figure.");
                return;
            }
        }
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
