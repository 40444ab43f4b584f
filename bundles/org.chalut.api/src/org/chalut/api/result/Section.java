package org.chalut.api.result;

/** Where a part of a result goes in a report, in the report's order. */
public enum Section {
    /** What a manager reads first: catch options, reference points. */
    ADVICE,
    /** The state of the stock. */
    SUMMARY,
    /** How far the fit can be trusted. */
    DIAGNOSTICS,
    /** Full tables. */
    DETAIL,
    /** Stored for other analyses and for export, and left out of printed pages. */
    SUPPORT
}
