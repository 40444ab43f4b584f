package org.chalut.strategy.standard.internal;

import java.util.List;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Subject;
import org.chalut.api.strategy.Decision;
import org.chalut.api.strategy.Knowledge;
import org.chalut.api.strategy.Measure;
import org.chalut.api.strategy.Strategy;

/** Stops some fleets everywhere. Their effort is lost. */
public final class GearBan implements Strategy<GearBan.Settings> {
    /** The settings of {@link GearBan}. */
    public record Settings(
            @Setting(name = "fleets", refersTo = Subject.FLEET, meaning = "The banned fleets or units")
            List<String> fleets) {
        public Settings {
            if (fleets.isEmpty()) {
                throw new IllegalArgumentException("A ban needs its fleets.");
            }
        }
    }

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public Decision decide(Knowledge known, Decision proposed, Settings settings) {
        return proposed.with(new Measure.Closure(settings.fleets(), List.of(), List.of(), 0));
    }
}
