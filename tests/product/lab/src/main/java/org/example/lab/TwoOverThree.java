package org.example.lab;

import org.chalut.api.setting.Setting;
import org.chalut.api.strategy.Decision;
import org.chalut.api.strategy.Knowledge;
import org.chalut.api.strategy.Strategy;

/** Moves the last yield as the biomass moved: the mean of the last two years over that of the three before. */
public final class TwoOverThree implements Strategy<TwoOverThree.Settings> {
    /** Written in brackets after its id. */
    public record Settings(
            @Setting(name = "cap", byDefault = "0.2", min = 0, max = 1, meaning = "Largest change")
            double cap) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public Decision decide(Knowledge known, Decision proposed, Settings settings) {
        double[] b = known.history().column("biomass").toArray();
        int n = b.length;
        double ratio = n < 5 ? 1 : (b[n - 1] + b[n - 2]) / 2 / ((b[n - 3] + b[n - 4] + b[n - 5]) / 3);
        double factor = Math.clamp(ratio, 1 - settings.cap(), 1 + settings.cap());
        return proposed.withTac(
                factor * known.history().column("yield").number(n - 1), factor == ratio ? "trend" : "cap");
    }
}
