package org.chalut.model.length.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.assessment.LengthAssessment;
import org.chalut.api.assessment.LengthRoles;
import org.chalut.api.result.Result;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Table;
import org.chalut.length.Curves;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.chalut.testing.Reference;
import org.chalut.testing.Row;
import org.chalut.testing.TrialStock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values come from an independent implementation of the equations of Drouineau (2008), or from visible arithmetic. */
class ForwardTest {
    private static final Result TRUTH = Hake.forward(Hake.DATA);
    private static final List<String> ZONES = List.of("celtic-slope", "celtic-shelf", "biscay-slope", "biscay-shelf");

    private static double stock(Result result, String column, int zone) {
        return TrialStock.value(result, "stock", column, "1999", "1", ZONES.get(zone));
    }

    private static double total(Result result, String column) {
        return IntStream.range(0, 4)
                .mapToDouble(zone -> stock(result, column, zone))
                .sum();
    }

    @Test
    void theSummaryIsThatOfTheTruth() {
        assertEquals(92_933.69, Platform.at(TRUTH, "summary", "ssb", 1999), 0.01);
        assertEquals(90_534.84, Platform.at(TRUTH, "summary", "ssb", 2005), 0.01);
        assertEquals(21_041.46, Platform.at(TRUTH, "summary", "landings", 1999), 0.01);
        assertEquals(22_443.52, Platform.at(TRUTH, "summary", "landings", 2005), 0.01);
        assertEquals(3.15, Platform.at(TRUTH, "growth", "matrix", 4), 0.005);
        assertEquals(0.38, Platform.at(TRUTH, "growth", "matrix", 90), 0.005);
        assertEquals(0.58, Platform.at(TRUTH, "growth", "curve", 90), 0.005);
    }

    @Test
    void everyStockAndLandingMatchesTheReference() {
        for (Row row : Reference.rows("hake/synthetic-expected-stock.csv")) {
            Map.of("numbers", "N", "biomass_t", "biomass", "ssb_t", "ssb")
                    .forEach((theirs, ours) -> Expect.relative(
                            row.number(theirs),
                            TrialStock.value(
                                    TRUTH,
                                    "stock",
                                    ours,
                                    row.text("year"),
                                    row.text("quarter"),
                                    ZONES.get(row.integer("zone") - 1)),
                            1e-6,
                            row.toString()));
        }
        for (Row row : Reference.rows("hake/synthetic-expected-landings.csv")) {
            String[] keys = {row.text("sub_unit"), row.text("year"), row.text("quarter")};
            Expect.relative(
                    row.number("landings_t"),
                    TrialStock.value(TRUTH, "fishing", "landings", keys),
                    1e-6,
                    row.toString());
            Expect.relative(
                    row.number("catch_t"), TrialStock.value(TRUTH, "catches", "catch", keys), 1e-6, row.toString());
        }
    }

    private static Map<String, Double> predictions(Result result) {
        Table fits = result.table("fits");
        return IntStream.range(0, fits.size())
                .boxed()
                .collect(Collectors.toMap(
                        row -> Stream.of("component", "year", "season", "zone", "length")
                                .map(name -> fits.column(name).text(row))
                                .collect(Collectors.joining(" ")),
                        fits.column("predicted")::number));
    }

    @Test
    void everyLengthMatchesTheReference() {
        Map<String, Double> predicted = predictions(TRUTH);
        for (Row row : Reference.rows("hake/synthetic-expected-lengths.csv")) {
            boolean survey = row.text("quantity").equals("survey_catch");
            String key = String.join(
                    " ",
                    (survey ? "survey-catch/" : "landed-lengths/") + row.text("fleet"),
                    row.text("year"),
                    row.text("quarter").replace("all", "0"),
                    survey ? ZONES.get(row.integer("zone") - 1) : "",
                    row.text("length_lower_cm"));
            assertEquals(
                    row.number("value"), predicted.get(key), 1e-6 * row.number("value") + (survey ? 0 : 1e-12), key);
        }
    }

    @Test
    void biologyAndMovement() {
        LengthAssessment.Biology biology = LengthAssessment.from(TRUTH).biology();
        assertEquals(135.51874e-6, biology.weights()[11], 1e-11);
        assertEquals(0.1108009, biology.maturity()[11], 1e-7);
        assertEquals(0.6438916, biology.maturity()[18], 1e-7);
        assertEquals(0.5, Curves.logistic(37.9, 11.5).applyAsDouble(37.9));
        assertEquals(
                1464.78152e-6,
                Platform.at(Hake.forward(Hake.DATA, "classes.from=5", "classes.to=111"), "classes", "weight", 59),
                1e-11);
        double[][] one = new double[4][53];
        one[2][18] = 1;
        assertArrayEquals(
                new double[] {0.3670601, 0, 0.5140157, 0.1189242},
                Stream.of(biology.move(one, 1)).mapToDouble(zone -> zone[18]).toArray(),
                1e-7);
        Stream.of(biology.movement())
                .flatMap(Stream::of)
                .flatMap(Stream::of)
                .forEach(row -> assertEquals(1, Arrays.stream(row).sum(), 1e-12));
        assertEquals(212, TRUTH.table("survivors").size());
    }

