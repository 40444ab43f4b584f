package org.chalut.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.workspace.model.Project;

/**
 * The steps from each format version of the project file to the next.
 *
 * <p>To change the meaning of a file, append a step to {@link #RELEASED}, and add a project saved in the new format to
 * the samples of the workspace tests. A feature that a step reads stays in the Ecore model.
 */
final class Migrations {
    /** The step at position i turns format i + 1 into format i + 2. */
    static final Migrations RELEASED = new Migrations(List.of(project -> {
        // Format 2 lets datasets and settings carry an uncertainty. In format 1 none has any.
    }));

    private final List<Consumer<Project>> steps;

    Migrations(List<Consumer<Project>> steps) {
        this.steps = List.copyOf(steps);
    }

    int newestVersion() {
        return steps.size() + 1;
    }

    /** Brings a project up to the newest format. A step that fails stops the load. */
    void apply(Project project, Path file) {
        for (int version = project.getFormatVersion(); version < newestVersion(); version++) {
            try {
                steps.get(version - 1).accept(project);
            } catch (RuntimeException e) {
                throw new Refusal(
                        Place.file(file),
                        "It cannot be converted from format " + version + " to " + (version + 1) + ": "
                                + e.getMessage(),
                        "The file is left as it is. Open it with the Chalut that wrote it, and report this.");
            }
            project.setFormatVersion(version + 1);
        }
    }
}
