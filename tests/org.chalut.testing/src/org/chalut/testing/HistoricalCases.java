package org.chalut.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Table;

/** The simulated trawl fishery of the reference data, with the settings under which JAGS fitted it. */
public final class HistoricalCases {
    private HistoricalCases() {}

    /** The series and the priors, from the folder of the depletion reference. */
    public static List<Dataset> datasets(Path folder) {
        return List.of(
                records("group-series", Row.read(folder.resolve("sim-historical-balanced/data.csv"))),
                records("group-priors", Row.read(folder.resolve("sim-historical-balanced/groups.csv"))));
    }

    public static List<String> settings(boolean balanced) {
        return List.of("recruitment=" + (balanced ? "balanced" : "none"));
    }

    /** Rows as a list of records of a role, with columns named as the table importer names them. */
    public static Dataset records(String role, List<Row> rows) {
        List<Column> columns = rows.getFirst().fields().keySet().stream()
                .map(header -> Column.ofText(
                        header.toLowerCase(Locale.ROOT).replace('_', '-'),
                        rows.stream().map(row -> row.text(header)).toList()))
                .toList();
        return new Dataset(
                role, Role.of(role, role, ""), Table.of(List.of(Axis.range("row", 1, rows.size())), columns));
    }
}
