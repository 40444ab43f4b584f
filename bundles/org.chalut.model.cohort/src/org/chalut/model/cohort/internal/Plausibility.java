package org.chalut.model.cohort.internal;

import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.assessment.AgeData;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Numbers;

/** Warns of estimates by age that no real stock is likely to have, whether or not their iterations converged. */
final class Plausibility {
    /** Per year, at any one age. It leaves under 1 % of the fish alive. */
    private static final double HIGHEST_F = 5;

    /** Per year. Mean F has seldom been estimated outside these limits in a stock that is fished. */
    private static final double HIGHEST_MEAN_F = 2.5;

    private static final double LOWEST_MEAN_F = 0.02;

    /** The survivors of XSA are half an iteration ahead of its numbers, so those of a lightly fished age may be a little over. */
    private static final double SURVIVOR_MARGIN = 1.01;

    private Plausibility() {}

    /** Starts the result of a cohort model, and reports what is hard to believe in it. */
    static Result.Builder describe(AgeAssessment assessment, Findings findings) {
        check(assessment, findings);
        Result.Builder result = Result.builder();
        assessment.addSummaryTo(result, findings);
        assessment.addTo(result);
        return result;
    }

    private static void check(AgeAssessment assessment, Findings findings) {
        AgeData data = assessment.data();
        int highest = 0;
        for (int cell = 0; cell < data.cells(); cell++) {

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
}
