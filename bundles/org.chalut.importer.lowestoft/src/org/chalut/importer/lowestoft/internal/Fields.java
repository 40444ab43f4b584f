package org.chalut.importer.lowestoft.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.table.Numbers;
import org.chalut.text.MissingValues;

/** Splits the rows of one file into fields and reads their numbers, whatever its separator and decimal mark. */
final class Fields {
    private static final Pattern SPACES = Pattern.compile("[ \\t]++");
    private static final Pattern GROUP_SPACE = Pattern.compile("(?<=\\d)[ '’\\u00A0\\u202F\\u2009](?=\\d{3}(?!\\d))");
    private static final Pattern COMMA_OUTSIDE_QUOTES =
            Pattern.compile("\\G\\h*+(?:\"([^\"]*+)\"\\h*+|([^,]*+))(?:,|$)");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d*+,\\d++([eE][-+]?\\d++)?");
    private static final Pattern GROUPING_COMMAS = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3}){1,5}(\\.\\d*+)?");

    private static final Pattern GROUPING_POINT = Pattern.compile("[-+]?[1-9]\\d{0,2}\\.\\d{3}");

    private enum Comma {
        DECIMAL,
        GROUPS,
        UNKNOWN
    }

    private final char separator;
    private final Comma comma;
    private final boolean pointMayGroup;

    /** A field that is not a number, with the reason. */
    static final class Unreadable extends Exception {
        private static final long serialVersionUID = 1L;
        private final String remedy;

        Unreadable(String cause, String remedy) {
            super(cause, null, false, false);
            this.remedy = remedy;
        }

        String remedy() {
            return remedy;
        }
    }

    /**
     * Works out the conventions of a file.
     *
     * @param years a header line with two years, which shows the separator
     */
    Fields(Line years, List<Line> body, ImportOptions options) {
        String header = years.content();
        separator = header.matches("\\W*\\d+\\W*;.*") ? ';' : header.matches("\\W*\\d+\\W*,\\W*\\d.*") ? ',' : ' ';
        String hint = options.hints().getOrDefault("decimal", "");
        // Notes and names say nothing about how numbers are written.
        List<String> numbers = body.stream()
                .map(line -> split(line, 0))
                .filter(fields -> fields.stream().allMatch(Fields::looksNumeric))
                .flatMap(List::stream)
                .toList();
        pointMayGroup = (hint.equals("comma") || hint.isEmpty() && separator == ';')
                && numbers.stream().filter(Fields::hasPoint).allMatch(GROUPING_POINT.asMatchPredicate());
        comma = switch (hint) {
            case "comma" -> Comma.DECIMAL;
            case "point" -> Comma.GROUPS;
            default -> infer(numbers);
        };
    }

    private static Comma infer(List<String> numbers) {
        boolean decimalPoint = numbers.stream().anyMatch(Fields::hasPoint);
        boolean decimalComma = numbers.stream()
                .anyMatch(DECIMAL_COMMA
                        .asMatchPredicate()
                        .and(GROUPING_COMMAS.asMatchPredicate().negate()));
        return decimalComma == decimalPoint ? Comma.UNKNOWN : decimalComma ? Comma.DECIMAL : Comma.GROUPS;
    }

    private static boolean hasPoint(String field) {
        return field.indexOf('.') >= 0 && field.length() > 1;
    }

    /** Whether a field is missing, or has the characters of a number. */
    static boolean looksNumeric(String field) {
        return MissingValues.is(field)
                || field.chars().anyMatch(Character::isDigit)
                        && field.chars().allMatch(c -> "0123456789.,+-−eE '’\u00A0\u202F\u2009".indexOf(c) >= 0);
    }

    /** The fields of a row of which so many are needed. Empty cells beyond those are dropped. */
    List<String> split(Line line, int needed) {
        String content = line.content();
        List<String> fields;
        if (separator == ' ') {
            fields = splitAtSpaces(content, needed);
        } else {
            fields = separator == ';' ? trimmed(Arrays.stream(content.split(";", -1))) : splitAtCommas(content);
        }
        int end = fields.size();
        while (end > needed && fields.get(end - 1).isEmpty()) {
            end--;
        }
        return fields.subList(0, end);
    }

    private static List<String> splitAtSpaces(String content, int needed) {
        List<String> words = trimmed(SPACES.splitAsStream(content)).stream()
                .map(word -> word.endsWith(",") ? word.substring(0, word.length() - 1) : word)
                .filter(word -> !word.isEmpty())
                .toList();
        if (words.size() != needed && content.indexOf('\t') >= 0) {
            // Tabs may be the only separators, around an empty cell or a number such as "1 234".
            List<String> cells = trimmed(Arrays.stream(content.strip().split("\t", -1)));
            if (cells.size() == needed
                    && cells.stream().allMatch(cell -> ungrouped(cell).indexOf(' ') < 0)) {
                return cells;
            }
        }
        return words.size() == 1 && needed > 2 ? splitAtCommas(content) : words;
    }

    private static List<String> splitAtCommas(String content) {
        List<String> fields = new ArrayList<>();
        for (Matcher field = COMMA_OUTSIDE_QUOTES.matcher(content); field.find(); ) {
            fields.add((field.group(1) == null ? field.group(2) : field.group(1)).strip());
            if (field.end() == content.length()) {
                break;
            }
        }
        return fields;
    }

    private static List<String> trimmed(Stream<String> fields) {
        return fields.map(
                        field -> field.replace("\"", "").replace('\u00A0', ' ').strip())
                .toList();
    }

    private static String ungrouped(String field) {
        return GROUP_SPACE.matcher(field).replaceAll("");
    }

    /** The number in a field; NaN if it is missing. */
    double number(String field) throws Unreadable {
        if (MissingValues.is(field)) {
            return Double.NaN;
        }
        if (pointMayGroup && GROUPING_POINT.matcher(field).matches()) {
            throw new Unreadable(
                    "\"" + field + "\" is ambiguous: its point may mark decimals or thousands.",
                    "Give --decimal point, or write the numbers without marks between thousands.");
        }
        OptionalDouble plain = Numbers.parse(field);
        if (plain.isPresent()) {
            return plain.getAsDouble();
        }
        String text = ungrouped(field).replace('−', '-');
        boolean couldGroup = GROUPING_COMMAS.matcher(text).matches();
        boolean couldBeDecimal = DECIMAL_COMMA.matcher(text).matches();
        if (couldGroup && (comma == Comma.GROUPS || !couldBeDecimal)) {
            text = text.replace(",", "");
        } else if (couldBeDecimal && comma == Comma.DECIMAL) {
            text = text.replace(',', '.');
        } else if (couldBeDecimal) {
            throw new Unreadable(
                    "\"" + field + "\" is ambiguous: its comma may mark decimals, thousands or the next value.",
                    "Say how decimals are written, with --decimal comma or --decimal point.");
        }
        return Numbers.parse(text)
                .orElseThrow(() -> new Unreadable(
                        "\"" + (field.length() > 30 ? field.substring(0, 30) + "…" : field) + "\" is not a number.",
                        "Correct it, or write NA for a missing value."));
    }
}
