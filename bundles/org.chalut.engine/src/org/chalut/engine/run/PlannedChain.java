package org.chalut.engine.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.api.statistics.Simulator;
import org.chalut.api.study.Chain;
import org.chalut.engine.registry.EstimatorChoice;
import org.chalut.engine.registry.Method;
import org.chalut.engine.store.StoredResult;
import org.chalut.numerics.RandomStreams;

/**
 * The chain that a study reruns. Links that no change reaches keep their stored results.
 *
 * @param changed by analysis id, all its settings where some were changed
 * @param replaced the inputs of the last link, where they were replaced
 */
record PlannedChain(
        Plan plan,
        List<Step> links,
        Map<String, StoredResult> stored,
        Map<String, List<Assignment>> changed,
        Optional<Inputs> replaced)
        implements Chain {
    /** The chain that a study reads. */
    PlannedChain(Plan plan, Step study, Map<String, StoredResult> stored) {
        this(plan, plan.chainOf(plan.upstreamOf(study)), Map.copyOf(stored), Map.of(), Optional.empty());
    }

    @Override
    public String name() {
        return links.getLast().analysis().name();
    }

    private List<Assignment> settingsOf(Step link) {
        return changed.getOrDefault(link.id(), link.analysis().settings());
    }

    @Override
    public Chain with(List<Assignment> changes) {
        Map<Step, List<Assignment>> byLink = new LinkedHashMap<>();
        for (Assignment change : changes) {
            int colon = change.name().lastIndexOf(':');
            byLink.computeIfAbsent(
                            colon < 0
                                    ? links.getLast()
                                    : link(change.name().substring(0, colon).strip()),
                            link -> new ArrayList<>())
                    .add(new Assignment(change.name().substring(colon + 1).strip(), change.value()));
        }
        Map<String, List<Assignment>> all = new HashMap<>(changed);
        byLink.forEach((link, given) -> {
            Method method = link.method().orElseThrow();
            // A new estimator leaves the old one's settings behind.
            Optional<EstimatorChoice> dropped = method.estimator(settingsOf(link))
                    .filter(old -> given.stream()
                            .anyMatch(one -> one.name().equals(Method.ESTIMATOR)
                                    && !one.value().equals(old.id())));
            Stream<Assignment> kept = settingsOf(link).stream()
                    .filter(old -> given.stream().noneMatch(one -> one.name().equals(old.name()))
                            && dropped.filter(choice -> choice.owns(old.name())).isEmpty());
            List<Assignment> merged = Stream.concat(kept, given.stream()).toList();
            method.complete(merged);
            all.put(link.id(), merged);
        });
        return new PlannedChain(plan, links, stored, Map.copyOf(all), replaced);
    }

    private Step link(String name) {
        return links.stream()
                .filter(link -> link.analysis().name().equals(name) || link.id().equals(name))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Place.WHOLE,
                        "The chain has no analysis \"" + name + "\".",
                        "Choose among: "
                                + links.stream()
                                        .map(link -> link.analysis().name())
                                        .collect(Collectors.joining(", ")) + "."));
    }

    @Override
    public Chain reading(Inputs inputs) {
        return new PlannedChain(plan, links, stored, changed, Optional.of(inputs));
    }

    @Override
    public Simulator.Simulation simulate(List<Assignment> truth, RandomStreams random) {
        return links.getLast().method().orElseThrow().simulate(truth, random);
    }

    @Override
    public Result run(RunContext context) {
        Map<String, Result> rerun = new HashMap<>();
        Findings earlier = new Findings();
        Step last = links.getLast();
        for (Step link : replaced.isPresent() ? List.of(last) : links) {
            if (link == last
                    || changed.containsKey(link.id())
                    || plan.upstreamOf(link).stream().anyMatch(rerun::containsKey)) {
                Method method = link.method().orElseThrow();
                Inputs inputs = replaced.orElseGet(() -> plan.inputsOf(
                        link,
                        id -> rerun.containsKey(id)
                                ? rerun.get(id)
                                : stored.get(id).result()));
                // Running a statistical model checks it too, and defining one twice is costly.
                if (method.estimators().isEmpty()) {
                    earlier.addAll(method.check(inputs, settingsOf(link)));
                    earlier.refuseIfErrors();
                }
                Result result = method.run(inputs, settingsOf(link), context);
                earlier.addAll(result.findings());
                rerun.put(link.id(), result);
            }
        }
        return Runner.withFindings(rerun.get(last.id()), earlier.list());
    }
}
