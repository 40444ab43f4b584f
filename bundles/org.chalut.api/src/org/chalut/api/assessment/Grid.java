package org.chalut.api.assessment;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Table;

/** Reads datasets onto a grid of years and ages. A dataset that lacks either axis holds for all its keys. */
record Grid(Span years, Span ages) {
    int cells() {
        return years.size() * ages.size();
    }

    double[] filled(double value) {
        double[] values = new double[cells()];
        Arrays.fill(values, value);
        return values;
    }

    /** Whether a dataset is one column of numbers by year, age, both or neither. If not, that is an error. */
    static boolean isUsable(Dataset dataset, Findings findings) {
        Table table = dataset.table();
        boolean usable =
                table.columns().size() == 1 && table.columns().getFirst().isNumeric();
        for (Axis axis : table.axes()) {
            usable &= axis.size() == 1 && !axis.isNumeric()
                    || axis.isNumeric()
                            && (axis.name().equals(Axis.YEAR) || axis.name().equals(Axis.AGE));
        }
        if (!usable) {
            findings.error(
                    Place.dataset(dataset.name()),
                    "It must be one column of numbers by year and age, but it is " + table + ".",
                    "Sum or split it, and import it again.");
        }
        return usable;
    }

    /** The values of a one-column table, with NaN wherever it has none. */
    double[] read(Table table) {
        int[] yearOffsets = offsets(table, Axis.YEAR, years);
        int[] ageOffsets = offsets(table, Axis.AGE, ages);
        Column column = table.columns().getFirst();
        double[] values = new double[cells()];
        int cell = 0;
        for (int yearOffset : yearOffsets) {
            for (int ageOffset : ageOffsets) {
                values[cell++] = yearOffset < 0 || ageOffset < 0 ? Double.NaN : column.number(yearOffset + ageOffset);
            }
        }
        return values;
    }

    /** For each key, how far into the table's cells it leads; -1 if the axis does not have it. */
    private static int[] offsets(Table table, String axisName, Span keys) {
        int[] offsets = new int[keys.size()];
        int stride = 1;
        for (Axis axis : table.axes().reversed()) {
            for (int i = 0; axis.name().equals(axisName) && i < offsets.length; i++) {
                int position = axis.positionOf(keys.first() + i);
                offsets[i] = position < 0 ? -1 : position * stride;
            }
            stride *= axis.size();
        }
        return offsets;
    }

    Place place(String dataset, int cell) {
        return place(dataset, years.first() + cell / ages.size(), ages.first() + cell % ages.size());
    }

    static Place place(String dataset, int year, int age) {
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put(Axis.YEAR, Integer.toString(year));
        keys.put(Axis.AGE, Integer.toString(age));
        return new Place.InDataset(dataset, keys);
    }
}
