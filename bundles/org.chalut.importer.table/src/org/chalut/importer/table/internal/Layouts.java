package org.chalut.importer.table.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.importer.ImportJob;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.importer.Mapping;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.importer.table.internal.Assembler.Part;
import org.chalut.importer.table.internal.Heading.Content;
import org.chalut.importer.table.internal.Heading.Use;
import org.chalut.importer.table.internal.Vocabulary.Term;
import org.chalut.text.MissingValues;
import org.chalut.text.Units;
import org.chalut.text.Words;

/** Reads one table, whether it is long, wide, stacked by dataset or a list of records. */
final class Layouts {

    private static final Pattern START = Pattern.compile("start|startf|alpha|debut");
    private static final Pattern END = Pattern.compile("end|endf|beta|fin");
    private static final Pattern NUMBERS = Pattern.compile("n|numbers?|nombres?|effectifs?");

    private final Frame frame;
    private final Sheet sheet;
    private final Vocabulary vocabulary;
    private final ImportJob job;
    private final Budget budget;
    private final Columns columns;
    private final List<Draft> drafts = new ArrayList<>();
    private final Map<String, Naming> guesses = new HashMap<>();
    private boolean rowsAreSteps;

    Layouts(Frame frame, Vocabulary vocabulary, ImportJob job, Budget budget) {
        this.frame = frame;
        this.sheet = frame.sheet();
        this.vocabulary = vocabulary;
        this.job = job;
        this.budget = budget;
        this.columns = new Columns(frame, vocabulary, job.options());
    }

    void read() {
        Records records = new Records(columns, vocabulary, job);
        if (records.haveRole()) {
            records.read(budget);
            return;
        }
        new Guide(columns, vocabulary, job).apply();
        List<Role> wanted = job.options().wanted();
        rowsAreSteps = Steps.areRows(columns, wanted);
        if (!rowsAreSteps && columns.areRecords()) {
            records.read(budget);
            return;
        }
        List<Keys> axes = new ArrayList<>(rowsAreSteps ? new DatedRows(columns, wanted).axes() : columns.axes());
        axes.forEach(Keys::warnOfSlips);
        DecimalYears.report(columns);
        if (axes.isEmpty() && frame.rows().length > 1 && columns.of(Use.DATASET).isEmpty()) {
            if (!columns.of(Use.WIDE).isEmpty()) {
                throw sheet.refusal(
                        frame.headerRow(),
                        "No column says which year or age each row is for.",
                        "Add one, or name it with --column HEADER=year.");
            }
            axes.add(Keys.numbered(
                    frame, Vocabulary.ROW, Keys.Form.NUMBERS, row -> Arrays.binarySearch(frame.rows(), row) + 1));
        }
        if (columns.of(Use.DATASET).isEmpty()) {
            draftColumns(axes);
            if (!rowsAreSteps) {
                Steps.putInOrder(drafts, frame, wanted);
                if (columns.of(Use.AXIS).size() == 1
                        && drafts.stream()
                                .anyMatch(draft -> Steps.roleOf(draft, wanted)
                                        .orElse(draft.role())
                                        .equals(Roles.STEP_CATCH))) {
                    new DatedRows(columns, wanted)
                            .compareWith(columns.of(Use.AXIS).getFirst());
                }
            }
        } else {
            draftDatasets(axes, columns.keys(columns.of(Use.DATASET).getFirst()));
        }
        Set<String> drafted = drafts.stream()
                .map(Draft::mapping)
                .filter(mapping -> mapping.kind() == Mapping.Kind.COLUMN)
                .map(Mapping::source)
                .collect(Collectors.toSet());
        for (Heading heading : columns.all()) {
            if (!drafted.contains(heading.header()) && heading.use() != Use.WIDE) {
                heading.map(
                        job,
                        heading.use() == Use.IGNORED
                                ? ImportOptions.IGNORE
                                : !heading.term().role().equals(Roles.OTHER)
                                        ? heading.term().role().id()
                                        : heading.use() == Use.AXIS || heading.use() == Use.QUANTITY
                                                ? heading.name()
                                                : heading.use().name().toLowerCase(Locale.ROOT));
            }
        }
        List<Draft> settled = Shapes.settle(drafts, wanted);
        settled.forEach(this::warnOfGuess);
        Steps.warnOfSpareAxis(settled, columns, wanted);
        new Delivery(frame, new Assembler(sheet, columns.reader, budget), job).deliver(settled);
    }

    private void warnOfGuess(Draft draft) {
        Naming naming = guesses.get(draft.mapping().source());
        if (naming != null && naming.isPartial() && !draft.role().equals(Roles.OTHER)) {
            sheet.warning(
                    frame.headerRow(),
                    "The table is taken to hold "
                            + draft.role().title().toLowerCase(Locale.ROOT).replaceFirst("^total ", "") + " (the role "
                            + draft.role() + "), from " + naming.reason() + ".",
                    "If that is wrong, give --role \"" + sheet.source() + "=ROLE\".");
        }
    }

