package org.chalut.api.model;

import java.util.List;
import java.util.Set;
import org.chalut.api.finding.Refusal;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;

/** A model of any plug-in, for another method to run. Immutable, and safe for several threads. Only the platform implements it. */
public interface InstalledModel {
    List<Input> inputs();

    /** The kinds of result that it gives. */
    Set<String> produces();

    /**
     * A copy with these settings, and the defaults for all others. They are read once, here.
     *
     * @throws Refusal if they are in error
     */
    InstalledModel with(List<Assignment> settings);

    /**
     * Checks the inputs and runs the model.
     *
     * @throws Refusal if the inputs or settings cannot be used
     */
    Result run(Inputs inputs, RunContext context);
}
