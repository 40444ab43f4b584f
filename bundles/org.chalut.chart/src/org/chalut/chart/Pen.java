package org.chalut.chart;

import java.util.List;

/**
 * How a line is drawn. Ends are flat and joins are round.
 *
 * @param dashes lengths in pixels, drawn and skipped in turn; empty for a solid line
 */
public record Pen(Colour colour, double width, List<Integer> dashes) {
    public Pen {
        dashes = List.copyOf(dashes);
    }

    static Pen solid(Colour colour, double width) {
        return new Pen(colour, width, List.of());
    }
}
