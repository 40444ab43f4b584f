package org.chalut.engine.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.Field;
import org.chalut.api.setting.Schema;
import org.chalut.api.study.Uncertainty;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.engine.data.DataChecks;
import org.chalut.engine.project.AnalysisSpec;
import org.chalut.engine.project.StockSnapshot;
import org.chalut.engine.registry.Method;
import org.chalut.engine.registry.Registry;
import org.chalut.engine.store.Provenance;
import org.chalut.engine.store.StoredResult;
import org.chalut.workspace.Digests;

/** The analyses of a stock as steps, each after those whose results it reads. Immutable. */
public final class Plan {
    private static final int LONGEST_CHAIN = 200;

    private final StockSnapshot stock;
    private final Registry registry;
    private final Map<String, Step> steps = new LinkedHashMap<>();

    private Plan(StockSnapshot stock, Registry registry) {
        this.stock = stock;
        this.registry = registry;
        stock.analyses().forEach(analysis -> visit(analysis, new HashSet<>()));
    }

    /** Plans a stock. Faults become findings of the steps, not exceptions. */
    public static Plan of(StockSnapshot stock, Registry registry) {
        return new Plan(stock, registry);
    }

    public StockSnapshot stock() {
        return stock;
    }

    Registry registry() {
        return registry;
    }

    public List<Step> steps() {
        return List.copyOf(steps.values());
    }

    /** The analyses whose results a step reads. */
    public List<String> upstreamOf(Step step) {
        return step.sourceIds().stream().filter(steps::containsKey).toList();
    }

    /** The steps with these ids and all that they are built on, in running order. */
    public List<Step> chainOf(Collection<String> analysisIds) {
        Set<String> needed = new HashSet<>(analysisIds);
        for (Step step : steps().reversed()) {
            if (needed.contains(step.id())) {
                needed.addAll(upstreamOf(step));
            }
        }
        return steps.values().stream()
                .filter(step -> needed.contains(step.id()))
                .toList();
    }

    private void visit(AnalysisSpec analysis, Set<String> path) {
        if (steps.containsKey(analysis.id())) {
            return;
        }
        Findings findings = new Findings();
        Optional<Method> method = registry.method(analysis.method());
        Map<String, List<String>> sources = new LinkedHashMap<>();
        List<Assignment> settings = List.of();
        if (method.isEmpty()) {
            sources.putAll(analysis.bindings());
            findings.error(
                    Place.WHOLE,
                    "No installed plug-in provides the method \"" + analysis.method() + "\".",
                    "Install that plug-in. Until then the analysis is kept as it is.");
        } else {
            try {
                sources.putAll(resolve(analysis, method.get().inputs(), findings));
                settings = method.get().complete(analysis.settings());
                findings.addAll(AmbiguousLists.among(method.get(), analysis.settings()));
            } catch (Refusal refusal) {
                findings.addAll(refusal.findings());
            }
        }
        path.add(analysis.id());
        for (Map.Entry<String, List<String>> input : sources.entrySet()) {
            if (input.getValue().stream().anyMatch(path::contains) || path.size() > LONGEST_CHAIN) {
                findings.error(
                        Place.input(input.getKey()),
                        "It reads a result that is built on this very analysis, or ends a chain of more than "
                                + LONGEST_CHAIN + ".",
                        "Choose another source.");
                input.setValue(List.of());
            }
            input.getValue().forEach(id -> stock.analysis(id).ifPresent(upstream -> visit(upstream, path)));
        }
        path.remove(analysis.id());
        steps.put(
                analysis.id(),
                new Step(analysis, method, settings, Collections.unmodifiableMap(sources), findings.list()));
    }

