package org.chalut.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Severity;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.engine.data.Coverage;
import org.chalut.engine.run.AnalysisState;
import org.chalut.engine.run.Status;
import org.chalut.engine.run.StockState;
import org.chalut.workspace.ProjectFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description =
                "Check a project's data and settings, and say which results are fresh. Nothing is run or written.",
        footer = "  chalut check plaice.chalut")
final class CheckCommand extends Subcommand {
    @Mixin
    ProjectArgument project;

    @Override
    int execute() {
        ProjectFile file = project.open();
        List<Finding> all = new ArrayList<>();
        for (StockState state : project.states(file, registry())) {
            List<Finding> onData = new ArrayList<>(state.dataFindings());
            TextTable table = new TextTable();
            for (Dataset dataset : state.stock().datasets().values()) {
                table.add(
                        dataset.name(),
                        "dataset",
                        dataset.table().axes().stream().map(Axis::toString).collect(Collectors.joining(", ")));
                Coverage coverage = new Coverage(dataset);
                coverage.describe().forEach(line -> table.add("", "", line));
                coverage.emptyYears().ifPresent(onData::add);
            }
            report(file.project().getStocks().size() > 1 ? state.stock().name() : "", onData);
            all.addAll(onData);
            for (AnalysisState analysis : state.analyses()) {
                Findings findings = new Findings();
                findings.addAll(analysis.findings());
                analysis.stored()
                        .filter(stored -> analysis.status() == Status.FRESH)
                        .ifPresent(stored -> findings.addAll(stored.result().findings()));
                report(
                        ProjectArgument.label(file, state.stock(), analysis.step()),
                        findings.list().stream()
                                .filter(finding -> !state.dataFindings().contains(finding))
                                .toList());
                all.addAll(findings.list());
                table.add(analysis.name(), analysis.step().analysis().method(), analysis.standing());
            }
            out().println(state.stock().name());
            table.print(out(), "  ");
        }
        long errors = all.stream().distinct().filter(Finding::isError).count();
        long warnings = all.stream()
                .distinct()
                .filter(finding -> finding.severity() == Severity.WARNING)
                .count();
        out().println("Errors: " + errors + ". Warnings: " + warnings + ".");
        return errors == 0 ? DONE : FAILED;
    }
}
