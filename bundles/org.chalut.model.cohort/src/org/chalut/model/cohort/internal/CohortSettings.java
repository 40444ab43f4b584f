package org.chalut.model.cohort.internal;

import org.chalut.api.setting.Setting;

/** How the cohorts of a VPA end at the oldest age. */
public record CohortSettings(
        @Setting(
                name = "cohort-end",
                label = "End of the cohorts",
                byDefault = "last-true-age",
                meaning = "Cohorts end at the last true age, with the plus group apart, or run through the plus group")
        End end,

        @Setting(
                name = "oldest-ages",
                label = "Ages for the oldest F",
                byDefault = "3",
                min = 1,
                meaning = "Where no terminal F is given, F at the oldest age is the mean of so many younger ages")
        int oldestAges,

        @Setting(
                name = "oldest-ratio",
                label = "Ratio for the oldest F",
                byDefault = "1",
                above = 0,
                max = 100,
                meaning = "Factor on that mean")
        double oldestRatio) {

    /** The two ways to end a cohort. */
    public enum End {
        LAST_TRUE_AGE,
        PLUS_GROUP
    }
}
