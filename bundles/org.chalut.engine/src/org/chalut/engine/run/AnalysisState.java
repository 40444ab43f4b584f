package org.chalut.engine.run;

import java.util.List;
import java.util.Optional;
import org.chalut.api.chart.Chart;
import org.chalut.api.finding.Finding;
import org.chalut.api.result.Result;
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
        String cause = unconverged.isEmpty()
                ? "the fit behind these figures did not converge"
                : "these figures are built on \"" + String.join("\" and \"", unconverged)
                        + "\", which did not converge";
        return converged()
                ? Optional.empty()
                : Optional.of("Not converged: " + cause + ". Do not use them for advice.");
    }

    /**
     * Its stored result, which must exist, as people are to see it. If it did not converge, the title of each table and
     * chart says so, since these are copied and printed apart from the rest.
     */
    public Result shown() {
        Result result = stored.orElseThrow().result();
        if (converged()) {
            return result;
        }
        Result.Builder marked = Result.builder().converged(false).findings(result.findings());
        result.statements().forEach(statement -> marked.statement(statement.section(), statement.text()));
        result.tables()
                .forEach(table ->
                        marked.table(table.section(), table.name(), table.title() + NOT_CONVERGED, table.table()));
        for (Result.Figure figure : result.figures()) {
            Chart chart = figure.chart();
            marked.chart(
                    figure.section(),
                    new Chart(chart.name(), chart.title() + NOT_CONVERGED, chart.x(), chart.y(), chart.series()));
        }
        result.referenceLines().forEach(marked::referenceLine);
        return marked.build();
    }
}
