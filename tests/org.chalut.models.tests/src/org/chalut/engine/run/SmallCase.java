package org.chalut.engine.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chalut.api.assessment.LengthRoles;
import org.chalut.api.setting.Field;
import org.chalut.api.stock.StockSource;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.engine.registry.Method;
import org.chalut.engine.store.StoredResult;
import org.chalut.testing.Platform;
import org.chalut.testing.TrialStock;

/**
 * An analysis by one model that takes a moment, with all that it is built on. It comes from a ready stock, with fewer
 * data or draws where that is slow.
 */
final class SmallCase {
    /** The least work that a method or an estimator accepts, by the name of the setting. */
    private static final Map<String, String> LEAST = Map.ofEntries(
            Map.entry("starts", "1"),
            Map.entry("chains", "2"),
            Map.entry("warm-up", "100"),
            Map.entry("draws", "100"),
            Map.entry("max-draws", "100"),
            Map.entry("ess", "0"),
            Map.entry("stored", "10"),
            Map.entry("max-depth", "3"),
            Map.entry("thin", "1"),
            Map.entry("generations", "1"),
            Map.entry("iterations", "4"),
            Map.entry("particles", "100"),
            Map.entry("paths", "400"),
            Map.entry("replicates", "4"),
            Map.entry("peels", "1"),
            Map.entry("runs", "2"));

    private static final List<String> HAKE_FLEETS = List.of("UP04SP", "UP09FR");

    /** What makes an example smaller, by its method. */
    private static final Map<String, List<String>> FEWER_DATA = Map.of(
            "cohort-growth", List.of("steps=1", "width=5"),
            "production", List.of("years=2001-2015"));

    /** These refuse a fit that has not converged, so it gets a simpler model and keeps more draws. */
    private static final List<String> NEED_CONVERGENCE = List.of("in-season", "recruitment-environment");

    private static final Map<String, Supplier<TrialStock>> OWN_STOCKS = Map.of(
            "length-spatial",
            SmallCase::smallHake,
            "strategy-advice-length",
            () -> smallHake().add("strategy-advice-length", "rules=constant-effort"));

    final TrialStock stock;
    final String name;

    private SmallCase(TrialStock stock, Method method) {
        this.stock = stock;
        Plan plan = stock.plan();
        name = plan.steps().stream()
                .filter(step -> step.analysis().method().equals(method.id()))
                .findFirst()
                .orElseThrow()
                .analysis()
                .name();
        for (Step step : plan.steps()) {
            Method own = step.method().orElseThrow();
            stock.set(step.analysis().name(), least(own.fields(), ""));
            FEWER_DATA
                    .getOrDefault(own.id(), List.of())
                    .forEach(setting -> stock.set(step.analysis().name(), setting));
            own.estimator(step.analysis().settings())
                    .ifPresent(estimator ->
                            stock.set(step.analysis().name(), least(estimator.fields(), estimator.id() + ".")));
            if (NEED_CONVERGENCE.contains(method.id()) && own.id().equals("depletion")) {
                stock.set(
                        step.analysis().name(),
                        "model=1",
                        "seasons=2007-2012",
                        "steps=6",
                        "nuts.max-depth=10",
                        "nuts.warm-up=300",
                        "nuts.draws=500",
                        "nuts.ess=400",
                        "nuts.max-draws=5000");
            }
        }
    }

    static SmallCase of(Method method) {
        return new SmallCase(
                OWN_STOCKS.getOrDefault(method.id(), () -> example(method)).get(), method);
    }

    private static TrialStock example(Method method) {
        return Platform.registry().stocks().stream()
                .filter(ready -> ready.call(StockSource::analyses).stream()
                        .anyMatch(analysis -> analysis.method().equals(method.id())))
                .findFirst()
                .map(ready -> TrialStock.ready(ready.id()))
                .orElseThrow(() -> new AssertionError("No ready stock has an analysis by " + method.id() + "."));
    }

    /** Two fleets of the simulated hake, in one zone and wide classes, with a made-up index. */
    private static TrialStock smallHake() {
        List<Dataset> data = new ArrayList<>(Platform.stock("synthetic-hake").stream()
                .flatMap(dataset -> dataset.byFleet().stream())
                .filter(part -> HAKE_FLEETS.contains(part.fleet()))
                .map(part -> new Dataset("part", part.origin().role(), part.table()).qualified(part.fleet()))
                .toList());
        data.add(Dataset.of(
                        LengthRoles.NUMBER_INDEX,
                        List.of(Axis.range(Axis.YEAR, 1999, 2005)),
                        50,
                        46,
                        41,
                        49,
                        52,
                        55,
                        47)
                .qualified("Survey"));
        return TrialStock.of(data)
                .add(
                        "length-spatial",
                        "m=0.6",
                        "weight.a=0.00513",
                        "weight.b=3.074",
                        "maturity.l50=37.9",
                        "maturity.range=11.5",
                        "growth.linf=110",
                        "growth.k=0.25",
                        "fix=K,C",
                        "classes.from=4",
                        "classes.to=100",
                        "classes.width=8",
                        "spin-up=5");
    }

    /** The settings that make a method or an estimator do the least work. */
    static String[] least(List<Field> fields, String prefix) {
        return fields.stream()
                .flatMap(field -> field.name().isEmpty()
                        ? Stream.of(least(field.members(), prefix))
                        : Stream.ofNullable(LEAST.get(field.name()))
                                .map(value -> prefix + field.name() + "="
                                        + (int) Math.max(Integer.parseInt(value), field.lower())))
                .toArray(String[]::new);
    }

    static Step step(Plan plan, String analysis) {
        return plan.steps().stream()
                .filter(step -> step.analysis().name().equals(analysis))
                .findFirst()
                .orElseThrow();
    }

    /** Runs what an analysis is built on, and gives the results by the ids of their analyses. */
    Map<String, StoredResult> upstreamOf(String analysis) {
        Plan plan = stock.plan();
        Map<String, StoredResult> results = new HashMap<>();
        for (Outcome outcome :
                new Runner(plan, 1, RunListener.NONE).runInMemory(plan.upstreamOf(step(plan, analysis)))) {
            if (outcome instanceof Outcome.Failed failed) {
                throw failed.refusal();
            }
            results.put(outcome.step().id(), ((Outcome.Ran) outcome).stored());
        }
        return results;
    }
}
