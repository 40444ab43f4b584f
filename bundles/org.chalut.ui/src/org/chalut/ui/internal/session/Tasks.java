package org.chalut.ui.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.ui.internal.widgets.Dialogs;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;

/** Long work that the user asked for. It is done in jobs, one at a time and in order, and can be cancelled. */
public final class Tasks {
    private final List<Task> tasks = new ArrayList<>();
    private final ISchedulingRule oneAtATime = new ISchedulingRule() {
        @Override
        public boolean contains(ISchedulingRule rule) {
            return rule == this;
        }

        @Override
        public boolean isConflicting(ISchedulingRule rule) {
            return rule == this;
        }
    };

    /** One piece of work, as its job and the status line both see it. */
    public static final class Task {
        private volatile String label;
        private volatile double fraction;
        private volatile boolean cancelled;

        public String label() {
            return label;
        }

        /** The share that is done, from 0 to 1. */
        public double fraction() {
            return fraction;
        }

        public void report(String doing, double done) {
            label = doing;
            fraction = done;
        }

        public boolean isCancelled() {
            return cancelled;
        }

        void cancel() {
            cancelled = true;
        }
    }

    /**
     * Starts some work.
     *
     * @param ended called on the UI thread, with nothing if the work was cancelled or refused
     */
    public <T> Task start(String label, Function<Task, T> work, Consumer<Optional<T>> ended) {
        Task task = new Task();
        task.report(label, 0);
        tasks.add(task);
        Job job = Job.createSystem(label, (ICoreRunnable) monitor -> perform(task, work, ended));
        job.setRule(oneAtATime);
        job.schedule();
        Session.get().changed();
        return task;
    }

    private <T> void perform(Task task, Function<Task, T> work, Consumer<Optional<T>> ended) {
        try {
            Optional<T> outcome = task.isCancelled() ? Optional.empty() : Optional.of(work.apply(task));
            end(task, () -> ended.accept(outcome));
        } catch (CancellationException cancelled) {
            end(task, () -> ended.accept(Optional.empty()));
        } catch (RuntimeException | LinkageError | OutOfMemoryError failure) {
            Refusal refusal = failure instanceof Refusal own ? own : unexpected(task, failure);
            end(task, () -> {
                ended.accept(Optional.empty());
                Dialogs.show(refusal);
            });
        }
    }

    private static Refusal unexpected(Task task, Throwable failure) {
        ILog.of(Tasks.class).error(task.label(), failure);
        return new Refusal(
                Place.WHOLE,
                Texts.get("session.failed2", task.label(), failure),
                Texts.get("session.yourProjectIs", Platform.getLogFileLocation()));
    }

    private void end(Task task, Runnable then) {
        Session.onUiThread(() -> {
            tasks.remove(task);
            Session.get().changed();
            then.run();
        });
    }

    /** The work in hand, if there is any. */
    public Optional<Task> current() {
        return tasks.stream().findFirst();
    }

    public boolean isBusy() {
        return !tasks.isEmpty();
    }

    public void cancelAll() {
        tasks.forEach(Task::cancel);
    }
}
