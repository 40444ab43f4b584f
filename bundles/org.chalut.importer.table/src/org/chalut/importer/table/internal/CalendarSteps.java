package org.chalut.importer.table.internal;

import java.time.Month;
import java.time.Year;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Role;
import org.chalut.text.Limits;
import org.chalut.text.Words;

/**
 * Keeps the steps of a season in the order of time where the calendar starts again within it. They are numbered on, so
 * that the January after month 12 is month 13.
 */
final class CalendarSteps {
    private static final Map<String, Integer> IN_A_YEAR = Map.of("quarter", 4, "month", 12, "week", 52, "day", 365);
    private static final int SHORTEST_MONTH = 28;
    private static final int LONGEST_MONTH = 31;

    private final Frame frame;
    private final Sheet sheet;
    private final int[] rows;
    private final List<Keys> given;
    private final boolean guided;
    private final Optional<Keys> season;
    private final Optional<Keys> year;
    private final Map<Integer, Integer> steps = new HashMap<>();
    private String name;
    private int period;

    /** For the axes of a table, in their usual order. */
    CalendarSteps(Frame frame, List<Keys> given, List<Role> wanted) {
        this.frame = frame;
        this.sheet = frame.sheet();
        this.rows = frame.rows();
        this.given = given;
        guided = Steps.areWanted(wanted);
        season = find(Steps.SEASON);
        year = find(Axis.YEAR);
    }

    private Optional<Keys> find(String axis) {
        return given.stream().filter(keys -> keys.name.equals(axis)).findFirst();
    }

    /** The axes to use in place of the given ones; empty if those are right, or are no steps. */
    Optional<List<Keys>> axes() {
        List<Keys> within = given.stream()
                .filter(keys -> IN_A_YEAR.containsKey(keys.name) || keys.name.equals(Steps.STEP))
                .toList();
        if (within.isEmpty()
                || season.or(() -> year).map(Keys::count).orElse(1) > Limits.DATASETS
                || within.size() + season.stream().count() + year.stream().count() < given.size()
                || !guided && (within.size() > 1 || within.getFirst().name.equals("quarter"))) {
            return Optional.empty();
        }
        Keys last = within.getLast();
        name = last.name;
        if (!readSteps(last)) {
            warnOfLabelsOutOfOrder(last);
            return Optional.empty();
        } else if (year.isPresent()
                && Arrays.stream(rows)
                        .anyMatch(row -> !WideKey.isYear(year.get().number(row)))) {
            return Optional.empty();
        }
        boolean recounted = within.size() > 1 && countDaysOfTheYear();
        int highest = Collections.max(steps.values());
        period = !IN_A_YEAR.containsKey(name)
                        || steps.containsValue(0)
                        || highest > IN_A_YEAR.get(name) + (name.matches("week|day") ? 1 : 0)
                ? 0
                : Math.max(highest, IN_A_YEAR.get(name));
        Optional<Keys> seasons = season.or(() -> year);
        List<int[]> groups = seasons.map(keys -> keys.groups(rows)).orElse(List.of(rows));
        boolean changed;
        if (season.isPresent() && year.isPresent()) {
            groups.forEach(group ->
                    numberOn(group, Arrays.stream(group).map(this::yearOf).min().orElseThrow()));
            changed = true;
        } else {
            changed = followRows(groups);
            if (!changed && year.isPresent() && period > 0) {
                Optional<Keys> joined = joinYears();
                changed = joined.isPresent();
                seasons = changed ? joined : seasons;
            }
        }
        boolean namesInOrder = Double.isNaN(last.number(rows[0])) && groups.size() == 1 && isEven(rows);
        if (!changed && !recounted && within.size() == 1 && !Double.isNaN(last.number(rows[0]))
                || namesInOrder && within.size() == 1) {
            return Optional.empty();
        }
        return Optional.of(
                Stream.concat(seasons.stream(), Stream.of(Keys.numbered(frame, name, Keys.Form.NUMBERS, steps::get)))
                        .toList());
    }

    private boolean readSteps(Keys keys) {
        for (int row : rows) {
            double number = wholeOrMonth(keys, row);
            if (!(number >= 0 && number % 1 == 0 && number < Limits.KEYS)) {
                return false;
            }
            steps.put(row, (int) number);
        }
        return true;
    }

