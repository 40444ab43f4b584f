package org.chalut.model.cohort.internal;

/**
 * A tuning fleet on the grid of an assessment.
 *
 * @param index catch per unit of effort for each cell of the stock's arrays; NaN where it is not positive or not used
 * @param start when it begins to fish, as a fraction of the year
 * @param end when it stops
 */
record Fleet(String name, double[] index, double start, double end) {
    boolean has(int cell) {
        return index[cell] > 0;
    }
}
