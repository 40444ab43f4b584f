package org.chalut.importer.table.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.importer.ImportJob;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.importer.ImportedDataset;
import org.chalut.api.importer.Mapping;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.importer.table.internal.Heading.Content;
import org.chalut.importer.table.internal.Heading.Use;
import org.chalut.importer.table.internal.Vocabulary.Term;
import org.chalut.text.MissingValues;
import org.chalut.text.Units;
import org.chalut.text.Words;

/** Reads a list of records, such as fish or trips, as one table with a row axis and a column for each header. */
final class Records {
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("#(DIV/0!|VALUE!|REF!|NUM!|NAME\\?|NULL!|VALEUR!|NOMBRE!|NOM\\?)");
    private static final Pattern ADORNED_NUMBER = Pattern.compile("\\([\\d.,]+\\)|[\\d.,]+(-| ?(k?g|t|[cm]m|%))");
    /** Among so many counts, some are all but certain to be equal. */
    private static final int MANY_ROWS = 25;

    private final Columns columns;
    private final Frame frame;
    private final Sheet sheet;

    private final ImportJob job;
    private final List<Role> wanted;
    private final Optional<Naming> naming;

    Records(Columns columns, Vocabulary vocabulary, ImportJob job) {
        this.columns = columns;
        this.frame = columns.frame;
        this.sheet = frame.sheet();

        this.job = job;
        wanted = job.options().wanted();
        // A role that a plug-in adds may be that of a list, even if it declares no headers.
        naming = Overrides.role(sheet, job, vocabulary)
                .map(Naming::chosen)
                .or(() -> job.roles().stream()
                        .filter(this::fits)
                        .max(Comparator.<Role, Boolean>comparing(wanted::contains)
                                .thenComparingLong(role -> role.headers().stream()
                                        .filter(header ->
                                                !candidates(role, header).isEmpty())
                                        .count()))
                        .map(role -> new Naming(new Term(role, false, true), "its headers")))
                .or(() -> Optional.of(Naming.guessed(frame, vocabulary, job, false))
                        .filter(guess -> !Roles.all().contains(guess.term().role())));
    }

    /** Whether the table has a role that is always read as a list. */
    boolean haveRole() {
        return naming.filter(found -> !found.term().role().headers().isEmpty()).isPresent();
    }

    static boolean isAlias(Heading heading, List<String> aliases) {
        return aliases.stream()
                .map(Words::of)
                .anyMatch(Words.of(Units.split(heading.header()).name())::equals);
    }

    /** The name of a column in a list, before any alias counts. */
    private String nameOf(Heading heading) {
        boolean byMeaning = heading.isChosen()
                && (heading.use() == Use.VALUE || !heading.term().role().equals(Roles.OTHER));
        return byMeaning ? Words.folded(heading.choice(job.options()).orElseThrow()) : heading.name();
    }

    /** The columns that have the name of one that a role declares, or else those that have one of its aliases. */
    private List<Heading> candidates(Role role, String name) {
        List<Heading> named = columns.all().stream()
                .filter(heading -> heading.use() != Use.IGNORED || !heading.isChosen())
                .filter(heading -> nameOf(heading).equals(Words.folded(name))
                        || !heading.isChosen() && Words.folded(heading.header()).equals(Words.folded(name)))
                .limit(1)
                .toList();
        return !named.isEmpty()
                ? named
                : columns.of(Use.QUANTITY).stream()
                        .filter(heading -> !heading.isChosen()
                                && isAlias(heading, role.columns().getOrDefault(name, List.of())))
                        .toList();
    }

    private List<String> absent(Role role) {
        boolean agesAcross = wanted.contains(role)
                && !columns.of(Use.WIDE).isEmpty()
                && columns.isAxis(Vocabulary.LENGTH)
                && !WideKey.isYear(WideKey.of(columns.of(Use.WIDE).getFirst().header())
                        .orElseThrow()
                        .number());
        return role.headers().stream()
                .filter(header -> candidates(role, header).isEmpty() && !(agesAcross && header.equals(Axis.AGE)))
                .toList();
    }

    private boolean fits(Role role) {
        if (role.headers().isEmpty() || !absent(role).isEmpty()) {
            return false;
        } else if (wanted.contains(role)) {
            return true;
        } else if (columns.of(Use.QUANTITY).stream()
                        .anyMatch(heading -> wanted.contains(heading.term().role()))
                && !Roles.all().contains(role)) {
            return false;
        }
        // Headers such as length and age are those of ordinary tables too, so they alone do not make a table a list.
        return !Vocabulary.axisNames().containsAll(role.headers())
                || role.columns().keySet().stream()
                        .anyMatch(name -> !role.headers().contains(name)
                                && !candidates(role, name).isEmpty())
                || columns.areRecords()
                || !columns.tellRowsApart(columns.of(Use.AXIS));
    }

