package org.chalut.engine.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chalut.api.model.Inputs;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.api.stock.StockSource;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Table;
import org.chalut.engine.registry.Contribution;
import org.chalut.engine.registry.Method;
import org.chalut.testing.Platform;
import org.chalut.testing.TrialStock;

/** A model with inputs and settings that it accepts, taken from a ready stock or made up for the tests. */
record ModelCase(String origin, Method method, Inputs inputs, List<Assignment> settings) {
    /** The first analysis of a model among the ready stocks. What it is built on is run. */
    static ModelCase ofExample(Method method) {
        for (Contribution<StockSource> stock : Platform.registry().stocks()) {
            if (stock.call(StockSource::analyses).stream()
                    .anyMatch(analysis -> analysis.method().equals(method.id()))) {
                Plan plan = TrialStock.ready(stock.id()).plan();
                Step step = plan.steps().stream()
                        .filter(one -> one.analysis().method().equals(method.id()))
                        .findFirst()
                        .orElseThrow();
                Map<String, Result> results = new HashMap<>();
                for (Outcome outcome : new Runner(plan, 2, RunListener.NONE).runInMemory(plan.upstreamOf(step))) {
                    results.put(
                            outcome.step().id(),
                            ((Outcome.Ran) outcome).stored().result());
                }
                return new ModelCase(
                        stock.id(),
                        method,
                        plan.inputsOf(step, results::get),
                        step.analysis().settings());
            }
        }
        throw new AssertionError("No ready stock has an analysis by " + method.id() + ".");
    }

    /** A model on some datasets, each given to the input of its role. */
    static ModelCase of(String origin, String method, List<Dataset> datasets, String... settings) {
        return new ModelCase(
                        origin, Platform.registry().method(method).orElseThrow(), Inputs.byRole(datasets), List.of())
                .with(settings);
    }

    /** A copy in which some settings replace those of their names. */
    ModelCase with(String... more) {
        List<Assignment> given = Stream.of(more).map(Assignment::parse).toList();
        Stream<Assignment> kept = settings.stream()
                .filter(old -> given.stream().noneMatch(one -> one.name().equals(old.name())));
        return new ModelCase(
                origin, method, inputs, Stream.concat(kept, given.stream()).toList());
    }

    /** A copy in which a statistical model is only evaluated at its start. */
    ModelCase unfitted() {
        return method.estimator(settings)
                .map(old -> new ModelCase(
                                origin,
                                method,
                                inputs,
                                settings.stream()
                                        .filter(one -> !old.owns(one.name()))
                                        .toList())
                        .with(Method.ESTIMATOR + "=at-start"))
                .orElse(this);
    }

    /** A copy in which an input holds a dataset. */
    ModelCase adding(String input, Dataset dataset) {
        return new ModelCase(origin, method, inputs.withDatasets(input, List.of(dataset)), settings);
    }

    /** A copy in which a dataset of an input has another table. */
    ModelCase changing(String input, Dataset dataset, Table table) {
        List<Dataset> datasets = inputs.datasets(input).stream()
                .map(old -> old == dataset ? new Dataset(old.name(), old.role(), table) : old)
                .toList();
        return new ModelCase(origin, method, inputs.withDatasets(input, datasets), settings);
    }

    Result run(long seed) {
        return method.prepare(settings).run(inputs, Platform.CONTEXT.inner(seed));
    }

    @Override
    public String toString() {
        return method.id() + " on " + origin;
    }
}
