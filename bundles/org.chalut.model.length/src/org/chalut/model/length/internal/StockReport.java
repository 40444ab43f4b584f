package org.chalut.model.length.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.chalut.api.assessment.LengthAssessment;
import org.chalut.api.assessment.LengthRoles;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.statistics.Fit;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/** The state of the stock: spawning biomass by zone and season, recruitment, F and catches. */
final class StockReport {

    private static final double LEAST_F = 0.01;

    /** Per year. Mean F has seldom been estimated above it. */
    private static final double HIGHEST_F = 2.5;

    private final Population stock;
    private final Layout layout;
    private final Frame frame;
    private final Optional<Fit> fit;
    private final int zones;
    private final Axis years;
    private final double[] yearKeys;

    StockReport(Population stock, Optional<Fit> fit) {
        this.stock = stock;
        this.fit = fit;
        layout = stock.layout;
        frame = layout.frame;
        zones = frame.zones().size();
        years = Axis.range(Axis.YEAR, frame.span().first(), frame.span().last());
        yearKeys = Reports.each(frame.years(), years::number);
    }

    /** Adds the state of the stock, and gives its totals by year. */
    List<LengthAssessment.Year> addTo(Result.Builder result, Findings findings) {
        Interval all = Interval.of(
                fit,
                "ssb",
                frame.steps() + 1,
                step -> IntStream.range(0, zones)
                        .mapToDouble(zone -> stock.spawners(step, zone))
                        .sum());
        Interval ssb = all.every(0, frame.seasons(), frame.years() + 1);
        Interval recruits = Interval.of(fit, "all-recruits", frame.years(), year -> recruits(pulse -> true, year));
        double[] fbar = Reports.each(frame.years(), year -> overYear(year, this::meanF) / frame.seasons());
        List<Column> columns = new ArrayList<>(recruits.columns("recruits", "", "Recruits"));
        columns.addAll(ssb.every(0, 1, frame.years()).columns("ssb", "t", "Spawning biomass"));
        columns.add(Column.of("fbar", "per year", fbar).titled("Mean F"));
        double[] landed = totals(stock::landings);
        double[] caught = totals(this::caught);
        columns.add(Column.of("landings", "t", landed).titled("Landings"));
        columns.add(Column.of("catch", "t", caught).titled("Catch"));
        int last = frame.years();
        warnOfLowF(fbar[last - 1], findings);
        warnOfHighF(fbar, findings);
        int[] averaged = layout.averaged();
        String lengths = Numbers.exact(frame.classes().lower(averaged[0])) + "-"
                + Numbers.exact(frame.classes().lower(averaged[averaged.length - 1] + 1)) + " cm";
        result.statement(
                        Section.SUMMARY,
                        "The spawning biomass on 1 January " + (years.last() + 1) + " is "
                                + Numbers.rounded(ssb.centre()[last], 3) + " t"
                                + (ssb.high()[last] > 0
                                        ? " (95 % interval " + Numbers.rounded(ssb.low()[last], 3) + " to "
                                                + Numbers.rounded(ssb.high()[last], 3) + ")"
                                        : "")
                                + ", " + Numbers.rounded(ssb.centre()[last] / ssb.centre()[0], 3) + " times that of "
                                + years.first() + ". The mean F at " + lengths
                                + " in " + years.last() + " is " + Numbers.rounded(fbar[last - 1], 3) + ".")
                .table(Section.SUMMARY, "summary", "Stock summary", Table.of(List.of(years), columns))
                .chart(
                        Section.SUMMARY,
                        overYears(
                                "ssb",
                                "Spawning biomass on 1 January",
                                spawnerScale().showing("ssb"),
                                ssb.series("Spawning biomass", Reports.each(last + 1, year -> years.first() + year))))
                .chart(
                        Section.SUMMARY,
                        overYears(
                                "fbar",
                                "Mean F at " + lengths,
                                Scale.of("Mean F", "per year").fromZero(),
                                List.of(Series.of(Series.Mark.LINE, "Mean F", yearKeys, fbar))));
        addRecruits(result);
        addZones(
                result,
                zones == 1
                        ? all
                        : Interval.of(
                                fit,
                                "zone-ssb",
                                (frame.steps() + 1) * zones,
                                i -> stock.spawners(i / zones, i % zones)));
        int fleets = layout.fishery.fleets.size();
        result.table(
                Section.SUPPORT,
                "catches",
                "Catch weights, landed or not",
                Table.of(
                        List.of(
                                Axis.labels(
                                        Axis.FLEET,
                                        layout.fishery.fleets.stream()
                                                .map(Fishery.Fleet::name)
                                                .toList()),
                                years,
                                seasons()),
                        Column.of(
                                "catch",
                                "t",
                                Reports.each(
                                        fleets * frame.steps(), i -> caught(i / frame.steps(), i % frame.steps())))));
        return IntStream.range(0, last)
                .mapToObj(year -> new LengthAssessment.Year(
                        landed[year],
                        caught[year] - landed[year],
                        fbar[year],
                        ssb.centre()[year],
                        biomass(year),
                        recruits.centre()[year]))
                .toList();
    }

    private void warnOfHighF(double[] fbar, Findings findings) {
        double[] years = IntStream.range(0, frame.years())
                .filter(year -> fbar[year] > HIGHEST_F)
                .mapToDouble(year -> frame.span().first() + year)
                .toArray();
        if (fit.isPresent() && years.length > 0) {
            findings.warning(
                    Place.WHOLE,
                    "Mean F is above " + Numbers.exact(HIGHEST_F) + " in " + Numbers.ranges(years)
                            + ", which is hard to believe. The stock may be far too small in those years.",
                    "Check the landings and the selectivity, and give those years length samples or an index.");
        }
    }