    /** The name that an alias gives to each column that has one. */
    private Map<Integer, String> aliases(Role role) {
        Map<Integer, String> names = new HashMap<>();
        for (String name : role.columns().keySet()) {
            List<Heading> found = candidates(role, name);
            if (found.isEmpty()) {
                warnOfUnknownColumns(role, name);
                continue;
            } else if (nameOf(found.getFirst()).equals(Words.folded(name))) {
                continue;
            }
            String header = found.getFirst().header();
            String remedy = "If " + Sheet.quoted(header) + " is the " + name + ", give --column \"" + header + "="
                    + name + "\".";
            if (found.size() > 1) {
                doubt(
                        role,
                        "Several columns could be the " + name + ": "
                                + found.stream()
                                        .map(heading -> Sheet.quoted(heading.header()))
                                        .collect(Collectors.joining(", "))
                                + ".",
                        remedy);
            } else if (!role.headers().contains(name) && identifiesRows(found.getFirst())) {
                doubt(
                        role,
                        "The column " + Sheet.quoted(header) + " could be the " + name
                                + ", or a number that names each row.",
                        remedy + " If not, give --column \"" + header + "=other\".");
            } else {
                names.put(found.getFirst().column(), Words.folded(name));
                sheet.note(
                        frame.headerRow(),
                        "The column " + Sheet.quoted(header) + " is read as " + name + ".",
                        "If that is wrong, give --column \"" + header + "=other\".");
            }
        }
        return names;
    }

    /** Rows that never repeat are more likely classes with a count, under an unknown header, than single fish. */
    private void warnOfUnknownColumns(Role role, String absent) {
        List<Heading> keys = Stream.concat(
                        columns.of(Use.AXIS).stream(),
                        role.headers().stream().flatMap(header -> candidates(role, header).stream()))
                .toList();
        if (!columns.tellRowsApart(keys)) {
            return;
        }
        List<Heading> unknown = columns.all().stream()
                .filter(heading -> heading.isUnknown()
                        && !keys.contains(heading)
                        && !role.headers().contains(absent)
                        && columns.of(Use.WIDE).isEmpty())
                .filter(heading -> Arrays.stream(frame.rows())
                                .allMatch(
                                        row -> sheet.cell(row, heading.column()).matches("\\d+"))
                        && !identifiesRows(heading))
                .toList();
        if (!unknown.isEmpty()) {
            sheet.warning(
                    frame.headerRow(),
                    "No two rows have the same " + String.join(" and ", role.headers())
                            + ", and no column is read as the " + absent + ".",
                    "If " + Sheet.quoted(unknown.getFirst().header()) + " is the " + absent + ", give --column \""
                            + unknown.getFirst().header() + "=" + absent + "\".");
        }
    }

    private void doubt(Role role, String cause, String remedy) {
        if (wanted.contains(role)) {
            sheet.error(frame.headerRow(), cause, remedy);
        } else {
            sheet.warning(frame.headerRow(), cause, remedy);
        }
    }

    private boolean identifiesRows(Heading heading) {
        Keys keys = columns.keys(heading);
        int rows = frame.rows().length;
        double[] numbers = Arrays.stream(frame.rows()).mapToDouble(keys::number).toArray();
        double[] sorted = Arrays.stream(numbers).sorted().toArray();
        long runningOn = IntStream.range(1, rows)
                .filter(i -> numbers[i] == numbers[i - 1] + 1)
                .count();
        return rows > 3
                && (2 * runningOn >= rows
                        || keys.count() == rows && (rows >= MANY_ROWS || !(sorted[rows - 1] - sorted[0] >= rows)));
    }

