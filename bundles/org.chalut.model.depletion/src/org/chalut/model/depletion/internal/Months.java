package org.chalut.model.depletion.internal;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.Unused;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;

/**
 * A fishery by calendar month, from the trips of a reference fleet (Robert 2008). Months are counted from January of
 * the first year, and the arrays hold whole years.
 *
 * @param covered from the month of the first trip to that of the last
 * @param landed the fleet's catch, in kg
 * @param effort the fleet's days at sea
 * @param catches the whole fishery's catch in numbers; NaN outside the covered months, or if its year's total is unknown
 * @param index numbers caught in a day; NaN without effort
 */
record Months(int firstYear, Span covered, double[] landed, double[] effort, double[] catches, double[] index) {
    static final int IN_YEAR = 12;
    static final Role TRIPS = Role.of("trips", "Fishing trips", "").forTablesWith("vessel", "start", "end");
    static final Role WEIGHTS =
            Role.of("individual-weight", "Individual weight", "kg").within(0, Double.POSITIVE_INFINITY);

    private static final double KG_IN_TONNE = 1000;
    private static final int LONGEST_USUAL_TRIP = 366;

    private record Trip(YearMonth month, long days, double kg) {}

    /**
     * Sums the trips by month, and raises them to the fishery.
     *
     * @throws Refusal with all the faults of the data
     */
    static Months read(Inputs inputs, boolean bothDays, Findings findings) {
        List<Trip> trips = trips(inputs.dataset(TRIPS).orElseThrow(), bothDays, findings);
        Dataset weights = inputs.dataset(WEIGHTS).orElseThrow();
        Dataset totals = inputs.dataset(Roles.CATCH).orElseThrow();
        requireAxes(weights, List.of(List.of("month"), List.of(Axis.YEAR, "month")), findings);
        requireAxes(totals, List.of(List.of(Axis.YEAR)), findings);
        findings.refuseIfErrors();
        YearMonth first =
                trips.stream().map(Trip::month).min(Comparator.naturalOrder()).orElseThrow();
        YearMonth last =
                trips.stream().map(Trip::month).max(Comparator.naturalOrder()).orElseThrow();
        int size = IN_YEAR * (last.getYear() - first.getYear() + 1);
        Months months = new Months(
                first.getYear(),
                new Span(first.getMonthValue() - 1, size - IN_YEAR + last.getMonthValue() - 1),
                new double[size],
                new double[size],
                new double[size],
                new double[size]);
        for (Trip trip : trips) {
            months.landed[months.position(trip.month)] += trip.kg;
            months.effort[months.position(trip.month)] += trip.days;
        }
        for (int january = 0; january < size; january += IN_YEAR) {
            months.raise(
                    january, new StepTable(totals, totals.table()), new StepTable(weights, weights.table()), findings);
        }
        findings.refuseIfErrors();
        Unused.outside(List.of(totals, weights), Axis.YEAR, new Span(first.getYear(), last.getYear()), findings);
        Unused.keys(
                        weights.table(),
                        "month",
                        month -> IntStream.range(0, size)
                                .anyMatch(i -> i % IN_YEAR + 1 == month && months.landed[i] > 0))
                .ifPresent(idle -> findings.note(
                        Place.dataset(weights.name()),
                        "Its values for month " + idle + " are not used, as no trip caught anything then.",
                        ""));
        return months;
    }

    /** Reports a dataset that is not one column of numbers on one of these lists of numeric axes. */
    static void requireAxes(Dataset dataset, List<List<String>> allowed, Findings findings) {
        Table table = dataset.table();
        if (!allowed.contains(table.axes().stream().map(Axis::name).toList())
                || !table.axes().stream().allMatch(Axis::isNumeric)
                || table.columns().size() > 1
                || !table.columns().getFirst().isNumeric()) {
            findings.error(
                    Place.dataset(dataset.name()),
                    "It must be one column of numbers by "
                            + allowed.stream()
                                    .map(axes -> String.join(" and ", axes))
                                    .collect(Collectors.joining(", or by "))
                            + ", but it is " + table + ".",
                    "Import it again in that shape. Months are numbered from 1 to 12.");
        }
    }

