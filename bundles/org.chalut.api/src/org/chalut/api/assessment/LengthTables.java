package org.chalut.api.assessment;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.assessment.LengthAssessment.Biology;
import org.chalut.api.assessment.LengthAssessment.Fleet;
import org.chalut.api.assessment.LengthAssessment.Year;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;

/** The tables in which a result stores an assessment by length. */
final class LengthTables {
    private LengthTables() {}

    static void write(LengthAssessment stock, double fbarFirst, double fbarLast, Result.Builder result) {
        Biology biology = stock.biology();
        List<Fleet> fleets = stock.fleets();
        Axis length = biology.classes().axis(LengthClasses.AXIS);
        Axis zone = Axis.labels(LengthRoles.ZONE, biology.zones());
        Axis season = Axis.range(LengthRoles.SEASON, 1, biology.seasons());
        Axis year = Axis.range(Axis.YEAR, stock.firstYear(), stock.firstYear() + stock.years() - 1);
        Axis fleet = Axis.labels(Axis.FLEET, fleets.stream().map(Fleet::name).toList());
        writeConventions(biology, fbarFirst, fbarLast, result);
        support(
                result,
                "classes",
                "Weight and maturity",
                List.of(length),
                Column.of("weight", "t", biology.weights()),
                Column.of("maturity", "", biology.maturity()));
        support(result, "zones", "Zones", List.of(zone), Column.of("area", "", biology.areas()));
        support(
                result,
                "growth-matrix",
                "Growth in one season",
                List.of(length, biology.classes().axis("to-length")),
                Column.of("share", "", flat(Stream.of(biology.growth()))));
        support(
                result,
                "movement",
                "Movement",
                List.of(
                        Axis.labels("stage", LengthAssessment.STAGES),
                        season,
                        zone,
                        Axis.labels("to-zone", biology.zones())),
                Column.of(
                        "share",
                        "",
                        flat(Stream.of(biology.movement()).flatMap(Stream::of).flatMap(Stream::of))));
        support(
                result,
                "recruits-by-season",
                "Recruits by season and zone",
                List.of(year, season, zone),
                Column.of("recruits", "", flat(Stream.of(stock.recruits()).flatMap(Stream::of))));
        support(
                result,
                "survivors",
                "Numbers after the last year",
                List.of(zone, length),
                Column.of("N", "", flat(Stream.of(stock.numbers()))));
        support(
                result,
                "fleets",
                "Fleets",
                List.of(fleet),
                Column.ofText("unit", fleets.stream().map(Fleet::unit).toList()));
        support(
                result,
                "fleet-zones",
                "Shares of effort",
                List.of(fleet, zone),
                Column.of("share", "", flat(fleets.stream().map(Fleet::shares))));
        support(
                result,
                "selectivity",
                "Selectivity and retention in the last year",
                List.of(fleet, length),
                Column.of("selectivity", "", flat(fleets.stream().map(Fleet::selectivity))),
                Column.of("retention", "", flat(fleets.stream().map(Fleet::retention))));
        support(
                result,
                "fishing",
                "F at full selection, and landings",
                List.of(fleet, year, season),
                Column.of("F", "per year", flat(fleets.stream().map(Fleet::f).flatMap(Stream::of))),
                Column.of(
                        "landings",
                        "t",
                        flat(fleets.stream().map(Fleet::landings).flatMap(Stream::of))));
        writeHistory(stock, year, result);
    }

    private static void writeConventions(Biology biology, double fbarFirst, double fbarLast, Result.Builder result) {
        support(
                result,
                "conventions",
                "Conventions",
                List.of(),
                Column.of("class-width", "cm", biology.classes().width()),
                Column.of("m-immature", "per year", biology.mortality()[0]),
                Column.of("m-mature", "per year", biology.mortality()[1]),
                Column.of("fbar-first", "cm", fbarFirst),
                Column.of("fbar-last", "cm", fbarLast));
    }

    private static void writeHistory(LengthAssessment stock, Axis year, Result.Builder result) {
        Function<ToDoubleFunction<Year>, double[]> each =
                value -> stock.history().stream().mapToDouble(value).toArray();
        support(
                result,
                "history",
                "Totals by year",
                List.of(year),
                Column.of("landings", "t", each.apply(Year::landings)),
                Column.of("discards", "t", each.apply(Year::discards)),
                Column.of("fbar", "per year", each.apply(Year::fbar)),
                Column.of("ssb", "t", each.apply(Year::ssb)),
                Column.of("biomass", "t", each.apply(Year::biomass)),
                Column.of("recruits", "", each.apply(Year::recruits)));
    }

