package org.chalut.strategy.standard.internal;

import org.chalut.api.setting.Setting;
import org.chalut.api.strategy.Biomass;
import org.chalut.api.strategy.Knowledge;
import org.chalut.api.table.Numbers;

/** How a strategy's levels of biomass are meant. */
public record Levels(
        @Setting(
                name = "biomass",
                label = "Measure of biomass",
                byDefault = "spawning",
                meaning = "The measure of the stock")
        Biomass measure,

        @Setting(
                name = "relative",
                label = "Relative to unfished",
                byDefault = "false",
                meaning = "Levels are shares of the unfished biomass, not tonnes")
        boolean relative) {

    /** A level in tonnes. */
    double tonnes(double level, Knowledge known) {
        return relative ? level * known.unfished(measure) : level;
    }

    /** Refuses tonnes that were meant as a share, and the reverse. */
    void require(String name, double level) {
        if (relative ? level > 1 : level > 0 && level < 1) {
            throw new IllegalArgumentException(name + " is " + Numbers.exact(level)
                    + (relative
                            ? ", but with relative=true it is a share of the unfished biomass, at most 1."
                            : " tonnes. For a share of the unfished biomass, set relative=true."));
        }
    }
}
