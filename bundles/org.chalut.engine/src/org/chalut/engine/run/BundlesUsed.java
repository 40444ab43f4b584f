package org.chalut.engine.run;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.InstalledModel;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.engine.registry.Method;
import org.chalut.engine.registry.Registry;
import org.chalut.engine.store.Provenance;
import org.chalut.engine.store.StoredResult;

/** The bundles whose code runs for one step, besides those of its own method. Safe for several threads. */
final class BundlesUsed {
    private static final Pattern BETWEEN_IDS = Pattern.compile("[^a-z0-9.-]+");

    private final Registry registry;
    private final Set<String> names = ConcurrentHashMap.newKeySet();

    /**
     * Starts with what is known before the run: the strategies and estimators that the step's settings name, and for a
     * study all that made the results which it reruns. So a merge of shards, which reruns nothing, records them too.
     */
    BundlesUsed(Plan plan, Step step, Map<String, StoredResult> results) {
        registry = plan.registry();
        Method method = step.method().orElseThrow();
        Set<String> words = step.settings().stream()
                .flatMap(setting -> BETWEEN_IDS.splitAsStream(setting.value()))
                .collect(Collectors.toSet());
        registry.strategies().all().stream()
                .filter(strategy -> method.runsStrategies() && words.contains(strategy.id()))
                .forEach(strategy -> names.add(strategy.bundle()));
        if (method.isStudy()) {
            registry.estimators().stream()
                    .filter(estimator -> words.contains(estimator.id()))
                    .forEach(estimator -> names.add(estimator.bundleVersion().name()));
            plan.chainOf(plan.upstreamOf(step))
                    .forEach(link -> add(results.get(link.id()).provenance().bundles()));
        }
    }

    private void add(List<Assignment> bundles) {
        bundles.forEach(bundle -> names.add(bundle.name()));
    }

    /** A model for the step to run, whose bundles are recorded. */
    InstalledModel model(String id) {
        InstalledModel model = registry.model(id);
        return new Recorded(registry.method(id).orElseThrow(), model, List.of());
    }

    /** A copy of the step's provenance that holds these bundles too, at their installed versions. */
    Provenance addedTo(Provenance own) {
        Stream<Assignment> others = registry.bundles().stream().filter(bundle -> names.contains(bundle.name()));
        return new Provenance(
                own.method(),
                own.seed(),
                own.settings(),
                own.inputs(),
                Stream.concat(own.bundles().stream(), others).distinct().toList());
    }

    private final class Recorded implements InstalledModel {
        private final Method method;
        private final InstalledModel model;

        Recorded(Method method, InstalledModel model, List<Assignment> settings) {
            this.method = method;
            this.model = model;
            add(method.bundles(settings));
        }

        @Override
        public List<Input> inputs() {
            return model.inputs();
        }

        @Override
        public Set<String> produces() {
            return model.produces();
        }

        @Override
        public InstalledModel with(List<Assignment> settings) {
            return new Recorded(method, model.with(settings), settings);
        }

        @Override
        public Result run(Inputs inputs, RunContext context) {
            return model.run(inputs, context);
        }
    }
}
