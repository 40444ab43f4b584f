package org.chalut.cli.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.finding.Severity;
import org.chalut.engine.project.AnalysisSpec;
import org.chalut.engine.project.Edits;
import org.chalut.engine.registry.Method;
import org.chalut.engine.run.AnalysisState;
import org.chalut.engine.run.Plan;
import org.chalut.engine.run.StockState;
import org.chalut.engine.store.ResultStore;
import org.chalut.workspace.ProjectFile;
import org.chalut.workspace.model.Analysis;
import org.chalut.workspace.model.Stock;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Add an analysis to a project, or change one. \"chalut run\" then runs it.",
        footer = {
            "  chalut add plaice.chalut xsa --set qage=6 --set fbar=3-6",
            "  chalut add plaice.chalut forecast --name \"Advice\" --input assessment=xsa",
            "  chalut add plaice.chalut xsa --update --set maxit=100"
        })
final class AddCommand extends Subcommand {
    @Mixin
    ProjectArgument project;

    @Parameters(index = "1", paramLabel = "METHOD", description = "\"chalut methods\" lists them.")
    String methodId;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            order = 0,
            description = "The name of the analysis. Default: the method's id.")
    String name;

    @Option(
            names = "--update",
            order = 10,
            description = "Change the analysis of that name instead. What is not given stays as it was.")
    boolean update;

    @Mixin
    AnalysisOptions options;

    @Override
    int execute() {
        Method method = method(methodId);
        ProjectFile file = project.open();
        Stock stock = project.stock(file);
        Analysis analysis = update ? existing(stock) : added(stock);
        options.validate(this, method, AnalysisSpec.of(analysis).settings());
        options.applyTo(analysis, stock);
        Plan plan = ProjectArgument.plan(stock, registry());
        AnalysisState state = StockState.of(plan, new ResultStore(file.resultsFolder()))
                .analysis(analysis.getId())
                .orElseThrow();
        List<Finding> errors =
                state.findings().stream().filter(Finding::isError).toList();
        if (errors.stream()
                .anyMatch(error -> error.place() instanceof Place.InSetting || options.chose(error.place()))) {
            throw new Refusal(errors);
        }
        file.save();
        // What is left is for want of data, which may yet be imported.
        report(
                state.name(),
                errors.stream()
                        .map(error -> new Finding(Severity.WARNING, error.place(), error.cause(), error.remedy()))
                        .toList());
        report(
                state.name(),
                state.step().findings().stream()
                        .filter(finding ->
                                finding.severity() == Severity.WARNING && finding.place() instanceof Place.InSetting)
                        .toList());
        String reads = plan.upstreamOf(state.step()).stream()
                .map(id -> "\"" + plan.stock().nameOf(id) + "\"")
                .collect(Collectors.joining(" and "));
        out().println((update ? "Changed \"" : "Added \"") + state.name() + "\""
                + (reads.isEmpty() ? "" : ", which reads " + reads)
                + (errors.isEmpty() ? "." : ". It cannot run yet."));
        return DONE;
    }

    private Analysis added(Stock stock) {
        if (name != null
                && Edits.items(stock).stream().anyMatch(item -> item.getName().equals(name.strip()))) {
            throw new Refusal(
                    Place.file(project.path),
                    "The name \"" + name + "\" is taken.",
                    "Choose another, or change that analysis with --update.");
        }
        return Edits.addAnalysis(stock, methodId, name == null ? methodId : name, registry());
    }

    private Analysis existing(Stock stock) {
        Analysis analysis = Edits.find(stock.getAnalyses(), name == null ? methodId : name, "analysis");
        if (!analysis.getMethod().equals(methodId)) {
            throw new Refusal(
                    Place.file(project.path),
                    "\"" + analysis.getName() + "\" uses the method " + analysis.getMethod() + ".",
                    "Name that method, or add a new analysis.");
        }
        return analysis;
    }
}
