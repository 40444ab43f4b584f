package org.chalut.strategy.standard.internal;

import java.util.List;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Subject;
import org.chalut.api.strategy.Decision;
import org.chalut.api.strategy.Knowledge;
import org.chalut.api.strategy.Measure;
import org.chalut.api.strategy.Strategy;

/** A minimum landing size. It changes what is kept, and not what dies. */
public final class LandingSize implements Strategy<LandingSize.Settings> {
    /** The settings of {@link LandingSize}. */
    public record Settings(
            @Setting(
                    name = "length",
                    label = "Minimum length",
                    min = 0,
                    unit = "cm",
                    meaning = "The minimum landing size")
            double length,

            @Setting(
                    name = "range",
                    label = "Range of retention",
                    byDefault = "0",
                    min = 0,
                    unit = "cm",
                    meaning = "L75 - L25 of the share kept; 0 for a sharp cut")
            double range,

            @Setting(
                    name = "fleets",
                    refersTo = Subject.FLEET,
                    meaning = "The fleets or units that obey it. Unset: all")
            List<String> fleets) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public Decision decide(Knowledge known, Decision proposed, Settings settings) {
        return proposed.with(new Measure.MinimumSize(settings.fleets(), settings.length(), settings.range()));
    }
}
