package org.chalut.strategy.standard.internal;

import org.chalut.api.setting.Setting;
import org.chalut.api.strategy.Decision;
import org.chalut.api.strategy.Knowledge;
import org.chalut.api.strategy.Strategy;

/** The same TAC every year. */
public final class ConstantCatch implements Strategy<ConstantCatch.Settings> {
    /** The settings of {@link ConstantCatch}. */
    public record Settings(
            @Setting(name = "tac", label = "TAC", min = 0, unit = "t", meaning = "The TAC")
            double tac) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public Decision decide(Knowledge known, Decision proposed, Settings settings) {
        return proposed.withTac(settings.tac(), "constant catch");
    }
}