    private Map<String, List<String>> resolve(AnalysisSpec analysis, List<Input> inputs, Findings findings) {
        Map<String, List<String>> sources = new LinkedHashMap<>();
        for (Input input : inputs) {
            List<String> fitting = stock.candidates(analysis.id(), input, registry);
            List<String> chosen = analysis.bindings().getOrDefault(input.name(), stock.automatic(input, fitting));
            Place place = Place.input(input.name());
            if (!stock.hasStockFor(analysis.id(), input, findings)) {
                sources.put(input.name(), List.of());
                continue;
            }
            if (!analysis.bindings().containsKey(input.name()) && !chosen.equals(fitting)) {
                findings.warning(
                        place,
                        "It reads " + names(chosen) + ", and not what "
                                + names(fitting.stream()
                                        .filter(id -> !chosen.contains(id))
                                        .toList()) + " supplies.",
                        "Choose its source, in the analysis editor or with --input \"" + input.name() + "=NAME\".");
            }
            for (String id : chosen) {
                // An analysis whose plug-in is missing may well fit. It has its own finding.
                boolean unavailable = stock.analysis(id)
                        .filter(other -> registry.method(other.method()).isEmpty())
                        .isPresent();
                if (!fitting.contains(id) && !unavailable) {
                    findings.error(
                            place,
                            "It reads \"" + stock.nameOf(id) + "\", which was deleted or does not fit.",
                            fitting.isEmpty() ? remedyForNone(input) : "Choose among: " + names(fitting) + ".");
                }
            }
            if (chosen.isEmpty() && input.isRequired()) {
                findings.error(place, "It is required, and has no source.", remedyForNone(input));
            } else if (chosen.size() > 1 && !input.takesMany()) {
                findings.error(
                        place,
                        "It takes one source, and there are several: " + names(chosen) + ".",
                        "Choose one, in the analysis editor or with --input \"" + input.name() + "=NAME\".");
            }
            sources.put(input.name(), chosen);
        }
        for (String name : analysis.bindings().keySet()) {
            if (!sources.containsKey(name)) {
                findings.error(
                        Place.input(name),
                        "The method has no such input.",
                        "Its inputs are: " + String.join(", ", sources.keySet()) + ".");
            }
        }
        return sources;
    }

    private String remedyForNone(Input input) {
        return input.role()
                .map(role -> "Import a dataset with the role " + role.id() + " (" + role.title() + ")"
                        + (input.stockSetting().isPresent() ? " into the other stock." : "."))
                .orElseGet(() -> "Add an analysis that gives a result of the kind "
                        + input.resultKind().orElseThrow() + " to the project first, and choose it.");
    }

    private String names(List<String> ids) {
        return ids.stream().map(stock::nameOf).collect(Collectors.joining(", "));
    }

    /** The findings on the datasets that a step reads. Those of each stock are checked against each other. */
    List<Finding> checkDatasets(Step step) {
        return step.sourceIds().stream()
                .filter(id -> stock.dataset(id).isPresent())
                .collect(Collectors.partitioningBy(
                        stock.datasets()::containsKey,
                        Collectors.mapping(id -> stock.dataset(id).orElseThrow(), Collectors.toList())))
                .values()
                .stream()
                .flatMap(datasets -> DataChecks.of(datasets).stream())
                .toList();
    }

    /** The inputs of a step, given the results of the analyses that it reads. */
    Inputs inputsOf(Step step, Function<String, Result> results) {
        Inputs inputs = Inputs.NONE;
        for (Input input : step.method().orElseThrow().inputs()) {
            inputs = feed(inputs, input, step.sources().get(input.name()), stock::dataset, results);
        }
        return inputs;
    }

    /** A copy of some inputs in which one holds its sources. A dataset for which there is nothing is left out. */
    Inputs feed(
            Inputs inputs,
            Input input,
            List<String> ids,
            Function<String, Optional<Dataset>> datasets,
            Function<String, Result> results) {
        if (input.role().isEmpty()) {
            return inputs.withResults(input.name(), ids.stream().map(results).toList());
        }
        List<Dataset> given = new ArrayList<>();
        for (String id : ids) {
            if (steps.containsKey(id)) {
                given.add(supplied(id, input, results.apply(id)));
            } else {
                datasets.apply(id).ifPresent(given::add);
            }
        }
        return inputs.withDatasets(input.name(), given);
    }

