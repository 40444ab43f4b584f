package org.chalut.cli.internal;

import java.nio.file.Path;
import org.chalut.export.ExportFormat;
import org.chalut.export.Exports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Write a project's datasets and fresh results for other programs.",
        footer = {
            "  chalut export plaice.chalut --format csv --out tables",
            "  chalut export plaice.chalut --format lowestoft --out vpa"
        })
final class ExportCommand extends Subcommand {
    @Mixin
    ProjectArgument project;

    @Option(
            names = "--format",
            required = true,
            paramLabel = "csv|xlsx|lowestoft",
            order = 0,
            description = "The format of the files.")
    ExportFormat format;

    @Option(names = "--out", required = true, paramLabel = "DIR", order = 1, description = "The folder to write to.")
    Path folder;

    @Override
    int execute() {
        report("", Exports.write(project.states(project.open(), registry()), format, folder));
        out().println("Wrote " + folder + ".");
        return DONE;
    }
}
