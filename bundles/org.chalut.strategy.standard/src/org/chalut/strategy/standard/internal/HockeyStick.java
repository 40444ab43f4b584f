package org.chalut.strategy.standard.internal;

import org.chalut.api.setting.Setting;
import org.chalut.api.strategy.Decision;
import org.chalut.api.strategy.Forecast;
import org.chalut.api.strategy.Knowledge;
import org.chalut.api.strategy.Strategy;

/**
 * The ICES advice rule: F = target × min(1, B / trigger). If that would leave the stock below the limit in the next
 * year, the TAC is the largest that does not, which may be zero.
 */
public final class HockeyStick implements Strategy<HockeyStick.Settings> {
    /** The settings of {@link HockeyStick}. */
    public record Settings(
            @Setting(
                    name = "f",
                    label = "Target F",
                    above = 0,
                    max = 5,
                    unit = "per year",
                    meaning = "The target mean F, such as Fmsy")
            double f,

            @Setting(
                    name = "trigger",
                    label = "Trigger biomass",
                    above = 0,
                    meaning = "Below this biomass, F falls in proportion: MSY Btrigger")
            double trigger,

            @Setting(
                    name = "limit",
                    label = "Limit biomass",
                    byDefault = "0",
                    min = 0,
                    meaning = "The TAC must leave this biomass for the next year: Blim")
            double limit,

            @Setting(name = "", meaning = "Levels of biomass")
            Levels levels) {
        public Settings {
            levels.require("trigger", trigger);
            levels.require("limit", limit);
            if (limit > trigger) {
                throw new IllegalArgumentException("The limit must not be above the trigger.");
            }
        }
    }

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public Decision decide(Knowledge known, Decision proposed, Settings settings) {
        Levels levels = settings.levels();
        double share = known.biomass(levels.measure()) / levels.tonnes(settings.trigger(), known);
        double limit = levels.tonnes(settings.limit(), known);
        Forecast wanted = known.atF(settings.f() * Math.min(1, share));
        if (wanted.left(levels.measure()) < limit) {
            return proposed.withTac(
                    known.most(year -> year.left(levels.measure()) - limit).tac(), "limit");
        }
        return proposed.withTac(wanted.tac(), share < 1 ? "reduced F" : "F");
    }
}
