package org.chalut.study.management.internal;

import java.util.Optional;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.RunContext;
import org.chalut.api.setting.Setting;
import org.chalut.api.study.Chain;
import org.chalut.study.management.internal.length.LengthSettings;
import org.chalut.study.management.internal.length.LengthWorld;
import org.chalut.study.management.internal.loop.LoopSettings;
import org.chalut.study.management.internal.loop.World;

/** The closed loop on a length-structured spatial stock, month by month (Drouineau 2008, annex 3). */
public final class LengthLoop extends ClosedLoop<LengthLoop.Settings, LengthSettings> {
    /** The settings of {@link LengthLoop}. */
    public record Settings(
            @Setting(name = "", meaning = "The study") LoopSettings loop,

            @Setting(name = "", meaning = "The simulated world")
            LengthSettings world)
            implements ClosedLoop.Parts<LengthSettings> {}

    public LengthLoop() {
        super(LengthSettings.class);
    }

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    World build(Chain chain, LengthSettings world, int years, Optional<RunContext> context, Findings findings) {
        return new LengthWorld(chain, world, years, context, findings);
    }
}
