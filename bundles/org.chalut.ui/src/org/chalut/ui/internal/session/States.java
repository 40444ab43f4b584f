package org.chalut.ui.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.chalut.engine.project.StockSnapshot;
import org.chalut.engine.run.Plan;
import org.chalut.engine.run.StockState;
import org.chalut.engine.store.ResultStore;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/** How the stocks of a project stand. They are checked in the background, soon after each change. */
public final class States {
    private static final int PAUSE_MILLIS = 100;

    private final OpenProject project;
    private final AtomicReference<Request> wanted = new AtomicReference<>();
    private final Job job = Job.createSystem("Checking stocks", (ICoreRunnable) monitor -> check());
    private final List<Runnable> waiting = new ArrayList<>();
    private List<StockState> states = List.of();
    private boolean current;

    private record Request(List<StockSnapshot> stocks, ResultStore store) {}

    States(OpenProject project) {
        this.project = project;
    }

    /** The last known state of a stock. */
    public Optional<StockState> of(String stockId) {
        return states.stream()
                .filter(state -> state.stock().id().equals(stockId))
                .findFirst();
    }

    /** Whether the states are those of the project as it is now. */
    public boolean areCurrent() {
        return current;
    }

    /** Does something as soon as the states are those of the project as it is. */
    public void whenCurrent(Runnable work) {
        if (current) {
            work.run();
        } else {
            waiting.add(work);
        }
    }

    /** Has the stocks checked again. */
    public void refresh() {
        current = false;
        wanted.set(new Request(
                project.model().getStocks().stream()
                        .map(stock -> StockSnapshot.of(stock, Session.get().registry()))
                        .toList(),
                project.store()));
        job.schedule(PAUSE_MILLIS);
    }

    private void check() {
        Request request = wanted.get();
        List<StockState> found = request.stocks().stream()
                .map(stock -> project.earlierResults()
                        .restore(Plan.of(stock, Session.get().registry()), request.store()))
                .toList();
        Session.onUiThread(() -> {
            if (wanted.get() == request && Session.get().projects().contains(project)) {
                states = found;
                current = true;
                Session.get().changed();
                List<Runnable> due = List.copyOf(waiting);
                waiting.clear();
                due.forEach(Runnable::run);
            }
        });
    }
}