    private void draftColumns(List<Keys> axes) {
        List<Heading> quantities = new ArrayList<>(columns.of(Use.QUANTITY));
        Optional<Heading> start = quantities.stream()
                .filter(heading -> START.matcher(heading.name()).matches() && heading.content() == Content.NUMBERS)
                .findFirst();
        Optional<Heading> end = quantities.stream()
                .filter(heading -> END.matcher(heading.name()).matches() && heading.content() == Content.NUMBERS)
                .findFirst();
        if (start.isPresent() && end.isPresent()) {
            quantities.removeAll(List.of(start.get(), end.get()));
            List<Part> parts = List.of(
                    columns.part("start", start.get(), frame.rows(), false),
                    columns.part("end", end.get(), frame.rows(), false));
            drafts.add(new Draft(
                    new Mapping(Mapping.Kind.COLUMN, start.get().header(), "start", "its header"),
                    new Term(Roles.FLEET_TIMING, false, true),
                    "",
                    "",
                    "",
                    axes,
                    Optional.empty(),
                    parts));
        }
        List<Heading> numeric = quantities.stream()
                .filter(heading -> heading.content() == Content.NUMBERS)
                .toList();
        Optional<Role> chosen = Overrides.role(sheet, job, vocabulary);
        boolean hasBlock =
                !columns.of(Use.WIDE).isEmpty() || !columns.of(Use.VALUE).isEmpty();
        if (hasBlock) {
            boolean besideEffort = quantities.stream()
                    .anyMatch(heading -> heading.term().role().equals(Roles.FLEET_EFFORT));
            Naming naming = chosen.map(Naming::chosen)
                    .orElseGet(() -> besideEffort && !columns.of(Use.WIDE).isEmpty()
                            ? besideEffort()
                            : Naming.guessed(frame, vocabulary, job, true));
            guesses.put(sheet.source(), naming);
            drafts.add(block(axes, frame.rows(), sheet.source(), naming, "", sheet.stem()));
        } else if (numeric.size() == 1 && !numeric.getFirst().isChosen()) {
            draftSole(axes, numeric.getFirst(), chosen);
            quantities.remove(numeric.getFirst());
        } else if (chosen.isPresent()
                && numeric.size() == 1
                && !numeric.getFirst().term().role().equals(chosen.get())) {
            sheet.warning(
                    frame.headerRow(),
                    "The role " + chosen.get()
                            + " is not given to this table, because its column has a meaning of its own.",
                    "Leave out one of the two options.");
        }
        draftSums(axes, quantities);
        boolean hasF =
                quantities.stream().anyMatch(heading -> heading.term().role().equals(Roles.FISHING_MORTALITY));
        for (Heading heading : quantities) {
            boolean isN = hasF
                    && !heading.isChosen()
                    && Words.folded(Units.split(heading.header()).name()).equals("n");
            Term term = isN ? new Term(Roles.STOCK_NUMBERS, false, false) : heading.term();
            if (rowsAreSteps && Steps.labelOf(columns).equals(Optional.of(heading))) {
                drafts.add(quantity(
                        axes, heading, new Naming(new Term(Roles.OTHER, false, true), "it labels the steps"), ""));
                continue;
            }
            drafts.add(quantity(
                    axes,
                    heading,
                    new Naming(
                            term,
                            heading.isChosen() || chosen.equals(Optional.of(term.role()))
                                    ? Naming.CHOSEN
                                    : term.role().equals(Roles.OTHER) ? Naming.UNKNOWN : "its header"),
                    heading.unit()));
        }
    }

    /** Takes the columns that the user made parts of one total out of a list, and drafts their sum. */
    private void draftSums(List<Keys> axes, List<Heading> quantities) {
        for (Role role : quantities.stream()
                .map(heading -> heading.term().role())
                .filter(Shapes::isTotal)
                .distinct()
                .toList()) {
            List<Heading> parts = quantities.stream()
                    .filter(heading -> heading.term().role().equals(role)
                            && (heading.isChosen() || heading.term().isExact()))
                    .toList();
            if (parts.size() < 2) {
                continue;
            }
            String headers = parts.stream().map(Heading::header).collect(Collectors.joining(" + "));
            if (parts.stream().map(Heading::unit).distinct().count() > 1) {
                throw sheet.refusal(
                        frame.headerRow(),
                        "The columns " + headers + " cannot be added: their units differ.",
                        "Give them in one unit.");
            }
            sheet.note(
                    frame.headerRow(),
                    "The " + role + " is the sum " + headers + ". A missing value among them counts as 0.",
                    "");
            Draft first = quantity(
                    axes,
                    parts.getFirst(),
                    new Naming(parts.getFirst().term(), Naming.CHOSEN),
                    parts.getFirst().unit());
            Part sum = new Part(
                    Column.VALUE,
                    headers,
                    frame.rows(),
                    parts.stream().map(Heading::column).toList(),
                    Optional.empty());
            drafts.add(new Draft(
                    first.mapping(), first.term(), "", "", first.unit(), first.axes(), Optional.empty(), List.of(sum)));
            quantities.removeAll(parts);
        }
    }

