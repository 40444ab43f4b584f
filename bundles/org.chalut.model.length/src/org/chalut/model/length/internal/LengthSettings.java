package org.chalut.model.length.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.chalut.api.assessment.LengthClasses;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Span;
import org.chalut.api.setting.Subject;
import org.chalut.length.Growth;

/** The structure of a length-structured stock, and how its data are weighed. */
public record LengthSettings(
        @Setting(
                name = "years",
                ofData = true,
                refersTo = Subject.YEARS,
                meaning = "Years to model. Unset: those of the landings and effort")
        Optional<Span> years,

        @Setting(
                name = "seasons",
                min = 1,
                max = 52,
                meaning = "Steps in a year. Unset: those of the landings and effort")
        OptionalInt seasons,

        @Setting(name = "classes", meaning = "Length classes")
        Classes classes,

        @Setting(name = "", meaning = "Biology") Biology biology,
        @Setting(name = "growth", meaning = "Growth") GrowthSettings growth,

        @Setting(name = "zone", meaning = "Zones. With none, the stock lives in one")
        List<Zone> zones,

        @Setting(name = "nursery", meaning = "Nurseries. With none, recruits enter the only zone in season 1")
        List<Nursery> nurseries,

        @Setting(name = "move", meaning = "Movement. All other fish stay where they are")
        List<Move> moves,

        @Setting(name = "unit", meaning = "Fishery units. A fleet in none is its own: logistic, in all zones")
        List<Unit> units,

        @Setting(name = "survey", meaning = "Surveys. One that is not listed covers all zones")
        List<Survey> surveys,

        @Setting(name = "", meaning = "Dynamics") Dynamics dynamics,
        @Setting(name = "", meaning = "Likelihood") Weighing weighing,

        @Setting(
                name = "fix",
                label = "Parameters to hold",
                refersTo = Subject.PARAMETER,
                meaning = "Parameters to hold at their starting values. * stands for any text")
        List<String> fixed,

        @Setting(name = "parameter", meaning = "Parameters to start, hold, bound or share")
        List<Change> changes,

        @Setting(
                name = "fbar",
                label = "Lengths of mean F",
                min = 0,
                unit = "cm",
                meaning = "Lengths over which F is averaged. Unset: from the L50 of maturity up")
        Optional<Span> fbar) {

    /** The model's own classes. Data on others are regrouped. */
    public record Classes(
            @Setting(
                    name = "from",
                    min = 0,
                    unit = "cm",
                    meaning = "Lower bound of the first class, which recruits enter")
            double from,

            @Setting(name = "to", above = 0, unit = "cm", meaning = "Upper bound of the last class")
            double to,

            @Setting(
                    name = "width",
                    label = "Class width",
                    byDefault = "2",
                    above = 0,
                    unit = "cm",
                    meaning = "Width of a class")
            double width) {}

    /** What is known of the fish. */
    public record Biology(
            @Setting(
                    name = "m",
                    label = "Natural mortality",
                    min = 0.001,
                    max = 10,
                    unit = "per year",
                    meaning = "Natural mortality")
            double m,

            @Setting(
                    name = "m-mature",
                    label = "Mortality of mature fish",
                    min = 0.001,
                    max = 10,
                    unit = "per year",
                    meaning = "That of mature fish. Unset: the same")
            OptionalDouble mMature,

            @Setting(
                    name = "weight.a",
                    label = "Length-weight factor a",
                    above = 0,
                    unit = "g",
                    meaning = "Weight in grams is a × (length in cm)^b")
            double a,

            @Setting(
                    name = "weight.b",
                    label = "Length-weight power b",
                    byDefault = "3",
                    min = 1,
                    max = 5,
                    meaning = "The power b")
            double b,

            @Setting(
                    name = "maturity.l50",
                    label = "Length at 50 % maturity",
                    above = 0,
                    unit = "cm",
                    meaning = "Length at which half are mature")
            double l50,

            @Setting(
                    name = "maturity.range",
                    label = "Range of maturity",
                    above = 0,
                    unit = "cm",
                    meaning = "Lengths from 25 % to 75 % mature")
            double range) {}

    /** Von Bertalanffy growth, with random increments. */
    public record GrowthSettings(
            @Setting(
                    name = "linf",
                    label = "Asymptotic length",
                    above = 0,
                    unit = "cm",
                    meaning = "Asymptotic length, which is held")
            double linf,

            @Setting(
                    name = "k",
                    label = "Growth rate K",
                    byDefault = "0.2",
                    above = 0,
                    unit = "per year",
                    meaning = "Starting value of the growth rate K")
            double k,

            @Setting(
                    name = "c",
                    label = "Variance parameter C",
                    byDefault = "0.5",
                    above = 0,
                    meaning = "Starting value of C, which sets the variance of an increment")
            double c,

            @Setting(name = "", meaning = "Increments") Increments increments) {}

    /** How growth is cut into classes. */
    public record Increments(
            @Setting(
                    name = "law",
                    label = "Law of the increment",
                    byDefault = "gamma",
                    meaning = "Distribution of an increment")
            Growth.Law law,

            @Setting(
                    name = "rule",
                    label = "Position within a class",
                    byDefault = "midpoint",
                    meaning = "Where fish lie within their class")
            Growth.Rule rule,

            @Setting(
                    name = "variance",
                    byDefault = "squared",
                    meaning = "The variance of an increment: C × mean², or C × mean")
            Growth.Variance variance) {
        Growth on(LengthClasses classes, int stepsPerYear) {
            return new Growth(classes, 1.0 / stepsPerYear, law, rule, variance);
        }
    }

    /** One part of the stock's range. */
    public record Zone(
            @Setting(name = "name", refersTo = Subject.ZONE, meaning = "Its name, as in the survey data")
            String name,

            @Setting(name = "area", byDefault = "1", above = 0, meaning = "Its area, in the same unit for all")
            double area) {}

    /** A source of recruits, with its own number each year. */
    public record Nursery(
            @Setting(name = "zone", refersTo = Subject.ZONE, meaning = "The zone that they enter. Unset: the only one")
            Optional<String> zone,

            @Setting(
                    name = "seasons",
                    byDefault = "1",
                    min = 1,
                    meaning = "When they enter. The shares of several seasons are estimated")
            List<Integer> seasons) {}

    /** Which fish move. */
    public enum Stage {
        IMMATURE,
        MATURE,
        ALL
    }

    /** One move at the start of a season. */
    public record Move(
            @Setting(name = "stage", byDefault = "all", meaning = "Which fish move")
            Stage stage,

            @Setting(name = "season", min = 1, meaning = "The season at whose start they move")
            int season,

            @Setting(name = "from", refersTo = Subject.ZONE, meaning = "The zone that they leave")
            String from,

            @Setting(name = "to", refersTo = Subject.ZONE, meaning = "The zone that they reach")
            String to,

            @Setting(name = "share", min = 0, max = 1, meaning = "The share that moves, or its starting value")
            OptionalDouble share,

            @Setting(name = "fixed", byDefault = "false", meaning = "Hold the share")
            boolean fixed) {}

    /** The shape of a selectivity curve. */
    public enum Shape {
        FLAT,
        LOGISTIC,
        DOME
    }

    /** Fleets that share their zones, their selectivity and their retention. */
    public record Unit(
            @Setting(name = "name", refersTo = Subject.FLEET, meaning = "Its name")
            String name,

            @Setting(
                    name = "fleets",
                    refersTo = Subject.FLEET,
                    meaning = "Its fleets, as the data name them. Unset: the one of its name")
            List<String> fleets,

            @Setting(
                    name = "zones",
                    refersTo = Subject.ZONE,
                    meaning = "Where it fishes, spreading its effort by area. Unset: everywhere")
            List<String> zones,

            @Setting(name = "selectivity", byDefault = "logistic", meaning = "Its curve")
            Shape selectivity,

            @Setting(
                    name = "selectivity-changes",
                    refersTo = Subject.YEARS,
                    meaning = "Years in which a new selectivity starts")
            List<Integer> selectivityChanges,

            @Setting(
                    name = "retention.l50",
                    label = "Length at 50 % retention",
                    above = 0,
                    unit = "cm",
                    meaning =
                            "Length at which half are landed. With data on discards it is estimated; with neither, all are landed")
            OptionalDouble retentionL50,

            @Setting(
                    name = "retention.range",
                    label = "Range of retention",
                    byDefault = "4",
                    above = 0,
                    unit = "cm",
                    meaning = "Lengths from 25 % to 75 % landed")
            double retentionRange,

            @Setting(
                    name = "retention-changes",
                    refersTo = Subject.YEARS,
                    meaning = "Years in which a new retention starts")
            List<Integer> retentionChanges) {}

    /** Survey series that share their selectivity. Each has its own catchability. */
    public record Survey(
            @Setting(name = "name", refersTo = Subject.FLEET, meaning = "Its name")
            String name,

            @Setting(
                    name = "series",
                    refersTo = Subject.FLEET,
                    meaning = "Its series, as the data name them. Unset: the one of its name")
            List<String> series,

            @Setting(
                    name = "zones",
                    refersTo = Subject.ZONE,
                    meaning = "What it covers, for data that have no zone. Unset: everywhere")
            List<String> zones,

            @Setting(name = "selectivity", meaning = "Its curve. Unset: logistic if it has lengths, else flat")
            Optional<Shape> selectivity,

            @Setting(
                    name = "below",
                    label = "Largest length fitted",
                    above = 0,
                    unit = "cm",
                    meaning = "Fit its catch at length only below this")
            OptionalDouble below) {}

    /** How recruitment varies. */
    public enum Recruitment {
        FREE,
        RANDOM
    }

    /** How catchability changes. */
    public enum Drift {
        NONE,
        TREND,
        RANDOM
    }

    /** The recruitment of the spin-up. */
    public enum Initial {
        FIRST_YEAR,
        ESTIMATED
    }

    /** How the stock starts and varies. */
    public record Dynamics(
            @Setting(
                    name = "spin-up",
                    label = "Years of spin-up",
                    byDefault = "10",
                    min = 1,
                    max = 200,
                    unit = "years",
                    meaning = "Repeats of the first year that fill the empty stock")
            int spinUp,

            @Setting(
                    name = "spin-up-recruits",
                    label = "Recruits in the spin-up",
                    byDefault = "first-year",
                    meaning = "Their recruitment")
            Initial initial,

            @Setting(
                    name = "recruitment",
                    byDefault = "free",
                    meaning = "A parameter each year, or lognormal random effects")
            Recruitment recruitment,

            @Setting(
                    name = "drift",
                    label = "Drift of catchability",
                    byDefault = "trend",
                    meaning = "Catchability is constant, changes by one factor each year, or also takes a random walk")
            Drift drift,

            @Setting(
                    name = "max-f",
                    label = "Highest F",
                    byDefault = "4",
                    above = 0,
                    unit = "per year",
                    meaning = "Above this F, a fleet with no effort no longer takes all its landings")
            double maxF) {}

    /** A change to one parameter, or to all whose names match. */
    public record Change(
            @Setting(name = "name", refersTo = Subject.PARAMETER, meaning = "Its name. * stands for any text")
            String name,

            @Setting(name = "value", above = 0, meaning = "Where it starts, or is held")
            OptionalDouble value,

            @Setting(name = "fixed", meaning = "Hold it, or estimate one that is usually held")
            Optional<Boolean> fixed,

            @Setting(name = "lower", label = "Lower bound", min = 0, meaning = "Its lower bound")
            OptionalDouble lower,

            @Setting(name = "upper", label = "Upper bound", above = 0, meaning = "Its upper bound")
            OptionalDouble upper,

            @Setting(
                    name = "same-as",
                    label = "Same as parameter",
                    refersTo = Subject.PARAMETER,
                    meaning = "Another parameter, whose value it takes")
            Optional<String> sameAs,

            @Setting(name = "phase", min = 1, max = 20, meaning = "The phase in which it is freed")
            OptionalInt phase) {}
}
