package org.chalut.model.depletion.internal;

import java.util.Arrays;
import java.util.List;

/**
 * The data of one season of n steps. Nobody writes to its arrays.
 *
 * @param label its key among the seasons; empty if the data have no seasons
 * @param steps the key of each step
 * @param indices for each index, its value in each step; NaN where it is missing
 */
record Season(String label, List<String> steps, double[] catches, double[][] indices) {
    int length() {
        return catches.length;
    }

    double totalCatch() {
        return Arrays.stream(catches).sum();
    }

    /** The values that an index has. */
    double[] observed(int index) {
        return Arrays.stream(indices[index])
                .filter(value -> !Double.isNaN(value))
                .toArray();
    }

    /** " in season 1990", or nothing. */
    String where() {
        return label.isEmpty() ? "" : " in season " + label;
    }
}
