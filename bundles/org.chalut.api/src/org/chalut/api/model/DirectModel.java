package org.chalut.api.model;

import java.util.Optional;
import org.chalut.api.finding.Refusal;
import org.chalut.api.result.Result;
import org.chalut.api.table.Role;

/**
 * A model that computes its result itself, with no estimator.
 *
 * @param <S> its settings record
 */
public interface DirectModel<S extends Record> extends Model<S> {
    /**
     * Computes the result. Equal inputs, settings and seed must give an equal result.
     *
     * @throws Refusal if the inputs or settings cannot be used
     */
    Result run(Inputs inputs, S settings, RunContext context);

    /** Whether {@link #run} itself reports all that {@link #check} does. Reruns then save the time of the check. */
    default boolean runIncludesCheck() {
        return false;
    }

    /** Its exact derivatives at inputs that it has accepted, if it has them there. */
    default Optional<Derivatives> derivatives(Inputs inputs, S settings) {
        return Optional.empty();
    }

    /** The bootstrap of a dataset that it {@linkplain #supplies supplies}, if that comes from samples. */
    default Optional<Resampler> resampler(Role role, Inputs inputs, S settings) {
        return Optional.empty();
    }
}
