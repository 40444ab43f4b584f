package org.chalut.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.chalut.api.finding.Place;
import org.chalut.engine.run.AnalysisState;
import org.chalut.engine.run.Differences;
import org.chalut.engine.run.Outcome;
import org.chalut.engine.run.StockState;
import org.chalut.engine.store.StoredResult;
import org.chalut.workspace.ProjectFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Run every analysis again and compare with its stored result, which is left as it is. The exit status is 1 if any differs.",
        footer = {"  chalut replay plaice.chalut", "  chalut replay plaice.chalut --tolerance 0"})
final class ReplayCommand extends Subcommand {
    @Mixin
    ProjectArgument project;

    @Option(
            names = "--tolerance",
            paramLabel = "SHARE",
            order = 0,
            description = "The largest relative difference that counts as none. Default: 1e-6.")
    double tolerance = 1e-6;

    @Mixin
    Running running;

    private int differing;

    @Override
    int execute() {
        if (!(tolerance >= 0)) {
            throw wrongUsage("--tolerance must be at least 0.");
        }
        ProjectFile file = project.open();
        int count = 0;
        for (StockState state : project.states(file, registry())) {
            count += running.runner(this, state.plan(), outcome -> compare(file, state, outcome))
                    .runInMemory(
                            state.analyses().stream().map(AnalysisState::id).toList())
                    .size();
        }
        out().println((count - differing) + " of " + count + " analyses give their stored results.");
        return differing == 0 ? DONE : FAILED;
    }

    private void compare(ProjectFile file, StockState stock, Outcome outcome) {
        String name = ProjectArgument.label(file, stock.stock(), outcome.step());
        AnalysisState state = stock.analysis(outcome.step().id()).orElseThrow();
        if (outcome instanceof Outcome.Failed failed) {
            report(name, failed.refusal());
            out().println(name + ": cannot be run");
            differing++;
        } else if (state.stored().isEmpty()) {
            report(
                    name,
                    state.findings().stream()
                            .filter(finding -> finding.place() instanceof Place.InFile)
                            .toList());
            out().println(name + ": has no stored result to compare with");
            differing++;
        } else {
            compare(name, state.stored().get(), ((Outcome.Ran) outcome).stored());
            state.convergenceWarning().ifPresent(warning -> out().println("  " + warning));
        }
    }

    private void compare(String name, StoredResult stored, StoredResult again) {
        List<String> differences = Differences.between(stored.result(), again.result(), tolerance);
        if (differences.isEmpty()) {
            boolean identical =
                    Differences.between(stored.result(), again.result(), 0).isEmpty();
            List<String> reworded = Differences.reworded(stored.result(), again.result(), tolerance);
            out().println(name
                    + (!identical
                            ? ": the same within the tolerance"
                            : reworded.isEmpty() ? ": identical" : ": the same figures, in other words"));
            reworded.forEach(old -> out().println("  It no longer says: " + old));
            if (!reworded.isEmpty()) {
                again.result().statements().stream()
                        .filter(statement -> !stored.result().statements().contains(statement))
                        .forEach(statement -> out().println("  It now says: " + statement.text()));
            }
            return;
        }
        differing++;
        out().println(name + ": DIFFERS");
        List<String> causes = new ArrayList<>(stored.provenance().changesIn(again.provenance()));
        if (!stored.provenance().bundles().equals(again.provenance().bundles())) {
            causes.add("it was run with " + stored.provenance().bundles() + " and now with "
                    + again.provenance().bundles());
        }
        out().println("  Since the stored run: "
                + (causes.isEmpty() ? "no input, setting or version changed" : String.join("; ", causes)) + ".");
        differences.forEach(difference -> out().println("  " + difference));
    }
}
