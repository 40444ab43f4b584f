package org.chalut.chart;

/**
 * The size and weight of text. The canvas picks the typeface.
 *
 * @param size the height of the em square, in pixels: three quarters of it in points, at 96 pixels to the inch
 */
public record Font(double size, boolean bold) {}
