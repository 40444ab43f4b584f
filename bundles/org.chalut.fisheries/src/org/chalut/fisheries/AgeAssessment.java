package org.chalut.fisheries;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.chalut.api.model.Input;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Role;
import org.chalut.api.table.Table;

/**
 * A stock estimated by year and age, and its form as the tables of a result. Any model whose result has these tables
 * can feed reference points and forecasts.
 *
 * @param fbarAges the ages over which mean F is taken
 * @param numbers on 1 January, in thousands
 * @param survivors on 1 January after the last year, for each age; NaN at the first
 */
public record AgeAssessment(AgeData data, Span fbarAges, double[] numbers, double[] f, double[] survivors) {
    /** The kind of result. */
    public static final String KIND = "age-assessment";
    /** The quantity of scales and reference lines that show mean F. */
    public static final String FBAR = "fbar";
    /** The quantity of scales and reference lines that show spawning biomass. */
    public static final String SSB = "ssb";

    /** The input of a model that builds on an assessment. */
    public static final Input INPUT = Input.result("assessment", KIND, "The assessment: numbers and F at age");

    /** Recruits by year, for years after those assessed. */
    public static final Role FORECAST_RECRUITS = Role.of("forecast-recruits", "Recruits to forecast with", "thousands")
            .within(0, Double.POSITIVE_INFINITY);

    /** Reads the tables that {@link #addTo} writes. */
    public static AgeAssessment from(Result result) {
        Table atAge = result.table("at-age");
        Table conventions = result.table("conventions");
        Map<AtAge, double[]> values = new EnumMap<>(AtAge.class);
        for (AtAge quantity : AtAge.values()) {
            values.put(quantity, quantity.from(result.table("inputs-at-age")));
        }
        Axis years = atAge.axis(Axis.YEAR);
        Axis ages = atAge.axis(Axis.AGE);
        return new AgeAssessment(
                new AgeData(
                        new Span(years.first(), years.last()),
                        new Span(ages.first(), ages.last()),
                        PlusGroup.valueOf(
                                conventions.column("plus-rule").text(0).toUpperCase(Locale.ROOT)),
                        values),
                new Span((int) conventions.column("fbar-first").number(0), (int)
                        conventions.column("fbar-last").number(0)),
                atAge.column("N").toArray(),
                atAge.column("F").toArray(),
                result.table("survivors").column("N").toArray());
    }

    /** Adds the tables at-age, survivors, inputs-at-age and conventions. */
    public void addTo(Result.Builder result) {
        List<Axis> grid = List.of(data.yearAxis(), data.ageAxis());
        int next = data.years().last() + 1;
        result.table(
                Section.DETAIL,
                "at-age",
                "The stock at age",
                Table.of(
                        grid,
                        Column.of("N", "thousands", numbers).titled("Numbers on 1 January"),
                        Column.of("F", "per year", f).titled("Fishing mortality")));
        result.table(
                Section.DETAIL,
                "survivors",
                "Survivors on 1 January " + next,
                Table.of(
                        List.of(Axis.range(Axis.YEAR, next, next), grid.getLast()),
                        Column.of("N", "thousands", survivors).titled("Numbers")));
        result.table(
                Section.SUPPORT,
                "inputs-at-age",
                "Catch and biology as assessed",
                Table.of(
                        grid,
                        Stream.of(AtAge.values())
                                .map(quantity -> quantity.toColumn(data.get(quantity)))
                                .toList()));
        result.table(
                Section.SUPPORT,
                "conventions",
                "Conventions of the assessment",
                Table.of(
                        List.of(),
                        Column.of("fbar-first", "", fbarAges.first()),
                        Column.of("fbar-last", "", fbarAges.last()),
                        Column.ofText(
                                "plus-rule", List.of(data.plusGroup().name().toLowerCase(Locale.ROOT)))));
    }

    /** The heading of mean F, with its ages. */
    public String fbarTitle() {
        return "Mean F, " + (fbarAges.size() == 1 ? "age " : "ages ") + fbarAges;
    }

    /** Mean F in a year. */
    public double fbar(int year) {
        double sum = 0;
        for (int age = fbarAges.first(); age <= fbarAges.last(); age++) {
            sum += f[data.cell(year, age)];
        }
        return sum / fbarAges.size();
    }

    /** Numbers at the first age in a year. */
    public double recruits(int year) {
        return numbers[data.cell(year, data.ages().first())];
    }

    /** Spawning biomass in tonnes, at spawning time; NaN if weights or maturity are unknown. */
    public double ssb(int year) {
        double[] maturity = data.get(AtAge.MATURITY);
        double[] weight = data.get(AtAge.STOCK_WEIGHT);
        double[] pf = data.get(AtAge.F_BEFORE_SPAWNING);
        double[] pm = data.get(AtAge.M_BEFORE_SPAWNING);
        double[] m = data.get(AtAge.M);
        return sum(
                year,
                cell -> AgeData.spawners(
                        numbers[cell], maturity[cell], weight[cell], pf[cell] * f[cell] + pm[cell] * m[cell]));
    }

    /** Total biomass in tonnes on 1 January; NaN if weights are unknown. */
    public double biomass(int year) {
        double[] weight = data.get(AtAge.STOCK_WEIGHT);
        return sum(year, cell -> AgeData.times(numbers[cell], weight[cell]));
    }

    /** The sum of numbers caught times their weight, in tonnes. */
    public double catchWeight(int year) {
        double[] catches = data.get(AtAge.CATCH);
        double[] weight = data.get(AtAge.CATCH_WEIGHT);
        return sum(year, cell -> AgeData.times(catches[cell], weight[cell]));
    }

    /** The landed, or else the discarded, part of the catch in tonnes. */
    public double partOfCatch(int year, boolean landed) {
        double[] catches = data.get(AtAge.CATCH);
        double[] share = data.get(AtAge.LANDED_FRACTION);
        double[] weight = data.get(landed ? AtAge.LANDINGS_WEIGHT : AtAge.DISCARD_WEIGHT);
        return sum(
                year,
                cell -> AgeData.times(
                        AgeData.times(catches[cell], landed ? share[cell] : 1 - share[cell]), weight[cell]));
    }

    /** A value for each year. */
    public double[] byYear(IntToDoubleFunction ofYear) {
        double[] values = new double[data.years().size()];
        Arrays.setAll(values, i -> ofYear.applyAsDouble(data.years().first() + i));
        return values;
    }

    private double sum(int year, IntToDoubleFunction ofCell) {
        double sum = 0;
        for (int cell = data.cell(year, data.ages().first());
                cell <= data.cell(year, data.ages().last());
                cell++) {
            sum += ofCell.applyAsDouble(cell);
        }
        return sum;
    }
}
