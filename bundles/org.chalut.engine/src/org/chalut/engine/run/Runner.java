package org.chalut.engine.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.finding.Severity;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.engine.registry.NotConverged;
import org.chalut.engine.store.Journal;
import org.chalut.engine.store.Provenance;
import org.chalut.engine.store.ResultStore;
import org.chalut.engine.store.StoredResult;

/**
 * Runs the analyses of a plan. A failure stops only the analyses that are built on it. A cancelled run ends with a
 * {@link CancellationException}, and keeps the results that it had finished.
 */
public final class Runner {
    private final Plan plan;
    private final int threads;
    private final RunListener listener;

    /** A runner whose methods may each use so many threads. */
    public Runner(Plan plan, int threads, RunListener listener) {
        this.plan = plan;
        this.threads = threads;
        this.listener = listener;
    }

    /**
     * Brings analyses up to date, with those that they need, and stores the results.
     *
     * @param again whether to compute the named analyses even if they are fresh
     */
    public List<Outcome> run(Collection<String> analysisIds, boolean again, ResultStore store) {
        return run(analysisIds, again, store, new Portion.All());
    }

    /** Likewise, but computes only a portion of the replicates of the named analyses. */
    public List<Outcome> run(Collection<String> analysisIds, boolean again, ResultStore store, Portion portion) {
        return each(plan.chainOf(analysisIds), (step, results) -> {
            boolean named = analysisIds.contains(step.id());
            Provenance provenance = plan.provenanceOf(step, results);
            Optional<StoredResult> kept = again && named
                    ? Optional.empty()
                    : readable(plan, store, step)
                            .filter(old -> old.provenance()
                                    .changesIn(provenance, step.analysis().settings())
                                    .isEmpty());
            if (kept.isPresent()) {
                return new Outcome.Kept(step, kept.get());
            }
            Journal journal = journal(plan, step, results, store);
            if (again && named && portion instanceof Portion.All && !journal.delete()) {
                throw new Refusal(
                        Place.WHOLE,
                        "The replicates of an earlier run cannot be deleted.",
                        "Wait until that run ends, or check the permissions.");
            }
            StoredResult stored = computed(step, results, Optional.of(journal), named ? portion : new Portion.All());
            store.write(plan.stock().id(), step.id(), stored);
            // Replicates that stay behind do no harm.
            journal.delete();
            return new Outcome.Ran(step, stored);
        });
    }

    /** Computes analyses and all that they need, neither reading nor writing stored results. */
    public List<Outcome> runInMemory(Collection<String> analysisIds) {
        return each(
                plan.chainOf(analysisIds),
                (step, results) -> new Outcome.Ran(step, computed(step, results, Optional.empty(), new Portion.All())));
    }

    private StoredResult computed(
            Step step, Map<String, StoredResult> results, Optional<Journal> journal, Portion portion) {
        BundlesUsed bundles = new BundlesUsed(plan, step, results);
        Result result = compute(step, results, new StepContext(bundles, step, threads, listener, journal, portion));
        return new StoredResult(result, bundles.addedTo(plan.provenanceOf(step, results)));
    }

    /** The finished replicates of a step; empty if it cannot run, or what it is built on has no stored result. */
    public static Optional<Journal> journal(Plan plan, Step step, ResultStore store) {
        Map<String, StoredResult> results = new HashMap<>();
        List<Step> chain = plan.chainOf(plan.upstreamOf(step));
        chain.forEach(link -> readable(plan, store, link)
                .filter(stored -> link.canRun())
                .ifPresent(stored -> results.put(link.id(), stored)));
        return step.canRun() && results.size() == chain.size()
                ? Optional.of(journal(plan, step, results, store))
                : Optional.empty();
    }

