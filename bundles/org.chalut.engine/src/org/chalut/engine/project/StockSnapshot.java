package org.chalut.engine.project;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Input;
import org.chalut.api.setting.Assignment;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.engine.registry.Method;
import org.chalut.engine.registry.Registry;
import org.chalut.workspace.model.DatasetEntry;
import org.chalut.workspace.model.Project;
import org.chalut.workspace.model.Stock;
import org.chalut.workspace.model.StockItem;

/**
 * An immutable copy of a stock. Take it on the thread that edits the model, and use it on any. It is cheap, because
 * tables are shared.
 *
 * @param datasets by id, in the stock's order
 * @param uncertainties by the id of a dataset or analysis and then by its part, the settings of each uncertainty
 * @param neighbours the other stocks of the project. A dataset of one has the id "stock/dataset" here
 */
public record StockSnapshot(
        String id,
        String name,
        String description,
        Map<String, Dataset> datasets,
        List<AnalysisSpec> analyses,
        Map<String, Map<String, List<Assignment>>> uncertainties,
        List<StockSnapshot> neighbours) {
    /** A stock that stands alone, with no uncertainty. */
    public StockSnapshot(
            String id, String name, String description, Map<String, Dataset> datasets, List<AnalysisSpec> analyses) {
        this(id, name, description, datasets, analyses, Map.of(), List.of());
    }

    /** Copies a stock. */
    public static StockSnapshot of(Stock stock, Registry registry) {
        return of(
                stock,
                registry,
                neighboursOf(stock).map(other -> of(other, registry, List.of())).toList());
    }

    static Stream<Stock> neighboursOf(Stock stock) {
        return stock.eContainer() instanceof Project project
                ? project.getStocks().stream().filter(other -> other != stock)
                : Stream.empty();
    }

    private static StockSnapshot of(Stock stock, Registry registry, List<StockSnapshot> neighbours) {
        Map<String, Dataset> datasets = new LinkedHashMap<>();
        for (DatasetEntry entry : stock.getDatasets()) {
            datasets.put(entry.getId(), new Dataset(entry.getName(), registry.role(entry.getRole()), entry.getTable()));
        }
        Map<String, Map<String, List<Assignment>>> uncertainties = new HashMap<>();
        Stream.<StockItem>concat(stock.getDatasets().stream(), stock.getAnalyses().stream())
                .forEach(item -> item.getUncertainties()
                        .forEach(entry -> uncertainties
                                .computeIfAbsent(item.getId(), key -> new TreeMap<>())
                                .put(entry.getPart(), new UncertainPart(item, entry.getPart()).settings())));
        return new StockSnapshot(
                stock.getId(),
                stock.getName(),
                stock.getDescription(),
                Collections.unmodifiableMap(datasets),
                stock.getAnalyses().stream().map(AnalysisSpec::of).toList(),
                Collections.unmodifiableMap(uncertainties),
                neighbours);
    }

    public Optional<AnalysisSpec> analysis(String analysisId) {
        return analyses.stream()
                .filter(analysis -> analysis.id().equals(analysisId))
                .findFirst();
    }

    /** The stock that holds an item: this one, or a neighbour. */
    public StockSnapshot ownerOf(String itemId) {
        for (StockSnapshot other : neighbours) {
            if (itemId.startsWith(other.id + "/")) {
                return other;
            }
        }
        return this;
    }

    /** A dataset of this stock, or of a neighbour, whose name it then has in front. */
    public Optional<Dataset> dataset(String datasetId) {
        StockSnapshot owner = ownerOf(datasetId);
        return owner == this
                ? Optional.ofNullable(datasets.get(datasetId))
                : owner.dataset(datasetId.substring(owner.id.length() + 1))
                        .map(found -> new Dataset(owner.name + ":" + found.name(), found.role(), found.table()));
    }

    /** The uncertainties of an item of this stock or a neighbour, by part. */
    public Map<String, List<Assignment>> uncertaintiesOf(String itemId) {
        return ownerOf(itemId).uncertainties.getOrDefault(itemId.substring(itemId.indexOf('/') + 1), Map.of());
    }

    /** The name of a dataset or an analysis; the id itself if there is none. */
    public String nameOf(String itemId) {
        return dataset(itemId)
                .map(Dataset::name)
                .or(() -> analysis(itemId).map(AnalysisSpec::name))
                .orElse(itemId);
    }

    /** The ids of what could feed an input of an analysis, in the stock's order. */
    public List<String> candidates(String analysisId, Input input, Registry registry) {
        if (input.role().isEmpty()) {
            String kind = input.resultKind().orElseThrow();
            return analysesWhose(
                            method -> kind.equals(Method.ANY_ANALYSIS)
                                    ? !method.isStudy()
                                    : method.produces().contains(kind),
                            registry)
                    .filter(other -> !other.equals(analysisId))
                    .toList();
        }
        Role role = input.role().get();
        if (input.stockSetting().isPresent()) {
            return neighbour(analysisId, input).stream()
                    .flatMap(other -> other.idsWith(role).map(key -> other.id + "/" + key))
                    .toList();
        }
        // An analysis that supplies a role may add to a dataset of it, but two of them must not wait for each other.
        List<String> suppliers = analysesWhose(method -> method.supplies().contains(role), registry)
                .toList();
        return Stream.concat(idsWith(role), suppliers.contains(analysisId) ? Stream.empty() : suppliers.stream())
                .toList();
    }

    /** What an input reads among its candidates unless the user chooses: datasets come before what analyses supply. */
    public List<String> automatic(Input input, List<String> candidates) {
        List<String> own = candidates.stream().filter(datasets::containsKey).toList();
        return input.role().isEmpty() || own.isEmpty() ? candidates : own;
    }

    /** Whether the stock that an input reads is known. If not, that is an error. */
    public boolean hasStockFor(String analysisId, Input input, Findings findings) {
        if (input.stockSetting().isEmpty() || neighbour(analysisId, input).isPresent()) {
            return true;
        }
        findings.error(
                Place.setting(input.stockSetting().get()),
                wanted(analysisId, input)
                        .map(given -> "The project has no other stock \"" + given + "\".")
                        .orElse("The method reads a second stock, and the project has "
                                + (neighbours.isEmpty() ? "no other." : "several.")),
                neighbours.isEmpty()
                        ? "Import it as a stock of this project first."
                        : "Name one of: "
                                + neighbours.stream().map(StockSnapshot::name).collect(Collectors.joining(", ")) + ".");
        return false;
    }

    private Optional<String> wanted(String analysisId, Input input) {
        return analysis(analysisId).stream()
                .flatMap(analysis -> analysis.settings().stream())
                .filter(setting -> input.stockSetting().orElseThrow().equals(setting.name())
                        && !setting.value().isBlank())
                .map(Assignment::value)
                .findFirst();
    }

    private Optional<StockSnapshot> neighbour(String analysisId, Input input) {
        Optional<String> wanted = wanted(analysisId, input);
        return neighbours.stream()
                .filter(other -> wanted.map(other.name::equals).orElse(neighbours.size() == 1))
                .findFirst();
    }

    private Stream<String> idsWith(Role role) {
        return datasets.keySet().stream().filter(key -> datasets.get(key).role().equals(role));
    }

    private Stream<String> analysesWhose(Predicate<Method> test, Registry registry) {
        return analyses.stream()
                .filter(other -> registry.method(other.method())
                        .filter(method -> holds(test, method))
                        .isPresent())
                .map(AnalysisSpec::id);
    }

    private static boolean holds(Predicate<Method> test, Method method) {
        try {
            return test.test(method);
        } catch (Refusal broken) {
            // The analysis that names the broken method reports it.
            return false;
        }
    }
}