    /** In the layout of tuning files, what stands beside the effort is the fleet's catch, whatever the title calls it. */
    private Naming besideEffort() {
        frame.titles().stream()
                .filter(title -> vocabulary
                        .guess(title)
                        .filter(guess -> guess.term().isIndex())
                        .isPresent())
                .findFirst()
                .ifPresent(title -> sheet.warning(
                        frame.headerRow(),
                        "The values will be divided by the effort beside them, although the title is "
                                + Sheet.quoted(title) + ".",
                        "If they are already per unit of effort, give --column effort=ignore."));
        return new Naming(new Term(Roles.FLEET_CATCH, false, false), "it stands beside an effort");
    }

    /** The role and unit of a table's only quantity may be given for the table as a whole. */
    private void draftSole(List<Keys> axes, Heading heading, Optional<Role> chosen) {
        Naming naming = new Naming(heading.term(), "its header");
        if (chosen.isPresent()) {
            naming = Naming.chosen(chosen.get());
        } else if (heading.term().role().equals(Roles.OTHER)) {
            naming = Vocabulary.isStatistic(heading.header())
                    ? new Naming(Term.OTHER, Naming.UNKNOWN)
                    : Naming.guessed(
                            frame,
                            vocabulary,
                            job,
                            NUMBERS.matcher(Words.folded(
                                            Units.split(heading.header()).name()))
                                    .matches());
            guesses.put(heading.header(), naming);
        } else if (heading.term().role().equals(Roles.FISHING_MORTALITY)
                && Words.of(sheet.stem()).contains("terminal")) {
            naming = new Naming(new Term(Roles.TERMINAL_F, false, false), "its header and the table's name");
        } else if (columns.isAxis(Axis.AGE) && Shapes.isTotal(heading.term().role())) {
            // In "wcatch.csv", the column "catch" holds the weights in the catch.
            naming = Optional.of(Naming.guessed(frame, vocabulary, job, false))
                    .filter(named -> Shapes.areWeightsOf(
                            named.term().role(), heading.term().role()))
                    .orElse(naming);
        }
        drafts.add(quantity(axes, heading, naming, heading.unit().isEmpty() ? naming.unitIn(frame) : heading.unit()));
    }

    private static List<Keys> ordered(List<Keys> axes, int[] rows, Optional<Keys> across) {
        return Stream.concat(axes.stream().filter(keys -> !keys.isUnused(rows)), across.stream())
                .sorted(Comparator.comparing(keys -> keys.name, Vocabulary.axisOrder()))
                .toList();
    }

    private Draft quantity(List<Keys> axes, Heading heading, Naming naming, String unit) {
        Role role = naming.term().role();
        return new Draft(
                new Mapping(Mapping.Kind.COLUMN, heading.header(), role.id(), naming.reason()),
                naming.term(),
                "",
                heading.name(),
                unit,
                ordered(axes, frame.rows(), Optional.empty()),
                Optional.empty(),
                List.of(columns.part(Column.VALUE, heading, frame.rows(), role.equals(Roles.OTHER))));
    }

    /** The values in some rows, from the value column or from all the columns of a wide table. */
    private Draft block(List<Keys> axes, int[] rows, String source, Naming naming, String name, String qualifier) {
        List<Heading> wide = columns.of(Use.WIDE);
        Optional<Keys> across = Optional.empty();
        Part part;
        if (wide.isEmpty()) {
            part = columns.part(
                    Column.VALUE,
                    columns.of(Use.VALUE).getFirst(),
                    rows,
                    naming.term().role().equals(Roles.OTHER)
                            && !columns.of(Use.DATASET).isEmpty());
        } else {
            across = Optional.of(Keys.across(frame, columns.acrossName(vocabulary), wide));
            job.map(new Mapping(
                    Mapping.Kind.COLUMN,
                    Columns.ACROSS,
                    across.get().name,
                    wide.getFirst().header() + " to " + wide.getLast().header()));
            part = new Part(
                    Column.VALUE, "", rows, wide.stream().map(Heading::column).toList(), Optional.empty());
        }
        String unit = Stream.concat(
                        columns.of(Use.UNIT).stream().map(heading -> unitOf(heading, rows)),
                        Stream.concat(columns.of(Use.VALUE).stream(), wide.stream())
                                .map(Heading::unit))
                .filter(stated -> !MissingValues.is(stated))
                .findFirst()
                .orElseGet(() -> columns.of(Use.DATASET).isEmpty() ? naming.unitIn(frame) : "");
        return new Draft(
                new Mapping(Mapping.Kind.ROLE, source, naming.term().role().id(), naming.reason()),
                naming.term(),
                name,
                qualifier,
                unit,
                ordered(axes, rows, across),
                across,
                List.of(part));
    }

