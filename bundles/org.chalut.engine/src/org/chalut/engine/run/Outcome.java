package org.chalut.engine.run;

import org.chalut.api.finding.Refusal;
import org.chalut.engine.store.StoredResult;

/** What became of one analysis in a run. */
public sealed interface Outcome {
    Step step();

    /** It was computed. */
    record Ran(Step step, StoredResult stored) implements Outcome {}

    /** Its stored result was fresh, and was kept. */
    record Kept(Step step, StoredResult stored) implements Outcome {}

    /** Only a shard of it was computed, or of one that it reads. Its last stored result is untouched. */
    record Deferred(Step step, String reason) implements Outcome {}

    /** It was refused, or one that it reads was. Its last stored result is untouched. */
    record Failed(Step step, Refusal refusal) implements Outcome {}
}
