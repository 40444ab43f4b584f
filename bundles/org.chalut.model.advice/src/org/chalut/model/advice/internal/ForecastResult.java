package org.chalut.model.advice.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.ReferenceLine;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;
import org.chalut.fisheries.Fishery;
import org.chalut.fisheries.Projection;

/** The statements, tables and charts of a forecast. */
final class ForecastResult {
    private final Fishery fishery;
    private final AgeAssessment assessment;
    private final ForecastSettings settings;
    private final Map<String, List<Projection.Year>> futures;
    private final Findings findings;
    private final int first;
    private final String advised;
    private final List<Projection.Year> advisedYears;
    private final boolean spawners;
    private final Result.Builder result = Result.builder();

    /** The futures are by option, the advised one first. Each has the interim years, its own, and one more. */
    ForecastResult(
            Fishery fishery, ForecastSettings settings, Map<String, List<Projection.Year>> futures, Findings findings) {
        this.fishery = fishery;
        this.assessment = fishery.assessment();
        this.settings = settings;
        this.futures = futures;
        this.findings = findings;
        first = settings.interim().years();
        advised = futures.keySet().iterator().next();
        advisedYears = futures.get(advised);
        spawners = !Double.isNaN(advisedYears.getFirst().ssb());
    }

    Result build(String recruitsOrigin) {
        reportShortfalls();
        checkLimit();
        addStatements(recruitsOrigin);
        addOptions();
        addProjection();
        addCharts();
        fishery.addTo(result);
        return result.findings(findings.list()).build();
    }

    private static String tonnes(double value) {
        return Numbers.rounded(value, 3) + " t";
    }

    private double stock(Projection.Year year) {
        return spawners ? year.ssb() : year.biomass();
    }

    private String stockTitle() {
        return spawners ? "Spawning biomass" : "Total biomass";
    }

    private void reportShortfalls() {
        futures.forEach((name, years) -> {
            for (int i = 0; i < years.size(); i++) {
                Projection.Year year = years.get(i);
                if (year.shortfall() > 0) {
                    findings.warning(
                            Place.setting("max-f"),
                            (i < first ? "The interim constraint" : "Option \"" + name + "\"") + " asks for "
                                    + tonnes(year.target().value()) + " in "
                                    + year.year() + ", but a mean F of " + Numbers.rounded(year.fbar(), 3)
                                    + " takes only " + tonnes(year.achieved())
                                    + ": a shortfall of " + tonnes(year.shortfall()) + ".",
                            "Lower that catch.");
                }
            }
        });
    }

    private void checkLimit() {
        settings.options().ssbLimit().ifPresent(limit -> {
            if (!spawners) {
                findings.error(
                        Place.setting("ssb-limit"),
                        "The assessment gives no spawning biomass to compare with it.",
                        "Give the assessment maturity and stock weights.");
            }
            result.referenceLine(new ReferenceLine(AgeAssessment.SSB, "Limit", limit));
            advisedYears.stream()
                    .skip(first + 1L)
                    .filter(year -> year.ssb() < limit)
                    .findFirst()
                    .ifPresent(year -> findings.warning(
                            Place.setting("ssb-limit"),
                            "Under the advised option, spawning biomass in " + year.year() + " is " + tonnes(year.ssb())
                                    + ", below the limit of " + tonnes(limit) + ".",
                            "Consider a lower catch."));
        });
    }

    private void addStatements(String recruitsOrigin) {
        Projection.Year year = advisedYears.get(first);
        Projection.Year next = advisedYears.get(first + 1);
        result.statement(
                Section.ADVICE,
                "Under the option " + advised + " (mean F " + Numbers.rounded(year.fbar(), 3) + "), the catch in "
                        + year.year() + " is "
                        + tonnes(year.catchWeight())
                        + (year.discards() > 0
                                ? ": " + tonnes(year.landings()) + " landed and " + tonnes(year.discards())
                                        + " discarded."
                                : ".")
                        + (year.shortfall() > 0
                                ? " That is " + tonnes(year.shortfall())
                                        + " short of the target, which cannot be taken."
                                : "")
                        + (Double.isNaN(stock(next))
                                ? ""
                                : " " + stockTitle() + " then goes from " + tonnes(stock(year)) + " in " + year.year()
                                        + " to " + tonnes(stock(next)) + " in " + next.year() + "."));
        StringBuilder assumed = new StringBuilder("This assumes " + Numbers.rounded(year.numbers()[0], 3)
                + " thousand recruits in " + year.year() + " (" + recruitsOrigin + ")");
        for (Projection.Year interim : advisedYears.subList(0, first)) {
            assumed.append(", and a catch of ")
                    .append(tonnes(interim.catchWeight()))
                    .append(" in ")
                    .append(interim.year())
                    .append(" (mean F ")
                    .append(Numbers.rounded(interim.fbar(), 3))
                    .append(')');
        }
        result.statement(Section.ADVICE, assumed + ".");
    }

    private double[] byOption(int position, ToDoubleFunction<Projection.Year> value) {
        return futures.values().stream()
                .mapToDouble(years -> value.applyAsDouble(years.get(position)))
                .toArray();
    }

    private Axis optionAxis() {
        return Axis.labels("option", List.copyOf(futures.keySet()));
    }

