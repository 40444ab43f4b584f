package org.chalut.engine.run;

import java.util.List;
import java.util.Optional;
import org.chalut.api.finding.Finding;
import org.chalut.engine.store.StoredResult;

/**
 * How an analysis stands.
 *
 * @param reason why it is not fresh, in a few words; empty if it is
 * @param stored its last result, fresh or not
 * @param findings what can be said of its settings and inputs before a run. Those of the run are in the result
 */
public record AnalysisState(
        Step step, Status status, String reason, Optional<StoredResult> stored, List<Finding> findings) {

    public String id() {
        return step.id();
    }

    public String name() {
        return step.analysis().name();
    }
}
