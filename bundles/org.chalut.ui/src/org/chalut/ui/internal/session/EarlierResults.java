package org.chalut.ui.internal.session;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.chalut.api.finding.Refusal;
import org.chalut.engine.run.AnalysisState;
import org.chalut.engine.run.Plan;
import org.chalut.engine.run.Step;
import org.chalut.engine.run.StockState;
import org.chalut.engine.store.ResultStore;
import org.chalut.engine.store.StoredResult;
import org.chalut.ui.internal.widgets.Texts;

/**
 * The results that runs in this workbench have made or replaced. When Undo or Redo returns to the inputs and settings of
 * one, it is stored again. Safe for several threads.
 */
final class EarlierResults {
    private static final int MOST_KEPT = 20;

    /** By the folder of an analysis, the newest first. Java drops them before it runs out of memory. */
    private final Map<Path, Deque<SoftReference<StoredResult>>> kept = new HashMap<>();

    /** Keeps the result that an analysis has now. */
    void keep(ResultStore store, String stockId, String analysisId) {
        try {
            store.read(stockId, analysisId).ifPresent(result -> keep(store.folder(stockId, analysisId), result));
        } catch (Refusal damaged) {
            // It is of no use later either.
        }
    }

    private synchronized void keep(Path folder, StoredResult result) {
        Deque<SoftReference<StoredResult>> results = kept.computeIfAbsent(folder, key -> new ArrayDeque<>());
        results.removeIf(other -> other.refersTo(null) || result.equals(other.get()));
        results.addFirst(new SoftReference<>(result));
        if (results.size() > MOST_KEPT) {
            results.removeLast();
        }
    }

    private synchronized List<StoredResult> keptIn(Path folder) {
        return Stream.ofNullable(kept.get(folder))
                .flatMap(Deque::stream)
                .map(SoftReference::get)
                .filter(Objects::nonNull)
                .toList();
    }

    /** How a stock stands, once each stale result has given way to an earlier one that is fresh. */
    StockState restore(Plan plan, ResultStore store) {
        StockState stock = StockState.of(plan, store);
        for (Step step : plan.steps()) {
            StockState known = stock;
            AnalysisState state = stock.analysis(step.id()).orElseThrow();
            List<StoredResult> results = keptIn(store.folder(plan.stock().id(), step.id()));
            // What another program has stored is not ours to replace.
            Optional<StoredResult> earlier = results.stream()
                    .filter(result -> known.wouldBeFresh(state, result))
                    .findFirst()
                    .filter(result -> results.contains(state.stored().orElseThrow()));
            if (earlier.isPresent()) {
                try {
                    store.write(plan.stock().id(), step.id(), earlier.get());
                    stock = StockState.of(plan, store);
                } catch (Refusal unwritable) {
                    Session.onUiThread(() ->
                            Notices.say(Texts.located(unwritable.findings().getFirst())));
                }
            }
        }
        return stock;
    }
}
