package org.chalut.study.management.internal.loop;

import java.util.Optional;
import java.util.OptionalDouble;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Span;
import org.chalut.api.strategy.Biomass;

/** How the runs are judged. Years under management count from 1. */
public record Judging(
        @Setting(
                name = "short-term",
                min = 1,
                meaning = "The years of the short term, counted from 1. Unset: the first five")
        Optional<Span> shortTerm,

        @Setting(
                name = "long-term",
                min = 1,
                meaning = "The years of the long term. Unset: from the middle year to the last")
        Optional<Span> longTerm,

        @Setting(
                name = "effort-index",
                byDefault = "yearly-change",
                meaning = "Effort varies by the yearly change of mean F, or by its multiplier on status quo less 1")
        EffortIndex effortIndex,

        @Setting(
                name = "biomass",
                label = "Measure of biomass",
                meaning = "The measure of the stock. Unset: spawning if it is known, or else total")
        Optional<Biomass> biomass,

        @Setting(
                name = "limit",
                label = "Limit biomass",
                above = 0,
                unit = "t",
                meaning = "The biomass not to fall below. Unset: that of the last year before management")
        OptionalDouble limit,

        @Setting(
                name = "collapse",
                label = "Level of collapse",
                byDefault = "0.1",
                min = 0,
                max = 1,
                meaning =
                        "A run collapses if F reaches its cap, or the biomass falls below this share of that last year's")
        double collapse) {

    private static final int SHORT = 5;

    /** The two readings of d in equations 5.8 to 5.11 of Pelletier (1991). */
    public enum EffortIndex {
        YEARLY_CHANGE,
        MULTIPLIER
    }

    /** The short or else the long term, in a study of so many years. */
    public Span term(boolean early, int years) {
        return early
                ? shortTerm.orElse(new Span(1, Math.min(SHORT, years)))
                : longTerm.orElse(new Span(Math.max(1, years / 2), years));
    }
}
