package org.chalut.engine.run;

import org.chalut.engine.store.Shard;

/** Which of a study's replicates a run computes. Those that an earlier run finished are never computed again. */
public sealed interface Portion {
    /** All, and then the result. */
    record All() implements Portion {}

    /** Those of one shard, and no result. */
    record Only(Shard shard) implements Portion {}

    /** None: the result is made of those that the shards finished. */
    record Merge() implements Portion {}
}
