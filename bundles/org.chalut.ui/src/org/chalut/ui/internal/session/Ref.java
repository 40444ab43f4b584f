package org.chalut.ui.internal.session;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Severity;
import org.chalut.engine.project.Edits;
import org.chalut.engine.project.StockSnapshot;
import org.chalut.engine.run.AnalysisState;
import org.chalut.engine.run.StockState;
import org.chalut.engine.store.StoredResult;
import org.chalut.workspace.model.Analysis;
import org.chalut.workspace.model.DatasetEntry;
import org.chalut.workspace.model.Named;
import org.chalut.workspace.model.Stock;

/**
 * Names a project, one of its stocks, or a dataset or analysis of that stock. It outlives undo and reloading, which
 * the model's objects do not.
 *
 * @param stockId empty for a project
 * @param itemId empty for a project or a stock
 */
public record Ref(Path file, String stockId, String itemId) {

    public static Ref of(OpenProject project) {
        return new Ref(project.path(), "", "");
    }

    /** A stock of the same project. */
    public Ref withStock(String id) {
        return new Ref(file, id, "");
    }

    /** A dataset or analysis of the same stock; with the empty id, the stock itself. */
    public Ref withItem(String id) {
        return new Ref(file, stockId, id);
    }

    public boolean isProject() {
        return stockId.isEmpty();
    }

    /** Its project, which must be open. */
    public OpenProject project() {
        return Session.get().find(file).orElseThrow();
    }

    /** The stock that it is, or is in. */
    public Optional<Stock> stock() {
        return Session.get()
                .find(file)
                .flatMap(project -> withId(project.model().getStocks(), stockId));
    }

    public Optional<DatasetEntry> dataset() {
        return stock().flatMap(stock -> withId(stock.getDatasets(), itemId));
    }

    public Optional<Analysis> analysis() {
        return stock().flatMap(stock -> withId(stock.getAnalyses(), itemId));
    }

    /** The stock, dataset or analysis. */
    public Optional<Named> named() {
        return stock().flatMap(stock -> itemId.isEmpty() ? Optional.of(stock) : withId(Edits.items(stock), itemId));
    }

    private static <T extends Named> Optional<T> withId(List<T> items, String id) {
        return items.stream().filter(item -> item.getId().equals(id)).findFirst();
    }

    public boolean exists() {
        return isProject() ? Session.get().find(file).isPresent() : named().isPresent();
    }

    public String name() {
        return isProject()
                ? String.valueOf(file.getFileName())
                : named().map(Named::getName).orElse(itemId);
    }

    /** How its stock stood when it was last checked. */
    public Optional<StockState> stockState() {
        return Session.get().find(file).flatMap(project -> project.states().of(stockId));
    }

    /** How the analysis stood when it was last checked. */
    public Optional<AnalysisState> state() {
        return stockState().flatMap(state -> state.analysis(itemId));
    }

    /** The last result of the analysis, fresh or not. */
    public Optional<StoredResult> stored() {
        return state().flatMap(AnalysisState::stored);
    }

    /** The findings on the dataset, gravest first: its own, and the faults that analyses see in it. */
    public List<Finding> dataFindings() {
        String name = name();
        Stream<Finding> ofAnalyses = stockState().stream()
                .flatMap(state -> state.analyses().stream())
                .flatMap(analysis -> Stream.concat(
                        analysis.findings().stream(), Session.get().runs().failureOf(withItem(analysis.id())).stream()))
                .filter(finding -> finding.severity() != Severity.NOTE);
        return Stream.concat(stockState().stream().flatMap(state -> state.dataFindings().stream()), ofAnalyses)
                .filter(finding -> finding.place() instanceof Place.InDataset place
                        && place.dataset().equals(name))
                .distinct()
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
    }

    /** The stocks of the project, or the stock that it is or is in. */
    public List<Ref> stocks() {
        return isProject()
                ? project().model().getStocks().stream()
                        .map(stock -> withStock(stock.getId()))
                        .toList()
                : List.of(withItem(""));
    }

    /** The analyses of its stock. */
    public List<Ref> analyses() {
        return stock().stream()
                .flatMap(stock -> stock.getAnalyses().stream())
                .map(analysis -> withItem(analysis.getId()))
                .toList();
    }

    /** An immutable copy of its stock as it is now. */
    public StockSnapshot snapshot() {
        return StockSnapshot.of(stock().orElseThrow(), Session.get().registry());
    }
}
