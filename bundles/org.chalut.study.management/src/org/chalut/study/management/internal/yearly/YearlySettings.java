package org.chalut.study.management.internal.yearly;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.chalut.api.assessment.OperatingModel;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.Schema;
import org.chalut.api.setting.Setting;
import org.chalut.fisheries.RecentSettings;
import org.chalut.fisheries.Recruits;
import org.chalut.study.management.internal.age.Counted;
import org.chalut.study.management.internal.age.Recruitment;
import org.chalut.study.management.internal.loop.Implementation;
import org.chalut.study.management.internal.loop.Interim;
import org.chalut.study.management.internal.loop.Refitter;
import org.chalut.study.management.internal.loop.Shortcut;
import org.chalut.study.management.internal.loop.WorldSettings;

/** The world of the study closed-loop: all that a scenario can change. */
public record YearlySettings(
        @Setting(
                name = "tac-on",
                label = "What the TAC counts",
                byDefault = "catch",
                meaning = "What the TAC, and so the yield, counts")
        Counted counted,

        @Setting(name = "truth", meaning = "The true stock") Stock truth,

        @Setting(name = "observation", meaning = "Observation")
        Errors errors,

        @Setting(name = "assessment", meaning = "Assessment")
        Assessment assessment,

        @Setting(name = "implementation", meaning = "Implementation")
        Implementation implementation)
        implements WorldSettings<YearlySettings> {

    /** The operating model. All but refit and set are for a truth by age. */
    public record Stock(
            @Setting(name = "refit", label = "Changes to the refit", meaning = Refitter.REFIT)
            Optional<String> refit,

            @Setting(
                    name = "set",
                    label = "Settings of the truth",
                    meaning =
                            "For a truth that the model of the fit offers, such as a production or depletion one: its own settings, as NAME=VALUE with semicolons between them")
            Optional<String> own,

            @Setting(
                    name = "f-factor",
                    label = "Factor on past F",
                    byDefault = "1",
                    above = 0,
                    max = 20,
                    meaning = "Rebuild the history with its F and efforts times this factor, and the same recruits")
            double fFactor,

            @Setting(
                    name = "f-years",
                    label = "Years of status quo F",
                    byDefault = "3",
                    min = 1,
                    unit = "years",
                    meaning = "The true status quo F at age is the mean of so many last years")
            int fYears,

            @Setting(
                    name = "biology-years",
                    label = "Years of mean biology",
                    byDefault = "3",
                    min = 1,
                    unit = "years",
                    meaning = "Future weights, maturity and natural mortality are means over so many last fitted years")
            int biologyYears,

            @Setting(
                    name = "max-f",
                    label = "Highest F",
                    byDefault = "5",
                    above = 0,
                    max = 20,
                    unit = "per year",
                    meaning = "The cap on mean F, at which a TAC is not taken in full")
            double maxF,

            @Setting(
                    name = "min-f",
                    label = "Lowest F",
                    byDefault = "0.001",
                    above = 0,
                    max = 1,
                    unit = "per year",
                    meaning = "The mean F of a closed fishery. A cohort analysis needs some catch")
            double minF,

            @Setting(name = "", meaning = "True recruitment")
            Recruitment.Settings recruitment) {
        public Stock {
            if (minF >= maxF) {
                throw new IllegalArgumentException("min-f must be below max-f.");
            }
        }
    }

    /** The three levels of table 5.3 in Pelletier (1991). */
    public enum Level {
        EXACT,
        MINIMUM,
        PLAUSIBLE
    }

    /** The errors of observation. */
    public record Errors(
            @Setting(
                    name = "level",
                    label = "Level of errors",
                    byDefault = "plausible",
                    meaning =
                            "Exact data and known recruits; errors of 10 % and recruits known within 30 %; or errors of 20 % and unknown recruits")
            Level level,

            @Setting(
                    name = "catch-cv",
                    label = "CV of catches",
                    min = 0,
                    max = 1,
                    meaning = "The normal error of catches at age, total and by fleet. Unset: that of the level")
            OptionalDouble catchCv,

            @Setting(
                    name = "weight-cv",
                    label = "CV of weights",
                    min = 0,
                    max = 1,
                    meaning = "The normal error of weights at age. Unset: that of the level")
            OptionalDouble weightCv,

            @Setting(
                    name = "effort-cv",
                    label = "CV of effort",
                    min = 0,
                    max = 5,
                    meaning =
                            "The lognormal error of efforts. Unset: the CV of each fleet's own past efforts, or none if the level is exact")
            OptionalDouble effortCv,

            @Setting(
                    name = "recruit-cv",
                    label = "CV of coming recruits",
                    min = 0,
                    max = 1,
                    meaning = "The normal error with which coming recruits are known. Unset: as the level has it")
            OptionalDouble recruitCv,

            @Setting(
                    name = "index-cv",
                    label = "CV of the indices",
                    min = 0,
                    max = 5,
                    meaning =
                            "The lognormal error of an index with no ages. Unset: 0.01 if the level is exact; otherwise that of the fit or, for a truth by age, of the level")
            OptionalDouble indexCv) {
        /** A likelihood needs some error, so an index is never quite exact. */
        private static final double LEAST_CV = 0.01;

        static final Errors NONE = new Errors(
                Level.EXACT,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                OptionalDouble.empty());

        /** The error of catches or of weights. */
        public double cv(OptionalDouble given) {
            return given.orElse(
                    switch (level) {
                        case EXACT -> 0;
                        case MINIMUM -> 0.1;
                        case PLAUSIBLE -> 0.2;
                    });
        }

        /** The error of the index of biomass that is made for a truth by age. */
        public double biomassCv() {
            return indexCv.orElse(Math.max(LEAST_CV, cv(indexCv)));
        }

        /** The errors of a truth that a model offers. */
        OperatingModel.Errors offered() {
            return new OperatingModel.Errors(
                    cv(catchCv), level == Level.EXACT ? OptionalDouble.of(biomassCv()) : indexCv);
        }

        /** The error of the recruit survey; empty if there is none. */
        public OptionalDouble surveyCv() {
            return recruitCv.isPresent() || level == Level.PLAUSIBLE
                    ? recruitCv
                    : OptionalDouble.of(level == Level.EXACT ? 0 : 0.3);
        }
    }

    /** The assessment within the loop, and what it assumes. */
    public record Assessment(
            @Setting(
                    name = "model",
                    meaning =
                            "The id of a model that gives an assessment by age or the status of a stock, or shortcut for the truth with an error. Unset: that of the fit, with its settings")
            Optional<String> model,

            @Setting(name = "set", label = "Changed settings", meaning = Refitter.SET)
            Optional<String> changes,

            @Setting(
                    name = "window",
                    label = "Years read",
                    min = 3,
                    unit = "years",
                    meaning = "It reads only so many last years. Unset: all")
            OptionalInt window,

            @Setting(
                    name = "lag",
                    byDefault = "0",
                    min = 0,
                    max = 5,
                    unit = "years",
                    meaning =
                            "Years between the last data and the year of the TAC: 0 in Pelletier (1991), 1 in most working groups")
            int lag,

            @Setting(
                    name = "reviews",
                    label = "Reviews within the season",
                    min = 0,
                    meaning =
                            "For a truth with seasons: the steps after which the season so far is assessed and the decision reviewed, or 0 for none. Unset: the middle one")
            List<Integer> reviews,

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
                    meaning = "It assumes this multiple of the fitted natural mortality")
            double mFactor,

            @Setting(
                    name = "recruitment-mean",
                    byDefault = "arithmetic",
                    meaning = "The mean of its recruits that stands for unknown ones")
            Recruits.Mean mean,

            @Setting(name = "", meaning = "Its forecast") RecentSettings recent,

            @Setting(name = "shortcut", meaning = "The shortcut")
            Shortcut shortcut) {}

    /** The names of the settings that differ from their defaults. */
    public Stream<String> changed() {
        Schema<YearlySettings> schema = Schema.of(YearlySettings.class);
        List<Assignment> defaults = schema.describe(schema.parse());
        return schema.describe(this).stream()
                .filter(setting -> !defaults.contains(setting))
                .map(Assignment::name);
    }

    @Override
    public YearlySettings exact() {
        Assessment old = assessment;
        return new YearlySettings(
                counted,
                truth,
                Errors.NONE,
                new Assessment(
                        old.model(),
                        old.changes(),
                        old.window(),
                        old.lag(),
                        old.reviews(),
                        old.interim(),
                        old.mFactor(),
                        old.mean(),
                        old.recent(),
                        Shortcut.PERFECT),
                implementation);
    }
}
