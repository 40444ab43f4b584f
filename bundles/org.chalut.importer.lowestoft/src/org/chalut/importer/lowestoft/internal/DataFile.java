package org.chalut.importer.lowestoft.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.importer.ImportedDataset;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.text.Limits;
import org.chalut.text.Units;

/**
 * A file of one quantity by year and age, expanded to its declared ranges.
 *
 * @param typeCode what the file says it holds, which is often wrong
 * @param titles the lines above the header
 * @param unit the line after the header that states it, as InterCatch's "in numbers" does
 * @param lineOfCell from a cell to the line of its row
 */
record DataFile(
        Path path,
        List<Line> titles,
        int typeCode,
        Optional<Line> unit,
        List<Axis> axes,
        double[] values,
        IntUnaryOperator lineOfCell) {
    private static final Pattern UNIT = Pattern.compile(
            "(?i)(?:(?:\\p{L}[\\p{L} ]{0,40} )?in |units?\\s*[:= ]\\s*)?\\(?([^#]{1,30}?)(?: of fish)?\\)?");
    private static final Pattern CATEGORY = Pattern.compile("(?i)catch ?category\\s*:\\s*(.+)");
    private static final int FULL_TABLE = 1;
    private static final int ONE_ROW = 2;
    private static final int ONE_VALUE = 3;
    private static final int ANNUAL_TOTALS = 5;

    /** Reads the lines of a data file. It is empty if they have errors. */
    static Optional<DataFile> read(Path path, List<Line> lines, int start, ImportOptions options, Findings findings) {
        Line yearLine = lines.get(start + 1);
        Line ageLine = lines.get(start + 2);
        Line formatLine = lines.get(start + 3);
        long format = formatLine.whole(0);
        if (format != FULL_TABLE && format != ONE_ROW && format != ONE_VALUE && format != ANNUAL_TOTALS) {
            throw new Refusal(
                    Place.line(path, formatLine.number()),
                    "Format code " + format + " is not supported.",
                    "Use 1 (a row for each year), 2 (one row for all years), 3 (one value) or 5 (annual totals).");
        }
        Span years = Rows.span(path, yearLine, "years");
        Span ages = format == ANNUAL_TOTALS ? new Span(0, 0) : Rows.span(path, ageLine, "ages");
        Limits.requireFewCells((double) years.size() * ages.size(), Place.line(path, yearLine.number()));
        boolean yearly = format == FULL_TABLE || format == ANNUAL_TOTALS;
        boolean byAge = format == FULL_TABLE || format == ONE_ROW;
        int width = byAge ? ages.size() : 1;
        Optional<Line> unit = lines.stream()
                .skip(start + 4L)
                .findFirst()
                .filter(line -> line.leadingNumbers().isEmpty()
                        && (Units.isKnown(unitOf(line)) || line.asName().matches("(?i)in .*")));
        List<Line> body = lines.subList(start + (unit.isPresent() ? 5 : 4), lines.size());
        Rows.Shape shape = new Rows.Shape(years, yearly, width, byAge ? "ages " + ages : "format " + format, yearLine);
        return Rows.read(path, body, shape, new Fields(yearLine, body, options), findings)
                .map(rows -> {
                    List<Axis> axes = new ArrayList<>(List.of(Axis.range(Axis.YEAR, years.first(), years.last())));
                    if (format != ANNUAL_TOTALS) {
                        // Chalut's export tells of a plus group in the title.
                        Axis titled = ageAxis(ages, lines.getFirst());
                        axes.add(titled.hasPlusGroup() ? titled : ageAxis(ages, ageLine));
                    }
                    IntUnaryOperator rowOfCell = cell -> yearly ? cell / ages.size() : 0;
                    double[] values = new double[years.size() * ages.size()];
                    Arrays.setAll(values, cell -> rows.values()[rowOfCell.applyAsInt(cell) * width + cell % width]);
                    return new DataFile(
                            path,
                            lines.subList(0, start),
                            Math.clamp(lines.get(start).whole(1), -1, 1000),
                            unit,
                            axes,
                            values,
                            cell -> rows.lines()[rowOfCell.applyAsInt(cell)]);
                });
    }

    private static String unitOf(Line line) {
        Matcher unit = UNIT.matcher(line.asName());
        return unit.matches()
                ? unit.group(1)
                : line.asName().matches("(?i)in .*") ? line.asName().substring(3) : "";
    }

    /** The ages of a header line, whose comment may say that the last is a plus group. */
    static Axis ageAxis(Span ages, Line line) {
        return Axis.range(Axis.AGE, ages.first(), ages.last())
                .withPlusGroup(line.text().toLowerCase(Locale.ROOT).contains(ages.last() + " is a plus group"));
    }

    String name() {
        return path.getFileName().toString();
    }

    String title() {
        return titles.isEmpty() ? "" : titles.getFirst().asName();
    }

    /** The part of the catch that InterCatch names in a title, in lower case. */
    Optional<String> category() {
        return titles.stream()
                .map(line -> CATEGORY.matcher(line.asName()))
                .filter(Matcher::matches)
                .map(found -> found.group(1).toLowerCase(Locale.ROOT))
                .findFirst();
    }

    /** The values in the unit of a role. */
    private double[] valuesFor(Role role, Findings findings) {
        if (unit.isEmpty()) {
            // Titles are copied from file to file and go out of date, so they convert nothing.
            for (Line line : titles) {
                String stated = Units.split(line.asName()).unit();
                if (Units.powerTo(role, stated).orElse(0) != 0 && !stated.matches("(?i)numbers?|n|1")) {
                    findings.warning(
                            Place.line(path, line.number()),
                            "The title speaks of " + stated + ", but the values are read as " + Units.nameOf(role)
                                    + ".",
                            "If the title is right, add the line \"in " + stated + "\" after the format code.");
                }
            }
            return values;
        }
        String stated = unitOf(unit.get());
        Place place = Place.line(path, unit.get().number());
        int power = Units.powerTo(role, stated)
                .orElseThrow(() -> new Refusal(
                        place,
                        "The values are in \"" + stated + "\", which cannot be converted to " + Units.nameOf(role)
                                + ", the unit of " + role + ".",
                        "Convert them and remove this line, or give another role with --role FILE=ROLE."));
        if (power != 0) {
            findings.note(place, "The values are converted from " + stated + " to " + Units.nameOf(role) + ".", "");
        }
        return Units.scaled(values, power, place);
    }

    /**
     * The dataset of a role.
     *
     * @throws Refusal if the stated unit does not suit that role
     */
    ImportedDataset as(Role role, Findings findings) {
        Dataset dataset = Dataset.of(role, axes, valuesFor(role, findings));
        return new ImportedDataset(role.equals(Roles.OTHER) ? dataset.qualified(name()) : dataset, path, lineOfCell);
    }
}
