package org.chalut.importer.table.internal;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.table.Numbers;
import org.chalut.text.MissingValues;

/** Reads the numbers of one sheet. Its decimal mark is the user's, or the one that its unambiguous numbers use. */
final class NumberReader {
    private static final Pattern NUMERIC =
            Pattern.compile("[-+]?(\\d[\\d., '’]{0,400}|[.,]\\d{1,400})([eE][-+]?\\d{1,4})?");
    private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern WITH_POINT =
            Pattern.compile("[-+]?(\\d*|[1-9]\\d{0,2}([, '’])\\d{3}(\\2\\d{3}){0,9})(\\.\\d*)?([eE][-+]?\\d+)?");
    private static final Pattern WITH_COMMA =
            Pattern.compile("[-+]?(\\d*|[1-9]\\d{0,2}([. '’])\\d{3}(\\2\\d{3}){0,9})(,\\d*)?([eE][-+]?\\d+)?");
    private static final String SETTLE = "Say which with --decimal point or --decimal comma.";

    private final Sheet sheet;
    private final boolean comma;
    private final boolean settled;
    /** The columns whose own numbers show the mark, or that have been warned about. */
    private final Set<Integer> sure = new HashSet<>();

    /** Looks at the given columns, which hold numbers. */
    NumberReader(Sheet sheet, int[] rows, List<Integer> columns, ImportOptions options) {
        this.sheet = sheet;
        String hint = options.hints().getOrDefault("decimal", "");
        if (!List.of("", "point", "comma").contains(hint)) {
            throw new Refusal(Place.WHOLE, "There is no decimal mark " + Sheet.quoted(hint) + ".", SETTLE);
        }
        long points = 0;
        long commas = 0;
        for (int column : columns) {
            long before = points + commas;
            for (int i = 0; hint.isEmpty() && i < rows.length; i++) {
                char mark = sheet.isStoredAsNumber(rows[i], column) ? ' ' : markOf(plain(sheet.cell(rows[i], column)));
                points += mark == '.' ? 1 : 0;
                commas += mark == ',' ? 1 : 0;
            }
            if (!hint.isEmpty() || points + commas > before) {
                sure.add(column);
            }
        }
        comma = hint.isEmpty() ? commas > points : hint.equals("comma");
        settled = !hint.isEmpty() || points + commas > 0 && points * commas == 0;
    }

    /** The decimal mark that a field proves, or a space. */
    private static char markOf(String field) {
        boolean hasPoint = field.indexOf('.') >= 0;
        boolean hasComma = field.indexOf(',') >= 0;
        if (!hasPoint && !hasComma || isAmbiguous(field) || field.length() == 1) {
            return ' ';
        }
        if (!hasComma && isPlain(field) || WITH_POINT.matcher(field).matches()) {
            return '.';
        }
        return WITH_COMMA.matcher(field).matches() ? ',' : ' ';
    }

    /** Digits with at most one point: nearly every field, and much quicker to test than a pattern. */
    private static boolean isPlain(String field) {
        int points = 0;
        for (int i = 0; i < field.length(); i++) {
            char c = field.charAt(i);
            if (c == '.' ? ++points > 1 : c < '0' || c > '9') {
                return false;
            }
        }
        return field.length() > points;
    }

    private static boolean isAmbiguous(String field) {
        int length = field.length();
        return length >= 5
                && length <= 8
                && field.charAt(length - 4) < '0'
                && EITHER.matcher(field).matches();
    }

    /** With ordinary digits, spaces and minus sign. */
    private static String plain(String field) {
        for (int i = 0; i < field.length(); i++) {
            if (field.charAt(i) > 127) {
                return Normalizer.normalize(field, Normalizer.Form.NFKC).replace('−', '-');
            }
        }
        return field;
    }

    /** Whether a trimmed field is a number in some convention. */
    static boolean looksNumeric(String field) {
        if (isPlain(field)) {
            return true;
        }
        String text = plain(field);
        return NUMERIC.matcher(text).matches()
                && (WITH_POINT.matcher(text).matches()
                        || WITH_COMMA.matcher(text).matches());
    }

    /** The number in a cell. It is NaN if it is missing, and also after an error has been reported. */
    double read(int row, int column, String header) {
        return read(sheet.cell(row, column), row, column, header);
    }

    /** The same for a part of the cell's text. */
    double read(String text, int row, int column, String header) {
        if (!isPlain(text) && MissingValues.is(text)) {
            return Double.NaN;
        }
        String field = plain(text);
        boolean stored = sheet.isStoredAsNumber(row, column);
        if (!stored && isAmbiguous(field)) {
            boolean hasComma = field.indexOf(',') >= 0;
            String decimal = field.replace(',', '.');
            String whole = field.replaceAll("[.,]", "");
            if (!settled && (hasComma || comma || sheet.kind == Sheet.Kind.SEMICOLONS)) {
                sheet.error(
                        row,
                        under(text, header) + " is ambiguous: it could be " + decimal + " or " + whole + ".",
                        SETTLE);
                return Double.NaN;
            }
            if (hasComma != comma && sure.add(column)) {
                sheet.warning(
                        row,
                        under(text, header) + " is read as " + whole + ", because other columns have decimal " + mark()
                                + "s.",
                        "If it means " + decimal + ", use one decimal mark throughout.");
            }
        }
        if (!stored && (comma || !isPlain(field))) {
            boolean fits = (comma ? WITH_COMMA : WITH_POINT).matcher(field).matches();
            field = fits
                    ? field.replace(comma ? "." : ",", "")
                            .replace(" ", "")
                            .replace("'", "")
                            .replace("’", "")
                            .replace(',', '.')
                    : "";
        }
        OptionalDouble value = Numbers.parse(field);
        if (value.isEmpty() && markOf(plain(text)) == (comma ? '.' : ',')) {
            sheet.error(
                    row,
                    under(text, header) + " does not fit the decimal " + mark() + " with which this table is read.",
                    "Use one decimal mark throughout, or set it with --decimal.");
        } else if (value.isEmpty()) {
            sheet.error(
                    row,
                    under(text, header) + " is not a number.",
                    text.startsWith("=")
                            ? "Save the workbook from a spreadsheet program, which stores the results of formulas."
                            : "Correct it. If the value is unknown, leave it empty or write NA.");
        }
        return value.orElse(Double.NaN);
    }

    private String mark() {
        return comma ? "comma" : "point";
    }

    private static String under(String text, String header) {
        return Sheet.quoted(text) + " under " + Sheet.quoted(header);
    }
}
