package org.chalut.model.depletion.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.Inputs;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.FleetTable;
import org.chalut.api.table.Role;
import org.chalut.api.table.Table;

/** A dataset by step, or by season and step. The last axis holds the steps, whatever its name. */
record StepTable(Dataset dataset, Table table) {
    /** The series of a dataset: one, or one for each of its fleets. Another shape is an error. */
    static List<StepTable> of(Dataset dataset, Findings findings) {
        Table whole = dataset.table();
        List<Table> tables = dataset.byFleet().stream().map(FleetTable::table).toList();
        if (tables.getFirst().axes().size() > 2
                || whole.columns().size() > 1
                || !whole.columns().getFirst().isNumeric()) {
            findings.error(
                    Place.dataset(dataset.name()),
                    "It must be one column of numbers by step, or by season and step, but it is " + whole + ".",
                    "Sum or split it, and import it again.");
            return List.of();
        }
        return tables.stream().map(table -> new StepTable(dataset, table)).toList();
    }

    /** The one series of an input, if the stock has it. */
    static Optional<StepTable> of(Inputs inputs, Role role, Findings findings) {
        List<StepTable> series =
                inputs.dataset(role).map(dataset -> of(dataset, findings)).orElse(List.of());
        if (series.size() > 1) {
            findings.error(
                    Place.dataset(series.getFirst().dataset.name()),
                    "It has several fleets, where one series is needed.",
                    "Sum them, and import it again.");
        }
        return series.stream().findFirst();
    }

    Optional<Axis> seasons() {
        return table.axes().size() == 2 ? Optional.of(table.axes().getFirst()) : Optional.empty();
    }

    /** The value at a season and a step, by their keys; NaN if it has none. An axis that it lacks does not count. */
    double at(String season, String step) {
        int row = seasons().map(axis -> axis.positionOf(season)).orElse(0);
        int column = table.axes().isEmpty() ? 0 : table.axes().getLast().positionOf(step);
        int width = table.axes().isEmpty() ? 1 : table.axes().getLast().size();
        return row < 0 || column < 0 ? Double.NaN : table.columns().getFirst().number(row * width + column);
    }

    Place place(String season, String step) {
        Map<String, String> keys = new LinkedHashMap<>();
        seasons().ifPresent(axis -> keys.put(axis.name(), season));
        if (!table.axes().isEmpty()) {
            keys.put(table.axes().getLast().name(), step);
        }
        return new Place.InDataset(dataset.name(), keys);
    }
}
