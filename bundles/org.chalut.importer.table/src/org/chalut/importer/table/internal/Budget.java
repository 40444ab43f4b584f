package org.chalut.importer.table.internal;

import java.nio.file.Path;
import org.chalut.api.finding.Place;
import org.chalut.text.Limits;

/** What the tables of one file have used of the limits. */
final class Budget {
    private final Path file;
    private double cells;
    private int datasets;

    Budget(Path file) {
        this.file = file;
    }

    /** Call it before the cells of a dataset are allocated. */
    void spend(double moreCells) {
        cells += moreCells;
        Limits.requireFewCells(cells, Place.file(file));
        Limits.requireFewDatasets(++datasets, file);
    }
}
