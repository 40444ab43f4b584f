package org.chalut.cli.internal;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Here for its help alone: the start script opens the workbench itself, as that is another application. */
@Command(
        description = "Open the workbench.",
        footer = {"  chalut", "  chalut open plaice.chalut"})
final class OpenCommand extends Subcommand {
    @Parameters(arity = "0..*", paramLabel = "PROJECT", description = "Projects to show.")
    List<Path> projects;

    @Override
    int execute() {
        throw wrongUsage("The workbench is opened by the script \"chalut\", with \"open\" as its first argument.");
    }
}
