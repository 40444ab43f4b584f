package org.chalut.engine.run;

import java.util.Locale;

/** The standing of an analysis. */
public enum Status {
    /** Its stored result is that of today's inputs and settings. */
    FRESH,
    /** It has a stored result, but something that it depends on has changed. */
    STALE,
    /** It has no stored result that can be read. */
    NOT_RUN,
    /** Its settings or inputs have errors. */
    INVALID,
    /** The plug-in of its method is not installed. The analysis is kept as it is. */
    UNAVAILABLE;

    /** Such as "not run". */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
