package org.chalut.importer.table.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.importer.table.internal.Heading.Content;
import org.chalut.importer.table.internal.Heading.Use;
import org.chalut.text.MissingValues;
import org.chalut.text.Units;
import org.chalut.text.Words;

/** The columns of a frame judged together: which are axes, and whether the rows fill a grid or are a list of records. */
final class Columns {
    /** As a header for {@code --column}: the keys in the header of a wide table. */
    static final String ACROSS = "across";

    private static final Pattern TOTAL = Pattern.compile("tota(l|ux)|sum|somme");

    private static final Set<String> FLR_DIMENSIONS = Set.of("unit", "iter");

    final Frame frame;
    final NumberReader reader;
    private final Sheet sheet;
    private final ImportOptions options;
    private final List<Heading> headings;
    private final Map<Integer, Keys> keys = new HashMap<>();

    Columns(Frame frame, Vocabulary vocabulary, ImportOptions options) {
        this.frame = frame;
        this.sheet = frame.sheet();
        this.options = options;
        headings = new ArrayList<>(Heading.of(frame, vocabulary, options));
        settleWide();
        settleDatasets();
        requireDistinct();
        reader = new NumberReader(
                sheet,
                frame.rows(),
                headings.stream()
                        .filter(heading -> heading.content() == Content.NUMBERS && heading.use() != Use.IGNORED
                                || heading.use() == Use.VALUE)
                        .map(Heading::column)
                        .toList(),
                options);
    }

    List<Heading> all() {
        return headings;
    }

    List<Heading> of(Use use) {
        return headings.stream().filter(heading -> heading.use() == use).toList();
    }

    /** Changes the meaning of some columns, but of none whose meaning the user gave. */
    void change(Predicate<Heading> which, UnaryOperator<Heading> how) {
        keys.clear();
        headings.replaceAll(heading -> !heading.isChosen() && which.test(heading) ? how.apply(heading) : heading);
    }

    private void settleWide() {
        List<Heading> wide = of(Use.WIDE);
        boolean isWide = wide.stream()
                                .map(heading -> WideKey.of(heading.header())
                                        .orElseThrow()
                                        .axis())
                                .distinct()
                                .count()
                        <= 2
                && wide.stream().anyMatch(heading -> heading.content() == Content.NUMBERS)
                && (WideKey.runIn(wide.stream().map(Heading::header).toList()) > 0
                        || wide.stream().allMatch(heading -> heading.name().matches("(age|year|annee)?-?\\d.*")))
                && of(Use.VALUE).isEmpty();
        if (!isWide) {
            change(heading -> heading.use() == Use.WIDE, heading -> heading.as(Use.QUANTITY, heading.name()));
            return;
        }
        change(heading -> TOTAL.matcher(heading.name()).matches(), heading -> {
            sheet.note(frame.headerRow(), "The column " + Sheet.quoted(heading.header()) + " is not read as data.", "");
            return heading.as(Use.IGNORED, heading.name());
        });
        Heading first = headings.stream()
                .filter(heading -> heading.use() != Use.IGNORED)
                .findFirst()
                .orElseThrow();
        boolean yearsAcross = WideKey.isYear(
                WideKey.of(wide.getFirst().header()).orElseThrow().number());
        Optional<WideKey> top = WideKey.of(sheet.cell(frame.rows()[0], first.column()));
        boolean corner = WideKey.isCorner(first.header()) || of(Use.AXIS).isEmpty() && first.use() == Use.QUANTITY;
        if (corner && top.isPresent() && WideKey.isYear(top.get().number()) != yearsAcross) {
            change(first::equals, heading -> heading.as(Use.AXIS, yearsAcross ? measure() : Axis.YEAR));
        }
        of(Use.QUANTITY).forEach(this::requireNoDamagedKey);
    }

