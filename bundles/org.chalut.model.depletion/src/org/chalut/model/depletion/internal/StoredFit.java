package org.chalut.model.depletion.internal;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.finding.Severity;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.result.Result;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Table;

/** The result of a state-space depletion, as the methods that build on it read it. */
record StoredFit(Result result) {
    static final Input INPUT = Input.result("fit", Depletion.KIND, "Depletion fit");
    static final Place PLACE = Place.input(INPUT.name());

    /**
     * The fit among the inputs. Its warnings are passed on as one.
     *
     * @throws Refusal if it has not converged, or has no draws
     */
    static StoredFit read(Inputs inputs, Findings findings) {
        Result result = inputs.result(INPUT.name()).orElseThrow();
        if (result.findTable("draws").isEmpty()) {
            throw new Refusal(
                    PLACE,
                    "The fit has no posterior draws, so its uncertainty cannot be carried on.",
                    "Fit it with a sampler, such as nuts.");
        }
        if (!result.converged()) {
            throw new Refusal(PLACE, "The fit has not converged.", "Deal with its warnings, and run it again.");
        }
        String warnings = result.findings().stream()
                .filter(finding -> finding.severity() == Severity.WARNING)
                .map(Finding::cause)
                .collect(Collectors.joining(" "));
        if (!warnings.isEmpty()) {
            findings.warning(PLACE, "This rests on a fit with warnings. " + warnings, "Deal with them first.");
        }
        return new StoredFit(result);
    }

    /** A quantile of the values that are not missing; NaN if all are. */
    static double quantile(double[] values, double share) {
        return StatUtils.percentile(values, 100 * share);
    }

    Axis seasons() {
        return result.table("seasons").axes().getFirst();
    }

    /** The draws of a quantity in a season, or of the one that all seasons share; none if there is neither. */
    double[] draws(String stem, int season) {
        Table draws = result.table("draws");
        return Stream.of(stem + "[" + (season + 1) + "]", stem)
                .filter(name -> draws.axis("parameter").positionOf(name) >= 0)
                .findFirst()
                .map(name -> draws.slice("parameter", name).columns().getFirst().toArray())
                .orElse(new double[0]);
    }

    /** A column of the data, over the fitted steps of a season. */
    double[] steps(String column, int season) {
        return Arrays.stream(result.table("steps")
                        .slice("season", seasons().key(season))
                        .column(column)
                        .toArray())
                .filter(value -> !Double.isNaN(value))
                .toArray();
    }

    double convention(String name) {
        return result.table("conventions").column(name).number(0);
    }
}
