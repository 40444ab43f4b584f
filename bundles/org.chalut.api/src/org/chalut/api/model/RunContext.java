package org.chalut.api.model;

import java.util.concurrent.CancellationException;

/** What a run may ask of its surroundings. Only the platform and tests implement it. */
public interface RunContext {
    /** Shows no progress and is never cancelled. */
    RunContext QUIET = fraction -> {
        // Nobody is watching.
    };

    /**
     * Reports the share of the work that is done, from 0 to 1. Call it often in long work, from any thread.
     *
     * @throws CancellationException if the user has cancelled the run. Let it pass
     */
    void progress(double fraction);

    /** The seed of the analysis, from which all its random numbers derive. */
    default long seed() {
        return 1;
    }

    /** The most threads that the run may use. The result must not depend on it. */
    default int threads() {
        return 1;
    }
}
