package org.chalut.study.management.internal;

import java.util.Optional;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.RunContext;
import org.chalut.api.setting.Setting;
import org.chalut.api.study.Chain;
import org.chalut.study.management.internal.loop.LoopSettings;
import org.chalut.study.management.internal.loop.World;
import org.chalut.study.management.internal.yearly.YearlySettings;
import org.chalut.study.management.internal.yearly.YearlyWorld;

/** The closed loop of Pelletier (1991, chapter 5), on a stock by age or on the operating model that a fit offers. */
public final class YearlyLoop extends ClosedLoop<YearlyLoop.Settings, YearlySettings> {
    /** The settings of {@link YearlyLoop}. */
    public record Settings(
            @Setting(name = "", meaning = "The study") LoopSettings loop,

            @Setting(name = "", meaning = "The simulated world")
            YearlySettings world)
            implements ClosedLoop.Parts<YearlySettings> {}

    public YearlyLoop() {
        super(YearlySettings.class);
    }

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    World build(Chain chain, YearlySettings world, int years, Optional<RunContext> context, Findings findings) {
        return new YearlyWorld(chain, world, years, context, findings);
    }
}
