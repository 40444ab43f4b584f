package org.chalut.chart;

/** What a plot paints on. Positions are in pixels from the top left corner. Draw with anti-aliasing. */
public interface Canvas extends TextMeasure {
    /** Which part of a text lies at the position given. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }

    /** An open line through two or more points. */
    void line(double[] x, double[] y, Pen pen);

    /** A filled polygon with no outline. */
    void polygon(double[] x, double[] y, Colour fill);

    /** A filled circle with a solid outline one pixel wide. */
    void disc(double x, double y, double radius, Colour fill, Colour outline);

    /**
     * One line of text, whose height is centred on the position.
     *
     * @param upwards whether it is turned a quarter about that position, so as to read from bottom to top
     */
    void text(String text, double x, double y, Anchor anchor, boolean upwards, Font font, Colour colour);

    /** Confines painting to a box until {@link #unclip}. Calls are never nested. */
    void clip(Box box);

    void unclip();

    /** A filled rectangle with no outline. */
    default void fill(Box box, Colour colour) {
        polygon(
                new double[] {box.left(), box.right(), box.right(), box.left()},
                new double[] {box.top(), box.top(), box.bottom(), box.bottom()},
                colour);
    }

    /** A straight line. */
    default void segment(double x1, double y1, double x2, double y2, Pen pen) {
        line(new double[] {x1, x2}, new double[] {y1, y2}, pen);
    }
}
