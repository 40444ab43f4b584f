package org.chalut.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.engine.project.Edits;
import org.chalut.workspace.ProjectFile;
import org.chalut.workspace.model.Project;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Make a project: an empty one, or one that holds a ready stock.",
        footer = {"  chalut new plaice.chalut", "  chalut new cod.chalut --stock celtic-sea-cod"})
final class NewCommand extends Subcommand {
    @Parameters(paramLabel = "PROJECT", description = "The .chalut file to make. It must not exist.")
    Path path;

    @Option(
            names = "--stock",
            paramLabel = "ID",
            description = "A ready stock; \"chalut stocks\" lists them. Repeatable.")
    List<String> stockIds = new ArrayList<>();

    @Override
    int execute() {
        if (Files.exists(path)) {
            throw new Refusal(Place.file(path), "It already exists, and is left as it is.", "Choose another name.");
        }
        Project project = Edits.newProject(ProjectFile.baseName(path));
        stockIds.forEach(id -> Edits.addStock(project, stockSource(id), registry()));
        ProjectFile.create(path, project).save();
        out().println("Made " + path + ".");
        return DONE;
    }
}
