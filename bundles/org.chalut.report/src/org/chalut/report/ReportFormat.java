package org.chalut.report;

import java.util.Locale;

/** The kinds of file that a report can be. */
public enum ReportFormat {
    HTML,
    PDF,
    DOCX,
    XLSX;

    /** The usual end of a file's name, without the dot. It is also the format's name on the command line. */
    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }
}
