package org.chalut.report;

/** How a heading or a paragraph is set. Sizes are in points. */
enum Look {
    TITLE(20, true, Look.NAVY, 0, 2),
    STOCK(16, true, Look.NAVY, 10, 2),
    SECTION(13, true, Look.NAVY, 14, 2),
    ANALYSIS(10.5, true, Look.INK, 8, 1),
    BODY(9.5, false, Look.INK, 2, 2),
    SMALL(8, false, "#555555", 1, 2),
    WARNING_HEADING(9.5, true, "#8a3200", 8, 0),
    WARNING(8.5, false, Look.INK, 0, 0);

    static final String NAVY = "#123c5c";
    static final String INK = "#222222";

    final double size;
    final boolean bold;
    final String colour;
    final int spaceAbove;
    final int spaceBelow;

    Look(double size, boolean bold, String colour, int spaceAbove, int spaceBelow) {
        this.size = size;
        this.bold = bold;
        this.colour = colour;
        this.spaceAbove = spaceAbove;
        this.spaceBelow = spaceBelow;
    }

    boolean isWarning() {
        return this == WARNING || this == WARNING_HEADING;
    }
}
