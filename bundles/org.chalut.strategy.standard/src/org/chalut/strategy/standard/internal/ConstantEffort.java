package org.chalut.strategy.standard.internal;

import org.chalut.api.setting.Setting;
import org.chalut.api.strategy.Decision;
import org.chalut.api.strategy.Knowledge;
import org.chalut.api.strategy.Strategy;

/** A limit on effort, which needs no assessment to enforce. */
public final class ConstantEffort implements Strategy<ConstantEffort.Settings> {
    /** The settings of {@link ConstantEffort}. */
    public record Settings(
            @Setting(
                    name = "multiple",
                    label = "Effort multiplier",
                    byDefault = "1",
                    min = 0,
                    max = 100,
                    meaning = "Effort, as a multiple of that before management began")
            double multiple) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public Decision decide(Knowledge known, Decision proposed, Settings settings) {
        return proposed.withEffort(settings.multiple());
    }
}
