package org.chalut.ui.internal.grid;

/**
 * A new value for one cell of one quantity.
 *
 * @param quantity the position of the column in its table
 * @param text a number with a decimal point, or any text for a column of texts; empty for a missing value
 */
public record CellChange(int quantity, int cell, String text) {}
