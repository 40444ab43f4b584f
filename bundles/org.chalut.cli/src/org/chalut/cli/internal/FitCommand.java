package org.chalut.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Severity;
import org.chalut.api.importer.ImportedDataset;
import org.chalut.engine.data.ImportOutcome;
import org.chalut.engine.data.Importing;
import org.chalut.engine.project.Edits;
import org.chalut.engine.project.StockSnapshot;
import org.chalut.engine.registry.Method;
import org.chalut.engine.run.Outcome;
import org.chalut.engine.run.Plan;
import org.chalut.engine.store.StoredResult;
import org.chalut.workspace.model.Analysis;
import org.chalut.workspace.model.Project;
import org.chalut.workspace.model.Stock;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Import files, run one method, and write its tables and a project, in one step.",
        footer = {
            "  chalut fit xsa index.dat --out plaice",
            "  chalut fit xsa index.dat --set qage=6 --set maxit=100 --set fbar=3-6 --out plaice",
            "  chalut fit vpa cn.dat --set m=0.2 --set terminal-f=0.4 --out trial",
            "  chalut fit in-out channel/index.dat north-sea/index.dat --out sole"
        })
final class FitCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "METHOD", description = "\"chalut methods\" lists them.")
    String methodId;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description = "Data files, an index file, or a folder.")
    List<Path> files;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            order = 0,
            description =
                    "Gets a CSV file for each table, and project.chalut with its results. An earlier fit there is replaced.")
    Path folder;

    @Mixin
    AnalysisOptions options;

    @Mixin
    Reading reading;

    @Mixin
    Running running;

    @Override
    int execute() {
        Method method = method(methodId);
        options.validate(this, method, List.of());
        if (method.inputs().stream()
                .anyMatch(input -> input.isRequired() && input.resultKind().isPresent())) {
            throw wrongUsage(methodId + " reads the result of another analysis, not files. Fit that first, then use"
                    + " \"chalut add DIR/project.chalut " + methodId + "\" and \"chalut run DIR/project.chalut\".");
        }
        List<List<Path>> byStock = byStock(method);
        FitFolder target = new FitFolder(folder, byStock.size());
        List<ImportOutcome> imports = byStock.stream()
                .map(own -> reading.read(this, methodId, own, List.of()))
                .toList();
        Project project = Edits.newProject(imports.getFirst().stockName().orElse("Stock"));
        imports.forEach(imported ->
                imported.mergeInto(Edits.addStock(project, imported.stockName().orElse("Stock"))));
        Stock stock = project.getStocks().getFirst();
        Analysis analysis = Edits.addAnalysis(stock, methodId, methodId, registry());
        options.applyTo(analysis, stock);
        Plan plan = ProjectArgument.plan(stock, registry());
        noteUnread(plan);
        Outcome outcome = running.runner(this, plan, done -> {})
                .runInMemory(List.of(analysis.getId()))
                .getLast();
        if (outcome instanceof Outcome.Failed failed) {
            report(methodId, failed.refusal());
            return FAILED;
        }
        StoredResult stored = ((Outcome.Ran) outcome).stored();
        target.write(
                project,
                stored,
                imports.stream()
                        .flatMap(imported -> imported.datasets().stream())
                        .map(ImportedDataset::file)
                        .toList());
        Running.describe(this, methodId, "done", stored.result());
        out().println("Written to " + folder + ": "
                + stored.result().tables().stream()
                        .map(table -> table.name() + ".csv")
                        .collect(Collectors.joining(", "))
                + " and " + FitFolder.PROJECT);
        return DONE;
    }

    private void noteUnread(Plan plan) {
        StockSnapshot stock = plan.stock();
        List<String> read = plan.steps().getLast().sourceIds();
        List<String> unread = Stream.concat(
                        stock.datasets().keySet().stream(),
                        stock.neighbours().stream()
                                .flatMap(other ->
                                        other.datasets().keySet().stream().map(id -> other.id() + "/" + id)))
                .filter(id -> !read.contains(id))
                .map(stock::nameOf)
                .toList();
        if (!unread.isEmpty()) {
            report(
                    methodId,
                    List.of(new Finding(
                            Severity.NOTE,
                            Place.WHOLE,
                            "These datasets were imported, but the method does not read them: "
                                    + String.join(", ", unread) + ".",
                            "")));
        }
    }

    private List<List<Path>> byStock(Method method) {
        if (method.inputs().stream().allMatch(input -> input.stockSetting().isEmpty())) {
            return List.of(files);
        }
        List<List<Path>> split = StockFiles.split(
                files, file -> Importing.read(List.of(file), reading.options(this, methodId), List.of(), registry()));
        if (split.size() == 1) {
            reading.read(this, methodId, files, List.of());
            throw wrongUsage(
                    methodId
                            + " reads two stocks. Give the files of the first, then those of the second, each starting with its catch.");
        }
        return split;
    }
}
