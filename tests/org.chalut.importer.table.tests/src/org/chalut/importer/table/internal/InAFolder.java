package org.chalut.importer.table.internal;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Tests that run commands on files of their own. */
abstract class InAFolder {
    @TempDir
    Path folder;

    Commands chalut;

    @BeforeEach
    void start() {
        chalut = new Commands(folder);
    }
}
