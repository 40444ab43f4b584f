package org.chalut.importer.table.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.importer.ImportJob;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.importer.ImportedDataset;
import org.chalut.api.importer.Mapping;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.testing.Expect;

/** One call of the importer, and what it gave. */
record Read(
        List<Path> files,
        ImportOptions options,
        List<Role> roles,
        Findings findings,
        List<ImportedDataset> imported,
        List<Mapping> mappings)
        implements ImportJob {
    /** A role that only some plug-in knows. */
    static final Role EGGS = Role.of("egg-production", "Eggs spawned", "millions");

    static final Role TAGS = Role.of("tag-returns", "Tag returns", "").forTablesWith("year", "tag_no");

    static Read of(Path file, ImportOptions options) {
        List<Role> roles =
                Stream.concat(Roles.all().stream(), Stream.of(EGGS, TAGS)).toList();
        Read read = new Read(List.of(file), options, roles, new Findings(), new ArrayList<>(), new ArrayList<>());
        new TableImporter().read(read);
        return read;
    }

    /** Writes a file, in which a bar stands for a line end, and reads it. */
    static Read of(Path file, String text, ImportOptions options) throws IOException {
        return of(Files.writeString(file, text.replace('|', '\n') + "\n"), options);
    }

    /** The datasets, of an import that must have no error. */
    List<Dataset> datasets() {
        assertFalse(findings.hasErrors(), () -> findings.list().toString());
        return imported.stream().map(ImportedDataset::dataset).toList();
    }

    /** Such as "catch [year 2001-2002] 5 6 t; ...", with NA for what is missing. */
    String summary() {
        return datasets().stream()
                .map(dataset -> dataset.name() + " " + dataset.table().axes()
                        + dataset.table().columns().stream()
                                .map(column -> (column.name().equals(Column.VALUE) ? "" : " " + column.name() + "=")
                                        + IntStream.range(0, column.size())
                                                .mapToObj(cell ->
                                                        " " + (column.isMissing(cell) ? "NA" : column.text(cell)))
                                                .collect(Collectors.joining())
                                        + (" " + column.unit()).stripTrailing())
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("; "));
    }

    void expect(String... words) {
        Expect.finding(findings.list(), words);
    }

    @Override
    public boolean wasNamed(Path file) {
        return true;
    }

    @Override
    public void add(ImportedDataset dataset) {
        imported.add(dataset);
    }

    @Override
    public void map(Mapping mapping) {
        mappings.add(mapping);
    }

    @Override
    public void suggestName(String stockName) {
        throw new AssertionError("A table does not name its stock.");
    }
}
