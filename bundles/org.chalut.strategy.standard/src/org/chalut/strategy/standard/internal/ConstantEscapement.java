package org.chalut.strategy.standard.internal;

import org.chalut.api.setting.Setting;
import org.chalut.api.strategy.Decision;
import org.chalut.api.strategy.Forecast;
import org.chalut.api.strategy.Knowledge;
import org.chalut.api.strategy.Strategy;

/** The TAC that leaves a given biomass for the next year; zero if that is out of reach. */
public final class ConstantEscapement implements Strategy<ConstantEscapement.Settings> {
    /** The settings of {@link ConstantEscapement}. */
    public record Settings(
            @Setting(name = "goal", label = "Escapement", above = 0, meaning = "The biomass to leave for the next year")
            double goal,

            @Setting(name = "", meaning = "Levels of biomass")
            Levels levels) {
        public Settings {
            levels.require("goal", goal);
        }
    }

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public Decision decide(Knowledge known, Decision proposed, Settings settings) {
        double goal = settings.levels().tonnes(settings.goal(), known);
        Forecast most = known.most(year -> year.left(settings.levels().measure()) - goal);
        return proposed.withTac(most.tac(), most.multiplier() == 0 ? "goal out of reach" : "escapement");
    }
}
