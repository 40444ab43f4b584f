package org.chalut.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.InstalledModel;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.api.statistics.Simulator;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Link;
import org.chalut.api.study.Source;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.engine.registry.NotConverged;
import org.chalut.engine.store.StoredResult;
import org.chalut.numerics.RandomStreams;

/**
 * The chain that a study reruns. Links that no change reaches keep their stored results.
 *
 * @param data by id, the datasets that were replaced; empty for one that was left out
 * @param replaced the inputs of the last link, where they were replaced
 */
record PlannedChain(
        Plan plan, List<PlannedLink> planned, Map<String, Optional<Dataset>> data, Optional<Inputs> replaced)
        implements Chain {
    /** The chain that a study reads. */
    static PlannedChain of(Plan plan, Step study, Map<String, StoredResult> stored) {
        List<PlannedLink> links = plan.chainOf(plan.upstreamOf(study)).stream()
                .map(step -> PlannedLink.of(
                        step,
                        plan.inputsOf(step, id -> stored.get(id).result()),
                        stored.get(step.id()).result()))
                .toList();
        return new PlannedChain(plan, links, Map.of(), Optional.empty());
    }

    @Override
    public String name() {
        return planned.getLast().name();
    }

    @Override
    public List<Link> links() {
        return List.copyOf(planned);
    }

    @Override
    public InstalledModel model(String id) {
        return plan.registry().model(id);
    }

    private Stream<String> datasetIds() {
        return planned.stream()
                .flatMap(link -> link.step().sourceIds().stream())
                .filter(id -> plan.stock().dataset(id).isPresent())
                .distinct();
    }

    private Optional<Dataset> dataset(String id) {
        return data.containsKey(id) ? data.get(id) : plan.stock().dataset(id);
    }

    @Override
    public List<Dataset> datasets() {
        return datasetIds().flatMap(id -> dataset(id).stream()).toList();
    }

    private String idOf(String name) {
        for (PlannedLink link : planned) {
            for (List<String> ids : link.step().sources().values()) {
                for (String id : ids) {
                    if (plan.stock()
                            .dataset(id)
                            .filter(dataset -> dataset.name().equals(name))
                            .isPresent()) {
                        return id;
                    }
                }
            }
        }
        throw new Refusal(
                Place.WHOLE,
                "The chain reads no dataset \"" + name + "\".",
                "Choose among: " + datasetIds().map(plan.stock()::nameOf).collect(Collectors.joining(", ")) + ".");
    }

    @Override
    public Chain withDatasets(List<Dataset> changed) {
        Map<String, Optional<Dataset>> all = new HashMap<>(data);
        changed.forEach(dataset -> all.put(idOf(dataset.name()), Optional.of(dataset)));
        return new PlannedChain(plan, planned, all, replaced);
    }

    @Override
    public Chain without(String dataset) {
        Map<String, Optional<Dataset>> all = new HashMap<>(data);
        all.put(idOf(dataset), Optional.empty());
        return new PlannedChain(plan, planned, all, replaced);
    }

    @Override
    public Chain upTo(String analysis) {
        PlannedLink end = planned.get(position(analysis));
        List<Step> needed = plan.chainOf(List.of(end.step().id()));
        return new PlannedChain(
                plan,
                planned.stream().filter(link -> needed.contains(link.step())).toList(),
                data,
                replaced.filter(inputs -> end == planned.getLast()));
    }

    @Override
    public Chain with(List<Assignment> changes) {
        Map<Integer, List<Assignment>> byLink = new TreeMap<>();
        for (Assignment change : changes) {
            int colon = change.name().lastIndexOf(':');
            byLink.computeIfAbsent(
                            colon < 0
                                    ? planned.size() - 1
                                    : position(change.name().substring(0, colon).strip()),
                            link -> new ArrayList<>())
                    .add(new Assignment(change.name().substring(colon + 1).strip(), change.value()));
        }
        List<PlannedLink> links = new ArrayList<>(planned);
        byLink.forEach(
                (position, given) -> links.set(position, planned.get(position).with(given)));
        return new PlannedChain(plan, links, data, replaced);
    }

    @Override
    public Chain withSettings(String analysis, List<Assignment> settings) {
        List<PlannedLink> links = new ArrayList<>(planned);
        int position = position(analysis);
        links.set(position, planned.get(position).withSettings(settings));
        return new PlannedChain(plan, links, data, replaced);
    }

    private int position(String name) {
        for (int i = 0; i < planned.size(); i++) {
            if (planned.get(i).name().equals(name)) {
                return i;
            }
        }
        for (int i = 0; i < planned.size(); i++) {
            if (planned.get(i).step().id().equals(name)) {
                return i;
            }
        }
        throw new Refusal(
                Place.WHOLE,
                "The chain has no analysis \"" + name + "\".",
                "Choose among: " + planned.stream().map(Link::name).collect(Collectors.joining(", ")) + ".");
    }

    @Override
    public List<Source> sources() {
        return ChainSources.of(plan, planned, datasetIds().toList());
    }

    @Override
    public Chain withValues(Source source, double[] values) {
        PlannedSource own = (PlannedSource) source;
        if (own.kind() == Source.Kind.DATASET || own.kind() == Source.Kind.COLUMN) {
            Dataset old = dataset(own.itemId()).orElseThrow();
            Map<String, Optional<Dataset>> all = new HashMap<>(data);
            all.put(
                    own.itemId(),
                    Optional.of(new Dataset(old.name(), old.role(), old.table().with(own.column(values)))));
            return new PlannedChain(plan, planned, all, replaced);
        }
        List<PlannedLink> links = new ArrayList<>(planned);
        int position = positionOfId(own.itemId());
        PlannedLink link = planned.get(position);
        links.set(
                position,
                switch (own.kind()) {
                    case SETTING ->
                        link.with(List.of(new Assignment(
                                own.part(),
                                Arrays.stream(values).mapToObj(Numbers::exact).collect(Collectors.joining(",")))));
                    case ESTIMATES -> link.estimating(values);
                    default -> link.supplying(own.part(), values);
                });
        return new PlannedChain(plan, links, data, replaced);
    }

    @Override
    public Function<double[], List<Result>> derivatives(Source source) {
        return new ChainDerivatives(plan, planned, (PlannedSource) source);
    }

    @Override
    public Chain reading(Inputs inputs) {
        return new PlannedChain(plan, planned, data, Optional.of(inputs));
    }

    @Override
    public Simulator.Simulation simulate(List<Assignment> truth, RandomStreams random) {
        PlannedLink last = planned.getLast();
        return last.fit().simulates()
                ? last.fit().simulate(truth, random)
                : last.step().method().orElseThrow().simulate(truth, random);
    }

    @Override
    public List<Finding> check() {
        Set<String> reached = new HashSet<>();
        List<Finding> errors = new ArrayList<>();
        for (PlannedLink link : planned) {
            Inputs inputs = inputsOf(link, Map.of());
            if (link.step().sourceIds().stream().anyMatch(reached::contains)) {
                reached.add(link.step().id());
            } else if (link.changed() || inputs != link.inputs()) {
                reached.add(link.step().id());
                link.step().method().orElseThrow().check(inputs, link.settings()).stream()
                        .filter(Finding::isError)
                        .forEach(errors::add);
            }
        }
        return errors;
    }

    @Override
    public Result run(RunContext context) {
        List<Result> results = runAll(context);
        Findings all = new Findings();
        for (int i = 0; i < results.size(); i++) {
            if (results.get(i) != planned.get(i).result()) {
                all.addAll(results.get(i).findings());
            }
        }
        Result last = results.getLast().withFindings(all.list());
        return last.converged() && replaced.isEmpty() && !results.stream().allMatch(Result::converged)
                ? NotConverged.marked(last, List.of())
                : last;
    }

    @Override
    public List<Result> runAll(RunContext context) {
        Map<String, Result> rerun = new HashMap<>();
        List<Result> results = new ArrayList<>();
        for (PlannedLink link : planned) {
            boolean last = results.size() == planned.size() - 1;
            Inputs inputs = replaced.orElseGet(() -> inputsOf(link, rerun));
            boolean runs = last
                    || replaced.isEmpty()
                            && (link.changed() || link.parameters().isPresent() || inputs != link.inputs());
            Result result = link.shifted(runs ? link.run(inputs, context) : link.result());
            if (result != link.result()) {
                rerun.put(link.step().id(), result);
            }
            results.add(result);
        }
        return results;
    }

    private int positionOfId(String id) {
        int position = 0;
        while (!planned.get(position).step().id().equals(id)) {
            position++;
        }
        return position;
    }

    /** The link's own inputs, the very same object if no change reaches it. */
    private Inputs inputsOf(PlannedLink link, Map<String, Result> rerun) {
        Inputs inputs = link.inputs();
        for (Input input : link.fed()) {
            List<String> ids = link.step().sources().get(input.name());
            boolean reached = false;
            for (String id : ids) {
                reached |= rerun.containsKey(id) || data.containsKey(id);
            }
            if (reached) {
                inputs = plan.feed(
                        inputs,
                        input,
                        ids,
                        this::dataset,
                        id -> rerun.containsKey(id)
                                ? rerun.get(id)
                                : planned.get(positionOfId(id)).result());
            }
        }
        return inputs;
    }
}
