package org.chalut.model.depletion.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;

/** Turns trips into the monthly catches and index of each season, which the depletion methods read (Robert 2008). */
public final class TripData implements DirectModel<TripData.Settings> {
    /** The kind of its result, whose table "steps" has a catch and an index by season and step. */
    static final String KIND = "depletion-data";

    /** The unit of those catches. */
    static final String UNIT = "animals";

    /** Its settings. */
    public record Settings(
            @Setting(
                    name = "both-days",
                    label = "Count first and last day",
                    byDefault = "false",
                    meaning =
                            "Count both the first and the last day of a trip as effort, not just the days between the dates")
            boolean bothDays,

            @Setting(name = "", meaning = "Seasons") SeasonLimits seasons) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                Input.dataset(Months.TRIPS).meaning("Trips of a reference fleet"),
                Input.dataset(Roles.CATCH).meaning("Catch of the whole fishery by year"),
                Input.dataset(Months.WEIGHTS).meaning("Mean weight of an animal by month"));
    }

    @Override
    public Set<String> produces() {
        return Set.of(KIND);
    }

    @Override
    public void check(Inputs inputs, Settings settings, Findings findings) {
        seasons(Months.read(inputs, settings.bothDays(), findings), settings, findings);
    }

    private static List<Span> seasons(Months months, Settings settings, Findings findings) {
        List<Span> seasons = settings.seasons().among(months, findings);
        Place totals = Place.input(Roles.CATCH.id());
        seasons.stream().flatMapToInt(TripData::each).forEach(month -> {
            int year = months.month(month).getYear();
            int january = month - month % Months.IN_YEAR;
            if (Double.isNaN(months.catches()[month])) {
                findings.error(
                        totals,
                        "A season needs the catch of " + year
                                + ", which has no total, or no trips to share it among months.",
                        "Complete the data, or give limits that avoid that year.");
            } else if (!months.covered().contains(new Span(january, january + Months.IN_YEAR - 1))) {
                findings.warning(
                        totals,
                        "The trips cover only " + SeasonLimits.text(months, months.covered()) + ", so all the catch of "
                                + year + " is put in its months within that period.",
                        "Make sure that the total is of those months alone.");
            }
        });
        findings.refuseIfErrors();
        return seasons;
    }

    private static IntStream each(Span season) {
        return IntStream.rangeClosed(season.first(), season.last());
    }

    @Override
    public Result run(Inputs inputs, Settings settings, RunContext context) {
        Findings findings = new Findings();
        Months months = Months.read(inputs, settings.bothDays(), findings);
        List<Span> seasons = seasons(months, settings, findings);
        Axis years = Axis.numbers(
                "season",
                "",
                seasons.stream()
                        .mapToDouble(season -> months.month(season.first()).getYear())
                        .toArray());
        double[] caught = seasons.stream()
                .mapToDouble(season -> each(season)
                        .mapToDouble(month -> months.catches()[month])
                        .sum())
                .toArray();
        double all = Arrays.stream(months.catches()).filter(Double::isFinite).sum();
        int longest = seasons.stream().mapToInt(Span::size).max().orElseThrow();
        UnaryOperator<double[]> cut = values -> seasons.stream()
                .flatMapToDouble(season -> IntStream.range(0, longest)
                        .mapToDouble(t -> t < season.size() ? values[season.first() + t] : Double.NaN))
                .toArray();
        return Result.builder()
                .statement(
                        Section.SUMMARY,
                        "The trips give " + seasons.size() + (seasons.size() == 1 ? " season" : " seasons")
                                + ", with a catch of "
                                + Amounts.of(Arrays.stream(caught).sum()) + " animals, out of " + Amounts.of(all)
                                + " in all months.")
                .table(
                        Section.SUMMARY,
                        "seasons",
                        "Seasons",
                        Table.of(
                                List.of(years),
                                Column.ofText(
                                                "limits",
                                                seasons.stream()
                                                        .map(season -> SeasonLimits.text(months, season))
                                                        .toList())
                                        .titled("Limits"),
                                Column.of(
                                                "months",
                                                "",
                                                seasons.stream()
                                                        .mapToDouble(Span::size)
                                                        .toArray())
                                        .titled("Months"),
                                Column.of(
                                                "closed",
                                                "",
                                                seasons.stream()
                                                        .mapToDouble(season -> each(season)
                                                                .filter(month -> months.effort()[month] == 0)
                                                                .count())
                                                        .toArray())
                                        .titled("Without effort"),
                                Column.of("catch", "", caught).titled("Catch in numbers")))
                .table(
                        Section.DETAIL,
                        "steps",
                        "Data by season and step",
                        table(List.of(years, Axis.range("step", 1, longest)), months, cut))
                .table(
                        Section.SUPPORT,
                        "months",
                        "Data by calendar month",
                        table(
                                List.of(
                                        Axis.range(
                                                Axis.YEAR,
                                                months.firstYear(),
                                                months.month(months.covered().last())
                                                        .getYear()),
                                        Axis.range("month", 1, Months.IN_YEAR)),
                                months,
                                UnaryOperator.identity()))
                .chart(Section.SUMMARY, chart("index", "Index, in numbers a day", months, months.index(), seasons))
                .chart(Section.SUMMARY, chart("catch", "Catch in numbers", months, months.catches(), seasons))
                .findings(findings.list())
                .build();
    }

    private static Table table(List<Axis> axes, Months months, UnaryOperator<double[]> cells) {
        return Table.of(
                axes,
                Column.of("catch", "", cells.apply(months.catches())).titled("Catch in numbers"),
                Column.of("index", "per day", cells.apply(months.index())).titled("Index"),
                Column.of("fleet-catch", "kg", cells.apply(months.landed())).titled("Catch of the fleet"),
                Column.of("fleet-effort", "days", cells.apply(months.effort())).titled("Effort of the fleet"));
    }

    private static Chart chart(String name, String title, Months months, double[] values, List<Span> seasons) {
        IntToDoubleFunction time = month -> months.firstYear() + (month + 0.5) / Months.IN_YEAR;
        List<Series> series = new ArrayList<>();
        for (Span season : seasons) {
            series.add(Series.of(
                    Series.Mark.LINE,
                    "In a season",
                    each(season).mapToDouble(time).toArray(),
                    each(season).mapToDouble(month -> values[month]).toArray()));
        }
        int[] outside = each(months.covered())
                .filter(month -> seasons.stream().noneMatch(season -> season.contains(month)))
                .toArray();
        series.add(Series.of(
                Series.Mark.POINTS,
                "Left out",
                Arrays.stream(outside).mapToDouble(time).toArray(),
                Arrays.stream(outside).mapToDouble(month -> values[month]).toArray()));
        return new Chart(
                "monthly-" + name,
                "Monthly " + name,
                Scale.of("Year", ""),
                Scale.of(title, "").fromZero(),
                series);
    }
}
