package org.chalut.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.engine.project.Edits;
import org.chalut.engine.run.Portion;
import org.chalut.workspace.ProjectFile;
import org.chalut.workspace.model.Analysis;
import org.chalut.workspace.model.Stock;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that brings some analyses of a project up to date. */
abstract class UpdatingCommand extends Subcommand {
    @Mixin
    ProjectArgument project;

    @Mixin
    Running running;

    @Parameters(index = "1..*", paramLabel = "ANALYSIS", description = "Names of analyses. Default: all.")
    List<String> names = new ArrayList<>();

    /** Runs the named analyses, and gives the exit status. */
    final int update(boolean again, Portion portion) {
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
            succeeded &= running.update(this, file, ProjectArgument.plan(stock, registry()), ids, again, portion);
        }
        return succeeded ? DONE : FAILED;
    }
}
