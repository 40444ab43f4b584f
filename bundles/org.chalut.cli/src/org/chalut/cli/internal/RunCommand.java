package org.chalut.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.engine.project.Edits;
import org.chalut.workspace.ProjectFile;
import org.chalut.workspace.model.Analysis;
import org.chalut.workspace.model.Stock;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Run the analyses that are stale or have no result, and print the advice.",
        footer = {"  chalut run plaice.chalut", "  chalut run plaice.chalut forecast    (and what it is built on)"})
final class RunCommand extends Subcommand {
    @Mixin
    ProjectArgument project;

    @Parameters(index = "1..*", paramLabel = "ANALYSIS", description = "Names of analyses. Default: all.")
    List<String> names = new ArrayList<>();

    @Option(names = "--again", order = 0, description = "Run them even if their results are fresh.")
    boolean again;

    @Mixin
    Running running;

    @Override
    int execute() {
        ProjectFile file = project.open();
        List<Stock> stocks = project.stocks(file);
        List<Analysis> all =
                stocks.stream().flatMap(stock -> stock.getAnalyses().stream()).toList();
        if (all.isEmpty()) {
            throw new Refusal(Place.file(file.path()), "There is no analysis to run.", "Add one with \"chalut add\".");
        }
        Set<String> wanted = names.stream()
                .map(name -> Edits.find(all, name, "analysis").getName())
                .collect(Collectors.toSet());
        boolean succeeded = true;
        for (Stock stock : stocks) {
            List<String> ids = stock.getAnalyses().stream()
                    .filter(analysis -> wanted.isEmpty() || wanted.contains(analysis.getName()))
                    .map(Analysis::getId)
                    .toList();
            succeeded &= running.update(this, file, ProjectArgument.plan(stock, registry()), ids, again);
        }
        return succeeded ? DONE : FAILED;
    }
}
