package org.chalut.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;

/** Other people's data and results, which tests read in place and which are not part of this project. */
public final class Reference {
    private Reference() {}

    /** A file or folder of the reference data. Without these data the calling test is skipped; in CI it fails. */
    public static Path path(String relative) {
        Path root = Path.of(System.getProperty("chalut.reference", "../shared/reference"))
                .toAbsolutePath()
                .normalize();
        if (!Files.isDirectory(root)) {
            String message =
                    "The reference data are not at " + root + ". Give their place with -Dchalut.reference=DIR.";
            assertTrue(System.getenv().getOrDefault("CI", "").isEmpty(), message);
            System.err.println("Skipped: " + message);
            Assumptions.abort(message);
        }
        return root.resolve(relative);
    }

    /** The rows of a CSV file of the reference data. */
    public static List<Row> rows(String relative) {
        return Row.read(path(relative));
    }
}
