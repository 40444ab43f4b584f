package org.chalut.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.chalut.engine.run.StockState;
import org.chalut.report.ReportFormat;
import org.chalut.report.Reports;
import org.chalut.workspace.ProjectFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Write a report from a project's stored results, which must be fresh.",
        footer = {
            "  chalut report plaice.chalut --format pdf --out plaice.pdf",
            "  chalut report plaice.chalut --out plaice.docx"
        })
final class ReportCommand extends Subcommand {
    @Mixin
    ProjectArgument project;

    @Option(
            names = "--format",
            paramLabel = "html|pdf|docx|xlsx",
            order = 0,
            description = "Default: by the ending of the file.")
    ReportFormat format;

    @Option(names = "--out", required = true, paramLabel = "FILE", order = 1, description = "The file to write.")
    Path out;

    @Option(
            names = "--title",
            paramLabel = "TEXT",
            order = 2,
            description = "Default: the name of the stock, or of the project if it has several.")
    String title;

    @Override
    int execute() {
        ReportFormat chosen = Optional.ofNullable(format)
                .or(() -> Stream.of(ReportFormat.values())
                        .filter(known -> out.toString().toLowerCase(Locale.ROOT).endsWith("." + known.extension()))
                        .findFirst())
                .orElseThrow(() -> wrongUsage("Give --format: html, pdf, docx or xlsx."));
        if (out.toString().endsWith(ProjectFile.EXTENSION)
                || out.toAbsolutePath()
                        .normalize()
                        .equals(project.path.toAbsolutePath().normalize())) {
            throw wrongUsage("--out names a project. Name the report's own file.");
        }
        ProjectFile file = project.open();
        List<StockState> stocks = project.states(file, registry());
        String usualTitle = stocks.size() == 1
                ? stocks.getFirst().stock().name()
                : file.project().getName();
        report("", Reports.write(Objects.requireNonNullElse(title, usualTitle), stocks, chosen, out));
        out().println("Wrote " + out + ".");
        return DONE;
    }
}