    /** Kept as other data, a column whose age is mistyped would silently drop out of the table. */
    private void requireNoDamagedKey(Heading heading) {
        String header = frame.headers().get(heading.column());
        boolean suspect = MissingValues.is(header)
                || header.startsWith("#")
                || header.matches("(?is)-?inf(inity)?|\\d.*|.*[ >]\\d+\\+?")
                || heading.column() > of(Use.WIDE).getFirst().column()
                        && heading.column() < of(Use.WIDE).getLast().column();
        if (suspect
                && heading.content() == Content.NUMBERS
                && !heading.isChosen()
                && heading.term().role().equals(Roles.OTHER)) {
            sheet.error(
                    frame.headerRow(),
                    "The header of column " + (heading.column() + 1) + ", " + Sheet.quoted(header)
                            + ", is no age or year like those beside it.",
                    "Correct it, or give --column \"" + heading.header() + "=other\".");
        }
    }

    /** Keys that are no years are ages, unless a title speaks of lengths. */
    private String measure() {
        Set<String> words =
                Words.of(sheet.stem() + " " + String.join(" ", frame.titles().reversed()));
        return !words.contains("age")
                        && Stream.of("length", "taille", "longueur").anyMatch(words::contains)
                ? Vocabulary.LENGTH
                : Axis.AGE;
    }

    /** The name of the axis that runs along the header of a wide table. */
    String acrossName(Vocabulary vocabulary) {
        Optional<String> chosen = options.columns().entrySet().stream()
                .filter(choice -> choice.getKey().strip().equalsIgnoreCase(ACROSS))
                .map(Map.Entry::getValue)
                .findFirst();
        WideKey key = WideKey.of(of(Use.WIDE).getFirst().header()).orElseThrow();
        Predicate<String> taken =
                name -> of(Use.AXIS).stream().anyMatch(heading -> heading.name().equals(name));
        Optional<String> above = frame.titles().isEmpty()
                ? Optional.empty()
                : vocabulary.axis(Units.split(frame.titles().getLast()).name()).filter(taken.negate());
        String name = chosen.map(meaning -> vocabulary.axis(meaning).orElse(meaning.strip()))
                .orElse(
                        !key.axis().isEmpty()
                                ? key.axis()
                                : above.orElse(
                                        WideKey.isYear(key.number())
                                                ? Axis.YEAR
                                                : taken.test(Vocabulary.LENGTH) ? Axis.AGE : measure()));
        if (taken.test(name) || !Vocabulary.axisNames().contains(name)) {
            throw sheet.refusal(
                    frame.headerRow(),
                    "It is not clear what the numbers in this header are.",
                    "Name their axis, as in --column " + ACROSS + "=length.");
        }
        return name;
    }

    /** Beside a column that names datasets, each column that holds no values is an axis. */
    private void settleDatasets() {
        boolean hasBlock = !of(Use.VALUE).isEmpty() || !of(Use.WIDE).isEmpty();
        change(
                heading -> !hasBlock && (heading.use() == Use.DATASET || heading.use() == Use.UNIT),
                heading -> heading.as(Use.QUANTITY, heading.name()));
        boolean named = !of(Use.DATASET).isEmpty();
        change(
                heading ->
                        heading.use() == Use.QUANTITY && hasBlock && (named || FLR_DIMENSIONS.contains(heading.name())),
                heading -> heading.as(
                        heading.name().equals("unit") && Units.isKnown(sheet.cell(frame.rows()[0], heading.column()))
                                ? Use.UNIT
                                : Use.AXIS,
                        heading.name()));
        if (of(Use.DATASET).size() > 1) {
            // FLR names the members of a list in qname, and their slots in slot.
            change(
                    heading -> heading.use() == Use.DATASET && heading.name().equals("qname"),
                    heading -> heading.as(Use.AXIS, Axis.FLEET));
        }
    }

