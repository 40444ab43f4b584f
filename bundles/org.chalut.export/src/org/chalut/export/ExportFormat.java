package org.chalut.export;

import java.util.Locale;

/** The formats in which data can leave a project. */
public enum ExportFormat {
    CSV,
    XLSX,
    LOWESTOFT;

    /** The format's name on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
