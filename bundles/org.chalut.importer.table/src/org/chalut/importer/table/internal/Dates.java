package org.chalut.importer.table.internal;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.importer.ImportOptions;
import org.chalut.text.MissingValues;
import org.chalut.text.Words;

/** Turns a column of dates into ISO text. The order of day and month is the user's, or the one that the column proves. */
final class Dates {
    private static final String TIME = "(?:[t ]\\s*(?<time>\\d{1,2}:\\d\\d.*))?";
    private static final String NAME = "(?<month>\\p{L}{3,9})\\.?";
    private static final Pattern IN_DIGITS =
            Pattern.compile("(?<day>\\d\\d?)([-/.])(?<month>\\d\\d?)\\2(?<year>\\d{4}|\\d\\d)" + TIME);
    private static final List<Pattern> FORMS = List.of(
            Pattern.compile("(?<year>\\d{4})([-/.])(?<month>\\d\\d?)\\2(?<day>\\d\\d?)" + TIME),
            IN_DIGITS,
            Pattern.compile(
                    "(?<day>\\d\\d?)(?:er|st|nd|rd|th)?[-/. ]*" + NAME + "[-/, ]*(?<year>\\d{4}|\\d\\d)" + TIME),
            Pattern.compile(NAME + "[-/ ]+(?<day>\\d\\d?)(?:st|nd|rd|th)?[-/, ]+(?<year>\\d{4})" + TIME));
    private static final Pattern COMPACT = Pattern.compile("(?<year>[12]\\d{3})(?<month>\\d\\d)(?<day>\\d\\d)" + TIME);
    private static final Pattern WITHOUT_YEAR = Pattern.compile("(\\d{0,2})[-/. ]*" + NAME + "[-/ ]*(\\d{0,2})");
    private static final List<String> MONTHS = List.of(
            "january janvier",
            "february fevrier",
            "march mars",
            "april avril",
            "may mai",
            "june juin",
            "july juillet",
            "august aout",
            "september septembre",
            "october octobre",
            "november novembre",
            "december decembre");
    private static final LocalDate SPREADSHEET_DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final String SETTLE = "Say which with --dates dmy or --dates mdy.";
    private static final int LONGEST = 40;

    private Dates() {}

    private static Optional<Matcher> match(String field) {
        if (field.length() < 6 || field.length() > LONGEST) {
            return Optional.empty();
        }
        String text = Words.plain(field);
        return FORMS.stream()
                .map(form -> form.matcher(text))
                .filter(Matcher::matches)
                .filter(date -> month(date) >= 0)
                .findFirst();
    }

    static boolean looksLikeDate(String field) {
        return match(field).isPresent();
    }

    /** The number of a month that is written in letters, or -1. */
    static int monthNamed(String field) {
        String name = Words.folded(field);
        int[] found = IntStream.rangeClosed(1, 12)
                .filter(month -> (" " + MONTHS.get(month - 1)).contains(" " + name))
                .toArray();
        return found.length == 1 && name.length() >= 3 ? found[0] : -1;
    }

    /** A day with no year, such as "10-Apr" or "Mar28". */
    static Optional<MonthDay> dayOfMonth(String field) {
        Matcher date = WITHOUT_YEAR.matcher(Words.plain(field));
        int month = date.matches() ? monthNamed(date.group("month")) : -1;
        int day = month < 0 || date.group(1).isEmpty() == date.group(3).isEmpty()
                ? 0
                : Integer.parseInt(date.group(1) + date.group(3));
        return day < 1 || day > Month.of(month).maxLength() ? Optional.empty() : Optional.of(MonthDay.of(month, day));
    }

    /** Whether a field is a date when its header says so: 20010413, or a spreadsheet's count of days. */
    static boolean isBareDate(String field) {
        return COMPACT.matcher(field).matches() || field.matches("[1-7]\\d{4}");
    }

    private static int month(Matcher date) {
        String name = date.group("month");
        return Character.isDigit(name.charAt(0)) ? Integer.parseInt(name) : monthNamed(name);
    }

    /** The ISO text of each distinct field of a column. */
    static Map<String, String> read(Sheet sheet, int[] rows, int column, ImportOptions options) {
        Map<String, Integer> firstRows = new LinkedHashMap<>();
        Arrays.stream(rows).forEach(row -> firstRows.putIfAbsent(sheet.text(row, column), row));
        String hint = options.hints().getOrDefault("dates", "");
        if (!List.of("", "dmy", "mdy").contains(hint)) {
            throw new Refusal(Place.WHOLE, "There is no order of dates " + Sheet.quoted(hint) + ".", SETTLE);
        }
        Set<String> orders = new HashSet<>();
        firstRows.keySet().stream()
                .flatMap(field -> match(field).stream())
                .filter(date -> date.pattern() == IN_DIGITS)
                .forEach(date -> {
                    if (Integer.parseInt(date.group("day")) > 12 != month(date) > 12) {
                        orders.add(month(date) > 12 ? "mdy" : "dmy");
                    }
                });
        String order = hint.isEmpty() && orders.size() == 1 ? orders.iterator().next() : hint;
        Map<String, String> dates = new HashMap<>();
        firstRows.forEach((field, row) -> {
            try {
                dates.put(field, MissingValues.is(field) ? "" : iso(field, order));
            } catch (DateTimeException fault) {
                boolean ambiguous = fault.getMessage().isEmpty();
                sheet.error(
                        row,
                        Sheet.quoted(field)
                                + (ambiguous
                                        ? " is ambiguous: either the day or the month could come first."
                                        : " is not a full and valid date."),
                        ambiguous ? SETTLE : "Write it as 2001-04-13, with all four digits of the year.");
                dates.put(field, "");
            }
        });
        firstRows.keySet().stream()
                .filter(field -> field.length() == 5 && isBareDate(field))
                .findFirst()
                .ifPresent(field -> sheet.warning(
                        firstRows.get(field),
                        Sheet.quoted(field) + " is read as a spreadsheet's count of days: " + dates.get(field) + ".",
                        "If that is wrong, write the dates in full."));
        return dates;
    }

    /** An ambiguous date throws an exception with an empty message. */
    private static String iso(String field, String order) {
        if (field.length() == 5 && isBareDate(field)) {
            return SPREADSHEET_DAY_ZERO.plusDays(Integer.parseInt(field)).toString();
        }
        Matcher date = match(field)
                .or(() -> Optional.of(COMPACT.matcher(field)).filter(Matcher::matches))
                .filter(found -> found.group("year").length() == 4)
                .orElseThrow(() -> new DateTimeException("unreadable"));
        int day = Integer.parseInt(date.group("day"));
        int month = month(date);
        if (date.pattern() == IN_DIGITS && order.isEmpty() && day != month) {
            throw new DateTimeException("");
        }
        boolean swap = date.pattern() == IN_DIGITS && order.equals("mdy");
        String time = Objects.toString(date.group("time"), "").toUpperCase(Locale.ROOT);
        return LocalDate.of(Integer.parseInt(date.group("year")), swap ? day : month, swap ? month : day)
                + (time.matches("(0?0:00(:00)?)?") ? "" : (time.charAt(1) == ':' ? "T0" : "T") + time);
    }
}
