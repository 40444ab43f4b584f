package org.chalut.api.study;

import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;

/**
 * Reruns a chain of analyses with changed data or settings, and sums up. It names no model, and keeps no state between
 * calls. To users it is a method whose one input, "analysis", is the last link of the chain.
 *
 * @param <S> its settings record
 */
public interface Study<S extends Record> {
    Class<S> settings();

    /** Reports, without running anything, why the study cannot apply to a chain. It may also throw a {@link Refusal}. */
    void check(Chain chain, S settings, Findings findings);

    /** Runs a study that passed the check. A rerun that fails must be counted and shown, not dropped. */
    Result run(Chain chain, S settings, RunContext context);
}
