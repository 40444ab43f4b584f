package org.chalut.cli.internal;

import java.util.List;
import org.chalut.api.finding.Finding;
import org.chalut.api.table.Axis;
import org.chalut.engine.project.KeyRenaming;
import org.chalut.workspace.ProjectFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Rename a zone or a fleet, in the data of a stock and in every setting that refers to it.",
        footer = {
            "  chalut rename hake.chalut zone biscay-shelf \"Golfe de Gascogne\"",
            "  chalut rename plaice.chalut fleet BTS BTS-Q3"
        })
final class RenameCommand extends Subcommand {
    @Mixin
    ProjectArgument project;

    @Parameters(index = "1", paramLabel = "KIND", description = "zone or fleet. A survey counts as a fleet.")
    String axis;

    @Parameters(index = "2", paramLabel = "OLD", description = "Its name now.")
    String from;

    @Parameters(index = "3", paramLabel = "NEW", description = "Its new name.")
    String to;

    @Override
    int execute() {
        if (!List.of(Axis.ZONE, Axis.FLEET).contains(axis)) {
            throw wrongUsage("KIND is zone or fleet, not \"" + axis + "\".");
        }
        ProjectFile file = project.open();
        List<Finding> warnings = new KeyRenaming(project.stock(file), axis, registry()).rename(from, to);
        file.save();
        report("", warnings);
        out().println("Renamed the " + axis + " \"" + from + "\" to \"" + to.strip() + "\".");
        return DONE;
    }
}
