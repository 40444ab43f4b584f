package org.chalut.api.chart;

/**
 * A level, such as F0.1, to mark on each scale that shows the quantity: in the charts of the result that gives it, and
 * of the results that this one is built on.
 *
 * @see Scale#showing
 */
public record ReferenceLine(String quantity, String label, double value) {
    public ReferenceLine {
        if (quantity.isEmpty() || label.isEmpty() || !Double.isFinite(value)) {
            throw new IllegalArgumentException("A reference line needs a quantity, a label and a finite value.");
        }
    }
}
