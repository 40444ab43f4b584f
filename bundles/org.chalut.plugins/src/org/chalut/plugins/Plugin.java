package org.chalut.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.chalut.api.finding.Finding;

/**
 * A jar among the user's plug-ins.
 *
 * @param id its symbolic name, or the name of its file if it cannot be read
 * @param faults why it cannot be used; none if it can
 */
public record Plugin(Path file, String id, String version, List<Extension> extensions, List<Finding> faults) {
    /** What it contributes, in a few words. */
    public String contents() {
        return extensions.stream().map(Extension::toString).collect(Collectors.joining(", "));
    }
}
