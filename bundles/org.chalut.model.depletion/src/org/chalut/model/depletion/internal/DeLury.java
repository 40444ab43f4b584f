package org.chalut.model.depletion.internal;

import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.Inputs;
import org.chalut.api.table.Roles;

/**
 * DeLury's regression, ln I = ln(q N1) - q E, with E the effort so far (Seber 2002). Effort is the catch over the
 * index, so that one q serves both even if the index is of only a part of the fishery.
 */
public final class DeLury extends Regression<Regression.Closed> {
    @Override
    public Class<Closed> settings() {
        return Closed.class;
    }

    @Override
    String removed() {
        return "Effort so far";
    }

    @Override
    DepletionLine line(Inputs inputs, Closed settings, Findings findings) {
        Stretch stretch = Stretch.read(inputs, settings.choice(), findings);
        Season season = stretch.season();
        double[] effort = new double[season.length()];
        stretch.steps().forEach(t -> {
            double index = stretch.index()[t];
            if (index > 0) {
                effort[t] = season.catches()[t] / index;
            } else if (index == 0 || season.catches()[t] > 0) {
                findings.error(
                        Place.input(Roles.STEP_INDEX.id()),
                        "The index is " + (index == 0 ? "zero" : "missing") + " at step "
                                + season.steps().get(t) + season.where()
                                + ", and DeLury's method needs a positive one wherever there was fishing.",
                        "Merge steps, or use the method leslie.");
            }
        });
        findings.refuseIfErrors();
        return DepletionLine.of(stretch, stretch.cumulated(effort, settings.halfStep()), true);
    }
}
