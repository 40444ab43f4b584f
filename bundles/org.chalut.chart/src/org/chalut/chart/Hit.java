package org.chalut.chart;

/**
 * The value under the pointer.
 *
 * @param pixelX where to highlight it
 * @param z NaN for marks that have none
 * @param text a tool tip of a few lines, with titles and units
 */
public record Hit(String series, double x, double y, double z, double pixelX, double pixelY, String text) {}
