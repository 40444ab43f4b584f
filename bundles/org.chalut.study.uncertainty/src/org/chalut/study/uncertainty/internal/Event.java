package org.chalut.study.uncertainty.internal;

/** The kinds of thing that can befall a rerun, each with the rule that is followed. */
enum Event {
    FAILED("Failed", "Left out"),
    UNCONVERGED("Not converged", "Kept"),
    UNCONVERGED_DROPPED("Not converged", "Left out"),
    WARNED("Warning", "Kept, as the model gave it"),
    MISSING("No value", "Left out of that figure only"),
    REDRAWN("Drawn out of range", "Drawn again"),
    CLIPPED("Drawn out of range", "Moved to the bound"),
    OUT_OF_RANGE("Drawn out of range", "Left out"),
    ROUGH("Not smooth", "Mean slope over a wider step"),
    ONE_SIDED("Refused on one side", "Slope of the other side");

    private final String title;
    private final String rule;

    Event(String title, String rule) {
        this.title = title;
        this.rule = rule;
    }

    /** The text that a replicate keeps. Equal texts share their memory. */
    String of(String detail) {
        return (name() + ":" + detail).intern();
    }

    static Event kindOf(String event) {
        return valueOf(event.substring(0, event.indexOf(':')));
    }

    static String detailOf(String event) {
        return event.substring(event.indexOf(':') + 1);
    }

    String title() {
        return title;
    }

    String rule() {
        return rule;
    }

    boolean leavesOut() {
        return this == FAILED || this == UNCONVERGED_DROPPED || this == OUT_OF_RANGE;
    }
}