    private void addOptions() {
        int year = advisedYears.get(first).year();
        List<Column> columns = new ArrayList<>(List.of(
                Column.ofText(
                                "aim",
                                futures.values().stream()
                                        .map(years ->
                                                years.get(first).target().kind().label())
                                        .toList())
                        .titled("Aims at"),
                Column.of("target", "", byOption(first, one -> one.target().value()))
                        .titled("Target"),
                Column.of("achieved", "", byOption(first, Projection.Year::achieved))
                        .titled("Achieved")));
        columns.addAll(fishing(value -> byOption(first, value)));
        columns.add(Column.of("ssb", "t", byOption(first, Projection.Year::ssb)).titled("Spawning biomass " + year));
        columns.add(Column.of("ssb-next", "t", byOption(first + 1, Projection.Year::ssb))
                .titled("Spawning biomass " + (year + 1)));
        columns.add(Column.of("biomass-next", "t", byOption(first + 1, Projection.Year::biomass))
                .titled("Total biomass " + (year + 1)));
        result.table(Section.ADVICE, "options", "Catch options for " + year, Table.of(List.of(optionAxis()), columns));
    }

    private List<Column> fishing(Function<ToDoubleFunction<Projection.Year>, double[]> each) {
        return List.of(
                Column.of("multiplier", "", each.apply(Projection.Year::multiplier))
                        .titled("F multiplier"),
                Column.of("fbar", "per year", each.apply(Projection.Year::fbar)).titled(assessment.fbarTitle()),
                Column.of("catch", "t", each.apply(Projection.Year::catchWeight))
                        .titled("Catch"),
                Column.of("landings", "t", each.apply(Projection.Year::landings))
                        .titled("Landings"),
                Column.of("discards", "t", each.apply(Projection.Year::discards))
                        .titled("Discards"),
                Column.of("shortfall", "t", each.apply(Projection.Year::shortfall))
                        .titled("Shortfall"));
    }

    private void addProjection() {
        Axis years = Axis.range(
                Axis.YEAR,
                advisedYears.getFirst().year(),
                advisedYears.getLast().year());
        List<Projection.Year> all =
                futures.values().stream().flatMap(List::stream).toList();
        result.table(
                Section.DETAIL,
                "advised",
                "Year by year under the option " + advised,
                Table.of(List.of(years), state(advisedYears)));
        result.table(
                Section.SUPPORT,
                "projection",
                "Every option, year by year",
                Table.of(List.of(optionAxis(), years), state(all)));
        result.table(
                Section.SUPPORT,
                "numbers",
                "Numbers at age under every option",
                Table.of(
                        List.of(optionAxis(), years, assessment.data().ageAxis()),
                        Column.of(
                                "N",
                                "thousands",
                                all.stream()
                                        .flatMapToDouble(year -> Arrays.stream(year.numbers()))
                                        .toArray())));
    }

    private List<Column> state(List<Projection.Year> years) {
        Function<ToDoubleFunction<Projection.Year>, double[]> each =
                value -> years.stream().mapToDouble(value).toArray();
        List<Column> columns = new ArrayList<>(List.of(
                Column.of("recruits", "thousands", each.apply(year -> year.numbers()[0]))
                        .titled("Recruits"),
                Column.of("ssb", "t", each.apply(Projection.Year::ssb)).titled("Spawning biomass"),
                Column.of("biomass", "t", each.apply(Projection.Year::biomass)).titled("Total biomass")));
        columns.addAll(fishing(each));
        return columns;
    }

    private void addCharts() {
        int year = advisedYears.get(first).year();
        addChart(
                "catch-options",
                "Catch in " + year,
                Scale.of("Catch", "t").fromZero(),
                first,
                Projection.Year::catchWeight);
        if (!Double.isNaN(stock(advisedYears.getLast()))) {
            Scale scale = Scale.of(stockTitle(), "t").fromZero().showing(spawners ? AgeAssessment.SSB : "");
            addChart("stock-options", stockTitle() + " in " + (year + 1), scale, first + 1, this::stock);
        }
    }

    /** A quantity against the mean F of the advice year, through the options that can be taken. */
    private void addChart(
            String name, String title, Scale scale, int position, ToDoubleFunction<Projection.Year> value) {
        List<List<Projection.Year>> sorted = futures.values().stream()
                .filter(years -> years.get(first).shortfall() == 0)
                .sorted(Comparator.comparingDouble(years -> years.get(first).fbar()))
                .toList();
        Series line = Series.of(
                Series.Mark.LINE,
                "Options",
                sorted.stream().mapToDouble(years -> years.get(first).fbar()).toArray(),
                sorted.stream()
                        .mapToDouble(years -> value.applyAsDouble(years.get(position)))
                        .toArray());
        Series point = Series.of(
                Series.Mark.POINTS,
                advised,
                new double[] {advisedYears.get(first).fbar()},
                new double[] {value.applyAsDouble(advisedYears.get(position))});
        Scale x = Scale.of(
                        assessment.fbarTitle() + ", in "
                                + advisedYears.get(first).year(),
                        "per year")
                .fromZero();
        result.chart(Section.ADVICE, new Chart(name, title, x, scale, List.of(line, point)));
    }
}