    private void requireDistinct() {
        Map<String, Heading> seen = new HashMap<>();
        Set<String> names = new HashSet<>();
        for (int i = 0; i < headings.size(); i++) {
            Heading heading = headings.get(i);
            String meaning = switch (heading.use()) {
                case AXIS -> "the " + heading.name();
                case WIDE ->
                    "the values at "
                            + Numbers.exact(
                                    WideKey.of(heading.header()).orElseThrow().number());
                case VALUE, DATASET, UNIT -> "the " + heading.use().name().toLowerCase(Locale.ROOT);
                case QUANTITY ->
                    heading.term().role().equals(Roles.OTHER)
                                    || heading.term().isIndex()
                                    || heading.isChosen() && mayRepeat(heading)
                                    || heading.term().role().equals(Roles.STEP_INDEX)
                                    || Units.powerTo(heading.term().role(), heading.unit())
                                            .isEmpty()
                            ? ""
                            : heading.term().role().id();
                case IGNORED -> "";
            };
            Heading earlier = meaning.isEmpty() ? null : seen.putIfAbsent(meaning, heading);
            if (earlier != null) {
                throw sheet.refusal(
                        frame.headerRow(),
                        "Columns " + (earlier.column() + 1) + " and " + (heading.column() + 1) + ", "
                                + Sheet.quoted(earlier.header()) + " and " + Sheet.quoted(heading.header())
                                + ", both give " + meaning + ".",
                        "Correct one header, or give it another meaning with --column HEADER=other, =axis or =ignore.");
            }
            if (heading.use() == Use.QUANTITY) {
                String name = heading.name();
                for (int number = 2;
                        Vocabulary.axisNames().contains(name) && (name.equals(Vocabulary.ROW) || isAxis(name))
                                || !names.add(name);
                        number++) {
                    name = heading.name() + "-" + number;
                }
                headings.set(
                        i,
                        new Heading(
                                heading.column(),
                                heading.header(),
                                name,
                                heading.unit(),
                                heading.use(),
                                heading.term(),
                                heading.content(),
                                heading.isChosen()));
            }
        }
    }

    /** The user may give several columns one role, if they are fleets or the parts of a total. */
    private boolean mayRepeat(Heading heading) {
        Role role = heading.term().role();
        return (Shapes.isByFleet(role) || Shapes.isTotal(role))
                && headings.stream()
                        .filter(other -> other.term().role().equals(role)
                                && !other.term().isIndex())
                        .allMatch(Heading::isChosen);
    }

    boolean isAxis(String name) {
        return headings.stream()
                .anyMatch(heading -> heading.use() == Use.AXIS && heading.name().equals(name));
    }

    Keys keys(Heading heading) {
        return keys.computeIfAbsent(heading.column(), column -> {
            boolean labels = heading.use() == Use.DATASET
                    || heading.name().equals(Axis.FLEET)
                    || heading.content() == Content.DATES;
            IntFunction<String> texts = heading.content() == Content.DATES
                    ? texts(heading)
                    : DecimalYears.first(frame, heading).isPresent()
                            ? row -> DecimalYears.yearOf(sheet.text(row, column))
                            : row -> sheet.text(row, column);
            return Keys.down(
                    sheet,
                    frame.rows(),
                    column,
                    heading.name(),
                    heading.unit(),
                    labels ? Keys.Form.LABELS : Keys.Form.GUESSED,
                    texts,
                    reader);
        });
    }

    /** Whether no two rows have the same keys in some columns. */
    boolean tellRowsApart(List<Heading> columns) {
        return Keys.combinations(columns.stream().map(this::keys).toList(), frame.rows()) == frame.rows().length;
    }

    List<Keys> axes() {
        return of(Use.AXIS).stream().map(this::keys).toList();
    }

    /** The fields of a column as text, with dates in ISO form. */
    IntFunction<String> texts(Heading heading) {
        if (heading.content() == Content.DATES) {
            Map<String, String> dates = Dates.read(sheet, frame.rows(), heading.column(), options);
            return row -> dates.get(sheet.text(row, heading.column()));
        }
        return row -> sheet.text(row, heading.column()).matches("NA|#N/A") ? "" : sheet.text(row, heading.column());
    }