    private String unitOf(Heading heading, int[] rows) {
        String unit = sheet.text(rows[0], heading.column());
        Arrays.stream(rows)
                .filter(row -> !sheet.text(row, heading.column()).equalsIgnoreCase(unit))
                .findFirst()
                .ifPresent(row -> sheet.error(
                        row,
                        "The unit changes from " + Sheet.quoted(unit) + " on line " + sheet.line(rows[0]) + " to "
                                + Sheet.quoted(sheet.text(row, heading.column())) + ".",
                        "Use one unit for each dataset."));
        return unit;
    }

    /** FLR's slots, or the datasets that "chalut show" prints, in which "name:column" is one column of several. */
    private void draftDatasets(List<Keys> axes, Keys names) {
        List<int[]> groups = names.groups(frame.rows());
        Map<String, List<int[]>> byDataset = new LinkedHashMap<>();
        Map<String, Long> stems = groups.stream()
                .map(rows -> names.label(rows[0]))
                .filter(label -> label.contains(":"))
                .collect(Collectors.groupingBy(
                        label -> label.substring(0, label.lastIndexOf(':')), Collectors.counting()));
        for (int[] rows : groups) {
            String label = names.label(rows[0]);
            String stem = label.substring(0, Math.max(0, label.lastIndexOf(':')));
            byDataset
                    .computeIfAbsent(
                            stems.getOrDefault(stem, 0L) > 1
                                            && columns.of(Use.WIDE).isEmpty()
                                    ? stem
                                    : label,
                            key -> new ArrayList<>())
                    .add(rows);
        }
        byDataset.forEach((label, parts) -> {
            Optional<String> choice = Overrides.choice(label, job.options());
            if (label.isEmpty()) {
                Arrays.stream(parts.getFirst())
                        .forEach(row -> sheet.error(row, "This row names no dataset.", "Write its name in every row."));
            } else if (choice.equals(Optional.of(ImportOptions.IGNORE))) {
                job.map(new Mapping(Mapping.Kind.ROLE, label, ImportOptions.IGNORE, Naming.CHOSEN));
            } else {
                draftDataset(axes, names, label, parts, choice.flatMap(vocabulary::role));
            }
        });
    }

    private void draftDataset(List<Keys> axes, Keys names, String label, List<int[]> groups, Optional<Role> chosen) {
        String prefix = label.split("/", 2)[0];
        Optional<Role> own = vocabulary
                .role(prefix)
                .filter(role -> columns.of(Use.DATASET).getFirst().name().equals("dataset"));
        Naming naming = chosen.map(Naming::chosen)
                .or(() -> own.map(role -> new Naming(new Term(role, false, true), "its name")))
                .or(() -> vocabulary.term(prefix).map(term -> new Naming(term, "its name")))
                .orElse(new Naming(Term.OTHER, Naming.UNKNOWN));
        String name = own.isPresent() || !prefix.equals(label) && chosen.isPresent()
                ? naming.term().role().id() + label.substring(prefix.length())
                : "";
        Draft first = block(axes, groups.getFirst(), label, naming, name, label);
        List<Part> parts = groups.size() == 1
                ? first.parts()
                : groups.stream()
                        .map(rows -> columns.part(
                                names.label(rows[0]).substring(label.length() + 1),
                                columns.of(Use.VALUE).getFirst(),
                                rows,
                                !Roles.all().contains(first.role())
                                        || first.role().equals(Roles.OTHER)))
                        .toList();
        if (parts.stream().map(Part::name).anyMatch(column -> column.isBlank() || first.has(column))) {
            throw sheet.refusal(
                    groups.getFirst()[0],
                    "A column of " + Sheet.quoted(label) + " has no name, or that of an axis.",
                    "Name it after the colon.");
        }
        if (own.isEmpty()
                && parts.stream()
                        .allMatch(part -> Arrays.stream(part.rows())
                                .allMatch(row -> part.columns().stream()
                                        .allMatch(column -> MissingValues.is(sheet.cell(row, column)))))) {
            job.map(new Mapping(Mapping.Kind.ROLE, label, ImportOptions.IGNORE, "it has no values"));
            sheet.note(groups.getFirst()[0], Sheet.quoted(label) + " has no values, and is left out.", "");
        } else {
            drafts.add(new Draft(
                    first.mapping(), first.term(), name, label, first.unit(), first.axes(), first.across(), parts));
        }
    }
}