    /**
     * Replicates are joined only if all that made them was the same. A model may run any other, so that includes the
     * version of every installed plug-in.
     */
    private static Journal journal(Plan plan, Step step, Map<String, StoredResult> results, ResultStore store) {
        Provenance made = plan.provenanceOf(step, results);
        Stream<Assignment> bundles = Stream.concat(made.bundles().stream(), plan.registry().bundles().stream());
        return store.journal(
                plan.stock().id(),
                step.id(),
                Stream.of(
                                Stream.of(
                                        new Assignment("the method", made.method()),
                                        new Assignment("the seed", Long.toString(made.seed()))),
                                made.settings().stream()
                                        .map(setting -> new Assignment("setting " + setting.name(), setting.value())),
                                made.inputs().stream()
                                        .map(source -> new Assignment("input " + source.input(), source.digest())),
                                bundles.distinct()
                                        .map(bundle ->
                                                new Assignment("the version of " + bundle.name(), bundle.value())))
                        .flatMap(Function.identity())
                        .toList());
    }

    private static Optional<StoredResult> readable(Plan plan, ResultStore store, Step step) {
        try {
            return store.read(plan.stock().id(), step.id());
        } catch (Refusal damaged) {
            // The remedy for a damaged result is the run that follows.
            return Optional.empty();
        }
    }

    private List<Outcome> each(List<Step> steps, BiFunction<Step, Map<String, StoredResult>, Outcome> action) {
        Map<String, StoredResult> results = new HashMap<>();
        List<Outcome> outcomes = new ArrayList<>();
        for (Step step : steps) {
            stopIfCancelled(listener);
            Outcome outcome;
            try {
                if (outcomes.stream()
                        .anyMatch(earlier -> earlier instanceof Outcome.Deferred
                                && plan.upstreamOf(step).contains(earlier.step().id()))) {
                    outcome = new Outcome.Deferred(step, "it waits for the merge");
                } else {
                    requireRunnable(step, results.keySet());
                    outcome = action.apply(step, results);
                }
            } catch (StepContext.ShardFinished finished) {
                outcome = new Outcome.Deferred(step, finished.getMessage());
            } catch (Refusal refusal) {
                outcome = new Outcome.Failed(step, refusal);
            }
            if (outcome instanceof Outcome.Ran ran) {
                results.put(step.id(), ran.stored());
            } else if (outcome instanceof Outcome.Kept kept) {
                results.put(step.id(), kept.stored());
            }
            outcomes.add(outcome);
            listener.finished(outcome);
        }
        return outcomes;
    }

    private void requireRunnable(Step step, Set<String> done) {
        Findings findings = new Findings();
        findings.addAll(step.findings());
        for (String id : plan.upstreamOf(step)) {
            if (!done.contains(id)) {
                findings.error(
                        Place.WHOLE, "It reads \"" + plan.stock().nameOf(id) + "\", which failed.", "Mend that first.");
            }
        }
        findings.refuseIfErrors();
    }

    private Result compute(Step step, Map<String, StoredResult> results, RunContext context) {
        listener.started(step);
        Findings findings = new Findings();
        findings.addAll(step.findings());
        plan.checkDatasets(step).stream()
                .filter(finding -> finding.severity() != Severity.NOTE)
                .forEach(findings::add);
        findings.refuseIfErrors();
        List<Finding> objections = plan.check(step, results);
        if (objections.stream().anyMatch(Finding::isError)) {
            throw new Refusal(objections);
        }
        Result result = plan.run(step, results, context);
        Findings all = new Findings();
        all.addAll(result.findings());
        all.addAll(objections);
        all.addAll(findings.list());
        return inheriting(step, results, result.withFindings(all.list()));
    }

    /** Marks a result that is built on a fit which has not converged, and names that fit. */
    private Result inheriting(Step step, Map<String, StoredResult> results, Result result) {
        Predicate<String> unconverged = id -> !results.get(id).result().converged();
        List<String> origins = plan.chainOf(plan.upstreamOf(step)).stream()
                .filter(link -> unconverged.test(link.id())
                        && plan.upstreamOf(link).stream().noneMatch(unconverged))
                .map(link -> link.analysis().name())
                .toList();
        return origins.isEmpty() ? result : NotConverged.marked(result, origins);
    }

    static void stopIfCancelled(RunListener listener) {
        if (listener.isCancelled()) {
            throw new CancellationException("The run was cancelled.");
        }
    }
}
