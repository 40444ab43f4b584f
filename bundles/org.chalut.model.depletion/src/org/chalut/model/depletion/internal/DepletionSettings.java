package org.chalut.model.depletion.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Span;
import org.chalut.api.setting.Subject;

/** The settings of the state-space depletion model. */
public record DepletionSettings(
        @Setting(
                name = "model",
                label = "Hierarchy of seasons",
                byDefault = "1",
                meaning =
                        "1: each season has its own catchability and CV. 2: the same, with a catch-based prior on N1. 3: all share one of each."
                                + " hierarchical, random-walk: all share a CV, and catchability varies around a mean, or from season to season")
        Variant variant,

        @Setting(
                name = "cv-ratio",
                label = "Process CV over index CV",
                byDefault = "1",
                min = 0.01,
                max = 100,
                meaning = "CV of the process error over that of the indices")
        double cvRatio,

        @Setting(
                name = "floor",
                label = "Lowest expected abundance",
                byDefault = "1e-6",
                above = 0,
                below = 1,
                meaning = "Expected abundance never falls below this share of N1")
        double floor,

        @Setting(
                name = "chart-seasons",
                label = "Seasons to draw",
                ofData = true,
                refersTo = Subject.YEARS,
                meaning = "Seasons whose traces, priors and posteriors are drawn. Unset: the first")
        Optional<Span> charted,

        @Setting(name = "", meaning = "Data") Seasons.Selection selection,

        @Setting(name = "", meaning = "Mortality and second recruitment")
        Schedule.Settings schedule,

        @Setting(name = "", meaning = "Priors") PriorSettings priors) {

    /** What seasons have in common. */
    public enum Variant {
        SEPARATE("1"),
        CATCH_BASED("2"),
        POOLED("3"),
        HIERARCHICAL("hierarchical"),
        RANDOM_WALK("random-walk");

        private final String label;

        Variant(String label) {
            this.label = label;
        }

        /** Whether seasons share parameters. */
        boolean isJoint() {
            return this != SEPARATE && this != CATCH_BASED;
        }

        /** Whether a season's log catchability is a common one plus a deviation. */
        boolean hasDeviations() {
            return this == HIERARCHICAL || this == RANDOM_WALK;
        }

        @Override
        public String toString() {
            return label;
        }
    }

    /** A set of priors, and changes to it. Lognormal priors are given by their mode and CV. */
    public record PriorSettings(
            @Setting(
                    name = "priors",
                    label = "Set of priors",
                    byDefault = "scaled",
                    meaning =
                            "Priors scaled to the catches and indices, or those of Robert (2008), which suit 1e8 animals")
            Base base,

            @Setting(
                    name = "n1-prior",
                    label = "Prior on N1",
                    meaning = "The form of the prior on N1. Unset: catch-based in model 2, otherwise lognormal")
            Optional<AbundanceForm> n1Form,

            @Setting(
                    name = "n1-mode",
                    label = "Prior mode of N1",
                    above = 0,
                    meaning = "Mode of the lognormal prior on N1")
            OptionalDouble n1Mode,

            @Setting(
                    name = "n1-cv",
                    label = "Prior CV of N1",
                    above = 0,
                    meaning = "CV of the prior on N1, of either form")
            OptionalDouble n1Cv,

            @Setting(
                    name = "h-a",
                    label = "Share caught, beta shape a",
                    byDefault = "8",
                    above = 0,
                    meaning = "Catch-based prior: the share h of N1 that is caught is Beta(h-a, h-b)")
            double harvestA,

            @Setting(
                    name = "h-b",
                    label = "Share caught, beta shape b",
                    byDefault = "2",
                    above = 0,
                    meaning = "Its second parameter")
            double harvestB,

            @Setting(
                    name = "q-prior",
                    label = "Prior on catchability",
                    byDefault = "lognormal",
                    meaning = "The form of the prior on catchability")
            CatchabilityForm qForm,

            @Setting(
                    name = "q-mode",
                    label = "Prior mode of catchability",
                    above = 0,
                    meaning = "Mode of the lognormal prior on catchability")
            OptionalDouble qMode,

            @Setting(name = "q-cv", label = "Prior CV of catchability", above = 0, meaning = "Its CV")
            OptionalDouble qCv,

            @Setting(
                    name = "logq-min",
                    label = "Lowest log catchability",
                    min = -300,
                    meaning = "Lower bound of log catchability")
            OptionalDouble logQMin,

            @Setting(
                    name = "logq-max",
                    label = "Highest log catchability",
                    max = 300,
                    meaning = "Upper bound of log catchability")
            OptionalDouble logQMax,

            @Setting(
                    name = "q-spread",
                    label = "Spread of log catchability",
                    byDefault = "0.5",
                    above = 0,
                    meaning = "Scale of the half-normal prior on the sd of log catchability between seasons")
            double qSpread,

            @Setting(
                    name = "cv-min",
                    label = "Lowest index CV",
                    byDefault = "0.001",
                    above = 0,
                    meaning = "Lower bound of the CV of the indices, whose log variance is uniform")
            double cvMin,

            @Setting(
                    name = "cv-max",
                    label = "Highest index CV",
                    byDefault = "100",
                    above = 0,
                    meaning = "Its upper bound")
            double cvMax,

            @Setting(
                    name = "alpha-max",
                    label = "Highest second recruitment",
                    byDefault = "1",
                    above = 0,
                    meaning = "The second recruitment over N1 is uniform from 0 to this")
            double alphaMax) {}

    /** Where priors come from. */
    public enum Base {
        SCALED,
        ROBERT2008
    }

    /** A form of the prior on N1. */
    public enum AbundanceForm {
        LOGNORMAL,
        CATCH_BASED
    }

    /** A form of the prior on catchability. */
    public enum CatchabilityForm {
        LOGNORMAL,
        LOG_UNIFORM
    }
}
