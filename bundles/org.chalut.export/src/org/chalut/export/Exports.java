package org.chalut.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.result.Result;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Table;
import org.chalut.engine.run.AnalysisState;
import org.chalut.engine.run.Status;
import org.chalut.engine.run.StockState;
import org.chalut.workspace.Ids;

/** Writes the datasets of stocks, and their fresh results, for other programs. */
public final class Exports {
    private static final String RESULTS = "results/";

    private Exports() {}

    /**
     * Writes one folder for each stock, named by the stock's id. Importing that folder gives the datasets back. Results
     * go in a folder within it. Each file is replaced in one step. Any thread may call it.
     *
     * @return what was left out, and what the format could not hold
     * @throws Refusal if there is nothing to write, or a file cannot be written
     */
    public static List<Finding> write(List<StockState> stocks, ExportFormat format, Path folder) {
        if (stocks.stream()
                .allMatch(stock -> stock.stock().datasets().isEmpty()
                        && stock.analyses().stream().noneMatch(state -> state.status() == Status.FRESH))) {
            throw new Refusal(Place.WHOLE, "There is nothing to export.", "Import some data first.");
        }
        Findings findings = new Findings();
        Folder root = new Folder(folder, findings);
        for (StockState stock : stocks) {
            Folder out = root.subfolder(stock.stock().id());
            List<Dataset> datasets = List.copyOf(stock.stock().datasets().values());
            switch (format) {
                case CSV -> datasets.forEach(dataset -> CsvFiles.write(Page.of(dataset, findings), "", out));
                case XLSX ->
                    Workbooks.write(
                            datasets.stream()
                                    .map(dataset -> Page.of(dataset, findings))
                                    .toList(),
                            "data",
                            out);
                case LOWESTOFT -> new LowestoftFiles(stock.stock().name(), datasets, out).write();
            }
            stock.analyses().forEach(state -> writeResult(state, format, out));
            out.warnOfOlderFiles();
        }
        return findings.list();
    }

    private static void writeResult(AnalysisState state, ExportFormat format, Folder out) {
        if (state.status() != Status.FRESH) {
            out.findings.warning(
                    Place.WHOLE,
                    "The result of \"" + state.name() + "\" is left out: " + state.reason() + ".",
                    "Bring it up to date and export again.");
            return;
        }
        Result result = state.shown();
        String name = RESULTS + Ids.from(state.id(), Set.of());
        List<Page> pages = new ArrayList<>(result.tables().stream()
                .map(table -> new Page(table.name(), List.of(), table.table()))
                .toList());
        // Figures must not travel without their warnings.
        state.convergenceWarning()
                .ifPresent(warning -> out.findings.warning(Place.WHOLE, state.name() + ". " + warning, ""));
        List<String> remarks = Stream.of(
                        state.convergenceWarning().stream(),
                        Stream.concat(result.findings().stream(), state.step().findings().stream())
                                .distinct()
                                .map(Finding::toString),
                        result.statements().stream().map(Result.Statement::text))
                .flatMap(Function.identity())
                .toList();
        if (!remarks.isEmpty()) {
            // A workbook opens on its first sheet.
            pages.add(
                    state.converged() ? pages.size() : 0,
                    new Page(
                            "remarks",
                            List.of(),
                            Table.of(List.of(Axis.range("row", 1, remarks.size())), Column.ofText("remark", remarks))));
        }
        if (format == ExportFormat.XLSX) {
            Workbooks.write(pages, name, out);
            return;
        }
        if (format == ExportFormat.LOWESTOFT) {
            out.findings.note(Place.WHOLE, "The Lowestoft format holds no results, so these are written as CSV.", "");
        }
        pages.forEach(page -> CsvFiles.write(page, name + "/", out));
    }
}
