package org.chalut.strategy.standard.internal;

import org.chalut.api.setting.Setting;
import org.chalut.api.strategy.Decision;
import org.chalut.api.strategy.Knowledge;
import org.chalut.api.strategy.Strategy;

/** Closes the fishery below a biomass, and otherwise leaves the decision as it is. */
public final class Threshold implements Strategy<Threshold.Settings> {
    /** The settings of {@link Threshold}. */
    public record Settings(
            @Setting(name = "level", above = 0, meaning = "Below this biomass the TAC is zero")
            double level,

            @Setting(name = "", meaning = "Levels of biomass")
            Levels levels) {
        public Settings {
            levels.require("level", level);
        }
    }

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public Decision decide(Knowledge known, Decision proposed, Settings settings) {
        Levels levels = settings.levels();
        return known.biomass(levels.measure()) < levels.tonnes(settings.level(), known)
                ? proposed.withTac(0, "threshold")
                : proposed;
    }
}
