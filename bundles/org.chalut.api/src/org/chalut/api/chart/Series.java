package org.chalut.api.chart;

import java.util.Arrays;
import java.util.Objects;

/** One set of marks on a chart. A point with a NaN is not drawn, and breaks a line. */
public final class Series {
    /** How points are drawn. More may be added. */
    public enum Mark {
        /** A line through (x, y). */
        LINE,
        /** A dot at each (x, y). */
        POINTS,
        /** A bar from zero to y at each x. The bars of several series are stacked. */
        BARS,
        /** The area between y and z over x: an interval, or a density when y is zero. */
        BAND,
        /** A disc at (x, y) whose area is proportional to |z| and whose colour gives the sign of z. */
        BUBBLES,
        /** A tile at (x, y), coloured by z. */
        TILES,
        /** An arrow from each even point to the next, as thick as its z, which is a share from 0 to 1. */
        ARROWS
    }

    private final Mark mark;
    private final String label;
    private final double[] x;
    private final double[] y;
    private final double[] z;

    private Series(Mark mark, String label, double[] x, double[] y, double[] z) {
        boolean needsZ = mark != Mark.LINE && mark != Mark.POINTS && mark != Mark.BARS;
        if (y.length != x.length || z.length != (needsZ ? x.length : 0)) {
            throw new IllegalArgumentException("Series \"" + label + "\" of " + mark + " needs "
                    + (needsZ ? "x, y and z" : "x and y") + ", of one length.");
        }
        this.mark = Objects.requireNonNull(mark);
        this.label = Objects.requireNonNull(label);
        this.x = drawable(x);
        this.y = drawable(y);
        this.z = drawable(z);
    }

    private static double[] drawable(double[] values) {
        double[] copy = new double[values.length];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = Double.isFinite(values[i]) ? values[i] + 0.0 : Double.NaN;
        }
        return copy;
    }

    /** A line, points or bars. Series with the same label share a colour and a place in the legend. */
    public static Series of(Mark mark, String label, double[] x, double[] y) {
        return new Series(mark, label, x, y, new double[0]);
    }

    /** A band, bubbles, tiles or arrows. */
    public static Series of(Mark mark, String label, double[] x, double[] y, double[] z) {
        return new Series(mark, label, x, y, z);
    }

    public Mark mark() {
        return mark;
    }

    public String label() {
        return label;
    }

    /** A copy of the x values. */
    public double[] x() {
        return x.clone();
    }

    /** A copy of the y values. */
    public double[] y() {
        return y.clone();
    }

    /** A copy of the z values; empty for marks that have none. */
    public double[] z() {
        return z.clone();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Series series
                && mark == series.mark
                && label.equals(series.label)
                && Arrays.equals(x, series.x)
                && Arrays.equals(y, series.y)
                && Arrays.equals(z, series.z);
    }

    @Override
    public int hashCode() {
        return Objects.hash(mark, label, Arrays.hashCode(y));
    }
}
