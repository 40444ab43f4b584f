package org.chalut.engine.run;

import org.chalut.api.finding.Finding;

/** Follows a run, and can cancel it. Progress and cancellation are called from any thread of the run. */
public interface RunListener {
    /** Follows nothing. */
    RunListener NONE = new RunListener() {
                // The defaults do nothing.
            };

    /** A step is about to be computed. */
    default void started(Step step) {
        // Optional.
    }

    /** The share of the step that is done, from 0 to 1. */
    default void progress(Step step, double fraction) {
        // Optional.
    }

    /** Something is worth saying of this run of a step, such as that it resumes, which is no part of its result. */
    default void noticed(Step step, Finding finding) {
        // Optional.
    }

    /** A step has been computed and stored, was kept, or failed. */
    default void finished(Outcome outcome) {
        // Optional.
    }

    /** Asked between steps and whenever a step reports progress. */
    default boolean isCancelled() {
        return false;
    }
}
