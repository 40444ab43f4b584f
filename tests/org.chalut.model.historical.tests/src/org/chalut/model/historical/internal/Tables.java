package org.chalut.model.historical.internal;

import java.util.List;
import org.chalut.api.model.Inputs;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.testing.HistoricalCases;
import org.chalut.testing.Platform;
import org.chalut.testing.Row;

/** Small tables written in line, where a bar stands for a line end. */
final class Tables {
    private Tables() {}

    static Dataset records(Role role, String text) {
        return HistoricalCases.records(role.id(), Row.parse(text.replace('|', '\n')));
    }

    static Inputs inputs(Dataset... datasets) {
        return Inputs.byRole(List.of(datasets));
    }

    static Inputs example() {
        return Inputs.byRole(Platform.stock("historical-trawl"));
    }

    /** The example with the results of the stages before the model. */
    static Inputs chained() {
        Inputs inputs = example();
        inputs = inputs.withResults("mortality", List.of(Platform.run("life-history-mortality", inputs)));
        inputs = inputs.withResults("weights", List.of(Platform.run("mean-weights", inputs, "selectivity=15")));
        return inputs.withResults("catches", List.of(Platform.run("split-landings", inputs, "fleet-share=" + 2.0 / 3)));
    }
}
