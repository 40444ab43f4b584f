package org.chalut.cli.internal;

import java.io.PrintWriter;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Severity;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.engine.run.AnalysisState;
import org.chalut.engine.run.Outcome;
import org.chalut.engine.run.Plan;
import org.chalut.engine.run.Portion;
import org.chalut.engine.run.RunListener;
import org.chalut.engine.run.Runner;
import org.chalut.engine.run.Step;
import org.chalut.engine.run.StockState;
import org.chalut.engine.store.ResultStore;
import org.chalut.workspace.ProjectFile;
import picocli.CommandLine.Option;

/** Runs analyses for a command, and tells the user how each went. */
final class Running {
    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 50,
            description = "Most threads for a run. Results do not depend on it. Default: one for each core.")
    int threads = Runtime.getRuntime().availableProcessors();

    /** A runner that shows its progress, and then hands each outcome on. */
    Runner runner(Subcommand command, Plan plan, Consumer<Outcome> then) {
        if (threads < 1) {
            throw command.wrongUsage("--threads must be at least 1.");
        }
        ProgressBar bar = ProgressBar.on(command.err());
        return new Runner(plan, threads, new RunListener() {
            @Override
            public void started(Step step) {
                bar.start();
            }

            @Override
            public void progress(Step step, double fraction) {
                bar.show(step.analysis().name(), fraction);
            }

            @Override
            public void noticed(Step step, Finding finding) {
                command.report(step.analysis().name(), List.of(finding));
            }

            @Override
            public void finished(Outcome outcome) {
                bar.clear();
                then.accept(outcome);
            }
        });
    }

    /** Brings analyses up to date and prints their findings and advice. Gives whether all succeeded. */
    boolean update(Subcommand command, ProjectFile file, Plan plan, Collection<String> analysisIds, boolean again) {
        return update(command, file, plan, analysisIds, again, new Portion.All());
    }

    /** Likewise, for a portion of the replicates of studies. */
    boolean update(
            Subcommand command,
            ProjectFile file,
            Plan plan,
            Collection<String> analysisIds,
            boolean again,
            Portion portion) {
        ResultStore store = new ResultStore(file.resultsFolder());
        Set<String> unconverged = new HashSet<>();
        List<Outcome> outcomes = runner(command, plan, outcome -> {
                    String name = ProjectArgument.label(file, plan.stock(), outcome.step());
                    switch (outcome) {
                        case Outcome.Ran ran -> {
                            describe(
                                    command,
                                    name,
                                    "done",
                                    marked(ran.stored().result(), ran.step(), plan, store, unconverged));
                            command.report(
                                    name,
                                    FitFolder.outdatedBy(file, ran.stored().result()));
                        }
                        case Outcome.Kept kept -> {
                            Result result = marked(kept.stored().result(), kept.step(), plan, store, unconverged);
                            command.report(
                                    name,
                                    kept.step().findings().stream()
                                            .filter(finding ->
                                                    !result.findings().contains(finding))
                                            .toList());
                            describe(command, name, "fresh, not run again", result);
                        }
                        case Outcome.Deferred deferred -> command.out().println(name + ": " + deferred.reason());
                        case Outcome.Failed failed -> command.report(name, failed.refusal());
                    }
                })
                .run(analysisIds, again, store, portion);
        return outcomes.stream().noneMatch(Outcome.Failed.class::isInstance);
    }

    /**
     * A result, with a first statement if only its chain tells that it did not converge.
     *
     * @param unconverged the ids of the steps so far that did not. This one may be added
     */
    private static Result marked(Result result, Step step, Plan plan, ResultStore store, Set<String> unconverged) {
        Result marked = result.converged() && plan.upstreamOf(step).stream().anyMatch(unconverged::contains)
                ? StockState.of(plan, store)
                        .analysis(step.id())
                        .flatMap(AnalysisState::convergenceWarning)
                        .map(result::notConverged)
                        .orElse(result)
                : result;
        if (!marked.converged()) {
            unconverged.add(step.id());
        }
        return marked;
    }

    /** Prints the findings of a result, then its statements and its tables of advice. */
    static void describe(Subcommand command, String name, String status, Result result) {
        command.report(name, result.findings());
        PrintWriter out = command.out();
        long warnings = result.findings().stream()
                .filter(finding -> finding.severity() == Severity.WARNING)
                .count();
        out.println(name + ": " + status + (result.converged() ? "" : ", NOT CONVERGED")
                + (warnings == 0 ? "" : ", with " + warnings + (warnings == 1 ? " warning" : " warnings")));
        result.statements().forEach(statement -> out.println("  " + statement.text()));
        for (Result.NamedTable table : result.tables()) {
            if (table.section() == Section.ADVICE) {
                out.println();
                out.println("  " + table.title() + (result.converged() ? "" : AnalysisState.NOT_CONVERGED));
                TextTable.of(table.table()).print(out, "  ");
            }
        }
        out.println();
    }
}
