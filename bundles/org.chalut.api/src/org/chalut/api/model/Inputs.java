package org.chalut.api.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.chalut.api.result.Result;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.FleetTable;
import org.chalut.api.table.Role;

/** The datasets and results given to one run, by input name. Immutable. */
public final class Inputs {
    /** No input at all. */
    public static final Inputs NONE = new Inputs(Map.of(), Map.of());

    private final Map<String, List<Dataset>> datasets;
    private final Map<String, List<Result>> results;

    private Inputs(Map<String, List<Dataset>> datasets, Map<String, List<Result>> results) {
        this.datasets = datasets;
        this.results = results;
    }

    /** Gives each dataset to the input named after its role. */
    public static Inputs byRole(List<Dataset> all) {
        return new Inputs(
                all.stream()
                        .collect(
                                Collectors.groupingBy(dataset -> dataset.role().id(), Collectors.toUnmodifiableList())),
                Map.of());
    }

    /** A copy in which an input holds these datasets. */
    public Inputs withDatasets(String input, List<Dataset> given) {
        return new Inputs(replaced(datasets, input, given), results);
    }

    /** A copy in which an input holds these results. */
    public Inputs withResults(String input, List<Result> given) {
        return new Inputs(datasets, replaced(results, input, given));
    }

    private static <T> Map<String, List<T>> replaced(Map<String, List<T>> old, String input, List<T> given) {
        Map<String, List<T>> copy = new HashMap<>(old);
        copy.put(input, List.copyOf(given));
        return copy;
    }

    /** The datasets of an input; none if it is absent. */
    public List<Dataset> datasets(String input) {
        return datasets.getOrDefault(input, List.of());
    }

    /** The dataset of an input that takes one. */
    public Optional<Dataset> dataset(String input) {
        return atMostOne(input, datasets(input));
    }

    /** The dataset of the input named after a role. */
    public Optional<Dataset> dataset(Role role) {
        return dataset(role.id());
    }

    /**
     * The datasets of the input named after a role, {@linkplain Dataset#byFleet by fleet} and in their order. A fleet that
     * is in two datasets comes twice, and the model must refuse that or use both.
     */
    public List<FleetTable> byFleet(Role role) {
        return datasets(role.id()).stream()
                .flatMap(dataset -> dataset.byFleet().stream())
                .toList();
    }

    /** The results of an input; none if it is absent. */
    public List<Result> results(String input) {
        return results.getOrDefault(input, List.of());
    }

    /** The result of an input that takes one. */
    public Optional<Result> result(String input) {
        return atMostOne(input, results(input));
    }

    private static <T> Optional<T> atMostOne(String input, List<T> given) {
        if (given.size() > 1) {
            throw new IllegalStateException("Input " + input + " holds " + given.size() + " sources, not one.");
        }
        return given.isEmpty() ? Optional.empty() : Optional.of(given.getFirst());
    }
}