    private Dataset supplied(String analysisId, Input input, Result result) {
        Role role = input.role().orElseThrow();
        String analysis = stock.nameOf(analysisId);
        return new Dataset(
                analysis + ":" + role.id(),
                role,
                result.findTable(role.id())
                        .orElseThrow(() -> new Refusal(
                                Place.input(input.name()),
                                "The result of \"" + analysis + "\" holds no " + role.id() + ".",
                                "See its notes, or choose another source.")));
    }

    private static boolean isStudy(Step step) {
        return step.method().orElseThrow().isStudy();
    }

    /** A study reruns a chain under other settings, so it depends even on what leaves the chain's own results alone. */
    private String chainDigest(String analysisId, Map<String, StoredResult> results) {
        List<Step> chain = chainOf(List.of(analysisId));
        Stream<String> made = chain.stream()
                .map(link -> results.get(link.id()).provenance())
                .flatMap(one -> Stream.of(
                        List.of(one.method()),
                        one.settings(),
                        one.inputs().stream().map(Provenance.Source::digest).toList()))
                .map(Object::toString);
        return Digests.of(
                Stream.concat(made, ChainSources.fingerprint(stock, chain)).toList());
    }

    /** What the method of a step objects to, given the results of all that the step is built on. */
    List<Finding> check(Step step, Map<String, StoredResult> results) {
        Method method = step.method().orElseThrow();
        try {
            return method.isStudy()
                    ? Stream.concat(
                                    method
                                            .check(
                                                    PlannedChain.of(this, step, results),
                                                    step.analysis().settings())
                                            .stream(),
                                    ambiguousUncertainties(step))
                            .toList()
                    : method.check(
                            inputsOf(step, id -> results.get(id).result()),
                            step.analysis().settings());
        } catch (Refusal unfed) {
            return unfed.findings();
        }
    }

    /** The warnings on lists in the uncertainties that a study may follow. */
    private Stream<Finding> ambiguousUncertainties(Step study) {
        List<Field> fields = Schema.of(Uncertainty.class).fields();
        return chainOf(upstreamOf(study)).stream()
                .flatMap(link -> Stream.concat(Stream.of(link.id()), link.sourceIds().stream()))
                .distinct()
                .flatMap(id -> stock.uncertaintiesOf(id).values().stream()
                        .flatMap(settings -> AmbiguousLists.among(fields, settings).stream())
                        .map(found -> new Finding(
                                found.severity(),
                                Place.WHOLE,
                                "In the uncertainty of " + stock.nameOf(id) + ", " + found.cause(),
                                found.remedy())));
    }

    /** Computes a step, likewise. */
    Result run(Step step, Map<String, StoredResult> results, RunContext context) {
        Method method = step.method().orElseThrow();
        return method.isStudy()
                ? method.run(
                        PlannedChain.of(this, step, results), step.analysis().settings(), context)
                : method.run(
                        inputsOf(step, id -> results.get(id).result()),
                        step.analysis().settings(),
                        context);
    }

    /** The provenance that a run of a step would have, given the results of the analyses that it reads. */
    Provenance provenanceOf(Step step, Map<String, StoredResult> results) {
        List<Provenance.Source> sources = new ArrayList<>();
        step.sources().forEach((input, ids) -> {
            for (String id : ids) {
                Dataset dataset = stock.dataset(id).orElse(null);
                String digest = dataset != null
                        ? Digests.of(dataset.table())
                        : isStudy(step)
                                ? chainDigest(id, results)
                                : results.get(id).digest();
                sources.add(new Provenance.Source(input, stock.nameOf(id), digest));
            }
        });
        Method method = step.method().orElseThrow();
        return new Provenance(
                method.id(),
                step.analysis().seed(),
                step.settings(),
                List.copyOf(sources),
                Stream.concat(
                                Stream.of(new Assignment("org.chalut.engine", Registry.platformVersion())),
                                method.bundles(step.settings()).stream())
                        .toList());
    }
}