    private void warnOfLowF(double fbar, Findings findings) {
        if (fit.isPresent() && fbar > 0 && fbar < LEAST_F * stock.rate(Layout.M)) {
            findings.warning(
                    Place.WHOLE,
                    "F in the last year is under 1 % of M. Catches that leave no mark on a stock say little of its size, which may be far too large.",
                    "Try more starts, the multinomial likelihood, or holding a survey's catchability.");
        }
    }

    private Axis seasons() {
        return Axis.range(LengthRoles.SEASON, 1, frame.seasons());
    }

    private static Scale spawnerScale() {
        return Scale.of("Spawning biomass", "t").fromZero();
    }

    private static Chart overYears(String name, String title, Scale y, List<Series> series) {
        return new Chart(name, title, Scale.of("Year", ""), y, series);
    }

    private double overYear(int year, IntToDoubleFunction byStep) {
        return IntStream.range(year * frame.seasons(), (year + 1) * frame.seasons())
                .mapToDouble(byStep)
                .sum();
    }

    private double overFleets(IntToDoubleFunction byFleet) {
        return IntStream.range(0, layout.fishery.fleets.size())
                .mapToDouble(byFleet)
                .sum();
    }

    private double caught(int fleet, int step) {
        return stock.f(fleet, step)
                * Rows.dot(
                        layout.weights,
                        stock.fishing
                                .caught[step][layout.fishery.fleets.get(fleet).unit()]);
    }

    private double recruits(Predicate<Layout.Pulse> chosen, int year) {
        return IntStream.range(0, layout.pulses.size())
                .filter(i -> chosen.test(layout.pulses.get(i)))
                .mapToDouble(i -> stock.rate(layout.recruits(i, year)))
                .sum();
    }

    /** The plain mean over classes of the mean over zones, weighted by numbers. */
    private double meanF(int step) {
        return Arrays.stream(layout.averaged())
                .mapToDouble(c -> {
                    double numbers = 0;
                    double deaths = 0;
                    for (int zone = 0; zone < zones; zone++) {
                        double n = Math.max(Double.MIN_NORMAL, stock.seen(step, zone)[c]);
                        numbers += n;
                        deaths += n * stock.fishing.total[frame.seasons() + step][zone][c];
                    }
                    return deaths / numbers;
                })
                .average()
                .orElseThrow();
    }

    private void addRecruits(Result.Builder result) {
        List<String> nurseries =
                layout.pulses.stream().map(Layout.Pulse::nursery).distinct().toList();
        List<Interval> each = new ArrayList<>();
        List<Series> series = new ArrayList<>();
        for (String nursery : nurseries) {
            each.add(Interval.of(
                    fit,
                    "recruits." + nursery,
                    frame.years(),
                    year -> recruits(pulse -> pulse.nursery().equals(nursery), year)));
            series.addAll(each.getLast().series(nurseries.size() == 1 ? "Recruits" : nursery, yearKeys));
        }
        result.chart(
                        Section.SUMMARY,
                        overYears(
                                "recruits",
                                "Recruitment",
                                Scale.of("Recruits", "").fromZero(),
                                series))
                .table(
                        nurseries.size() == 1 ? Section.SUPPORT : Section.DETAIL,
                        "recruitment",
                        "Recruits by nursery",
                        Table.of(
                                List.of(Axis.labels("nursery", nurseries), years),
                                Interval.join(each).columns("recruits", "", "Recruits")));
    }

    /** For each year, the sum of an amount over the fleets and the seasons. */
    private double[] totals(ToDoubleBiFunction<Integer, Integer> ofFleetAndStep) {
        return Reports.each(
                frame.years(),
                year -> overYear(year, step -> overFleets(fleet -> ofFleetAndStep.applyAsDouble(fleet, step))));
    }

    /** On 1 January of a year. */
    private double biomass(int year) {
        return IntStream.range(0, zones)
                .mapToDouble(zone -> Rows.dot(layout.weights, stock.numbers(year * frame.seasons(), zone)))
                .sum();
    }

    private void addZones(Result.Builder result, Interval spawners) {
        int cells = frame.steps() * zones;
        List<Column> columns = new ArrayList<>(List.of(
                Column.of(
                                "N",
                                "",
                                Reports.each(
                                        cells,
                                        i -> Arrays.stream(stock.numbers(i / zones, i % zones))
                                                .sum()))
                        .titled("Numbers"),
                Column.of(
                                "biomass",
                                "t",
                                Reports.each(cells, i -> Rows.dot(layout.weights, stock.numbers(i / zones, i % zones))))
                        .titled("Biomass")));
        columns.addAll(spawners.every(0, 1, cells).columns("ssb", "t", "Spawning biomass"));
        result.table(
                Section.DETAIL,
                "stock",
                "The stock at the start of each season",
                Table.of(List.of(years, seasons(), Axis.labels(LengthRoles.ZONE, frame.zones())), columns));
        if (zones > 1 || frame.seasons() > 1) {
            double[] times = Reports.each(frame.steps() + 1, frame::time);
            result.chart(
                    zones > 1 ? Section.SUMMARY : Section.DETAIL,
                    overYears(
                            "ssb-by-zone",
                            zones > 1 ? "Spawning biomass by zone and season" : "Spawning biomass by season",
                            spawnerScale(),
                            IntStream.range(0, zones)
                                    .mapToObj(zone -> spawners.every(zone, zones, times.length)
                                            .series(frame.zones().get(zone), times))
                                    .flatMap(List::stream)
                                    .toList()));
        }
    }
}
