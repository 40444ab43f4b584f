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
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.finding.Severity;
import org.chalut.api.model.InstalledModel;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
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
        return each(plan.chainOf(analysisIds), (step, results) -> {
            Provenance provenance = plan.provenanceOf(step, results);
            Optional<StoredResult> kept = again && analysisIds.contains(step.id())
                    ? Optional.empty()
                    : readable(store, step)
                            .filter(old ->
                                    old.provenance().changesIn(provenance).isEmpty());
            if (kept.isPresent()) {
                return new Outcome.Kept(step, kept.get());
            }
            StoredResult stored = new StoredResult(compute(step, results), provenance);
            store.write(plan.stock().id(), step.id(), stored);
            return new Outcome.Ran(step, stored);
        });
    }

    /** Computes analyses and all that they need, neither reading nor writing stored results. */
    public List<Outcome> runInMemory(Collection<String> analysisIds) {
        return each(
                plan.chainOf(analysisIds),
                (step, results) -> new Outcome.Ran(
                        step, new StoredResult(compute(step, results), plan.provenanceOf(step, results))));
    }

    private Optional<StoredResult> readable(ResultStore store, Step step) {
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
            stopIfCancelled();
            Outcome outcome;
            try {
                requireRunnable(step, results.keySet());
                outcome = action.apply(step, results);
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

    private Result compute(Step step, Map<String, StoredResult> results) {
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
        Result result = plan.run(step, results, new Context(step));
        Findings all = new Findings();
        all.addAll(result.findings());
        all.addAll(objections);
        all.addAll(findings.list());
        return result.withFindings(all.list());
    }

    private void stopIfCancelled() {
        if (listener.isCancelled()) {
            throw new CancellationException("The run was cancelled.");
        }
    }

    private final class Context implements RunContext {
        private final Step step;

        Context(Step step) {
            this.step = step;
        }

        @Override
        public void progress(double fraction) {
            stopIfCancelled();
            listener.progress(step, fraction);
        }

        @Override
        public void stopIfCancelled() {
            Runner.this.stopIfCancelled();
        }

        @Override
        public InstalledModel model(String id) {
            return plan.registry().model(id);
        }

        @Override
        public long seed() {
            return step.analysis().seed();
        }

        @Override
        public int threads() {
            return threads;
        }
    }
}