    /** Labels take the order in which they first appear, which a later season may not have. */
    private void warnOfLabelsOutOfOrder(Keys keys) {
        Map<String, Integer> places = new HashMap<>();
        Arrays.stream(rows).forEach(row -> places.putIfAbsent(keys.label(row), places.size()));
        for (int[] group :
                season.or(() -> year).map(seasons -> seasons.groups(rows)).orElse(List.of())) {
            IntStream.range(1, group.length)
                    .filter(i -> Double.isNaN(keys.number(group[i]))
                            && places.get(keys.label(group[i])) < places.get(keys.label(group[i - 1])))
                    .findFirst()
                    .ifPresent(i -> sheet.warning(
                            group[i],
                            "The " + name + " " + Sheet.quoted(keys.label(group[i]))
                                    + " is put before the one above it, in the order in which they first appear.",
                            "Number the steps of each season."));
        }
    }

    private static double wholeOrMonth(Keys keys, int row) {
        return Double.isNaN(keys.number(row)) && keys.name.equals("month")
                ? Dates.monthNamed(keys.label(row))
                : keys.number(row);
    }

    /** Turns the days of several months into days of the year. Days that are counted on stay as they are. */
    private boolean countDaysOfTheYear() {
        Optional<Keys> month = find("month").filter(keys -> name.equals("day") && keys.count() > 1);
        if (month.isEmpty()
                || Collections.max(steps.values()) > LONGEST_MONTH
                || isEven(rows)
                || Arrays.stream(rows)
                        .mapToDouble(row -> wholeOrMonth(month.get(), row))
                        .anyMatch(number -> !(number >= 1 && number <= 12))) {
            return false;
        }
        steps.replaceAll((row, day) -> day
                - 1
                + Month.of((int) wholeOrMonth(month.get(), row))
                        .firstDayOfYear(year.isPresent() && Year.isLeap(yearOf(row))));
        sheet.note(frame.headerRow(), "The months and days are read as days of the year.", "");
        return true;
    }

    private boolean isEven(int[] group) {
        return IntStream.range(1, group.length).allMatch(i -> steps.get(group[i]) == steps.get(group[i - 1]) + 1);
    }

    private int yearOf(int row) {
        return (int) year.orElseThrow().number(row);
    }

    private int lengthOf(int calendarYear) {
        return period == 0
                ? 0
                : name.equals("day")
                        ? Year.of(calendarYear).length()
                        : Arrays.stream(rows)
                                .filter(row -> yearOf(row) == calendarYear)
                                .map(row -> steps.get(row))
                                .filter(step -> step <= period)
                                .reduce(IN_A_YEAR.get(name), Math::max);
    }

    private void numberOn(int[] group, int firstYear) {
        Map<Integer, Integer> offsets = new HashMap<>();
        Arrays.stream(group)
                .map(this::yearOf)
                .distinct()
                .forEach(own -> offsets.put(
                        own, IntStream.range(firstYear, own).map(this::lengthOf).sum()));
        Arrays.stream(group).forEach(row -> steps.merge(row, offsets.get(yearOf(row)), Integer::sum));
    }

    /** With no year to tell, the order of the rows shows where the calendar starts again. Returns whether it does. */
    private boolean followRows(List<int[]> groups) {
        boolean changed = false;
        for (int[] listed : groups) {
            int[] backwards = IntStream.range(0, listed.length)
                    .map(i -> listed[listed.length - 1 - i])
                    .toArray();
            int[] group = falls(backwards).length < falls(listed).length ? backwards : listed;
            int[] falls = falls(group);
            int restart = falls.length == 1 ? restartAfter(group, falls[0]) : 0;
            if (restart > 0) {
                sheet.note(
                        group[falls[0]],
                        "The season runs on from " + name + " " + steps.get(group[falls[0] - 1]) + " to " + name + " "
                                + steps.get(group[falls[0]]) + ", which is numbered "
                                + (steps.get(group[falls[0]]) + restart) + ", and so on.",
                        "If that is wrong, list the rows in the order of time.");
                Arrays.stream(group).skip(falls[0]).forEach(row -> steps.merge(row, restart, Integer::sum));
                changed = true;
            } else if (year.isEmpty() && period > 0 && (falls.length > 0 || startOfSeason(group) > 0)) {
                sheet.warning(
                        frame.headerRow(),
                        "The steps are put in the order of the " + name
                                + "s, although the season may run over New Year.",
                        "List the rows in the order of time, or add a column year.");
            } else if (falls(listed).length > 0) {
                sheet.note(frame.headerRow(), "The rows are sorted by " + name + ".", "");
            }
        }
        return changed;
    }

