package org.chalut.api.model;

import org.chalut.api.finding.Refusal;
import org.chalut.api.result.Result;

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
}
