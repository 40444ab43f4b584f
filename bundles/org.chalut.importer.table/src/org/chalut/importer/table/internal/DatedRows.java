package org.chalut.importer.table.internal;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.importer.table.internal.Heading.Content;
import org.chalut.importer.table.internal.Heading.Use;
import org.chalut.importer.table.internal.Vocabulary.Term;
import org.chalut.text.Limits;

/** Numbers the steps of a table that has a row for each: by their dates if they have any, and otherwise as they come. */
final class DatedRows {
    private static final int LONGEST_YEAR = 366;
    /** Months and periods of ten days differ in length by less than this factor. */
    private static final double NEARLY_EVEN = 1.4;

    private final Columns columns;
    private final Frame frame;
    private final Sheet sheet;
    private final List<Role> wanted;
    private final Optional<Heading> label;
    private final Map<Integer, LocalDate> dates = new HashMap<>();

    DatedRows(Columns columns, List<Role> wanted) {
        this.columns = columns;
        this.frame = columns.frame;
        this.sheet = frame.sheet();
        this.wanted = wanted;
        label = Steps.labelOf(columns);
        label.map(columns::texts).ifPresent(this::readDates);
    }

    private void readDates(IntFunction<String> texts) {
        boolean leap = Arrays.stream(frame.rows())
                .anyMatch(row -> Dates.dayOfMonth(texts.apply(row)).equals(Optional.of(MonthDay.of(2, 29))));
        LocalDate previous = null;
        for (int row : frame.rows()) {
            String text = texts.apply(row);
            Optional<MonthDay> day = Dates.dayOfMonth(text);
            if (label.orElseThrow().content() == Content.DATES && !text.isEmpty()) {
                dates.put(row, LocalDate.parse(text.substring(0, 10)));
            } else if (text.matches("\\d{4}-(0[1-9]|1[0-2])")) {
                dates.put(row, LocalDate.parse(text + "-01"));
            } else if (day.isPresent()) {
                // With no year, a day is the one nearest to that of the row above. Only 29 February shows a leap year.
                LocalDate near = previous != null
                        ? previous
                        : day.get().atYear((leap ? 2004 : 2002) - (day.get().getMonthValue() > 2 ? 1 : 0));
                previous = IntStream.of(-1, 0, 1)
                        .mapToObj(shift -> day.get().atYear(near.getYear() + shift))
                        .min(Comparator.comparingLong(date -> Math.abs(ChronoUnit.DAYS.between(near, date))))
                        .orElseThrow();
                dates.put(row, previous);
            }
        }
    }

    /** The axis of seasons, if there is one, and that of the steps. */
    List<Keys> axes() {
        boolean dated = dates.size() == frame.rows().length;
        if (columns.isAxis(Steps.SEASON)
                || dated
                        && ChronoUnit.DAYS.between(Collections.min(dates.values()), Collections.max(dates.values()))
                                < LONGEST_YEAR) {
            // One season may run over New Year.
            columns.change(
                    heading -> heading.use() == Use.AXIS && heading.name().equals(Axis.YEAR),
                    heading -> heading.as(Use.QUANTITY, heading.name()));
        }
        List<Keys> axes = new ArrayList<>(columns.axes());
        List<int[]> seasons =
                axes.isEmpty() ? List.of(frame.rows()) : axes.getFirst().groups(frame.rows());
        warnOfGroups(seasons);
        if (dated) {
            axes.add(byDate(seasons));
        } else {
            sheet.note(
                    frame.headerRow(),
                    "The rows are taken as consecutive steps of " + (axes.isEmpty() ? "one season." : "their season."),
                    "");
            if (2 * dates.size() >= frame.rows().length) {
                Arrays.stream(frame.rows())
                        .filter(row -> !dates.containsKey(row))
                        .findFirst()
                        .ifPresent(row -> sheet.warning(
                                row,
                                "This row has no date, so the dates of the others are not used.",
                                "Give its date."));
            }
            axes.add(consecutive(seasons));
        }
        return axes;
    }

    /** Warns if a column numbers the steps evenly, although their dates are not evenly spaced. */
    void compareWith(Heading steps) {
        Keys keys = columns.keys(steps);
        int[] rows = dates.keySet().stream()
                .sorted(Comparator.comparingDouble(keys::number))
                .mapToInt(row -> row)
                .toArray();
        DoubleSummaryStatistics daysInAStep = IntStream.range(1, rows.length)
                .mapToDouble(i -> ChronoUnit.DAYS.between(dates.get(rows[i - 1]), dates.get(rows[i]))
                        / (keys.number(rows[i]) - keys.number(rows[i - 1])))
                .summaryStatistics();
        if (steps.name().matches("step|day") && daysInAStep.getMax() > NEARLY_EVEN * daysInAStep.getMin()) {
            sheet.warning(
                    frame.headerRow(),
                    "The steps follow the column " + Sheet.quoted(steps.header())
                            + ", and not the dates, which are spaced differently.",
                    "If natural mortality matters, follow the dates with --column \"" + steps.header() + "=ignore\".");
        }
    }

