package org.chalut.engine.project;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Input;
import org.chalut.api.table.Dataset;
import org.chalut.engine.registry.Method;
import org.chalut.engine.registry.Registry;
import org.chalut.workspace.model.DatasetEntry;
import org.chalut.workspace.model.Stock;

/**
 * An immutable copy of a stock. Take it on the thread that edits the model, and use it on any. It is cheap, because
 * tables are shared.
 *
 * @param datasets by id, in the stock's order
 */
public record StockSnapshot(
        String id, String name, String description, Map<String, Dataset> datasets, List<AnalysisSpec> analyses) {

    /** Copies a stock. */
    public static StockSnapshot of(Stock stock, Registry registry) {
        Map<String, Dataset> datasets = new LinkedHashMap<>();
        for (DatasetEntry entry : stock.getDatasets()) {
            datasets.put(entry.getId(), new Dataset(entry.getName(), registry.role(entry.getRole()), entry.getTable()));
        }
        return new StockSnapshot(
                stock.getId(),
                stock.getName(),
                stock.getDescription(),
                Collections.unmodifiableMap(datasets),
                stock.getAnalyses().stream().map(AnalysisSpec::of).toList());
    }

    public Optional<AnalysisSpec> analysis(String analysisId) {
        return analyses.stream()
                .filter(analysis -> analysis.id().equals(analysisId))
                .findFirst();
    }

    /** The name of a dataset or an analysis; the id itself if there is none. */
    public String nameOf(String itemId) {
        Dataset dataset = datasets.get(itemId);
        return dataset != null
                ? dataset.name()
                : analysis(itemId).map(AnalysisSpec::name).orElse(itemId);
    }

    /** The ids of what could feed an input of an analysis, in the stock's order. */
    public List<String> candidates(String analysisId, Input input, Registry registry) {
        if (input.role().isPresent()) {
            return datasets.keySet().stream()
                    .filter(key -> datasets.get(key).role().equals(input.role().get()))
                    .toList();
        }
        String kind = input.resultKind().orElseThrow();
        return analyses.stream()
                .filter(other -> !other.id().equals(analysisId))
                .filter(other -> registry.method(other.method())
                        .filter(method -> produces(method, kind))
                        .isPresent())
                .map(AnalysisSpec::id)
                .toList();
    }

    private static boolean produces(Method method, String kind) {
        try {
            return kind.equals(Method.ANY_ANALYSIS)
                    ? !method.isStudy()
                    : method.produces().contains(kind);
        } catch (Refusal broken) {
            // The analysis that names the broken method reports it.
            return false;
        }
    }
}