    void read(Budget budget) {
        int[] rows = frame.rows();
        long kept = columns.all().size() - columns.of(Use.IGNORED).size();
        if (kept == 0) {
            throw sheet.refusal(frame.headerRow(), "No column has values to read.", "Check that the file is complete.");
        }
        budget.spend((double) rows.length * kept);
        Naming named = naming.orElse(new Naming(Term.OTHER, "a list of records"));
        Role role = named.term().role();
        Map<Integer, String> aliases = haveRole() ? aliases(role) : Map.of();
        Map<String, Column> read = new LinkedHashMap<>();
        for (Heading heading : columns.all()) {
            String name = aliases.getOrDefault(heading.column(), nameOf(heading));
            while (read.containsKey(name) || name.equals(Vocabulary.ROW)) {
                name += "-" + (heading.column() + 1);
            }
            heading.map(job, heading.use() == Use.IGNORED ? ImportOptions.IGNORE : name);
            if (heading.use() != Use.IGNORED) {
                read.put(name, column(name, heading));
            }
        }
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
        job.map(new Mapping(Mapping.Kind.ROLE, sheet.source(), role.id(), named.reason()));
        if (!haveRole() && !role.equals(Roles.OTHER) || named.term().equals(Term.OTHER)) {
            warnOfList(named.term().equals(Term.OTHER));
        }
    }

    private Column column(String name, Heading heading) {
        int[] rows = frame.rows();
        Optional<IntFunction<String>> texts =
                columns.part(name, heading, rows, true).texts();
        if (texts.isEmpty()) {
            return Column.of(
                    name,
                    heading.unit(),
                    Arrays.stream(rows)
                            .mapToDouble(row -> columns.reader.read(row, heading.column(), heading.header()))
                            .toArray());
        }
        Map<String, String> shared = new HashMap<>();
        return Column.ofText(
                name,
                Arrays.stream(rows)
                        .mapToObj(row -> shared.computeIfAbsent(
                                texts.get().apply(row), text -> haveRole() ? checked(text, row, heading) : text))
                        .toList());
    }

    /** One word makes a column text. Its numbers are then still written as methods read them, and the word is named. */
    private String checked(String text, int row, Heading heading) {
        boolean amongNumbers = heading.content() == Content.NUMBERS;
        if (amongNumbers && MissingValues.is(text)) {
            return "";
        } else if (NumberReader.looksNumeric(text)) {
            return amongNumbers && !text.matches("\\d+")
                    ? Numbers.exact(columns.reader.read(row, heading.column(), heading.header()))
                    : text;
        }
        String cause = Sheet.quoted(text) + " under " + Sheet.quoted(heading.header()) + " is not a number";
        if (amongNumbers && SPREADSHEET_ERROR.matcher(text).matches()) {
            sheet.error(row, cause + ".", "Correct it. If the value is unknown, leave it empty or write NA.");
        } else if (amongNumbers && !text.matches("\\d+\\+")
                || ADORNED_NUMBER.matcher(text).matches()) {
            sheet.warning(
                    row, cause + ", so the column is kept as text.", "If a method needs it as a number, correct it.");
        }
        return text;
    }

    private void warnOfList(boolean isOther) {
        List<Heading> axes = columns.of(Use.AXIS);
        Optional<Role> nearest = wanted.stream()
                .filter(role -> absent(role).size() < role.headers().size()
                        || role.equals(wanted.getFirst()) && !role.headers().isEmpty())
                .min(Comparator.comparingInt(role -> absent(role).size()));
        String other = "This list of records is kept as other data, which no method reads.";
        if (isOther && nearest.isPresent() && !absent(nearest.get()).isEmpty()) {
            List<String> absent = absent(nearest.get());
            sheet.warning(
                    frame.headerRow(),
                    other + " For the role " + nearest.get() + " it lacks: " + String.join(", ", absent) + ".",
                    "If a column holds that under another header, give --column HEADER=" + absent.getFirst() + ".");
        } else if (isOther
                && Steps.areWanted(wanted)
                && columns.all().stream()
                        .noneMatch(
                                heading -> Steps.byStep(heading.term().role()).equals(Roles.STEP_CATCH))) {
            sheet.warning(
                    frame.headerRow(),
                    other + " No column is known to hold the catch.",
                    "Name it with --column HEADER=catch.");
        } else if (!axes.isEmpty() && !columns.tellRowsApart(axes)) {
            sheet.warning(
                    frame.headerRow(),
                    "Rows repeat the same " + axes.stream().map(Heading::name).collect(Collectors.joining(", "))
                            + ", so they are read as a list of records." + (isOther ? " No method reads it." : ""),
                    "If they are meant as one table, remove the repeats, or give --column HEADER=axis for the column that tells them apart.");
        } else if (isOther) {
            sheet.warning(
                    frame.headerRow(),
                    other,
                    "If it is a table by year or age, name those columns: --column HEADER=year.");
        }
    }
}
