package org.chalut.chart;

/** Measures one line of text. */
@FunctionalInterface
public interface TextMeasure {
    /** The width in pixels. */
    double width(String text, Font font);
}
