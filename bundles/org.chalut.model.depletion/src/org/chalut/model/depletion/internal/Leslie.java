package org.chalut.model.depletion.internal;

import org.chalut.api.finding.Findings;
import org.chalut.api.model.Inputs;

/** Leslie's regression, I = q (N1 - K), with K the catch so far (Seber 2002). */
public final class Leslie extends Regression<Regression.Closed> {
    @Override
    public Class<Closed> settings() {
        return Closed.class;
    }

    @Override
    String removed() {
        return "Catch so far";
    }

    @Override
    DepletionLine line(Inputs inputs, Closed settings, Findings findings) {
        Stretch stretch = Stretch.read(inputs, settings.choice(), findings);
        return DepletionLine.of(stretch, stretch.cumulated(stretch.season().catches(), settings.halfStep()), false);
    }
}
