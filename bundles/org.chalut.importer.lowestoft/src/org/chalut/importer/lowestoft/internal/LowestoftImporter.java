package org.chalut.importer.lowestoft.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.chalut.api.importer.ImportJob;
import org.chalut.api.importer.Importer;

/** Reads the Lowestoft (CEFAS) VPA suite from an index file, a folder or single files. */
public final class LowestoftImporter implements Importer {
    @Override
    public Recognition recognise(Path file) throws IOException {
        return Suite.kindOf(file).isPresent() ? Recognition.CERTAIN : Recognition.NO;
    }

    @Override
    public void read(ImportJob job) throws IOException {
        new Suite(job).read();
    }
}
