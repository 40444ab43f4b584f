package org.chalut.ui.internal.testing;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Setting;
import org.chalut.api.table.Roles;

/** A method with every shape of setting, which can also fail or run until it is stopped. */
public final class Probe implements DirectModel<Probe.Settings> {
    /** What a run does. */
    public enum Conduct {
        FINISH,
        FAIL,
        LINGER
    }

    /** A nested group. */
    public record Prior(
            @Setting(name = "sd", meaning = "Spread", unit = "log units", byDefault = "1", above = 0)
            double sd) {}

    /** An item of a list. */
    public record Gear(
            @Setting(name = "title", meaning = "Its name") String title,
            @Setting(name = "prior", meaning = "Prior") Prior prior) {}

    /** All the settings. */
    public record Settings(
            @Setting(name = "conduct", meaning = "What to do", byDefault = "finish")
            Conduct conduct,

            @Setting(name = "levels", meaning = "Some numbers", byDefault = "1,2")
            List<Double> levels,

            @Setting(name = "gear", meaning = "Gears") List<Gear> gears) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public List<Input> inputs() {
        return List.of(Input.dataset(Roles.CATCH_NUMBERS));
    }

    @Override
    public Result run(Inputs inputs, Settings settings, RunContext context) {
        while (settings.conduct() == Conduct.LINGER) {
            context.progress(0.5);
            LockSupport.parkNanos(5_000_000);
        }
        if (settings.conduct() == Conduct.FAIL) {
            throw new Refusal(Place.WHOLE, "It did not converge.", "");
        }
        return Result.builder()
                .statement(Section.SUMMARY, settings.levels() + " " + settings.gears())
                .build();
    }
}