    private int[] falls(int[] group) {
        return IntStream.range(1, group.length)
                .filter(i -> steps.get(group[i]) < steps.get(group[i - 1]))
                .toArray();
    }

    /** After how many steps the count starts again at a fall; 0 if the rows are more likely just out of order. */
    private int restartAfter(int[] group, int fall) {
        int before = steps.get(group[fall - 1]);
        int cycle = name.equals("day") && before <= LONGEST_MONTH
                ? Math.max(before, SHORTEST_MONTH)
                : Math.max(before, IN_A_YEAR.getOrDefault(name, 0));
        int across = cycle - before + steps.get(group[fall]);
        int closed = steps.get(group[0]) - steps.get(group[group.length - 1]);
        // Days that all follow each other once they are sorted are a count of days, and no calendar.
        return period > 0 && across <= closed && (closed > 1 || !name.equals("day")) ? cycle : 0;
    }

    /** The step after the longest break within the calendar year, if the break over New Year is shorter; or else 0. */
    private int startOfSeason(int[] group) {
        int[] used = Arrays.stream(group).map(steps::get).sorted().distinct().toArray();
        int start = 0;
        int longest = period - used[used.length - 1] + used[0];
        for (int i = 1; i < used.length; i++) {
            if (used[i] - used[i - 1] > longest) {
                longest = used[i] - used[i - 1];
                start = used[i];
            }
        }
        return start;
    }

    /** The seasons, each named after the year in which it starts, if they run over New Year. */
    private Optional<Keys> joinYears() {
        int[] times = Arrays.stream(rows)
                .map(row -> yearOf(row) * period + steps.get(row) - 1)
                .sorted()
                .toArray();
        int[] gaps = IntStream.range(1, times.length)
                .map(i -> times[i] - times[i - 1])
                .toArray();
        IntPredicate crosses = i -> times[i] / period != times[i + 1] / period;
        int longestWithin = IntStream.range(0, gaps.length)
                .filter(crosses.negate())
                .map(i -> gaps[i])
                .max()
                .orElse(1);
        int shortestAcross = IntStream.range(0, gaps.length)
                .filter(crosses)
                .map(i -> gaps[i])
                .min()
                .orElse(Integer.MAX_VALUE);
        boolean single = times[times.length - 1] - times[0] < period && shortestAcross <= longestWithin;
        int start = single ? times[0] % period + 1 : startOfSeason(rows);
        Map<Integer, Integer> seasons = new HashMap<>();
        Arrays.stream(rows).forEach(row -> seasons.put(row, yearOf(row) - (steps.get(row) < start ? 1 : 0)));
        Keys joined = Keys.numbered(frame, Steps.SEASON, Keys.Form.NUMBERS, seasons::get);
        List<int[]> groups = joined.groups(rows);
        if (groups.stream()
                .allMatch(group ->
                        Arrays.stream(group).map(this::yearOf).distinct().count() == 1)) {
            if (shortestAcross == 1) {
                sheet.warning(
                        frame.headerRow(),
                        "Each calendar year is taken as a season, although the rows go on over New Year.",
                        "If the seasons have other limits, add a column season.");
            }
            return Optional.empty();
        }
        groups.forEach(group -> numberOn(group, seasons.get(group[0])));
        sheet.warning(
                frame.headerRow(),
                "A season is taken to start in " + name + " " + start
                        + " and to run over New Year. It has the number of its first year, and its " + name
                        + "s are numbered on.",
                "To take each calendar year as a season, give --column \""
                        + frame.headers().stream()
                                .filter(header -> Words.folded(header).matches("year|yr|annee|an"))
                                .findFirst()
                                .orElse("HEADER")
                        + "=season\".");
        return Optional.of(joined);
    }
}