    @Test
    void theUnfishedStock() {
        String[] unfished = {
            "parameter.1.name=q.*",
            "parameter.1.value=1e-30",
            "parameter.2.name=R.biscay*",
            "parameter.2.value=2.67e8",
            "parameter.3.name=R.celtic*",
            "parameter.3.value=3.08e8",
            "move.9.share=0",
            "move.9.fixed=true",
            "spin-up=10"
        };
        Result result = Hake.forward(Hake.DATA, unfished);
        Expect.relative(
                (2.67e8 * Math.exp(-0.45) + 3.08e8 * Math.exp(-0.3)) * Math.expm1(-6) / Math.expm1(-0.6),
                total(result, "N"),
                1e-12,
                "numbers");
        assertEquals(213_615.0, total(result, "biomass"), 0.05);
        assertEquals(156_486.1, total(result, "ssb"), 0.05);
        assertArrayEquals(
                new double[] {16_954.96, 111_750.19, 13_916.71, 13_864.28},
                IntStream.range(0, 4)
                        .mapToDouble(zone -> stock(result, "ssb", zone))
                        .toArray(),
                0.005);
        assertEquals(0.71, stock(result, "ssb", 1) / total(result, "ssb"), 0.005);
        unfished[unfished.length - 1] = "spin-up=60";
        assertEquals(164_890.8, total(Hake.forward(Hake.DATA, unfished), "ssb"), 0.05);
    }

    @Test
    void oneQuarterOfDeaths() {
        // Fish that all weigh the same, near enough, and of which one quarter's recruits meet an F of 0.4 in quarter 4.
        List<Axis> axes = List.of(Axis.range(Axis.YEAR, 2000, 2000), Axis.range("quarter", 1, 4));
        Result result = Platform.run(
                "length-forward",
                List.of(Dataset.of(LengthRoles.EFFORT, axes, 0, 0, 0, 1)),
                "m=0.6",
                "weight.a=1e4",
                "weight.b=1",
                "maturity.l50=50",
                "maturity.range=1",
                "growth.linf=102",
                "growth.k=1e-9",
                "classes.from=99",
                "classes.to=103",
                "spin-up=1",
                "spin-up-recruits=estimated",
                "nursery.1.seasons=4",
                "unit.1.name=all",
                "unit.1.selectivity=flat",
                "parameter.1.name=q.all",
                "parameter.1.value=0.4",
                "parameter.2.name=R.all.2000",
                "parameter.2.value=1000",
                "parameter.3.name=R.all.spin-up",
                "parameter.3.value=1e-30");
        assertEquals(778.80078, TrialStock.value(result, "survivors", "N", "all", "99"), 1e-5);
        assertEquals(88.479687, Platform.at(result, "summary", "catch", 2000), 1e-6);
    }

    @Test
    void recruitsScaleCatchesAndLeaveCompositionsAlone() {
        Map<String, Double> base =
                predictions(Hake.forward(Hake.DATA, "parameter.1.name=R.*", "parameter.1.value=1e8"));
        predictions(Hake.forward(Hake.DATA, "parameter.1.name=R.*", "parameter.1.value=3e8"))
                .forEach((key, value) -> assertEquals(
                        base.get(key) * (key.startsWith("landed-lengths") ? 1 : 3), value, 1e-9 * value + 1e-15, key));
    }

    /** The true landings, with the effort of the first year alone, which sets the spin-up. */
    private static List<Dataset> conditioned() {
        return Hake.changed(
                Hake.changed(
                        Hake.DATA,
                        "season-landings",
                        (keys, old) -> TrialStock.value(TRUTH, "fishing", "landings", keys.split(" "))),
                "season-effort",
                (keys, old) -> keys.contains("1999") ? old : Double.NaN);
    }

    @Test
    void fleetsConditionedOnTheirLandingsFindTheFThatMadeThem() {
        List<Dataset> data = conditioned().stream()
                .map(dataset -> dataset.role().equals(LengthRoles.PARAMETERS) ? withoutDrift(dataset) : dataset)
                .toList();
        Result result = Hake.forward(data);
        assertArrayEquals(
                TRUTH.table("fishing").column("F").toArray(),
                result.table("fishing").column("F").toArray(),
                1e-9);
        assertTrue(
                result.findings().stream().noneMatch(finding -> finding.cause().contains("cannot take")));
        Result exhausted = Hake.forward(
                Hake.changed(data, "season-landings", (keys, old) -> keys.equals("UP13FR 2003 2") ? 1e6 : old));
        Expect.finding(exhausted.findings(), "UP13FR cannot take its landings", "2003", "1000000");
    }

