package org.chalut.strategy.standard.internal;

import org.chalut.api.setting.Setting;
import org.chalut.api.strategy.Biomass;
import org.chalut.api.strategy.Decision;
import org.chalut.api.strategy.Forecast;
import org.chalut.api.strategy.Knowledge;
import org.chalut.api.strategy.Strategy;

/**
 * The TAC that leaves a share of the animals that would have survived the year with no fishing (Beddington and others 1990), and
 * at least a minimum. If that is out of reach, nothing more is to be caught.
 */
public final class ProportionalEscapement implements Strategy<ProportionalEscapement.Settings> {
    /** The settings of {@link ProportionalEscapement}. */
    public record Settings(
            @Setting(
                    name = "share",
                    byDefault = "0.4",
                    min = 0,
                    max = 1,
                    meaning = "The share to leave, of what would be left with no fishing")
            double share,

            @Setting(
                    name = "minimum",
                    byDefault = "0",
                    min = 0,
                    meaning = "The least to leave, in the unit of the catch")
            double minimum,

            @Setting(name = "biomass", byDefault = "spawning", meaning = "The measure of the stock")
            Biomass measure) {
        public Settings {
            if (share == 0 && minimum == 0) {
                throw new IllegalArgumentException("An escapement needs a share or a minimum above zero.");
            }
        }
    }

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public Decision decide(Knowledge known, Decision proposed, Settings settings) {
        double goal = Math.max(settings.minimum(), settings.share() * known.leftUnfished(settings.measure()));
        Forecast most = known.most(year -> year.left(settings.measure()) - goal);
        return proposed.withTac(
                most.tac(),
                most.multiplier() == 0 ? "goal out of reach" : goal == settings.minimum() ? "minimum" : "escapement");
    }
}
