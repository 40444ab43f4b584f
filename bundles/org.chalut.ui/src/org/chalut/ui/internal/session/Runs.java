package org.chalut.ui.internal.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.chalut.api.finding.Finding;
import org.chalut.engine.project.StockSnapshot;
import org.chalut.engine.run.Outcome;
import org.chalut.engine.run.Plan;
import org.chalut.engine.run.RunListener;
import org.chalut.engine.run.Runner;
import org.chalut.engine.run.Step;
import org.chalut.engine.store.ResultStore;
import org.chalut.ui.internal.widgets.Texts;

/** Runs analyses in the background, and knows which are waiting, which is running and which failed. */
public final class Runs {
    private final List<Run> runs = new ArrayList<>();
    private final Map<Ref, Failure> failures = new HashMap<>();

    /** A failure holds for as long as the stock is as it was then. */
    private record Failure(StockSnapshot stock, List<Finding> findings) {}

    /**
     * Brings analyses of one stock up to date, after the stale ones that they need.
     *
     * @param again whether to compute these analyses even if they are fresh
     * @param then called once the states show the outcome, unless the run was cancelled
     */
    public void start(List<Ref> analyses, boolean again, Runnable then) {
        if (analyses.isEmpty()) {
            return;
        }
        Run run = new Run(analyses);
        List<String> ids = analyses.stream().map(Ref::itemId).toList();
        ResultStore store = run.project.store();
        runs.add(run);
        run.task = Session.get()
                .tasks()
                .start(
                        Texts.get("session.running3", run.snapshot.name()),
                        task -> run.perform(task, ids, again, store),
                        outcomes -> {
                            run.project.states().refresh();
                            run.project.states().whenCurrent(() -> {
                                runs.remove(run);
                                Session.get().changed();
                                outcomes.ifPresent(done -> then.run());
                            });
                        });
    }

    /** The same, with nothing to do afterwards. */
    public void start(List<Ref> analyses, boolean again) {
        start(analyses, again, () -> {});
    }

    boolean isRunning(Ref analysis) {
        return runs.stream().anyMatch(run -> run.started.contains(analysis));
    }

    boolean isWaiting(Ref analysis) {
        return runs.stream().anyMatch(run -> run.waiting.contains(analysis));
    }

    /** Whether a run has begun whose outcome the states do not show yet. */
    public boolean isActive() {
        return !runs.isEmpty();
    }

    /** Why the last run of an analysis failed; empty if it did not, or if its stock has changed since. */
    public List<Finding> failureOf(Ref analysis) {
        return Optional.ofNullable(failures.get(analysis))
                .filter(failure -> analysis.stockState()
                        .filter(state -> state.stock().equals(failure.stock()))
                        .isPresent())
                .map(Failure::findings)
                .orElse(List.of());
    }

    void forget(OpenProject project) {
        runs.stream().filter(run -> run.project == project).forEach(run -> run.task.cancel());
        runs.removeIf(run -> run.project == project);
        failures.keySet().removeIf(ref -> ref.file().equals(project.path()));
    }

    private final class Run {
        private final Ref stock;
        private final OpenProject project;
        private final StockSnapshot snapshot;
        private final Set<Ref> waiting;
        private final Set<Ref> started = new HashSet<>();
        private Tasks.Task task;

        Run(List<Ref> analyses) {
            stock = analyses.getFirst().withItem("");
            project = stock.project();
            snapshot = stock.snapshot();
            waiting = new HashSet<>(analyses);
        }

        List<Outcome> perform(Tasks.Task own, List<String> ids, boolean again, ResultStore store) {
            Plan plan = Plan.of(snapshot, Session.get().registry());
            List<Step> chain = plan.chainOf(ids);
            RunListener listener = new RunListener() {
                private volatile String notice = "";

                @Override
                public void started(Step step) {
                    project.earlierResults().keep(store, snapshot.id(), step.id());
                    notice = "";
                    progress(step, 0);
                    Session.onUiThread(() -> begin(stock.withItem(step.id())));
                }

                @Override
                public void progress(Step step, double fraction) {
                    own.report(
                            notice
                                    + Texts.get(
                                            "session.running3", step.analysis().name()),
                            (chain.indexOf(step) + fraction) / chain.size());
                }

                /** The status line shows the work in hand while there is any, and the last notice after it. */
                @Override
                public void noticed(Step step, Finding finding) {
                    notice = finding.cause() + " ";
                    own.report(
                            notice
                                    + Texts.get(
                                            "session.running3", step.analysis().name()),
                            own.fraction());
                    Session.onUiThread(() -> Notices.say(step.analysis().name() + ": " + Texts.of(finding)));
                }

                @Override
                public void finished(Outcome outcome) {
                    project.earlierResults()
                            .keep(store, snapshot.id(), outcome.step().id());
                    Session.onUiThread(() -> end(outcome));
                }

                @Override
                public boolean isCancelled() {
                    return own.isCancelled();
                }
            };
            return new Runner(plan, Runtime.getRuntime().availableProcessors(), listener).run(ids, again, store);
        }

        private void begin(Ref analysis) {
            started.add(analysis);
            Session.get().changed();
        }

        private void end(Outcome outcome) {
            Ref analysis = stock.withItem(outcome.step().id());
            failures.remove(analysis);
            if (outcome instanceof Outcome.Failed failed) {
                failures.put(analysis, new Failure(snapshot, failed.refusal().findings()));
            }
            project.states().refresh();
            project.states().whenCurrent(() -> {
                waiting.remove(analysis);
                started.remove(analysis);
                Session.get().changed();
            });
        }
    }
}
