package org.chalut.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.engine.data.ImportOutcome;
import org.chalut.engine.project.Edits;
import org.chalut.engine.project.StockSnapshot;
import org.chalut.workspace.ProjectFile;
import org.chalut.workspace.model.Stock;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Read data files into a project. If any has an error, the project stays as it was.",
        footer = {
            "  chalut import plaice.chalut index.dat tuning.dat",
            "  chalut import plaice.chalut cn.dat --replace",
            "  chalut import channel.chalut sole/ --stock Sole    (a new name adds a stock)"
        })
final class ImportCommand extends Subcommand {
    @Mixin
    ProjectArgument project;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description = "Data files, an index file, or a folder.")
    List<Path> files;

    @Option(names = "--replace", order = 0, description = "Let the files replace datasets that the stock already has.")
    boolean replace;

    @Mixin
    GuidingMethod method;

    @Mixin
    Reading reading;

    @Override
    int execute() {
        ProjectFile file = project.open();
        List<Stock> stocks = file.project().getStocks();
        boolean isNew = project.stockName == null
                ? stocks.isEmpty()
                : stocks.stream()
                        .noneMatch(
                                stock -> List.of(stock.getName(), stock.getId()).contains(project.stockName));
        ImportOutcome imported = reading.read(
                this,
                method.id,
                files,
                isNew
                        ? List.of()
                        : StockSnapshot.of(project.stock(file), registry())
                                .datasets()
                                .values());
        Stock stock = isNew
                ? Edits.addStock(
                        file.project(),
                        Optional.ofNullable(project.stockName)
                                .or(imported::stockName)
                                .orElse(file.baseName()))
                : project.stock(file);
        List<String> replaced = imported.wouldReplace(stock);
        if (!replaced.isEmpty() && !replace) {
            throw new Refusal(
                    Place.file(file.path()),
                    "The stock already has other values for " + String.join(", ", replaced) + ". Nothing was imported.",
                    "Add --replace to replace them, or --stock NAME to import into a new stock.");
        }
        report(stock.getName(), imported.leftBehind(stock));
        imported.mergeInto(stock);
        file.save();
        int count = imported.datasets().size();
        out().println("Imported " + count + (count == 1 ? " dataset" : " datasets") + " into "
                + (isNew ? "the new stock \"" : "\"") + stock.getName() + "\""
                + (replaced.isEmpty() ? "." : ", replacing " + String.join(", ", replaced) + "."));
        return DONE;
    }
}
