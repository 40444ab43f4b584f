package org.chalut.api.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.chalut.api.assessment.OperatingModel;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Refusal;
import org.chalut.api.result.Result;
import org.chalut.api.table.Role;

/**
 * What every model declares. Implement one of its kinds, such as {@link DirectModel}. A model keeps no state between
 * calls, and touches no file.
 *
 * @param <S> its settings record
 */
public interface Model<S extends Record> {
    /** The record whose components are annotated as settings. */
    Class<S> settings();

    /** What the model reads. */
    List<Input> inputs();

    /** The kinds of result that it gives, by which other models ask for it, such as "age-assessment". */
    default Set<String> produces() {
        return Set.of();
    }

    /**
     * The roles of the datasets that its result holds, each as a one-column table named after the role. Other models
     * read them as they do a stock's own. A table "ROLE-covariance" beside one gives its uncertainty: it has the same
     * axes, and then the last of them again, named "with".
     */
    default List<Role> supplies() {
        return List.of();
    }

    /** The figures of its result that matter most, the chief one first. Those that a result lacks are passed over. */
    default List<KeyOutput> keyOutputs(S settings) {
        return List.of();
    }

    /**
     * Reports, quickly and without fitting anything, the faults that would stop a run. It is called as the user types,
     * once every required input is at hand. It may also throw a {@link Refusal}.
     */
    default void check(Inputs inputs, S settings, Findings findings) {
        // Most faults are caught by the declared bounds of settings and roles.
    }

    /**
     * The true stock that a closed loop can start from one of its results, if it has one. A model whose result is an
     * assessment by age or by length needs none, as the loops build their own.
     *
     * @param fit its result for these inputs and settings
     * @throws Refusal if that fit cannot serve
     */
    default Optional<OperatingModel<?>> operatingModel(Inputs inputs, S settings, Result fit) {
        return Optional.empty();
    }
}
