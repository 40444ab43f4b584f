package org.chalut.importer.table.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.chalut.api.importer.ImportJob;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.importer.ImportedDataset;
import org.chalut.api.importer.Mapping;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.importer.table.internal.Heading.Use;
import org.chalut.importer.table.internal.Vocabulary.Term;

/** Reads a list of records, such as fish or trips, as one table with a row axis and a column for each header. */
final class Records {
    private Records() {}

    /** The role of a table if it is a list. A role that a plug-in adds is taken for one. */
    static Optional<Naming> named(Columns columns, Vocabulary vocabulary, ImportJob job) {
        Frame frame = columns.frame;
        List<String> headers = frame.headers().stream().map(Words::folded).toList();
        return Overrides.role(frame.sheet(), job, vocabulary)
                .map(Naming::chosen)
                .or(() -> job.roles().stream()
                        .filter(role -> !role.headers().isEmpty()
                                && role.headers().stream().map(Words::folded).allMatch(headers::contains))
                        .filter(role -> !isKnownByAxes(role, columns) || columns.areRecords())
                        .max(Comparator.comparingInt(role -> role.headers().size()))
                        .map(role -> new Naming(new Term(role, false, true), "its headers")))
                .or(() -> Optional.of(Naming.guessed(frame, vocabulary, false))
                        .filter(guess -> !Roles.all().contains(guess.term().role())));
    }

    /** Headers such as length and age are those of ordinary tables too, so they do not make a table a list. */
    private static boolean isKnownByAxes(Role role, Columns columns) {
        List<String> axes = columns.of(Use.AXIS).stream()
                .map(heading -> Words.folded(heading.header()))
                .toList();
        return role.headers().stream().map(Words::folded).allMatch(axes::contains);
    }

    static void read(Columns columns, Vocabulary vocabulary, ImportJob job, Budget budget) {
        Frame frame = columns.frame;
        Sheet sheet = frame.sheet();
        int[] rows = frame.rows();
        List<Heading> kept = columns.all().stream()
                .filter(heading -> heading.use() != Use.IGNORED)
                .toList();
        if (kept.isEmpty()) {
            throw sheet.refusal(frame.headerRow(), "No column has values to read.", "Check that the file is complete.");
        }
        budget.spend((double) rows.length * kept.size());
        Map<String, Column> read = new LinkedHashMap<>();
        for (Heading heading : columns.all()) {
            String name = heading.isChosen() && !heading.term().role().equals(Roles.OTHER)
                    ? heading.term().role().id()
                    : heading.name();
            while (read.containsKey(name) || name.equals(Vocabulary.ROW)) {
                name += "-" + (heading.column() + 1);
            }
            heading.map(job, heading.use() == Use.IGNORED ? ImportOptions.IGNORE : name);
            if (heading.use() != Use.IGNORED) {
                Map<String, String> shared = new HashMap<>();
                Optional<IntFunction<String>> texts =
                        columns.part(name, heading, rows, true).texts();
                read.put(
                        name,
                        texts.isPresent()
                                ? Column.ofText(
                                        name,
                                        Arrays.stream(rows)
                                                .mapToObj(row -> shared.computeIfAbsent(
                                                        texts.get().apply(row), text -> text))
                                                .toList())
                                : Column.of(
                                        name,
                                        heading.unit(),
                                        Arrays.stream(rows)
                                                .mapToDouble(row ->
                                                        columns.reader.read(row, heading.column(), heading.header()))
                                                .toArray()));
            }
        }
        Naming naming = named(columns, vocabulary, job).orElse(new Naming(Term.OTHER, "a list of records"));
        Role role = naming.term().role();
        Dataset dataset = new Dataset(
                role.id(),
                role,
                Table.of(List.of(Axis.range(Vocabulary.ROW, 1, rows.length)), List.copyOf(read.values())));
        int[] lines = Arrays.stream(rows).map(sheet::line).toArray();
        job.add(new ImportedDataset(
                Roles.all().contains(role)
                                && (role.equals(Roles.OTHER) || !role.headers().isEmpty())
                        ? dataset.qualified(sheet.stem())
                        : dataset,
                sheet.file,
                cell -> lines[cell]));
        job.map(new Mapping(Mapping.Kind.ROLE, sheet.source(), role.id(), naming.reason()));
        if (naming.term().equals(Term.OTHER)) {
            sheet.warning(
                    frame.headerRow(),
                    "This list of records is kept as other data, which no method reads.",
                    "If it is a table by year or age, name those columns: --column HEADER=year.");
        }
    }
}
