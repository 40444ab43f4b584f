package org.chalut.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;
import org.chalut.api.importer.ImportedDataset;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Table;
import org.chalut.engine.store.TableCsv;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Print what the importers read, as long CSV: dataset, a column for each axis in use, and value (empty if missing).",
        footer = {
            "  chalut show index.dat",
            "  chalut show data/ > all.csv",
            "  chalut show numbers.txt --role catch-numbers"
        })
final class ShowCommand extends Subcommand {
    private static final List<String> USUAL_ORDER = List.of(Axis.FLEET, Axis.YEAR, Axis.AGE);

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Data files, an index file, or a folder.")
    List<Path> files;

    @Mixin
    GuidingMethod method;

    @Mixin
    Reading reading;

    @Override
    int execute() {
        List<Dataset> datasets = reading.read(this, method.id, files, List.of()).datasets().stream()
                .map(ImportedDataset::dataset)
                .toList();
        Set<String> used = datasets.stream()
                .flatMap(dataset -> dataset.table().axes().stream())
                .map(Axis::name)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<String> axes = Stream.concat(USUAL_ORDER.stream().filter(used::contains), used.stream())
                .distinct()
                .toList();
        try {
            // Not closed: standard output is not ours to close.
            CSVPrinter csv = TableCsv.FORMAT.print(out());
            csv.printRecord(Stream.of(List.of("dataset"), axes, List.of(Column.VALUE))
                    .flatMap(List::stream)
                    .map(TableCsv::guard));
            for (Dataset dataset : datasets) {
                for (Column column : dataset.table().columns()) {
                    print(csv, dataset, column, axes);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return DONE;
    }

    private static void print(CSVPrinter csv, Dataset dataset, Column column, List<String> axes) throws IOException {
        Table table = dataset.table();
        String name =
                TableCsv.guard(table.columns().size() == 1 ? dataset.name() : dataset.name() + ":" + column.name());
        List<String> own = table.axes().stream().map(Axis::name).toList();
        int[] which = axes.stream().mapToInt(own::indexOf).toArray();
        for (int cell = 0; cell < table.size(); cell++) {
            int[] positions = table.positions(cell);
            csv.print(name);
            for (int axis : which) {
                csv.print(axis < 0 ? "" : TableCsv.field(table.axes().get(axis), positions[axis]));
            }
            csv.print(TableCsv.field(column, cell));
            csv.println();
        }
    }
}