    private static List<Trip> trips(Dataset dataset, boolean bothDays, Findings findings) {
        Table table = dataset.table();
        Place whole = Place.dataset(dataset.name());
        List<Column> weights = table.columns().stream()
                .filter(column -> column.isNumeric() && column.name().matches("catch(-.+)?"))
                .toList();
        if (weights.size() != 1
                || Stream.of("start", "end")
                        .anyMatch(name -> table.findColumn(name).isEmpty())) {
            throw new Refusal(
                    whole,
                    "Trips need the columns start and end, which are dates, and one column catch, a weight.",
                    "Name them so, and import them again.");
        }
        Column caught = weights.getFirst();
        Unused.columns(dataset, List.of("start", "end", caught.name())::contains, findings);
        // The unit may be the end of the name, as in "catch-kg".
        String unit = caught.unit().isEmpty() ? caught.name().replaceFirst("catch-?", "") : caught.unit();
        if (!unit.matches("|kg|t|tonnes")) {
            findings.error(whole, "Its catch is in \"" + unit + "\".", "Give it in kg or t.");
        }
        List<Trip> trips = new ArrayList<>();
        for (int row = 0; row < table.size(); row++) {
            Place place = Place.cell(dataset, row);
            try {
                LocalDate start = LocalDate.parse(table.column("start").text(row));
                long days = ChronoUnit.DAYS.between(
                        start, LocalDate.parse(table.column("end").text(row)));
                if (days < 0 || days > LONGEST_USUAL_TRIP) {
                    findings.error(
                            place,
                            days < 0 ? "The trip ends before it starts." : "The trip lasts more than a year.",
                            "Correct its dates.");
                } else if (days == 0 && !bothDays) {
                    findings.warning(
                            whole,
                            "Some trips end on the day they start. Their catch counts, but with no effort, so the index is too high.",
                            "Set both-days=true.");
                }
                trips.add(new Trip(
                        YearMonth.from(start.plusDays(days / 2)),
                        bothDays ? days + 1 : days,
                        caught.number(row) * (unit.startsWith("t") ? KG_IN_TONNE : 1)));
            } catch (DateTimeParseException unreadable) {
                findings.error(
                        place, "\"" + unreadable.getParsedString() + "\" is not a date.", "Write it as 2001-11-30.");
            }
            if (!(caught.number(row) >= 0)) {
                findings.error(
                        place,
                        "The catch is missing or negative.",
                        "Give it, as 0 if nothing was caught, or remove the trip.");
            }
        }
        return trips;
    }

    private void raise(int january, StepTable totals, StepTable weights, Findings findings) {
        String year = Integer.toString(month(january).getYear());
        double total = totals.at("", year) * KG_IN_TONNE;
        double fleet = Arrays.stream(landed, january, january + IN_YEAR).sum();
        if (fleet > 1.001 * total) {
            findings.warning(
                    totals.place("", year),
                    "The trips caught " + Amounts.of(fleet / KG_IN_TONNE) + " t, more than the whole fishery.",
                    "Check the units: kg for trips, t for the total.");
        }
        for (int i = january; i < january + IN_YEAR; i++) {
            String month = Integer.toString(i - january + 1);
            double weight = weights.at(year, month);
            if (landed[i] > 0 && !(weight > 0)) {
                findings.error(
                        weights.place(year, month),
                        "This month has catches but no weight.",
                        "Give the mean weight of an animal.");
            }
            double numbers = landed[i] == 0 ? 0 : landed[i] / weight;
            if (!covered.contains(i)) {
                catches[i] = Double.NaN;
            } else if (fleet > 0) {
                catches[i] = total * numbers / fleet;
            } else {
                catches[i] = total == 0 ? 0 : Double.NaN;
            }
            index[i] = effort[i] > 0 ? numbers / effort[i] : Double.NaN;
        }
    }

    int position(YearMonth month) {
        return IN_YEAR * (month.getYear() - firstYear) + month.getMonthValue() - 1;
    }

    YearMonth month(int position) {
        return YearMonth.of(firstYear, 1).plusMonths(position);
    }
}
