package org.chalut.importer.table.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chalut.api.importer.ImportOptions;
import org.chalut.text.MissingValues;
import org.chalut.text.Units;
import org.chalut.text.Words;

/**
 * Where the table lies in a sheet: below titles, a header and perhaps a row of units, and above totals and notes.
 *
 * @param headers one for each column; some may be empty
 * @param units likewise, from the row of units
 * @param rows those that hold data
 * @param part the columns to read, if the table is read in parts; otherwise empty
 */
record Frame(
        Sheet sheet,
        int headerRow,
        List<String> titles,
        List<String> headers,
        List<String> units,
        int[] rows,
        List<Integer> part) {

    private static final Pattern SUMMARY = Pattern.compile("(grand-)?tota(l|ls|ux)(-general)?|sum|somme");
    private static final Pattern AVERAGE = Pattern.compile("mean|average|moyenne|all");

    /** Empty if there is no header. */
    static Optional<Frame> of(Sheet sheet, Vocabulary vocabulary, ImportOptions options) {
        int header = new HeaderSearch(sheet, vocabulary, options).find();
        if (header < 0) {
            return Optional.empty();
        }
        List<String> headers = new ArrayList<>(texts(sheet, header, sheet.width(header)));
        while (headers.getLast().isEmpty()) {
            headers.removeLast();
        }
        boolean hasUnits = isUnitsRow(sheet, header + 1);
        int first = header + (hasUnits ? 2 : 1);
        if (lacksCorner(sheet, first, headers)) {
            headers.addFirst("");
        }
        int end = sheet.rows();
        while (end > first + 1 && isBelowTheData(sheet, end - 1, first, headers.size())) {
            end--;
        }
        requireOneTable(sheet, header, first, end, vocabulary);
        reportSkipped(sheet, 0, header, "above the header");
        reportSkipped(sheet, header + 1, first, "a row of units");
        reportSkipped(sheet, end, sheet.rows(), "below the data");
        int[] rows = IntStream.range(first, end)
                .filter(row -> !isComment(sheet, row))
                .filter(row -> fits(sheet, row, headers.size()))
                .toArray();
        if (first >= end) {
            throw sheet.refusal(header, "There are no data below this header.", "Check that the file is complete.");
        }
        List<String> titles = IntStream.range(0, header)
                .mapToObj(row -> String.join(" ", sheet.filled(row)))
                .toList();
        List<String> units =
                hasUnits ? texts(sheet, header + 1, headers.size()) : Collections.nCopies(headers.size(), "");
        return Optional.of(new Frame(sheet, header, titles, headers, units, rows, List.of()));
    }

    /** A second header would otherwise give an error for each row below it. */
    private static void requireOneTable(Sheet sheet, int header, int first, int end, Vocabulary vocabulary) {
        for (int row = first + 1; row + 1 < end; row++) {
            boolean likeData = NumberReader.looksNumeric(sheet.cell(row, 0))
                    || NumberReader.looksNumeric(sheet.cell(row, 1))
                            && !sheet.cell(row, 0).equals(sheet.cell(header, 0));
            List<String> fields = likeData ? List.of() : sheet.filled(row);
            if (fields.size() > 1
                    && numbers(sheet.filled(row + 1)) > 0
                    && (numbers(fields) == 0 || WideKey.runIn(fields) == fields.size() - 1)
                    && (fields.equals(sheet.filled(header))
                            || vocabulary.axis(fields.getFirst()).isPresent()
                                    && !fields.getFirst().equals(sheet.cell(row + 1, 0))
                                    && NumberReader.looksNumeric(sheet.cell(row + 1, 0)))) {
                throw sheet.refusal(
                        row,
                        "This line is a second header, so the file holds several tables.",
                        "Give each table a file or sheet of its own. If they are parts of one table, remove this line.");
            }
        }
    }

    /** The value that occurs most often; the larger of equals, and 0 of none. */
    static int commonest(IntStream values) {
        return values.boxed().collect(Collectors.groupingBy(value -> value, Collectors.counting())).entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    private static List<String> texts(Sheet sheet, int row, int width) {
        return IntStream.range(0, width)
                .mapToObj(column -> sheet.text(row, column))
                .toList();
    }

    static long numbers(List<String> fields) {
        return fields.stream().filter(NumberReader::looksNumeric).count();
    }

    private static boolean isUnitsRow(Sheet sheet, int row) {
        if (row + 1 >= sheet.rows() || numbers(sheet.filled(row)) > 0) {
            return false;
        }
        List<String> aboveNumbers = IntStream.range(0, sheet.width(row))
                .filter(column -> NumberReader.looksNumeric(sheet.cell(row + 1, column)))
                .mapToObj(column -> sheet.cell(row, column))
                .toList();
        return aboveNumbers.stream().anyMatch(field -> Units.isKnown(field) || field.matches("[(\\[].+[)\\]]"))
                || !aboveNumbers.isEmpty() && sheet.filled(row).stream().allMatch(field -> field.matches("[-–—=_]+"));
    }

    /** R, and people who line columns up with spaces, write no header over the names of the rows. */
    private static boolean lacksCorner(Sheet sheet, int first, List<String> headers) {
        if (first >= sheet.rows()
                || sheet.kind == Sheet.Kind.WORKBOOK
                || sheet.width(first) != headers.size() + 1
                || sheet.cell(first, headers.size()).isEmpty()) {
            return false;
        }
        boolean numbered = first + 1 < sheet.rows()
                && sheet.cell(first, 0).equals("1")
                && sheet.cell(first + 1, 0).equals("2");
        return WideKey.runIn(headers) == headers.size()
                || numbered
                        && sheet.kind != Sheet.Kind.COMMAS
                        && !Words.folded(headers.getFirst()).matches("age|step|day|jour|month|mois|week");
    }

    private static boolean isBelowTheData(Sheet sheet, int row, int firstRow, int width) {
        List<String> fields = sheet.filled(row);
        String start = fields.getFirst();
        if (NumberReader.looksNumeric(start)) {
            return sheet.kind == Sheet.Kind.SPACES && sheet.width(row) != width && 2 * numbers(fields) < fields.size();
        }
        boolean numberAbove = NumberReader.looksNumeric(sheet.filled(firstRow).getFirst());
        if (SUMMARY.matcher(Words.folded(start)).matches()
                || numberAbove && AVERAGE.matcher(Words.folded(start)).matches()) {
            return true;
        }
        if (MissingValues.is(start) && fields.size() > 1
                || WideKey.of(start).isPresent()
                || Dates.looksLikeDate(start)) {
            return false;
        }

        boolean otherWidth = sheet.kind != Sheet.Kind.WORKBOOK && sheet.width(row) != sheet.width(firstRow);
        if (numbers(fields) == 0) {
            return numberAbove || otherWidth || start.contains(" ") && fields.size() == 1 && width > 2;
        }
        boolean introduces = start.contains(": ") || start.endsWith(":") || start.startsWith("*");
        return introduces && (numberAbove || otherWidth)
                || numberAbove
                        && otherWidth
                        && start.chars().filter(Character::isLetter).count() >= 4;
    }

    private static void reportSkipped(Sheet sheet, int from, int to, String where) {
        if (from < to) {
            String cause = (to - from == 1
                            ? "This line, " + where + ", is"
                            : "Lines " + sheet.line(from) + " to " + sheet.line(to - 1) + ", " + where + ", are")
                    + " not read as data: " + Sheet.quoted(String.join(" ", sheet.filled(from))) + ".";
            if (IntStream.range(from, to)
                    .mapToObj(sheet::filled)
                    .anyMatch(fields -> 2 * numbers(fields) >= fields.size())) {
                sheet.warning(from, cause, "If they hold data, give each table a file or sheet of its own.");
            } else {
                sheet.note(from, cause, "");
            }
        }
    }

    private static boolean isComment(Sheet sheet, int row) {
        boolean comment =
                sheet.cell(row, 0).startsWith("# ") || sheet.cell(row, 0).equals("#");
        if (comment) {
            reportSkipped(sheet, row, row + 1, "a comment");
        }
        return comment;
    }

    /** In a text file, a field too many or too few may have shifted the others. */
    static boolean fits(Sheet sheet, int row, int width) {
        int used = sheet.width(row);
        while (used > width && sheet.cell(row, used - 1).isEmpty()) {
            used--;
        }
        if (sheet.kind == Sheet.Kind.WORKBOOK) {
            if (used > width) {
                sheet.warning(
                        row,
                        Sheet.quoted(sheet.cell(row, used - 1)) + " has no header above it, and is left out.",
                        "To keep it, give its column a header.");
            }
            return true;
        }
        if (used != width) {
            String remedy = used < width
                    ? "Add the absent values, as NA if they are unknown."
                    : sheet.kind == Sheet.Kind.COMMAS
                            ? "Add the absent header. If numbers have commas in them, separate the fields with semicolons."
                            : sheet.kind == Sheet.Kind.SPACES
                                    ? "If names or numbers have spaces in them, separate the fields with tabs or semicolons."
                                    : "Add the absent header, or remove the surplus.";
            sheet.error(
                    row,
                    "This row has " + used + (used == 1 ? " field" : " fields") + ", but the header has " + width + ".",
                    remedy);
        }
        return used == width;
    }
}
