package org.chalut.model.length.internal;

import org.chalut.api.setting.Setting;

/** The settings of the length model that say how its data are weighed. */
public record Weighing(
        @Setting(
                name = "compositions",
                label = "Likelihood of lengths",
                byDefault = "robust",
                meaning =
                        "Likelihood of lengths. The robust ones take their variance from the predicted or the observed proportions")
        Compositions compositions,

        @Setting(
                name = "max-sample",
                label = "Largest sample size",
                byDefault = "500",
                min = 1,
                max = 1e6,
                meaning = "Most fish that a length sample counts for")
        double maxSample,

        @Setting(
                name = "first-weight",
                label = "Weight in the first phase",
                byDefault = "0.01",
                above = 0,
                max = 1,
                meaning = "Weight of the compositions in the first phase")
        double firstWeight,

        @Setting(
                name = "variances",
                byDefault = "moments",
                meaning =
                        "Variances of landings and gamma surveys: concentrated out, with a survey's from its moments or at its maximum; or explicit parameters")
        Variances variances,

        @Setting(
                name = "survey-constant",
                byDefault = "0",
                min = 0,
                meaning = "Added to survey catches and their predictions. With 0, zero catches are left out")
        double surveyConstant,

        @Setting(
                name = "extra-index-error",
                byDefault = "0",
                min = 0,
                meaning = "Added to the log standard errors of indices")
        double extraIndexError,

        @Setting(
                name = "discard-error",
                byDefault = "0.5",
                above = 0,
                meaning = "Log standard error of discards that have none")
        double discardError,

        @Setting(
                name = "landings-error",
                byDefault = "0",
                min = 0,
                max = 2,
                meaning =
                        "Log standard error of landings that have no effort. With 0 they are taken exactly; otherwise their F in each season is a parameter")
        double landingsError) {
    /** The likelihood of a length composition. */
    public enum Compositions {
        ROBUST,
        ROBUST_OBSERVED,
        MULTINOMIAL
    }

    /** Where the variances of landings and surveys come from. */
    public enum Variances {
        /** Concentrated out; the shape of a survey by its moments. */
        MOMENTS,
        /** Concentrated out at their exact maximum. */
        MAXIMUM,
        /** Parameters like any other. */
        EXPLICIT
    }
}
