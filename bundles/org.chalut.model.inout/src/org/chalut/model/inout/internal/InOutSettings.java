package org.chalut.model.inout.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Span;
import org.chalut.api.setting.Subject;

/** The settings of the In/Out model. */
public record InOutSettings(
        @Setting(
                name = OUTSIDE,
                meaning =
                        "The stock of the project that holds the rest of the range, area B. Unset: the only other one")
        Optional<String> outside,

        @Setting(
                name = "betas",
                label = "Local shares",
                byDefault = "0,0.2,0.5,0.8,1",
                min = 0,
                max = 1,
                meaning = "Local shares of the catch to draw curves for")
        List<Double> betas,

        @Setting(
                name = "max-multiplier",
                label = "Highest effort multiplier",
                byDefault = "3",
                min = 1.1,
                max = 20,
                meaning = "The curves run up to this multiplier of the effort in area A")
        double maxMultiplier,

        @Setting(
                name = "reference-years",
                byDefault = "3",
                min = 1,
                unit = "years",
                meaning = "Reference F, weights and effort are means over so many last years")
        int referenceYears,

        @Setting(name = "", meaning = "Common data") Data data,
        @Setting(name = "", meaning = "Cohort analyses") Cohorts cohorts,
        @Setting(name = "", meaning = "Estimate of β") Estimate estimate) {
    static final String OUTSIDE = "outside";

    /** What is read of the two stocks. */
    public record Data(
            @Setting(
                    name = "years",
                    refersTo = Subject.YEARS,
                    meaning = "Years to assess. Unset: all that both stocks have")
            Optional<Span> years,

            @Setting(
                    name = "plus-group",
                    refersTo = Subject.AGES,
                    min = 1,
                    meaning = "Last age; older ages are folded into it. Unset: the younger of the two last ages")
            OptionalInt plusGroup,

            @Setting(
                    name = "catch",
                    label = "Catch to assess",
                    byDefault = "total",
                    meaning = "Read landings and discards together (total), or landings alone")
            Removals removals,

            @Setting(
                    name = "m",
                    label = "Natural mortality",
                    above = 0,
                    max = 20,
                    unit = "per year",
                    meaning = "Natural mortality of both stocks, in place of their datasets")
            OptionalDouble m) {}

    /** How the two stocks are assessed. */
    public record Cohorts(
            @Setting(
                    name = "model",
                    label = "Model with tuning",
                    byDefault = "xsa",
                    meaning = "The cohort model for a stock that has tuning fleets")
            String model,

            @Setting(
                    name = "untuned-model",
                    label = "Model without tuning",
                    byDefault = "vpa",
                    meaning = "The model for a stock that has none. It is given a terminal F")
            String untunedModel,

            @Setting(name = "local-settings", meaning = "Settings of the local stock's model, as in qage=6; maxit=100")
            Optional<String> localSettings,

            @Setting(name = "wide-settings", meaning = "Likewise for the wide stock")
            Optional<String> wideSettings) {}

    /** How β is estimated. */
    public record Estimate(
            @Setting(
                    name = "reference-fleet",
                    refersTo = Subject.FLEET,
                    meaning = "The fleet of area A whose CPUE gives the effort. Unset: the only biomass index")
            Optional<String> fleet,

            @Setting(name = "form", label = "Production curve", byDefault = "fox", meaning = "The production model")
            Form form,

            @Setting(
                    name = "averaging",
                    label = "Years of effort averaging",
                    byDefault = "5",
                    min = 1,
                    max = 50,
                    unit = "years",
                    meaning = "k, the years over which effort is averaged")
            int averaging,

            @Setting(
                    name = "cpue",
                    label = "Form of the CPUE",
                    byDefault = "averaged",
                    meaning =
                            "Divide the catch by the averaged effort, as the paper does, or by that of the same year, as Fox (1975) does")
            Reading reading,

            @Setting(
                    name = "fit-years",
                    refersTo = Subject.YEARS,
                    meaning = "Years that the production model is fitted to. Unset: all assessed years")
            Optional<Span> years) {}

    /** Which fish count as caught. */
    public enum Removals {
        TOTAL,
        LANDINGS
    }

    /** The production models. */
    public enum Form {
        SCHAEFER,
        FOX,
        PELLA_TOMLINSON;

        String title() {
            return switch (this) {
                case SCHAEFER -> "Schaefer";
                case FOX -> "Fox";
                case PELLA_TOMLINSON -> "Pella-Tomlinson";
            };
        }
    }

    /** The effort that a year's catch is divided by. */
    public enum Reading {
        AVERAGED,
        SAME_YEAR
    }
}
