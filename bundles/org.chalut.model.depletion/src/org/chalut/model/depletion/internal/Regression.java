package org.chalut.model.depletion.internal;

import java.util.List;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Setting;

/**
 * A depletion regression, which is quick enough to be checked by running it.
 *
 * @param <S> its settings record
 */
public abstract class Regression<S extends Record> implements DirectModel<S> {
    /** The settings of the regressions that have no natural mortality. */
    public record Closed(
            @Setting(
                    name = "half-step",
                    label = "Count half of the step",
                    byDefault = "false",
                    meaning = "Count half of a step's own catch or effort as already taken (Ricker 1975)")
            boolean halfStep,

            @Setting(name = "", meaning = "Data") Stretch.Choice choice) {}

    /** The fitted line. */
    abstract DepletionLine line(Inputs inputs, S settings, Findings findings);

    /** What the index is regressed on. */
    abstract String removed();

    @Override
    public List<Input> inputs() {
        return Seasons.INPUTS;
    }

    @Override
    public void check(Inputs inputs, S settings, Findings findings) {
        line(inputs, settings, findings);
    }

    @Override
    public Result run(Inputs inputs, S settings, RunContext context) {
        Findings findings = new Findings();
        return line(inputs, settings, findings).describe(removed(), findings);
    }
}
