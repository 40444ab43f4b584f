package org.chalut.api.importer;

import java.nio.file.Path;
import java.util.List;
import org.chalut.api.finding.Findings;
import org.chalut.api.table.Role;

/** One call of an importer: what to read, and where to put what was read. Only the platform implements it. */
public interface ImportJob {
    /** The files to read, in the user's order; those of a folder are sorted by name. */
    List<Path> files();

    /** Whether the user named this very file, rather than its folder. */
    boolean wasNamed(Path file);

    ImportOptions options();

    /** Every role that some installed method knows. */
    List<Role> roles();

    /** Receives the findings. With an error among them, nothing is imported. */
    Findings findings();

    /** Hands over a dataset. The platform checks its bounds, and checks it against the others. */
    void add(ImportedDataset dataset);

    /** Tells the user what a file or column became. */
    void map(Mapping mapping);

    /** Offers a name for the stock, such as the title of an index file. */
    void suggestName(String stockName);
}
