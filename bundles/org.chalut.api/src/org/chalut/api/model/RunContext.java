package org.chalut.api.model;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.numerics.support.Parallel;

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

    /**
     * Ends the work if the user has cancelled it.
     *
     * @throws CancellationException if so. Let it pass
     */
    default void stopIfCancelled() {
        // Only the platform's own context can be cancelled.
    }

    /** The context of one rerun within this run: it has its own seed and one thread, and shows no progress. */
    default RunContext inner(long innerSeed) {
        return new InnerContext(this, innerSeed);
    }

    /**
     * An installed model, by its id.
     *
     * @throws Refusal if there is none
     */
    default InstalledModel model(String id) {
        throw new Refusal(Place.WHOLE, "No other model is at hand in this run.", "Run it through a project.");
    }

    /**
     * Computes the replicates numbered from 0 on the run's threads, reports the progress, and gives them in order. A
     * replicate must depend on its number and the seed alone. The platform may have kept some from an interrupted run, or
     * have had them computed by other processes, so a task must leave nothing behind but what it returns. Call it once
     * in a run if you can: only the first call is split into shards.
     *
     * @throws CancellationException if the run was cancelled, or was only to compute a shard. Let it pass
     */
    default List<Replicate> replicates(int count, IntFunction<Replicate> task) {
        Replicate[] all = new Replicate[count];
        AtomicInteger done = new AtomicInteger();
        Parallel.forEach(count, threads(), number -> {
            all[number] = task.apply(number);
            progress((double) done.incrementAndGet() / count);
        });
        return List.of(all);
    }
}