    /** Sites or species below each other would pass for one long season. */
    private void warnOfGroups(List<int[]> seasons) {
        for (Heading heading : columns.of(Use.QUANTITY)) {
            Predicate<int[]> isBlock = rows -> rows.length > 1 && rows[rows.length - 1] - rows[0] < rows.length;
            if (heading.term().equals(Term.OTHER)
                    && heading.content() != Content.DATES
                    && columns.keys(heading).count() <= Limits.DATASETS
                    && seasons.stream()
                            .map(columns.keys(heading)::groups)
                            .anyMatch(groups -> groups.size() > 1
                                    && groups.stream()
                                            .allMatch(
                                                    heading.content() == Content.NUMBERS
                                                            ? isBlock
                                                            : rows -> rows.length > 1))) {
                sheet.warning(
                        frame.headerRow(),
                        "Rows that differ in " + Sheet.quoted(heading.header()) + " are taken as steps of one season.",
                        "If they are separate depletions, give --column \"" + heading.header() + "=season\".");
            }
        }
    }

    private Keys consecutive(List<int[]> seasons) {
        Map<Integer, Integer> steps = new HashMap<>();
        seasons.forEach(rows -> IntStream.range(0, rows.length).forEach(i -> steps.put(rows[i], i + 1)));
        return Keys.numbered(frame, Steps.STEP, Keys.Form.NUMBERS, steps::get);
    }

    private Keys byDate(List<int[]> given) {
        IntFunction<String> texts = columns.texts(label.orElseThrow());
        Comparator<Integer> inTime =
                Comparator.<Integer, LocalDate>comparing(dates::get).thenComparing(texts::apply);
        List<int[]> seasons = given.stream()
                .map(rows -> Arrays.stream(rows)
                        .boxed()
                        .sorted(inTime)
                        .mapToInt(row -> row)
                        .toArray())
                .toList();
        if (!Arrays.deepEquals(given.toArray(), seasons.toArray())) {
            sheet.note(frame.headerRow(), "The rows are sorted by their dates.", "");
        }
        boolean monthly =
                dates.values().stream().map(LocalDate::getDayOfMonth).distinct().count() == 1
                        || dates.values().stream().allMatch(date -> date.getDayOfMonth() == date.lengthOfMonth());
        IntUnaryOperator time = row -> monthly
                ? 12 * dates.get(row).getYear() + dates.get(row).getMonthValue()
                : (int) dates.get(row).toEpochDay();
        int[] gaps = seasons.stream()
                .flatMapToInt(rows -> IntStream.range(1, rows.length)
                        .map(i -> time.applyAsInt(rows[i]) - time.applyAsInt(rows[i - 1])))
                .sorted()
                .toArray();
        if (gaps.length == 0 || gaps[gaps.length - 1] <= NEARLY_EVEN * gaps[0]) {
            sheet.note(frame.headerRow(), "The rows are taken as consecutive steps.", "");
            return consecutive(seasons);
        }
        int step = gaps[0];
        if (step == 0 || Arrays.stream(gaps).anyMatch(gap -> gap % step != 0) || !canAddSteps()) {
            sheet.warning(
                    frame.headerRow(),
                    "The dates are unevenly spaced, and the rows are taken as consecutive steps: no fish die between them.",
                    "If natural mortality matters, give a row to each step, with a catch of 0 if it was closed.");
            return consecutive(seasons);
        }
        String length = step + (monthly ? " month" : " day") + (step > 1 ? "s" : "");
        sheet.warning(
                frame.headerRow(),
                "The dates are unevenly spaced. A step is taken to last " + length + ", and the steps with no row, "
                        + Arrays.stream(gaps).map(gap -> gap / step - 1).sum()
                        + " in all, are added with a catch of 0.",
                "Give natural mortality for a step of " + length
                        + ". To take the rows as consecutive steps, give --column \""
                        + label.orElseThrow().header() + "=ignore\".");
        Map<Integer, Integer> steps = new HashMap<>();
        seasons.forEach(rows -> Arrays.stream(rows)
                .forEach(row -> steps.put(row, 1 + (time.applyAsInt(row) - time.applyAsInt(rows[0])) / step)));
        return Keys.numbered(frame, Steps.STEP, Keys.Form.RANGE, steps::get);
    }

    /** Closed steps matter only where fish die in them, and a table that gives M row by row has none for them. */
    private boolean canAddSteps() {
        return (wanted.isEmpty() || wanted.contains(Roles.STEP_MORTALITY))
                && columns.of(Use.QUANTITY).stream()
                        .flatMap(heading -> Steps.byStep(heading.term(), heading.name()).stream())
                        .allMatch(List.of(Roles.STEP_CATCH, Roles.STEP_EFFORT, Roles.STEP_INDEX)::contains);
    }
}
