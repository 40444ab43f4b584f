package org.chalut.model.depletion.internal;

import java.util.List;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.Unused;
import org.chalut.api.setting.Setting;
import org.chalut.api.table.Roles;

/**
 * The regression of Robert (2008, equation 4): the index is q times the stock at mid-step, just before that step's
 * catch. Natural mortality may also change from step to step.
 */
public final class KnownMortality extends Regression<KnownMortality.Settings> {
    /** Its settings. */
    public record Settings(
            @Setting(
                    name = "m",
                    label = "Natural mortality",
                    min = 0,
                    max = 20,
                    unit = "per step",
                    meaning = "Natural mortality: one value, or one for each step. Unset: the dataset's")
            List<Double> m,

            @Setting(
                    name = "octopus",
                    label = "Use the biology of octopus",
                    byDefault = "false",
                    meaning = "Use the monthly mortality of Moroccan octopus (Robert 2008)")
            boolean octopus,

            @Setting(name = "", meaning = "Data") Stretch.Choice choice) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public List<Input> inputs() {
        return Stream.concat(
                        Seasons.INPUTS.stream(),
                        Stream.of(Roles.STEP_MORTALITY, Roles.STEP_RECRUIT_SHARE)
                                .map(role -> Input.dataset(role).optional()))
                .toList();
    }

    @Override
    String removed() {
        return "Catch so far, less natural deaths";
    }

    @Override
    DepletionLine line(Inputs inputs, Settings settings, Findings findings) {
        Stretch stretch = Stretch.read(inputs, settings.choice(), findings);
        Season season = stretch.season();
        Schedule schedule = Schedule.of(
                season,
                0,
                1,
                inputs,
                new Schedule.Settings(settings.m(), List.of(), List.of(), settings.octopus(), List.of()),
                findings);
        findings.refuseIfErrors();
        Unused.datasets(
                inputs.datasets(Roles.STEP_RECRUIT_SHARE.id()),
                "the regression only checks that no recruits arrive",
                findings);
        // Those of the last step arrive after its index.
        if (stretch.steps().anyMatch(t -> t < season.length() - 1 && schedule.share()[t] > 0)) {
            findings.warning(
                    Place.setting("steps"),
                    "A second recruitment arrives within these steps. The regression ignores it, so N1 is too high.",
                    "Fit only the steps before it, or use the method depletion.");
        }
        double[][] rows = new double[season.length()][];
        double alive = 1;
        double removed = 0;
        for (int t = stretch.first(); t < rows.length; t++) {
            double half = schedule.catchSurvival(t);
            rows[t] = new double[] {alive * half, -removed * half};
            alive *= schedule.survival(t);
            removed = (removed * half + season.catches()[t]) * half;
        }
        return DepletionLine.of(stretch, rows, false);
    }
}
