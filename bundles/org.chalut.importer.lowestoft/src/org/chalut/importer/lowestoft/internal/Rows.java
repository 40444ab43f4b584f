package org.chalut.importer.lowestoft.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.setting.Span;
import org.chalut.text.Limits;

/**
 * A block of rows, read line by line so that a surplus or absent value can never shift the others.
 *
 * @param values row by row; NaN where a value is missing or negative
 * @param lines the line of each row
 */
record Rows(double[] values, int[] lines) {
    /**
     * What a header declares.
     *
     * @param yearly whether there is a row for each year, rather than one for all
     * @param width the values in a row
     * @param contents what those values are, such as "ages 1-10"
     */
    record Shape(Span years, boolean yearly, int width, String contents, Line header) {
        int count() {
            return yearly ? years.size() : 1;
        }

        String rowName(int row) {
            return yearly ? "The row for " + (years.first() + row) : "The row";
        }
    }

    /** The span on a header line. */
    static Span span(Path file, Line line, String what) {
        long first = line.whole(0);
        long last = line.whole(1);
        Place place = Place.line(file, line.number());
        if (last < first || first < 0) {
            throw new Refusal(
                    place,
                    "The " + what + " cannot run from " + first + " to " + last + ".",
                    "Give the first, then the last.");
        }
        Limits.requireFewCells(last - (double) first + 1, place);
        if (last > 1_000_000_000) {
            throw new Refusal(place, "The " + what + " cannot reach " + last + ".", "Correct this line.");
        }
        return new Span((int) first, (int) last);
    }

    /** Reads the declared rows from the lines that follow a header, and reports what is surplus or wrong. */
    static Optional<Rows> read(Path file, List<Line> body, Shape shape, Fields fields, Findings findings) {
        Limits.requireFewCells(
                (double) shape.years().size() * shape.width(),
                Place.line(file, shape.header().number()));
        int errorsBefore = findings.errorCount();
        List<Line> lines =
                body.stream().filter(line -> !line.content().isBlank()).toList();
        List<List<String>> rows = new ArrayList<>();
        while (rows.size() < Math.min(shape.count(), lines.size())) {
            List<String> row = fields.split(lines.get(rows.size()), shape.width());
            if (isNote(row)) {
                break;
            }
            rows.add(row);
        }
        if (rows.size() < shape.count()) {
            findings.error(
                    Place.line(
                            file,
                            rows.isEmpty()
                                    ? shape.header().number()
                                    : lines.get(rows.size() - 1).number()),
                    "The data end here, after " + rows.size() + " rows, but line "
                            + shape.header().number() + " declares "
                            + (shape.yearly()
                                    ? shape.count() + " years (" + shape.years() + ")"
                                    : "one row for " + shape.years())
                            + ".",
                    "Add the absent rows, or correct the years on that line.");
        }
        Rows read = new Parser(file, lines, shape, fields, findings).read(rows);
        reportRest(file, lines.subList(rows.size(), lines.size()), shape, fields, findings);
        return findings.errorCount() > errorsBefore ? Optional.empty() : Optional.of(read);
    }

    /** Notes follow the data, and some start with a year: "2016 revised". */
    private static boolean isNote(List<String> row) {
        if (row.stream().noneMatch(Fields::looksNumeric)) {
            return true;
        }
        long words = row.stream().filter(field -> !Fields.looksNumeric(field)).count();
        return words * 2 >= row.size()
                && (!Fields.looksNumeric(row.getFirst()) || row.getFirst().matches("(18|19|20)\\d\\d"));
    }

    private static void reportRest(Path file, List<Line> rest, Shape shape, Fields fields, Findings findings) {
        long surplus = rest.stream()
                .takeWhile(line -> !isNote(fields.split(line, shape.width())))
                .count();
        if (surplus > 0) {
            findings.warning(
                    Place.line(file, rest.getFirst().number()),
                    surplus + (surplus == 1 ? " row" : " rows") + " beyond what the header declares "
                            + (surplus == 1 ? "is" : "are") + " left out.",
                    "If they belong, correct the header from line "
                            + shape.header().number() + " on.");
        }
        if (surplus < rest.size()) {
            List<Line> notes = rest.subList((int) surplus, rest.size());
            findings.note(
                    Place.line(file, notes.getFirst().number()),
                    (notes.size() == 1 ? "This line is" : notes.size() + " lines from here on are")
                            + " not read as data: " + notes.getFirst().excerpt() + ".",
                    "");
        }
    }

