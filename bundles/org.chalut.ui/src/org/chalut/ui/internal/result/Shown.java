package org.chalut.ui.internal.result;

import java.util.ArrayList;
import java.util.List;
import org.chalut.api.chart.ReferenceLine;
import org.chalut.api.result.Result;
import org.chalut.engine.run.AnalysisState;
import org.chalut.engine.store.StoredResult;
import org.chalut.ui.internal.session.Ref;

/**
 * A result as the viewer has it.
 *
 * @param name distinct among the results that are compared
 * @param result with the marks that it needs if it did not converge
 */
record Shown(String name, StoredResult stored, Result result, List<ReferenceLine> lines) {

    /** The results that these analyses have. */
    static List<Shown> of(List<Ref> analyses) {
        return analyses.stream()
                .flatMap(analysis -> analysis
                        .state()
                        .filter(state -> state.stored().isPresent())
                        .stream()
                        .map(state -> new Shown(
                                nameAmong(analysis, analyses) + (state.converged() ? "" : AnalysisState.NOT_CONVERGED),
                                state.stored().orElseThrow(),
                                // In a comparison the name tells, since one chart may hold results of both kinds.
                                analyses.size() > 1
                                        ? state.stored().orElseThrow().result()
                                        : state.shown(),
                                analysis.stockState().orElseThrow().referenceLinesFor(analysis.itemId()))))
                .toList();
    }

    /** The name of an analysis, with as much of its place as tells it from the others. */
    static String nameAmong(Ref analysis, List<Ref> all) {
        List<String> parts = new ArrayList<>();
        if (all.stream().anyMatch(other -> !other.file().equals(analysis.file()))) {
            boolean twins = all.stream()
                    .anyMatch(other -> !other.file().equals(analysis.file())
                            && other.file().getFileName().equals(analysis.file().getFileName()));
            parts.add(
                    twins
                            ? analysis.file().toString()
                            : analysis.project().file().baseName());
        }
        if (all.stream()
                .anyMatch(other ->
                        other.file().equals(analysis.file()) && !other.stockId().equals(analysis.stockId()))) {
            parts.add(analysis.withItem("").name());
        }
        parts.add(analysis.name());
        return String.join(" › ", parts);
    }
}
