package org.chalut.study.management.internal;

import org.chalut.api.setting.Setting;
import org.chalut.api.strategy.Decision;
import org.chalut.api.strategy.Knowledge;
import org.chalut.api.strategy.Strategy;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Table;

/** Moves the TAC with the index of two-year-olds in a survey. */
public final class IndexRule implements Strategy<IndexRule.Settings> {
    /** Its settings. */
    public record Settings(
            @Setting(name = "fleet", meaning = "The survey") String fleet,

            @Setting(name = "gain", byDefault = "0.2", min = 0, meaning = "How far the TAC follows")
            double gain) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public Decision decide(Knowledge known, Decision proposed, Settings settings) {
        Table index = known.index(settings.fleet());
        int last = index.axis(Axis.YEAR).last();
        double trend = index.at(last, 2) / index.at(last - 1, 2);
        double before = known.previousTac().orElse(known.forecast(1).tac());
        return proposed.withTac(before * Math.pow(trend, settings.gain()), "survey trend");
    }
}
