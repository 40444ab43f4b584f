package org.chalut.model.advice.internal;

import java.util.List;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.result.Result;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;

/** A few figures that identify an assessment, so that a forecast can tell if its reference points come from another. */
final class Basis {
    static final String TABLE = "basis";

    private Basis() {}

    static Table of(AgeAssessment assessment) {
        int year = assessment.data().years().last();
        return Table.of(
                List.of(),
                Column.ofText("fbar-ages", List.of(assessment.fbarAges().toString())),
                Column.of("last-year", "", year),
                Column.of("fbar", "per year", assessment.fbar(year)));
    }

    /** Refuses points whose mean F is over other ages, and warns of points from another assessment. */
    static void compare(Result points, AgeAssessment assessment, Place place, Findings findings) {
        Table own = of(assessment);
        points.findTable(TABLE).filter(theirs -> !theirs.equals(own)).ifPresent(theirs -> {
            String ages = theirs.column("fbar-ages").text(0);
            if (ages.equals(assessment.fbarAges().toString())) {
                findings.warning(
                        place,
                        "The reference points come from another assessment than the one that is forecast.",
                        "Check that this is meant.");
            } else {
                findings.error(
                        place,
                        "The reference points are means of F over ages " + ages + ", but the assessment uses "
                                + assessment.fbarAges() + ".",
                        "Compute them from this assessment.");
            }
        });
    }
}