    /**
     * Whether the rows are records, such as fish or trips, and not the cells of a grid. A few repeated keys are faults
     * in a grid. Many mean that other columns are axes too, which this makes them, or else that there is no grid.
     */
    boolean areRecords() {
        if (!of(Use.DATASET).isEmpty() && headings.stream().anyMatch(Heading::holdsValues)) {
            return false;
        }
        List<Heading> values = headings.stream().filter(Heading::holdsValues).toList();
        boolean wide = !of(Use.WIDE).isEmpty();
        boolean known = values.stream()
                .anyMatch(heading ->
                        heading.use() != Use.QUANTITY || !heading.term().role().equals(Roles.OTHER));
        int rows = frame.rows().length;
        if (values.isEmpty() || of(Use.AXIS).isEmpty() && !wide) {
            return values.isEmpty()
                    || values.stream()
                            .anyMatch(heading -> heading.use() == Use.QUANTITY
                                    && heading.term().role().equals(Roles.OTHER));
        }
        boolean dated = values.stream().anyMatch(heading -> heading.content() == Content.DATES);
        if (!known && (dated || axes().stream().anyMatch(Keys::hasMissing))) {
            return true;
        }
        int distinct = Keys.combinations(axes(), frame.rows());
        if (distinct == rows) {
            return !known && isSparse(axes());
        }
        boolean many = 4 * (rows - distinct) >= rows && rows - distinct > 1
                || of(Use.AXIS).isEmpty();
        if (many && !dated && findMoreAxes(distinct, known)) {
            return false;
        }
        boolean timed = of(Use.AXIS).stream()
                .anyMatch(heading -> DecimalYears.first(frame, heading).isPresent());
        return !(wide || known && (timed || !(dated && many) && 2 * distinct >= rows));
    }

    private boolean isSparse(List<Keys> axes) {
        return axes.stream().mapToDouble(Keys::count).reduce(1, (a, b) -> a * b)
                > Math.max(1000, 10.0 * frame.rows().length);
    }

    /** Tries columns of text, and columns that stand before the axes, from left to right. */
    private boolean findMoreAxes(int distinctSoFar, boolean known) {
        int rows = frame.rows().length;
        int lastAxis = of(Use.AXIS).isEmpty() ? -1 : of(Use.AXIS).getLast().column();
        List<Keys> axes = new ArrayList<>(axes());
        List<Heading> added = new ArrayList<>();
        int distinct = distinctSoFar;
        for (Heading heading : of(Use.QUANTITY)) {
            if (distinct < rows
                    && !heading.isChosen()
                    && (heading.content() == Content.TEXT
                            || heading.column() < lastAxis && 2 * keys(heading).count() <= rows)) {
                axes.add(keys(heading));
                int now = Keys.combinations(axes, frame.rows());
                if (now > distinct) {
                    added.add(heading);
                } else {
                    axes.removeLast();
                }
                distinct = now;
            }
        }
        // In a grid that is nearly complete, the repeats that remain are faults.
        boolean found = !added.isEmpty()
                && (distinct == rows || known && 10 * (rows - distinct) < rows)
                && !isSparse(axes)
                && headings.stream().filter(Heading::holdsValues).count() > added.size();
        if (found) {
            change(added::contains, heading -> heading.as(Use.AXIS, heading.name()));
            sheet.note(
                    frame.headerRow(),
                    "Read as axes, since they tell the rows apart: "
                            + added.stream()
                                    .map(heading -> Sheet.quoted(heading.header()))
                                    .collect(Collectors.joining(", "))
                            + ".",
                    "");
        }
        return found;
    }

    /** Some rows of a column. If it may be text, it is so unless all its fields are numbers. */
    Assembler.Part part(String name, Heading heading, int[] rows, boolean mayBeText) {
        boolean isText = mayBeText
                && (heading.content() == Content.DATES
                        || Arrays.stream(rows)
                                .mapToObj(row -> sheet.cell(row, heading.column()))
                                .anyMatch(field -> !NumberReader.looksNumeric(field) && !MissingValues.is(field)));
        return new Assembler.Part(
                name,
                heading.header(),
                rows,
                List.of(heading.column()),
                isText ? Optional.of(texts(heading)) : Optional.empty());
    }
}
