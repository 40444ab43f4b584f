package org.chalut.model.advice.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.Unused;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Table;
import org.chalut.fisheries.Recruits;

/**
 * The recruits of each forecast year: those of a dataset where it has the year, and else those of the settings.
 *
 * @param origin where those of the first advised year come from, for a sentence
 */
record PredictedRecruits(double[] byYear, String origin) {
    static final Input INPUT = Input.dataset(Recruits.FORECAST)
            .optional()
            .meaning("Recruits of some forecast years, as predicted from surveys");

    static PredictedRecruits of(Inputs inputs, ForecastSettings settings, AgeAssessment assessment, Findings findings) {
        double[] assumed = settings.recruits().of(assessment);
        String origin = settings.recruits().origin(assessment);
        Optional<Dataset> given = inputs.dataset(INPUT.name());
        if (given.isEmpty()) {
            return new PredictedRecruits(assumed, origin);
        }
        Place place = Place.dataset(given.get().name());
        Table table = given.get().table();
        if (table.axes().size() != 1
                || table.columns().size() != 1
                || !table.findAxis(Axis.YEAR).map(Axis::isNumeric).orElse(false)) {
            throw new Refusal(place, "It must be one column by year, but it is " + table + ".", "Import it again.");
        }
        if (!settings.recruits().given().isEmpty()) {
            findings.warning(place, "It is not used, because the setting recruits is given.", "Remove one of the two.");
            return new PredictedRecruits(assumed, origin);
        }
        int first = assessment.data().years().last() + 1;
        double[] recruits =
                new double[settings.interim().years() + settings.options().years() + 1];
        List<String> predicted = new ArrayList<>();
        for (int i = 0; i < recruits.length; i++) {
            boolean known = table.axis(Axis.YEAR).positionOf(first + i) >= 0 && !Double.isNaN(table.at(first + i));
            recruits[i] = known ? table.at(first + i) : assumed[0];
            if (known) {
                predicted.add(Integer.toString(first + i));
            }
        }
        if (predicted.isEmpty()) {
            findings.warning(
                    place,
                    "It has no year of the forecast, which starts in " + first + ", and is not used.",
                    "Bring it up to date.");
            return new PredictedRecruits(assumed, origin);
        }
        Unused.outside(List.of(given.get()), Axis.YEAR, new Span(first, first + recruits.length - 1), findings);
        return new PredictedRecruits(
                recruits,
                "from " + given.get().name() + " in " + String.join(", ", predicted) + ", and else " + origin);
    }
}
