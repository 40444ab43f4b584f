package org.chalut.model.length.internal;

import java.util.random.RandomGenerator;

/** The likelihood of the observations of one component, given their predictions. Immutable. */
interface ErrorLaw {
    /**
     * The log density, less its {@link #constant}. Both arrays end in one more element, for the explicit dispersion.
     *
     * @param slopes receives its derivatives
     */
    double logDensity(double[] predicted, double[] slopes);

    /** The terms of the log density that no parameter changes. */
    double constant();

    /** The observations less the predictions, in standard deviations; NaN for those that are left out. */
    double[] residuals(double[] predicted);

    /** New observations around some predictions, none below 0. Those that are left out stay as they are. */
    double[] draw(double[] predicted, RandomGenerator random);

    /** Where its dispersion starts if it is a parameter; else NaN. */
    default double dispersion() {
        return Double.NaN;
    }
}
