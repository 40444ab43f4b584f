package org.chalut.strategy.standard.internal;

import java.util.List;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Subject;
import org.chalut.api.strategy.Decision;
import org.chalut.api.strategy.Knowledge;
import org.chalut.api.strategy.Measure;
import org.chalut.api.strategy.Strategy;

/** A mesh size, with L50 = selection factor × mesh. The factor belongs to a gear and a species, so it has no default. */
public final class MeshSize implements Strategy<MeshSize.Settings> {
    private static final double MM_IN_CM = 10;

    /** The settings of {@link MeshSize}. */
    public record Settings(
            @Setting(name = "mesh", label = "Mesh size", above = 0, unit = "mm", meaning = "The mesh size")
            double mesh,

            @Setting(name = "selection-factor", above = 0, meaning = "L50 over the mesh size, both in one unit")
            double factor,

            @Setting(
                    name = "range",
                    label = "Selection range",
                    above = 0,
                    unit = "cm",
                    meaning = "The selection range, L75 - L25")
            double range,

            @Setting(name = "fleets", refersTo = Subject.FLEET, meaning = "The fleets or units that use the mesh")
            List<String> fleets,

            @Setting(name = "zones", refersTo = Subject.ZONE, meaning = "The zones in which they must. Unset: all")
            List<String> zones) {
        public Settings {
            if (fleets.isEmpty()) {
                throw new IllegalArgumentException("A mesh size needs the fleets that use it.");
            }
        }
    }

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public Decision decide(Knowledge known, Decision proposed, Settings settings) {
        return proposed.with(new Measure.Selectivity(
                settings.fleets(), settings.zones(), settings.factor() * settings.mesh() / MM_IN_CM, settings.range()));
    }
}
