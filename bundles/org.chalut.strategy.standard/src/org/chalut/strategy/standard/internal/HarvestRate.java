package org.chalut.strategy.standard.internal;

import org.chalut.api.setting.Setting;
import org.chalut.api.strategy.Biomass;
import org.chalut.api.strategy.Decision;
import org.chalut.api.strategy.Knowledge;
import org.chalut.api.strategy.Strategy;

/** TAC = u B, with B the estimated biomass. */
public final class HarvestRate implements Strategy<HarvestRate.Settings> {
    /** The settings of {@link HarvestRate}. */
    public record Settings(
            @Setting(
                    name = "rate",
                    label = "Harvest rate",
                    min = 0,
                    max = 1,
                    meaning = "The share of the biomass to take")
            double rate,

            @Setting(name = "biomass", byDefault = "total", meaning = "The measure of the stock")
            Biomass measure) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public Decision decide(Knowledge known, Decision proposed, Settings settings) {
        return proposed.withTac(settings.rate() * known.biomass(settings.measure()), "harvest rate");
    }
}
