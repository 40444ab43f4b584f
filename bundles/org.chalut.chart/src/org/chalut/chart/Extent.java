package org.chalut.chart;

/** The range of the values that go on one scale. */
final class Extent {
    private final boolean positiveOnly;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private boolean whole = true;
    private boolean filled;

    Extent(boolean positiveOnly) {
        this.positiveOnly = positiveOnly;
    }

    void add(double value) {
        if (widen(value)) {
            whole &= value == Math.rint(value);
        }
    }

    /** Adds a bar or a tile, which reaches half its size to each side. */
    void addCell(double centre, double size) {
        add(centre);
        widen(centre - size / 2);
        widen(centre + size / 2);
        filled = true;
    }

    /** Makes room for a position that is no value of the data, and says whether it can be shown. */
    boolean widen(double value) {
        if (!Double.isFinite(value) || positiveOnly && value <= 0) {
            return false;
        }
        min = Math.min(min, value);
        max = Math.max(max, value);
        return true;
    }

    boolean isEmpty() {
        return min > max;
    }

    double min() {
        return min;
    }

    double max() {
        return max;
    }

    /** Whether all values are whole numbers, as years and ages are. */
    boolean isWhole() {
        return whole && !isEmpty();
    }

    /** Whether cells reach the ends of the range, so that it needs no margin. */
    boolean isFilled() {
        return filled;
    }
}