    private static Dataset withoutDrift(Dataset values) {
        Column names = values.table().column("parameter");
        int[] kept = IntStream.range(0, names.size())
                .filter(row -> !names.text(row).startsWith("drift"))
                .toArray();
        return new Dataset(
                values.name(),
                values.role(),
                Table.of(
                        List.of(Axis.range("row", 1, kept.length)),
                        Column.ofText(
                                "parameter",
                                Arrays.stream(kept).mapToObj(names::text).toList()),
                        Column.of(
                                Column.VALUE,
                                "",
                                Arrays.stream(kept)
                                        .mapToDouble(values.table().column(Column.VALUE)::number)
                                        .toArray())));
    }

    @Test
    void twoHalfFleetsEqualOneWhole() {
        List<Axis> axes = List.of(Axis.range(Axis.YEAR, 2000, 2002), Axis.range(LengthRoles.SEASON, 1, 2));
        Function<List<String>, Result> run = names -> Platform.run(
                "length-forward",
                names.stream()
                        .map(name -> Dataset.of(
                                        LengthRoles.LANDINGS,
                                        axes,
                                        DoubleStream.of(900, 1500, 0, 2000, 700, 1100)
                                                .map(tonnes -> tonnes / names.size())
                                                .toArray())
                                .qualified(name))
                        .toList(),
                "m=0.3",
                "weight.a=0.01",
                "maturity.l50=40",
                "maturity.range=10",
                "growth.linf=100",
                "classes.from=4",
                "classes.to=100",
                "parameter.1.name=R.*",
                "parameter.1.value=6e6",
                "parameter.2.name=L50.*",
                "parameter.2.value=35",
                "parameter.3.name=SR.*",
                "parameter.3.value=8",
                "parameter.4.name=F.spin-up",
                "parameter.4.value=0.6");
        Result whole = run.apply(List.of("Trawl"));
        Result halves = run.apply(List.of("East", "West"));
        assertTrue(Platform.at(whole, "summary", "fbar", 2002) > 0.1);
        assertEquals(2000, Platform.at(halves, "summary", "landings", 2001), 1e-6);
        for (String column : List.of("ssb", "fbar")) {
            Expect.relative(
                    Platform.at(whole, "summary", column, 2002),
                    Platform.at(halves, "summary", column, 2002),
                    1e-9,
                    column);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "move.1.to=atlantis|move.1.to|no zone \"atlantis\"",
                "move.4.share=0.9|move.5.share|add up to 1.08",
                "move.3.season=1|move.3|listed twice",
                "nursery.1.seasons=5|nursery.1.seasons|only 4 seasons",
                "unit.2.fleets=UP01EW|unit.2.fleets|listed twice",
                "unit.1.fleets=UP01UK|no such series|UP01EW",
                "classes.to=111|classes.to|53.5 classes",
                "zone.5.name=abyss|zone.5|No fish can reach abyss",
                "zone.1.name=slope|survey-catch|no zone \"celtic-slope\"",
                "seasons=2|season 3|only 2 seasons",
                "years=1998-2005|UP01EW has neither landings nor effort|1998",
                "fix=k|no parameter \"k\"|K, C",
                "spin-up-recruits=estimated|needs a value|R.biscay-shelf.spin-up",
                "fbar=200-300|fbar|No class"
            })
    void faultsAreNamed(String setting, String where, String what) {
        Expect.refusal(() -> Hake.forward(Hake.DATA, setting), where, what);
    }

    @Test
    void dataOnAnotherCalendarOrUnitAreRefused() {
        Axis year = Axis.range(Axis.YEAR, 2000, 2000);
        Expect.refusal(
                () -> Hake.forward(
                        Hake.with(
                                Hake.DATA,
                                Dataset.of(LengthRoles.DISCARDS, List.of(year, Axis.range("month", 2, 2)), 5)
                                        .qualified("UP09FR")),
                        "seasons=4"),
                "season-discards/UP09FR",
                "into 12");
        Expect.refusal(
                () -> Hake.forward(Hake.with(
                        Hake.DATA,
                        Dataset.of(
                                        LengthRoles.CAUGHT_LENGTHS,
                                        List.of(year, Axis.numbers("length", "mm", 40, 50)),
                                        5,
                                        9)
                                .qualified("UP09FR"))),
                "in mm");
    }

    @Test
    void landingsWithNoEffortAreRefused() {
        Expect.refusal(
                () -> Hake.forward(Hake.changed(
                        Hake.DATA, "season-effort", (keys, old) -> keys.equals("UP04SP 2001 3") ? 0 : old)),
                "season-landings, fleet UP04SP, year 2001, season 3",
                "the effort is 0");
    }
}
