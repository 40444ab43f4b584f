package org.chalut.engine.project;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chalut.api.setting.Assignment;
import org.chalut.workspace.model.Analysis;

/**
 * An immutable copy of an analysis.
 *
 * @param settings as the user wrote them
 * @param bindings by input, the ids of the sources that the user chose. Other inputs take what fits
 */
public record AnalysisSpec(
        String id,
        String name,
        String method,
        long seed,
        List<Assignment> settings,
        Map<String, List<String>> bindings) {

    /** Copies an analysis. */
    public static AnalysisSpec of(Analysis analysis) {
        Map<String, List<String>> bindings = new LinkedHashMap<>();
        analysis.getBindings().forEach(binding -> bindings.put(binding.getName(), List.copyOf(binding.getSources())));
        return new AnalysisSpec(
                analysis.getId(),
                analysis.getName(),
                analysis.getMethod(),
                analysis.getSeed(),
                analysis.getSettings().stream()
                        .map(setting -> new Assignment(setting.getName(), setting.getValue()))
                        .toList(),
                Collections.unmodifiableMap(bindings));
    }
}
