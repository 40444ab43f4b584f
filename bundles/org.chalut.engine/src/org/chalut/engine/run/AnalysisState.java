package org.chalut.engine.run;

import java.util.List;
import java.util.Optional;
import org.chalut.api.finding.Finding;
import org.chalut.api.result.Result;
import org.chalut.engine.registry.NotConverged;
import org.chalut.engine.store.StoredResult;

/**
 * How an analysis stands.
 *
 * @param reason why it is not fresh, in a few words; empty if it is
 * @param stored its last result, fresh or not
 * @param findings what can be said of its settings and inputs before a run. Those of the run are in the result
 * @param unconverged the names of the analyses that did not converge, among those that its stored result is built on
 */
public record AnalysisState(
        Step step,
        Status status,
        String reason,
        Optional<StoredResult> stored,
        List<Finding> findings,
        List<String> unconverged) {
    /** What follows the title of anything that shows figures which did not converge. */
    public static final String NOT_CONVERGED = " (not converged)";

    public String id() {
        return step.id();
    }

    public String name() {
        return step.analysis().name();
    }

    /** False if it has a stored result, and a fit behind that did not converge: its own, or one that it is built on. */
    public boolean converged() {
        return unconverged.isEmpty()
                && stored.map(one -> one.result().converged()).orElse(true);
    }

    /** Such as "fresh, NOT CONVERGED" or "stale: setting m changed". */
    public String standing() {
        return status.label() + (converged() ? "" : ", NOT CONVERGED") + (reason.isEmpty() ? "" : ": " + reason);
    }

    /** The sentence that must go with its figures; empty if they converged. */
    public Optional<String> convergenceWarning() {
        return converged() ? Optional.empty() : Optional.of(NotConverged.sentence(unconverged));
    }

    /**
     * Its stored result, which must exist, as people are to see it. If it did not converge, the title of each table and
     * chart says so, since these are copied and printed apart from the rest. It does not repeat the {@link #convergenceWarning}.
     */
    public Result shown() {
        Result result = stored.orElseThrow().result();
        return converged() ? result : NotConverged.unmarked(result, NOT_CONVERGED);
    }
}
