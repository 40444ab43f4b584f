package org.chalut.model.cohort.internal;

import org.chalut.api.assessment.StockSettings;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Subject;

/** The settings of XSA. Those of the fit have the names and defaults of FLXSA. */
public record XsaSettings(
        @Setting(name = "", meaning = "Catchability") Catchability catchability,
        @Setting(name = "", meaning = "Shrinkage") Shrinkage shrinkage,
        @Setting(name = "", meaning = "Iterations") Iterations iterations,
        @Setting(name = "", meaning = "Stock") StockSettings stock,
        @Setting(name = "", meaning = "Tuning fleets") FleetSettings fleets) {

    /** How indices relate to numbers. */
    public record Catchability(
            @Setting(
                    name = "rage",
                    label = "Last age of the power model",
                    refersTo = Subject.AGES,
                    byDefault = "0",
                    meaning = "Up to this age, catchability depends on abundance. Below the first age: at none")
            int rage,

            @Setting(
                    name = "qage",
                    label = "Age of the catchability plateau",
                    refersTo = Subject.AGES,
                    byDefault = "10",
                    meaning = "Older ages share the catchability of this one")
            int qage,

            @Setting(
                    name = "min.nse",
                    label = "Lowest standard error",
                    byDefault = "0.3",
                    min = 0,
                    meaning = "Lowest log standard error of a fleet's estimate")
            double minSe,

            @Setting(
                    name = "tsrange",
                    label = "Years in the tuning",
                    byDefault = "20",
                    min = 1,
                    unit = "years",
                    meaning = "Only so many last years count in the tuning")
            int tsrange,

            @Setting(
                    name = "tspower",
                    label = "Power of the taper",
                    byDefault = "3",
                    min = 0,
                    meaning = "Taper within that range: 0 none, 1 linear, 3 tricubic")
            double tspower) {}

    /** What survivors are drawn towards besides the indices. */
    public record Shrinkage(
            @Setting(
                    name = "shk.f",
                    label = "Shrink to mean F",
                    byDefault = "true",
                    meaning = "Shrink survivors towards those of a mean F")
            boolean toMeanF,

            @Setting(
                    name = "fse",
                    label = "Standard error of shrinkage",
                    byDefault = "0.5",
                    above = 0,
                    meaning = "Log standard error of that mean: the larger, the weaker")
            double se,

            @Setting(
                    name = "shk.yrs",
                    label = "Years of shrinkage",
                    byDefault = "5",
                    min = 1,
                    unit = "years",
                    meaning = "Earlier years in the mean, for the last year")
            int years,

            @Setting(
                    name = "shk.ages",
                    label = "Ages of shrinkage",
                    byDefault = "5",
                    min = 1,
                    meaning = "Younger ages in the mean, for the last true age")
            int ages,

            @Setting(
                    name = "shk.n",
                    label = "Shrink to mean numbers",
                    byDefault = "true",
                    meaning = "Shrink last-year cohorts up to age rage towards the mean population")
            boolean toMeanN) {}

    /** How cohorts are solved, and when to stop. */
    public record Iterations(
            @Setting(
                    name = "maxit",
                    label = "Most iterations",
                    byDefault = "30",
                    min = 1,
                    max = 100_000,
                    meaning = "Most iterations")
            int maxit,

            @Setting(
                    name = "tol",
                    label = "Tolerance",
                    byDefault = "1e-9",
                    min = 0,
                    meaning = "Converged when the mean squared change in last-year F is no more than this")
            double tol,

            @Setting(
                    name = "vpa",
                    label = "Exact catch equation",
                    byDefault = "false",
                    meaning = "Use the exact catch equation instead of Pope's approximation")
            boolean exact) {}
}
