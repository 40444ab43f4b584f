package org.chalut.api.statistics;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.Model;

/**
 * A model that states its parameters and their log density, and leaves the fitting to an estimator. It is contributed
 * to {@code org.chalut.api.models}. The setting "estimator", and those that start with an estimator's id and a dot,
 * are the platform's.
 *
 * @param <S> its settings record
 */
public interface StatisticalModel<S extends Record> extends Model<S> {
    /**
     * States the problem for some data. It fits nothing, and is called in place of {@link Model#check} too.
     *
     * @throws Refusal if the inputs or settings cannot be used
     */
    Problem define(Inputs inputs, S settings, Findings findings);

    /** The id of the estimator to use unless the user chooses another. */
    default String defaultEstimator() {
        return "mle";
    }

    /** What its problems have, under some settings at least. It decides which estimators are offered. */
    default Set<Capability> capabilities() {
        return Set.of(Capability.GRADIENT);
    }

    /** What makes data for this model from a known truth, if anything does. */
    default Optional<Simulator<?>> simulator() {
        return Optional.empty();
    }

    /**
     * The names of the inputs whose errors its likelihood describes, or "input:column" for one column. The error of a fit
     * already holds theirs, so studies do not count them twice. Leave out what the model takes as known, such as M.
     */
    default Set<String> observations() {
        return inputs().stream().map(Input::name).collect(Collectors.toSet());
    }
}
