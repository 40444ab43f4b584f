package org.chalut.strategy.standard.internal;

import org.chalut.api.setting.Setting;
import org.chalut.api.strategy.Decision;
import org.chalut.api.strategy.Knowledge;
import org.chalut.api.strategy.Strategy;

/** The TAC that a mean F is forecast to take. */
public final class ConstantF implements Strategy<ConstantF.Settings> {
    /** The settings of {@link ConstantF}. */
    public record Settings(
            @Setting(name = "f", label = "Target F", min = 0, max = 5, unit = "per year", meaning = "The target mean F")
            double f) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public Decision decide(Knowledge known, Decision proposed, Settings settings) {
        return proposed.withTac(known.atF(settings.f()).tac(), "F");
    }
}
