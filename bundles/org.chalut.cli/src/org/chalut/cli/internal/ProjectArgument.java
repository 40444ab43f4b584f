package org.chalut.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.engine.project.Edits;
import org.chalut.engine.project.StockSnapshot;
import org.chalut.engine.registry.Registry;
import org.chalut.engine.run.Plan;
import org.chalut.engine.run.Step;
import org.chalut.engine.run.StockState;
import org.chalut.engine.store.ResultStore;
import org.chalut.workspace.ProjectFile;
import org.chalut.workspace.model.Stock;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The project that a command works on, and the choice of one of its stocks. */
final class ProjectArgument {
    @Parameters(index = "0", paramLabel = "PROJECT", description = "The .chalut file.")
    Path path;

    @Option(
            names = "--stock",
            paramLabel = "NAME",
            order = 40,
            description = "Which stock of the project, if it has several.")
    String stockName;

    ProjectFile open() {
        return ProjectFile.open(path);
    }

    /** The chosen stock, or all of them. */
    List<Stock> stocks(ProjectFile file) {
        List<Stock> all = file.project().getStocks();
        return stockName == null ? List.copyOf(all) : List.of(Edits.find(all, stockName, "stock"));
    }

    /** The state of the chosen stock, or of all. */
    List<StockState> states(ProjectFile file, Registry registry) {
        ResultStore store = new ResultStore(file.resultsFolder());
        return stocks(file).stream()
                .map(stock -> StockState.of(plan(stock, registry), store))
                .toList();
    }

    /** The one stock that is meant. */
    Stock stock(ProjectFile file) {
        List<Stock> stocks = stocks(file);
        if (stocks.isEmpty()) {
            throw new Refusal(
                    Place.file(path),
                    "The project has no stock yet.",
                    "Import its data first, with \"chalut import\".");
        } else if (stocks.size() > 1) {
            throw new Refusal(
                    Place.file(path),
                    "The project has several stocks: "
                            + stocks.stream().map(Stock::getName).collect(Collectors.joining(", ")) + ".",
                    "Choose one with --stock.");
        }
        return stocks.getFirst();
    }

    static Plan plan(Stock stock, Registry registry) {
        return Plan.of(StockSnapshot.of(stock, registry), registry);
    }

    /** The name of an analysis, after that of its stock if there are several. */
    static String label(ProjectFile file, StockSnapshot stock, Step step) {
        return (file.project().getStocks().size() > 1 ? stock.name() + " / " : "")
                + step.analysis().name();
    }
}