    private static void support(Result.Builder result, String name, String title, List<Axis> axes, Column... columns) {
        result.table(Section.SUPPORT, name, title, Table.of(axes, columns));
    }

    private static double[] flat(Stream<double[]> rows) {
        return rows.flatMapToDouble(Arrays::stream).toArray();
    }

    static LengthAssessment read(Result result) {
        Table conventions = result.table("conventions");
        Axis length = result.table("classes").axis(LengthClasses.AXIS);
        Axis zone = result.table("zones").axis(LengthRoles.ZONE);
        double[][][] movement = split(rows(result, "movement", "share"), zone.size());
        int seasons = movement.length / LengthAssessment.STAGES.size();
        Biology biology = new Biology(
                new LengthClasses(
                        length.number(0), conventions.column("class-width").number(0), length.size()),
                IntStream.range(0, zone.size()).mapToObj(zone::key).toList(),
                rows(result, "zones", "area")[0],
                rows(result, "classes", "weight")[0],
                rows(result, "classes", "maturity")[0],
                LengthAssessment.STAGES.stream()
                        .mapToDouble(stage -> conventions.column("m-" + stage).number(0))
                        .toArray(),
                rows(result, "growth-matrix", "share"),
                new double[][][][] {Arrays.copyOf(movement, seasons), Arrays.copyOfRange(movement, seasons, 2 * seasons)
                });
        Axis year = result.table("fishing").axis(Axis.YEAR);
        Table names = result.table("fleets");
        double[][] shares = rows(result, "fleet-zones", "share");
        double[][] selectivity = rows(result, "selectivity", "selectivity");
        double[][] retention = rows(result, "selectivity", "retention");
        double[][][] f = split(rows(result, "fishing", "F"), year.size());
        double[][][] landings = split(rows(result, "fishing", "landings"), year.size());
        return LengthAssessment.builder(biology, year.first(), history(result))
                .fleets(IntStream.range(0, names.size())
                        .mapToObj(i -> new Fleet(
                                names.axis(Axis.FLEET).key(i),
                                names.column("unit").text(i),
                                shares[i],
                                selectivity[i],
                                retention[i],
                                f[i],
                                landings[i]))
                        .toList())
                .recruits(split(rows(result, "recruits-by-season", "recruits"), seasons))
                .numbers(rows(result, "survivors", "N"))
                .fbarLengths(
                        conventions.column("fbar-first").number(0),
                        conventions.column("fbar-last").number(0))
                .build();
    }

    private static List<Year> history(Result result) {
        Table table = result.findTable("history").orElseGet(() -> fromSummary(result));
        return IntStream.range(0, table.size())
                .mapToObj(row -> {
                    ToDoubleFunction<String> read = name -> table.column(name).number(row);
                    return new Year(
                            read.applyAsDouble("landings"),
                            read.applyAsDouble("discards"),
                            read.applyAsDouble("fbar"),
                            read.applyAsDouble("ssb"),
                            read.applyAsDouble("biomass"),
                            read.applyAsDouble("recruits"));
                })
                .toList();
    }

    /** A stored result may have no history, and hold its totals in the tables summary and stock. */
    private static Table fromSummary(Result result) {
        Table summary = result.table("summary");
        Table atNewYear = result.table("stock").select("biomass").slice(LengthRoles.SEASON, "1");
        double[] discards = summary.column("catch").toArray();
        Arrays.setAll(
                discards, row -> discards[row] - summary.column("landings").number(row));
        double[] biomass = new double[discards.length];
        Arrays.setAll(
                biomass,
                row -> Arrays.stream(atNewYear
                                .slice(Axis.YEAR, summary.axis(Axis.YEAR).key(row))
                                .column("biomass")
                                .toArray())
                        .sum());
        return summary.with(Column.of("discards", "t", discards)).with(Column.of("biomass", "t", biomass));
    }

    /** A column, cut into rows along the last axis of its table. */
    private static double[][] rows(Result result, String table, String column) {
        double[] all = result.table(table).column(column).toArray();
        int size = result.table(table).axes().getLast().size();
        return IntStream.range(0, all.length / size)
                .mapToObj(row -> Arrays.copyOfRange(all, row * size, (row + 1) * size))
                .toArray(double[][]::new);
    }

    private static double[][][] split(double[][] rows, int size) {
        return IntStream.range(0, rows.length / size)
                .mapToObj(part -> Arrays.copyOfRange(rows, part * size, (part + 1) * size))
                .toArray(double[][][]::new);
    }
}
