package org.chalut.api.assessment;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Span;
import org.chalut.api.setting.Subject;

/** Which part of a stock's data by age a model reads, and how. Nest it in the model's settings, with an empty name. */
public record StockSettings(
        @Setting(
                name = "years",
                ofData = true,
                refersTo = Subject.YEARS,
                meaning = "Years to assess. Unset: all those of the catch")
        Optional<Span> years,

        @Setting(
                name = "first-age",
                refersTo = Subject.AGES,
                min = 0,
                meaning = "Age of recruits; younger ages are left out. Unset: the first of the catch")
        OptionalInt firstAge,

        @Setting(
                name = "plus-group",
                refersTo = Subject.AGES,
                min = 1,
                meaning = "Last age; older ages are folded into it. Unset: the last of the catch")
        OptionalInt plusGroup,

        @Setting(
                name = "plus-rule",
                label = "Kind of plus group",
                byDefault = "dynamic",
                meaning = "The last age is a pool that keeps its survivors (dynamic), a group whose fish all die"
                        + " within the year (closed), or an ordinary age (none)")
        PlusGroup plusRule,

        @Setting(
                name = "fbar",
                label = "Ages of mean F",
                refersTo = Subject.AGES,
                min = 0,
                meaning = "Ages over which mean F is taken. Unset: the true ages but the first and the last")
        Optional<Span> fbar,

        @Setting(
                name = "catch",
                label = "Catch to assess",
                ofData = true,
                byDefault = "total",
                meaning = "Assess landings and discards together (total), or landings alone")
        Removals removals,

        @Setting(
                name = "m",
                label = "Natural mortality",
                ofData = true,
                min = 0,
                max = 20,
                unit = "per year",
                meaning = "Natural mortality in place of the dataset: one value, or one for each age")
        List<Double> m) {

    /** Which fish count as caught. */
    public enum Removals {
        TOTAL,
        LANDINGS
    }
}
