package org.example.template;

import org.chalut.api.setting.Setting;
import org.chalut.api.strategy.Biomass;
import org.chalut.api.strategy.Decision;
import org.chalut.api.strategy.Knowledge;
import org.chalut.api.strategy.Strategy;

/** Takes a share of the biomass above a reserve. The same class gives advice and runs in closed loop. */
public final class FollowBiomass implements Strategy<FollowBiomass.Settings> {
    /** Users write these in brackets after the strategy's id. */
    public record Settings(
            @Setting(name = "rate", byDefault = "0.3", min = 0, max = 1, meaning = "Share of the surplus to take")
            double rate,

            @Setting(name = "reserve", byDefault = "0", min = 0, unit = "t", meaning = "Biomass to leave alone")
            double reserve) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public Decision decide(Knowledge known, Decision proposed, Settings settings) {
        return decide(known.biomass(Biomass.TOTAL), proposed, settings);
    }

    static Decision decide(double biomass, Decision proposed, Settings settings) {
        double surplus = biomass - settings.reserve();
        return surplus > 0
                ? proposed.withTac(settings.rate() * surplus, "share of the surplus")
                : proposed.withTac(0, "reserve");
    }
}
