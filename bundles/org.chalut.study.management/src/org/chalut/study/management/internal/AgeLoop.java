package org.chalut.study.management.internal;

import java.util.Optional;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.RunContext;
import org.chalut.api.setting.Setting;
import org.chalut.api.study.Chain;
import org.chalut.study.management.internal.age.AgeSettings;
import org.chalut.study.management.internal.age.AgeWorld;
import org.chalut.study.management.internal.loop.LoopSettings;
import org.chalut.study.management.internal.loop.World;

/** The closed loop of Pelletier (1991, chapter 5), on a stock by age. */
public final class AgeLoop extends ClosedLoop<AgeLoop.Settings, AgeSettings> {
    /** The settings of {@link AgeLoop}. */
    public record Settings(
            @Setting(name = "", meaning = "The study") LoopSettings loop,

            @Setting(name = "", meaning = "The simulated world")
            AgeSettings world)
            implements ClosedLoop.Parts<AgeSettings> {}

    public AgeLoop() {
        super(AgeSettings.class);
    }

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    World build(Chain chain, AgeSettings world, int years, Optional<RunContext> context, Findings findings) {
        return new AgeWorld(chain, world, years, context, findings);
    }
}
