package org.chalut.api.strategy;

import org.chalut.api.finding.Refusal;

/**
 * A rule of management. It sees data and an assessment, never a simulated truth, so one class gives real advice and
 * runs in closed loop. Users put strategies in a row, and each amends the decision of those before it. A strategy keeps
 * no state between calls, and touches no file.
 *
 * @param <S> its settings record. Its constructor may throw an IllegalArgumentException at settings that conflict
 */
public interface Strategy<S extends Record> {
    Class<S> settings();

    /**
     * Decides for one year.
     *
     * @param proposed what the strategies before it have decided; {@link Decision#NONE} for the first
     * @throws Refusal if it cannot decide. A simulation counts this, and falls back on a stated rule
     */
    Decision decide(Knowledge known, Decision proposed, S settings);
}
