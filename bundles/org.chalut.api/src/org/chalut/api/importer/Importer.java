package org.chalut.api.importer;

import java.io.IOException;
import java.nio.file.Path;

/** Reads one family of file formats. It keeps no state between calls. */
public interface Importer {
    /** How sure an importer is that a file is of its format. */
    enum Recognition {
        NO,
        /** It may be. In a folder that also holds files recognised for certain, such a file is left out. */
        POSSIBLE,
        CERTAIN
    }

    /** Looks at the content of a file, never at its name alone. */
    Recognition recognise(Path file) throws IOException;

    /**
     * Reads the files of a job, all of which it recognised, and gives the job its datasets and findings. After a fault
     * in one file it goes on to the next, so that the user sees all faults at once.
     */
    void read(ImportJob job) throws IOException;
}
