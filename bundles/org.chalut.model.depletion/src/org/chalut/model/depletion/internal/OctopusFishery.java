package org.chalut.model.depletion.internal;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.Inputs;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.numerics.RandomStreams;

/**
 * A simulated fishery on an annual species. Seasons open in November and last ten months. The main recruitment rises
 * with cold water in spring, and a reference fleet takes a fixed share of the catch.
 */
final class OctopusFishery {
    static final int FIRST_YEAR = 2001;
    static final int LAST_YEAR = 2013;
    static final double CATCHABILITY = 3e-5;

    private static final int YEARS = LAST_YEAR - FIRST_YEAR + 1;
    private static final int SEASON_MONTHS = 10;
    private static final double SD = 0.07;
    private static final double FLEET_SHARE = 0.015;
    private static final int TRIP_DAYS = 12;
    private static final double[] KG = {1.1, 1.3, 1.4, 1.2, 1.1, 1.2, 1.4, 1.5, 1.2, 0.6, 0.7, 0.9};

    private final RandomStreams random = new RandomStreams(2);
    private final double[] temperatures = new double[YEARS * Months.IN_YEAR];
    private final double[] tonnes = new double[YEARS];
    private final Map<Integer, Double> recruitments = new HashMap<>();
    private final List<Trip> trips = new ArrayList<>();

    private record Trip(int vessel, LocalDate start, LocalDate end, double kg) {}

    OctopusFishery() {
        Schedule schedule = Schedule.of(
                new Season("", List.of(), new double[SEASON_MONTHS], new double[0][]),
                0,
                1,
                Inputs.NONE,
                new Schedule.Settings(List.of(), List.of(), List.of(), true, List.of()),
                new Findings());
        // The season before the first fills the first months of the first year.
        for (int year = FIRST_YEAR - 1; year <= LAST_YEAR; year++) {
            RandomGenerator noise = random.of("year", year);
            double cold = 0.6 * noise.nextGaussian();
            for (int month = 0; year >= FIRST_YEAR && month < Months.IN_YEAR; month++) {
                double usual = 19.5 + 2 * Math.cos(2 * Math.PI * (month - 8) / Months.IN_YEAR);
                temperatures[(year - FIRST_YEAR) * Months.IN_YEAR + month] =
                        Math.rint(100 * (usual - cold + 0.2 * noise.nextGaussian())) / 100;
            }
            recruitments.put(year, 1e8 * Math.exp(0.5 * cold + 0.2 * noise.nextGaussian()));
            season(year, schedule);
        }
    }

    /** The true main recruitment of a season. */
    double recruitment(int year) {
        return recruitments.get(year);
    }

    private void season(int year, Schedule schedule) {
        RandomGenerator noise = random.of("season", year);
        double numbers = recruitment(year);
        double second = numbers * (0.2 + 0.25 * noise.nextDouble());
        for (int t = 0; t < SEASON_MONTHS; t++) {
            double caught = (0.16 + 0.14 * noise.nextDouble()) * numbers * schedule.catchSurvival(t);
            double next = schedule.next(t, numbers, caught, second) * Math.exp(SD * noise.nextGaussian());
            double index = CATCHABILITY * (numbers + next) / 2 * Math.exp(SD * noise.nextGaussian());
            YearMonth month = YearMonth.of(year, 11).plusMonths(t);
            if (month.getYear() >= FIRST_YEAR && month.getYear() <= LAST_YEAR) {
                double kg = caught * KG[month.getMonthValue() - 1];
                tonnes[month.getYear() - FIRST_YEAR] += kg / 1000;
                sail(month, FLEET_SHARE * kg, (int) Math.round(FLEET_SHARE * caught / index));
            }
            numbers = next;
        }
    }

    /** Shares a month's catch and days among trips, one for each vessel that is needed. */
    private void sail(YearMonth month, double kg, int days) {
        RandomGenerator noise = random.of("trips", month.getYear(), month.getMonthValue());
        int count = Math.ceilDiv(days, TRIP_DAYS);
        double[] luck = DoubleStream.generate(() -> 0.6 + noise.nextDouble())
                .limit(count)
                .toArray();
        double sum = Arrays.stream(luck).sum();
        for (int vessel = 0; vessel < count; vessel++) {
            LocalDate start = month.atDay(1 + (int) (20 * noise.nextDouble()));
            trips.add(new Trip(
                    vessel + 1, start, start.plusDays((days + vessel) / count), Math.rint(kg * luck[vessel] / sum)));
        }
    }

    List<Dataset> datasets() {
        Axis years = Axis.range(Axis.YEAR, FIRST_YEAR, LAST_YEAR);
        Axis months = Axis.range("month", 1, Months.IN_YEAR);
        return List.of(
                new Dataset(
                        Months.TRIPS.id(),
                        Months.TRIPS,
                        Table.of(
                                List.of(Axis.range("row", 1, trips.size())),
                                Column.ofText(
                                        "vessel",
                                        trips.stream()
                                                .map(trip -> "Simulated " + trip.vessel)
                                                .toList()),
                                Column.ofText(
                                        "start",
                                        trips.stream()
                                                .map(trip -> trip.start.toString())
                                                .toList()),
                                Column.ofText(
                                        "end",
                                        trips.stream()
                                                .map(trip -> trip.end.toString())
                                                .toList()),
                                Column.of(
                                        "catch",
                                        "kg",
                                        trips.stream().mapToDouble(Trip::kg).toArray()))),
                Dataset.of(
                        Roles.CATCH,
                        List.of(years),
                        Arrays.stream(tonnes).map(Math::rint).toArray()),
                Dataset.of(Months.WEIGHTS, List.of(months), KG),
                new Dataset(
                        Anomaly.ROLE.id(),
                        Anomaly.ROLE,
                        Table.of(List.of(years, months), Column.of(Column.VALUE, "°C", temperatures))));
    }
}
