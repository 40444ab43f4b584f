package org.chalut.study.uncertainty.internal;

import org.chalut.api.study.Source;

/**
 * A way for a source to move.
 *
 * @param rates how fast each of those cells moves
 */
record Direction(Source source, int[] cells, double[] rates) {
    /** The rates of all the cells of the source. */
    double[] dense() {
        return moved(new double[source.table().size()], 1);
    }

    /** A copy of some values, moved by a step. */
    double[] moved(double[] values, double step) {
        double[] moved = values.clone();
        for (int i = 0; i < cells.length; i++) {
            moved[cells[i]] += step * rates[i];
        }
        return moved;
    }
}
