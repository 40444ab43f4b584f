package org.chalut.length;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;

/**
 * All that a projection needs of a length-structured assessment, as the tables of its result hold it. Seasons, zones,
 * classes and years are counted from 0. Nobody may change the arrays.
 *
 * @param recruits fish entering the first class, by year, season and zone
 * @param numbers by zone and class, on 1 January after the last year and before any recruitment
 */
public record LengthAssessment(
        Biology biology, List<Fleet> fleets, int firstYear, double[][][] recruits, double[][] numbers) {
    /** The kind of result that holds these tables. */
    public static final String KIND = "length-assessment";

    /** The stages of maturity, in the order of arrays. */
    public static final List<String> STAGES = List.of("immature", "mature");

    /**
     * The stock's life.
     *
     * @param areas by zone
     * @param weights of one fish, in tonnes, by class
     * @param maturity the share that is mature, by class
     * @param mortality natural, per year, by stage
     * @param growth in one season, by origin and destination class
     * @param movement by stage, season, origin and destination zone. Rows add up to 1
     */
    public record Biology(
            LengthClasses classes,
            List<String> zones,
            double[] areas,
            double[] weights,
            double[] maturity,
            double[] mortality,
            double[][] growth,
            double[][][][] movement) {
        public int seasons() {
            return movement[0].length;
        }

        /** New numbers by zone and class, after one season's growth. */
        public double[][] grow(double[][] before) {
            double[][] after = new double[before.length][classes.count()];
            for (int zone = 0; zone < before.length; zone++) {
                for (int from = 0; from < growth.length; from++) {
                    for (int to = from; to < growth.length; to++) {
                        after[zone][to] += before[zone][from] * growth[from][to];
                    }
                }
            }
            return after;
        }

        /** New numbers by zone and class, after the movement of a season. */
        public double[][] move(double[][] before, int season) {
            double[][] after = new double[before.length][classes.count()];
            for (int from = 0; from < before.length; from++) {
                for (int to = 0; to < before.length; to++) {
                    double immature = movement[0][season][from][to];
                    double mature = movement[1][season][from][to];
                    for (int c = 0; immature + mature > 0 && c < maturity.length; c++) {
                        after[to][c] += before[from][c] * ((1 - maturity[c]) * immature + maturity[c] * mature);
                    }
                }
            }
            return after;
        }
    }

    /**
     * One fleet. Its F per year is f[year][season] × shares[zone] × selectivity[class].
     *
     * @param unit the fishery unit, or métier, whose zones and curves it has
     * @param shares of its effort, by zone; 0 where it does not fish
     * @param selectivity by class, in the last year
     * @param retention the share of the catch that is landed, by class, in the last year
     * @param landings as the model has them, in tonnes, by year and season
     */
    public record Fleet(
            String name,
            String unit,
            double[] shares,
            double[] selectivity,
            double[] retention,
            double[][] f,
            double[][] landings) {}

    public int years() {
        return recruits.length;
    }

    /** Adds the tables that {@link #read} needs, and the midpoints of the first and the last class of the mean F. */
    public void addTo(Result.Builder result, double fbarFirst, double fbarLast) {
        Axis length = biology.classes.axis(LengthClasses.AXIS);
        Axis zone = Axis.labels(LengthRoles.ZONE, biology.zones);
        Axis season = Axis.range(LengthRoles.SEASON, 1, biology.seasons());
        Axis year = Axis.range(Axis.YEAR, firstYear, firstYear + years() - 1);
        Axis fleet = Axis.labels(Axis.FLEET, fleets.stream().map(Fleet::name).toList());
        support(
                result,
                "conventions",
                "Conventions",
                List.of(),
                Column.of("class-width", "cm", biology.classes.width()),
                Column.of("m-immature", "per year", biology.mortality[0]),
                Column.of("m-mature", "per year", biology.mortality[1]),
                Column.of("fbar-first", "cm", fbarFirst),
                Column.of("fbar-last", "cm", fbarLast));
        support(
                result,
                "classes",
                "Weight and maturity",
                List.of(length),
                Column.of("weight", "t", biology.weights),
                Column.of("maturity", "", biology.maturity));
        support(result, "zones", "Zones", List.of(zone), Column.of("area", "", biology.areas));
        support(
                result,
                "growth-matrix",
                "Growth in one season",
                List.of(length, biology.classes.axis("to-length")),
                Column.of("share", "", flat(Stream.of(biology.growth))));
        support(
                result,
                "movement",
                "Movement",
                List.of(Axis.labels("stage", STAGES), season, zone, Axis.labels("to-zone", biology.zones)),
                Column.of(
                        "share",
                        "",
                        flat(Stream.of(biology.movement).flatMap(Stream::of).flatMap(Stream::of))));
        support(
                result,
                "recruits-by-season",
                "Recruits by season and zone",
                List.of(year, season, zone),
                Column.of("recruits", "", flat(Stream.of(recruits).flatMap(Stream::of))));
        support(
                result,
                "survivors",
                "Numbers after the last year",
                List.of(zone, length),
                Column.of("N", "", flat(Stream.of(numbers))));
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
    }

    private static void support(Result.Builder result, String name, String title, List<Axis> axes, Column... columns) {
        result.table(Section.SUPPORT, name, title, Table.of(axes, columns));
    }

    private static double[] flat(Stream<double[]> rows) {
        return rows.flatMapToDouble(Arrays::stream).toArray();
    }

    /** Reads a result of this {@link #KIND}. */
    public static LengthAssessment read(Result result) {
        Table conventions = result.table("conventions");
        Axis length = result.table("classes").axis(LengthClasses.AXIS);
        Axis zone = result.table("zones").axis(LengthRoles.ZONE);
        double[][][] movement = split(rows(result, "movement", "share"), zone.size());
        int seasons = movement.length / STAGES.size();
        Biology biology = new Biology(
                new LengthClasses(
                        length.number(0), conventions.column("class-width").number(0), length.size()),
                IntStream.range(0, zone.size()).mapToObj(zone::key).toList(),
                rows(result, "zones", "area")[0],
                rows(result, "classes", "weight")[0],
                rows(result, "classes", "maturity")[0],
                STAGES.stream()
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
        return new LengthAssessment(
                biology,
                IntStream.range(0, names.size())
                        .mapToObj(i -> new Fleet(
                                names.axis(Axis.FLEET).key(i),
                                names.column("unit").text(i),
                                shares[i],
                                selectivity[i],
                                retention[i],
                                f[i],
                                landings[i]))
                        .toList(),
                year.first(),
                split(rows(result, "recruits-by-season", "recruits"), seasons),
                rows(result, "survivors", "N"));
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
