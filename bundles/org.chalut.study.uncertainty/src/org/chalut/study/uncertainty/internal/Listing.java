package org.chalut.study.uncertainty.internal;

import java.util.Optional;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Table;

/** A table of any shape, read as a list of records: its axes and its columns alike are fields. */
record Listing(Table table, Place place) {
    boolean has(String field) {
        return table.findAxis(field).isPresent() || table.findColumn(field).isPresent();
    }

    String text(String field, int row) {
        Optional<Axis> axis = table.findAxis(field);
        return axis.isPresent()
                ? axis.get().key(table.positions(row)[table.axes().indexOf(axis.get())])
                : table.column(field).text(row);
    }

    /**
     * The number in a column.
     *
     * @throws Refusal if it holds text
     */
    double number(String field, int row) {
        if (!table.column(field).isNumeric()) {
            throw new Refusal(place, "Its column " + field + " holds text.", "Correct it, and import it again.");
        }
        return table.column(field).number(row);
    }

    /**
     * The position on an axis of the key in a field.
     *
     * @throws Refusal if the axis has no such key
     */
    int position(String field, int row, Axis axis) {
        String key = text(field, row);
        int position = axis.positionOf(axis.isNumeric() ? key.replaceFirst("\\+$", "") : key);
        if (position < 0) {
            throw new Refusal(
                    place,
                    "Row " + (row + 1) + " has " + field + " \"" + key + "\", but the data that it describes have "
                            + axis + ".",
                    "Correct that row.");
        }
        return position;
    }
}
