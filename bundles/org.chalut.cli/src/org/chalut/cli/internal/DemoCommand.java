package org.chalut.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.chalut.api.stock.StockSource;
import org.chalut.engine.project.Edits;
import org.chalut.engine.registry.Contribution;
import org.chalut.engine.run.Plan;
import org.chalut.engine.run.Step;
import org.chalut.engine.run.StockState;
import org.chalut.report.ReportFormat;
import org.chalut.report.Reports;
import org.chalut.workspace.ProjectFile;
import org.chalut.workspace.model.Stock;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Make an example project, run it, write its report and print the advice.",
        footer = {"  chalut demo", "  chalut demo trial --stock north-sea-cod"})
final class DemoCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "DIR",
            description = "Where to write. An example project already there is kept, and run. Default: chalut-demo.")
    Path folder = Path.of("chalut-demo");

    @Option(
            names = "--stock",
            paramLabel = "ID",
            description = "The example; \"chalut stocks\" lists them. Default: celtic-sea-cod.")
    String stockId = "celtic-sea-cod";

    @Mixin
    Running running;

    @Override
    int execute() {
        Contribution<StockSource> source = stockSource(stockId);
        Path path = folder.resolve(stockId + ProjectFile.EXTENSION);
        ProjectFile file;
        if (Files.exists(path)) {
            file = ProjectFile.open(path);
        } else {
            file = ProjectFile.create(path, Edits.newProject(source.name()));
            Edits.addStock(file.project(), source, registry());
            file.save();
        }
        for (Stock stock : file.project().getStocks()) {
            Plan plan = ProjectArgument.plan(stock, registry());
            out().println(stock.getDescription());
            out().println();
            if (!running.update(
                    this, file, plan, plan.steps().stream().map(Step::id).toList(), false)) {
                return FAILED;
            }
        }
        for (ReportFormat format : List.of(ReportFormat.HTML, ReportFormat.PDF)) {
            Path report = folder.resolve("report." + format.extension());
            report("", Reports.write(file.project().getName(), StockState.of(file, registry()), format, report));
            out().println("Report: " + report);
        }
        out().println("Project: " + path + " (\"chalut open\" shows it in the workbench)");
        return DONE;
    }
}
