package org.chalut.engine.run;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Severity;
import org.chalut.api.result.Result;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Table;
import org.chalut.testing.Platform;

/** The simulated files of the folder samples. */
final class Samples {
    private Samples() {}

    /** The datasets of some files or folders. */
    static List<Dataset> read(String... names) {
        Path folder = Path.of(System.getProperty("chalut.root"), "tests/org.chalut.models.tests/samples");
        return Platform.datasets(Stream.of(names).map(folder::resolve).toArray(Path[]::new));
    }

    /** A copy of some datasets in which those of a role have other values, given the old one and its keys. */
    static List<Dataset> changed(List<Dataset> datasets, Role role, ToDoubleBiFunction<Double, int[]> value) {
        return datasets.stream()
                .map(dataset -> {
                    Table table = dataset.table();
                    Column column = table.columns().getFirst();
                    return !dataset.role().equals(role)
                            ? dataset
                            : new Dataset(
                                    dataset.name(),
                                    role,
                                    table.with(column.withValues(IntStream.range(0, table.size())
                                            .mapToDouble(cell ->
                                                    value.applyAsDouble(column.number(cell), table.positions(cell)))
                                            .toArray())));
                })
                .toList();
    }

    static List<String> warnings(Result result) {
        return result.findings().stream()
                .filter(finding -> finding.severity() == Severity.WARNING)
                .map(Finding::toString)
                .toList();
    }
}
