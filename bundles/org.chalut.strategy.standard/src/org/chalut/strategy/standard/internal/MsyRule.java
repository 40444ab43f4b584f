package org.chalut.strategy.standard.internal;

import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.setting.Setting;
import org.chalut.api.strategy.Biomass;
import org.chalut.api.strategy.Decision;
import org.chalut.api.strategy.Knowledge;
import org.chalut.api.strategy.Strategy;

/**
 * F = share × Fmsy × min(1, B / (trigger × Bmsy)), with B, Bmsy and Fmsy estimated anew each year. This is the ICES advice rule for
 * a stock that is assessed by a production model, on the estimates themselves and not on percentiles of them.
 */
public final class MsyRule implements Strategy<MsyRule.Settings> {
    /** The settings of {@link MsyRule}. */
    public record Settings(
            @Setting(
                    name = "share",
                    label = "Share of Fmsy",
                    byDefault = "1",
                    above = 0,
                    max = 5,
                    meaning = "The target F, as a multiple of Fmsy")
            double share,

            @Setting(
                    name = "trigger",
                    byDefault = "0.5",
                    min = 0,
                    max = 5,
                    meaning = "Below this multiple of Bmsy, F falls in proportion to the biomass")
            double trigger) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public Decision decide(Knowledge known, Decision proposed, Settings settings) {
        if (known.fmsy().isEmpty() || known.bmsy().isEmpty()) {
            throw new Refusal(
                    Place.WHOLE,
                    "The assessment gives no Fmsy and Bmsy.",
                    "Assess with a production model, or give the levels yourself in hockey-stick.");
        }
        double trigger = settings.trigger() * known.bmsy().getAsDouble();
        double biomass = known.biomass(Biomass.TOTAL);
        double cut = biomass < trigger ? biomass / trigger : 1;
        return proposed.withTac(
                known.atF(cut * settings.share() * known.fmsy().getAsDouble()).tac(), cut < 1 ? "reduced F" : "F");
    }
}
