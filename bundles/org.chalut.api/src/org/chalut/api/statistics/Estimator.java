package org.chalut.api.statistics;

import java.util.Set;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.RunContext;

/**
 * Fits any statistical model that has what it needs. It keeps no state between calls. Users name its settings after
 * its id, as in "nuts.chains".
 *
 * @param <S> its settings record
 */
public interface Estimator<S extends Record> {
    Class<S> settings();

    /** What a model must be able to have for this estimator to be offered. {@link #check} still judges each problem. */
    default Set<Capability> needs() {
        return Set.of();
    }

    /** Reports, without fitting, why this estimator or these settings cannot apply to a problem. */
    void check(Problem problem, S settings, Findings findings);

    /**
     * Fits a problem that passed the check. The fit must not depend on the number of threads.
     *
     * @throws Refusal if no fit can be made
     */
    Fit estimate(Problem problem, S settings, RunContext context, Findings findings);
}
