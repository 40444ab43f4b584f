package org.chalut.model.advice.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.chalut.api.setting.Setting;
import org.chalut.fisheries.RecentSettings;
import org.chalut.fisheries.Recruits;

/** The settings of the short-term forecast. */
public record ForecastSettings(
        @Setting(name = "", meaning = "Catch options") Options options,
        @Setting(name = "", meaning = "Interim year") Interim interim,
        @Setting(name = "", meaning = "Recruitment") Recruits recruits,
        @Setting(name = "", meaning = "Status quo") RecentSettings recent) {

    /** The ways of fishing to compare. Each reference point is an option too. */
    public record Options(
            @Setting(
                    name = "advice",
                    label = "Advised option",
                    byDefault = "auto",
                    meaning =
                            "The option put first as the advice: a reference point, or the first value of a list of targets."
                                    + " With auto it is Fmsy, failing that F0.1, and failing that status quo")
            Advice advice,

            @Setting(
                    name = "multipliers",
                    label = "F multipliers",
                    byDefault = "0,0.25,0.5,0.75,1,1.25,1.5",
                    min = 0,
                    max = 1000,
                    meaning = "Multipliers of status quo F")
            List<Double> multipliers,

            @Setting(
                    name = "target-f",
                    label = "Target F",
                    min = 0,
                    max = 100,
                    unit = "per year",
                    meaning = "Values of mean F")
            List<Double> meanF,

            @Setting(name = "target-catch", min = 0, unit = "t", meaning = "Catches, discards included")
            List<Double> catches,

            @Setting(name = "target-landings", min = 0, unit = "t", meaning = "Landings")
            List<Double> landings,

            @Setting(
                    name = "years",
                    label = "Years of each option",
                    byDefault = "1",
                    min = 1,
                    max = 100,
                    unit = "years",
                    meaning = "How long each option is held")
            int years,

            @Setting(
                    name = "afterwards",
                    label = "Fishing afterwards",
                    byDefault = "same-f",
                    meaning =
                            "Fishing in the year after that, which bears on its spawning biomass if fishing comes before spawning")
            Afterwards afterwards,

            @Setting(
                    name = "max-f",
                    label = "Highest F",
                    byDefault = "5",
                    above = 0,
                    max = 100,
                    unit = "per year",
                    meaning = "Highest mean F spent on a target catch. What it cannot take is a shortfall")
            double maxF,

            @Setting(
                    name = "ssb-limit",
                    label = "SSB limit",
                    above = 0,
                    unit = "t",
                    meaning = "A limit of spawning biomass to draw and to warn of")
            OptionalDouble ssbLimit) {}

    /** The years between the last assessed and the first advised. */
    public record Interim(
            @Setting(
                    name = "interim-years",
                    byDefault = "1",
                    min = 0,
                    max = 10,
                    unit = "years",
                    meaning = "Years between the last assessed and the first advised. Pelletier (1991) has none")
            int years,

            @Setting(
                    name = "interim-catch",
                    min = 0,
                    unit = "t",
                    meaning = "Catch in each of them. Unset: they are fished at status quo F")
            OptionalDouble catchWeight,

            @Setting(name = "interim-landings", min = 0, unit = "t", meaning = "Or their landings")
            OptionalDouble landings,

            @Setting(
                    name = "interim-f",
                    label = "Interim F",
                    min = 0,
                    max = 100,
                    unit = "per year",
                    meaning = "Or their mean F")
            OptionalDouble meanF) {}

    /** Which option is the advice. */
    public enum Advice {
        AUTO,
        FMSY,
        F01 {
            @Override
            public String toString() {
                return "f0.1";
            }
        },
        FMAX,
        SPR,
        STATUS_QUO,
        RECENT_CATCH,
        TARGET_F,
        TARGET_CATCH,
        TARGET_LANDINGS
    }

    /** Fishing in the year that follows an option. */
    public enum Afterwards {
        SAME_F,
        STATUS_QUO
    }
}