    /** Turns the fields of rows into numbers. */
    private record Parser(Path file, List<Line> lines, Shape shape, Fields fields, Findings findings) {
        Rows read(List<List<String>> given) {
            List<List<String>> rows = withoutLeadingYears(given);
            checkSurplus(rows);
            double[] values = new double[rows.size() * shape.width()];
            int negatives = 0;
            int firstNegative = 0;
            for (int row = 0; row < rows.size(); row++) {
                readRow(rows.get(row), row, values);
                for (int cell = row * shape.width(); cell < (row + 1) * shape.width(); cell++) {
                    if (values[cell] < 0) {
                        values[cell] = Double.NaN;
                        firstNegative = negatives++ == 0 ? row : firstNegative;
                    }
                }
            }
            if (negatives > 0) {
                findings.note(
                        at(firstNegative),
                        negatives == 1
                                ? "A negative value is read as missing."
                                : negatives + " negative values are read as missing, from here on.",
                        "");
            }
            return new Rows(
                    values,
                    lines.stream().limit(rows.size()).mapToInt(Line::number).toArray());
        }

        private Place at(int row) {
            return Place.line(file, lines.get(row).number());
        }

        private boolean isYear(String field, int row) {
            return shape.yearly() && field.equals(Integer.toString(shape.years().first() + row));
        }

        private List<List<String>> withoutLeadingYears(List<List<String>> rows) {
            boolean labelled = rows.size() > 1
                    && IntStream.range(0, rows.size())
                            .allMatch(row -> rows.get(row).size() > shape.width()
                                    && isYear(rows.get(row).getFirst(), row));
            if (!labelled) {
                return rows;
            }
            findings.note(at(0), "Each row starts with its year, which is not read as a value.", "");
            return rows.stream().map(row -> row.subList(1, row.size())).toList();
        }

        private void readRow(List<String> row, int number, double[] values) {
            if (row.size() < shape.width()) {
                findings.error(
                        at(number),
                        shape.rowName(number) + " has " + row.size() + " values, but the header declares "
                                + shape.width() + " (" + shape.contents() + ").",
                        "Add the absent values, NA if they are unknown, or correct the ages in the header.");
                return;
            }
            for (int i = 0; i < shape.width(); i++) {
                try {
                    values[number * shape.width() + i] = fields.number(row.get(i));
                } catch (Fields.Unreadable unreadable) {
                    findings.error(at(number), unreadable.getMessage(), unreadable.remedy());
                }
            }
        }

        /** Surplus columns are common and harmless, unless they hide an absent value or come from "1 234". */
        private void checkSurplus(List<List<String>> rows) {
            List<Integer> wide = IntStream.range(0, rows.size())
                    .filter(row -> surplus(rows.get(row)) > 0)
                    .boxed()
                    .toList();
            if (wide.isEmpty()) {
                return;
            }
            if (wide.stream().allMatch(row -> isYear(rows.get(row).get(shape.width()), row))) {
                findings.note(at(wide.getFirst()), "The year written after each row is not read as a value.", "");
                for (int row = 0; row < rows.size(); row++) {
                    if (rows.get(row).size() == shape.width()
                            && isYear(rows.get(row).getLast(), row)) {
                        findings.error(
                                at(row),
                                shape.rowName(row) + " ends with its year like the others, but has one value fewer.",
                                "Add the absent value, NA if it is unknown.");
                    }
                }
                return;
            }
            boolean ragged = rows.stream().map(this::surplus).distinct().count() > 1;
            if ((ragged || shape.width() == 1) && wide.stream().allMatch(row -> couldBeGrouped(rows.get(row)))) {
                findings.error(
                        at(wide.getFirst()),
                        "Rows have surplus values that are ambiguous: spaces may separate thousands as well as values.",
                        "Remove the spaces within numbers or the surplus values, or put tabs or semicolons between values.");
            } else {
                findings.warning(
                        at(wide.getFirst()),
                        (wide.size() == 1 ? "This row has" : wide.size() + " rows, from here on, have")
                                + " more values than the header declares (" + shape.contents() + "). The first "
                                + shape.width()
                                + " are read.",
                        "If the others belong, correct the ages in the header.");
            }
        }

        private long surplus(List<String> row) {
            return Math.max(0, row.stream().takeWhile(Fields::looksNumeric).count() - shape.width());
        }

        private boolean couldBeGrouped(List<String> row) {
            return IntStream.range(1, row.size())
                            .filter(i -> row.get(i - 1).matches("\\d{1,3}")
                                    && row.get(i).matches("\\d{3}([.,]\\d*)?"))
                            .count()
                    >= surplus(row);
        }
    }
}
