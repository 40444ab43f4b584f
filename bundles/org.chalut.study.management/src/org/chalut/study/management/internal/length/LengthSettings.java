package org.chalut.study.management.internal.length;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.chalut.api.setting.Setting;
import org.chalut.study.management.internal.loop.Implementation;
import org.chalut.study.management.internal.loop.Interim;
import org.chalut.study.management.internal.loop.Refitter;
import org.chalut.study.management.internal.loop.Shortcut;
import org.chalut.study.management.internal.loop.WorldSettings;

/** The world of a length-structured closed loop: all that a scenario can change. */
public record LengthSettings(
        @Setting(name = "", meaning = "The stock") LengthStock.Settings stock,
        @Setting(name = "truth", meaning = "The true stock") Truth truth,

        @Setting(name = "observation", meaning = "Observation")
        Errors errors,

        @Setting(name = "assessment", meaning = "Assessment")
        Assessment assessment,

        @Setting(name = "implementation", meaning = "Implementation")
        Implementation implementation)
        implements WorldSettings<LengthSettings> {

    /** A likelihood needs some error, so samples and surveys are never quite exact. */
    private static final int MANY_FISH = 20_000;

    private static final double LEAST_CV = 0.01;

    /** How a TAC acts on the fleets. */
    public enum TacUse {
        SCALE,
        STOP
    }

    /** The operating model. */
    public record Truth(
            @Setting(name = "refit", label = "Changes to the refit", meaning = Refitter.REFIT)
            Optional<String> refit,

            @Setting(
                    name = "recruit-sd",
                    label = "Log SD of recruits",
                    byDefault = "0",
                    min = 0,
                    max = 3,
                    meaning = "The standard deviation of log recruits, in each nursery apart. Their mean is kept")
            double recruitSd,

            @Setting(
                    name = "recruit-correlation",
                    byDefault = "0",
                    min = 0,
                    below = 1,
                    meaning = "Their correlation from year to year")
            double correlation,

            @Setting(
                    name = "breakpoint",
                    byDefault = "0",
                    min = 0,
                    unit = "t",
                    meaning = "Below this biomass at spawning, recruits fall in proportion to it")
            double breakpoint,

            @Setting(
                    name = "tac-use",
                    label = "Use of the TAC",
                    byDefault = "scale",
                    meaning =
                            "All effort is scaled to take the TAC, or each fleet fishes as usual and stops when it has landed its share")
            TacUse tacUse,

            @Setting(
                    name = "max-effort",
                    label = "Highest effort",
                    byDefault = "10",
                    min = 1,
                    max = 1000,
                    meaning = "The cap on effort, and so on F, as a multiple of the last fitted year's")
            double maxEffort,

            @Setting(name = "", meaning = "Its calendar") Calendar calendar) {}

    /** The errors of observation. */
    public record Errors(
            @Setting(
                    name = "landings-cv",
                    label = "CV of landings",
                    byDefault = "0.1",
                    min = 0,
                    max = 1,
                    meaning = "The normal error of the landings of a fleet in a season")
            double landingsCv,

            @Setting(
                    name = "effort-cv",
                    label = "CV of effort",
                    byDefault = "0",
                    min = 0,
                    max = 5,
                    meaning = "The lognormal error of its effort")
            double effortCv,

            @Setting(
                    name = "measured",
                    label = "Fish measured",
                    byDefault = "500",
                    min = 2,
                    max = 1e6,
                    meaning = "The fish measured in each season, of each fleet that has lengths in the real data")
            int measured,

            @Setting(
                    name = "survey-season",
                    byDefault = "1",
                    min = 1,
                    meaning = "The season of a new survey of all zones. Empty: there is none")
            OptionalInt surveySeason,

            @Setting(
                    name = "survey-below",
                    label = "Largest length surveyed",
                    above = 0,
                    unit = "cm",
                    meaning = "It catches the fish below this length. Unset: all")
            OptionalDouble surveyBelow,

            @Setting(
                    name = "survey-cv",
                    label = "CV of the survey",
                    byDefault = "0.5",
                    min = 0.001,
                    max = 5,
                    meaning = "The lognormal error of its catch in a zone and a class")
            double surveyCv) {}

    /** The assessment within the loop, and what it assumes. */
    public record Assessment(
            @Setting(
                    name = "model",
                    byDefault = Refitter.SHORTCUT,
                    meaning =
                            "The id of a model that gives a length-structured assessment, or shortcut for the truth with an error. The fit's own model keeps its settings")
            String model,

            @Setting(name = "set", label = "Changed settings", meaning = Refitter.SET)
            Optional<String> changes,

            @Setting(
                    name = "lag",
                    byDefault = "0",
                    min = 0,
                    max = 5,
                    unit = "years",
                    meaning = "Years between the last data and the year of the TAC")
            int lag,

            @Setting(
                    name = "interim",
                    label = "Interim assumption",
                    byDefault = "status-quo",
                    meaning = "What the forecast assumes of those years")
            Interim interim,

            @Setting(
                    name = "m-factor",
                    label = "Factor on assumed M",
                    byDefault = "1",
                    above = 0,
                    max = 20,
                    meaning = "Its forecasts assume this multiple of the fitted natural mortality")
            double mFactor,

            @Setting(name = "shortcut", meaning = "The shortcut")
            Shortcut shortcut) {}

    @Override
    public LengthSettings exact() {
        Assessment old = assessment;
        return new LengthSettings(
                stock,
                truth,
                new Errors(0, 0, MANY_FISH, errors.surveySeason(), errors.surveyBelow(), LEAST_CV),
                new Assessment(old.model(), old.changes(), old.lag(), old.interim(), old.mFactor(), Shortcut.PERFECT),
                implementation);
    }
}
