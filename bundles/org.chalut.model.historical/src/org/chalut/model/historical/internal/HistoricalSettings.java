package org.chalut.model.historical.internal;

import org.chalut.api.setting.Setting;

/** The settings of the multi-group depletion model. */
public record HistoricalSettings(
        @Setting(
                name = "recruitment",
                byDefault = "balanced",
                meaning =
                        "balanced: a constant recruitment holds an unfished stock at N0. none: no recruitment, as printed in the source")
        Recruitment recruitment,

        @Setting(
                name = "catchability",
                byDefault = "classes",
                meaning =
                        "classes: one q for each q_class of the priors. shared: one for all, with the prior of q-a and q-b. separate: one for each group")
        Catchability catchability,

        @Setting(
                name = "variance-ratio",
                byDefault = "1",
                min = 0.001,
                max = 1000,
                meaning = "Variance of the observations over that of the process")
        double varianceRatio,

        @Setting(
                name = "relative-index",
                byDefault = "true",
                meaning =
                        "Measure a group's observation error in units of its mean CPUE. If not, the ratio depends on the unit of CPUE")
        boolean relativeIndex,

        @Setting(
                name = "floor",
                label = "Lowest expected abundance",
                byDefault = "1e-6",
                above = 0,
                below = 1,
                meaning = "Expected abundance never falls below this share of N0")
        double floor,

        @Setting(
                name = "n0-prior",
                label = "Prior on N0",
                byDefault = "uniform",
                meaning = "Shape of the prior on N0, up to each group's N0_max")
        Shape shape,

        @Setting(
                name = "n0-lowest",
                label = "Lowest N0, as a share",
                byDefault = "1e-6",
                above = 0,
                max = 0.01,
                meaning = "Lower bound of a log-uniform prior, as a share of the upper")
        double lowest,

        @Setting(
                name = "bound-factor",
                label = "Factor on highest N0",
                byDefault = "1",
                above = 0,
                meaning = "Multiplies every N0_max")
        double boundFactor,

        @Setting(
                name = "m-level",
                label = "Spread of the prior on M",
                byDefault = "0.1",
                above = 0,
                meaning = "Spread of the prior on M, for groups with no M_sd and no M_level")
        double mLevel,

        @Setting(
                name = "m-level-as",
                label = "Meaning of that spread",
                byDefault = "cv",
                meaning = "What a level of M is")
        Level mLevelAs,

        @Setting(
                name = "q-a",
                label = "Catchability, beta shape a",
                byDefault = "2",
                above = 0,
                meaning = "First shape of the beta prior on q, where the priors give no q_a")
        double qA,

        @Setting(
                name = "q-b",
                label = "Catchability, beta shape b",
                byDefault = "70000",
                min = 1,
                meaning = "Second shape of the beta prior on q, where the priors give no q_b")
        double qB,

        @Setting(
                name = "variance-max",
                label = "Highest process variance",
                byDefault = "1",
                above = 0,
                meaning = "Upper bound of the uniform prior on each process variance")
        double varianceMax) {

    /** What replaces the fish that die naturally. */
    public enum Recruitment {
        BALANCED,
        NONE
    }

    /** Which groups share a catchability. */
    public enum Catchability {
        CLASSES,
        SHARED,
        SEPARATE
    }

    /** The prior on N0. */
    public enum Shape {
        UNIFORM,
        LOG_UNIFORM
    }

    /** How the level of the prior on M is read. */
    public enum Level {
        CV,
        VARIANCE,
        SD;

        double sd(double level, double m) {
            return switch (this) {
                case CV -> level * m;
                case VARIANCE -> Math.sqrt(level);
                case SD -> level;
            };
        }
    }

    /** B of the equations. */
    double balance() {
        return recruitment == Recruitment.BALANCED ? 1 : 0;
    }
}
