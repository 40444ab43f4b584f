package org.chalut.engine.store;

import java.util.stream.IntStream;

/** One of so many parts of a study's replicates, counted from 1. The replicates are dealt out in turn. */
public record Shard(int number, int of) {
    /** The most shards of one study. */
    public static final int MOST = 10_000;

    /** All the replicates. */
    public static final Shard WHOLE = new Shard(1, 1);

    public Shard {
        if (number < 1 || number > of || of > MOST) {
            throw new IllegalArgumentException("A shard is I/N, with I from 1 to N, and N at most " + MOST + ".");
        }
    }

    /** Its replicates, among so many. */
    public IntStream replicates(int count) {
        return IntStream.iterate(number - 1, replicate -> replicate < count, replicate -> replicate + of);
    }

    @Override
    public String toString() {
        return number + "/" + of;
    }
}
