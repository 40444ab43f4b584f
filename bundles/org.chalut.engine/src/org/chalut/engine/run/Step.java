package org.chalut.engine.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chalut.api.finding.Finding;
import org.chalut.api.setting.Assignment;
import org.chalut.engine.project.AnalysisSpec;
import org.chalut.engine.registry.Method;

/**
 * An analysis with its inputs worked out.
 *
 * @param method empty if its plug-in is missing
 * @param settings with the defaults filled in; empty if they have errors
 * @param sources by input name, the ids of the datasets or analyses that it reads
 * @param findings on its method, settings and choice of inputs
 */
public record Step(
        AnalysisSpec analysis,
        Optional<Method> method,
        List<Assignment> settings,
        Map<String, List<String>> sources,
        List<Finding> findings) {

    public String id() {
        return analysis.id();
    }

    /** The ids of all that it reads, each once. */
    public List<String> sourceIds() {
        return sources.values().stream().flatMap(List::stream).distinct().toList();
    }

    boolean canRun() {
        return findings.stream().noneMatch(Finding::isError);
    }
}
