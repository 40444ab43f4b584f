package org.chalut.chart;

/** The part of the data that a plot shows, in the units of its scales. */
public record Window(double xMin, double xMax, double yMin, double yMax) {
    public Window {
        if (!(xMin < xMax && yMin < yMax) || !Double.isFinite(xMax - xMin) || !Double.isFinite(yMax - yMin)) {
            throw new IllegalArgumentException("A window needs finite ranges that are not empty.");
        }
    }
}
