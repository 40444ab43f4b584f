package org.chalut.model.advice.internal;

import static org.chalut.testing.Platform.at;
import static org.chalut.testing.Platform.row;
import static org.chalut.testing.Platform.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.assessment.AtAge;
import org.chalut.api.assessment.PlusGroup;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.Inputs;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Column;
import org.chalut.fisheries.Equilibrium;
import org.chalut.fisheries.Fishery;
import org.chalut.fisheries.RecentSettings;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.chalut.testing.Reference;
import org.chalut.testing.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PerRecruitTest {
    private static final String POINTS = "reference-points";

    private static Result ofOneYear(Result assessment, String... more) {
        return run(
                "per-recruit",
                assessment,
                Stream.concat(Stream.of("f-years=1", "biology-years=1"), Stream.of(more))
                        .toArray(String[]::new));
    }

    /** Pelletier (1991), tables 4.8 and 5.4. */
    @Test
    void northSeaCodHasThePublishedPoints() {
        Result result = run("per-recruit", Assessed.northSeaCod(), "biology-years=1");
        assertEquals(0.49, row(result, POINTS, "Status quo", "ypr"), 0.005);
        assertEquals(0.228, row(result, POINTS, "Fmax", "multiplier"), 0.001);
        assertEquals(0.142, row(result, POINTS, "F0.1", "multiplier"), 0.001);
        assertEquals(100 * (0.734 / 0.48557 - 1), row(result, POINTS, "Fmax", "gain"), 0.2);
    }

    /** Pelletier (1991), table 5.4: all F times a factor. */
    @ParameterizedTest
    @CsvSource({"0.9, 0.254", "0.5, 0.457", "0.25, 0.914"})
    void aLessFishedNorthSeaCodIsNearerFmax(String factor, double multiplier) {
        Result result = run(
                "per-recruit",
                Assessed.northSeaCod(),
                "biology-years=1",
                "pattern=" + String.join(",", Collections.nCopies(13, factor)));
        assertEquals(multiplier, row(result, POINTS, "Fmax", "multiplier"), 0.001);
    }

    /** Pelletier (1991), table 4.9; and the other conventions as the specification recomputes them. */
    @Test
    void conventionsAndAWrongMMoveFmaxAsSpecified() {
        Result wrongM = run("per-recruit", Assessed.northSeaCod("m=0.2"), "biology-years=1");
        assertEquals(0.213, row(wrongM, POINTS, "Fmax", "multiplier"), 0.002);
        assertEquals(0.136, row(wrongM, POINTS, "F0.1", "multiplier"), 0.002);
        assertEquals(0.243, row(run("per-recruit", Assessed.northSeaCod()), POINTS, "Fmax", "multiplier"), 0.001);
        assertEquals(0.243, row(ofOneYear(Assessed.northSeaCod()), POINTS, "Fmax", "multiplier"), 0.001);
    }

    /** The specification's values for Celtic Sea cod, with F and weights averaged over 1981-87. */
    @ParameterizedTest
    @CsvSource({"0.1, 2.460, 0.232, 0.139", "0.2, 1.979, 0.368, 0.226", "0.3, 1.580, 0.532, 0.319"})
    void celticSeaCod(String m, double yield, double fmax, double f01) {
        Result result = run(
                "per-recruit",
                run("vpa", Platform.stock("celtic-sea-cod"), "plus-rule=closed", "m=" + m),
                "f-years=7",
                "biology-years=7");
        assertEquals(yield, row(result, POINTS, "Status quo", "ypr"), 0.001);
        assertEquals(fmax, row(result, POINTS, "Fmax", "multiplier"), 0.001);
        assertEquals(f01, row(result, POINTS, "F0.1", "multiplier"), 0.001);
    }

    private static Result oneCohort(double m) {
        double[] f = {0.162616, 2.099080, 0.677843, 0.844842, 0.921222, 1.357336, 0.663};
        double[] weights = {0.615, 1.634, 5.028, 8.139, 10.789, 11.663, 13.858};
        return Assessed.oneYear(
                PlusGroup.CLOSED,
                new Span(2, 5),
                f,
                f,
                Map.of(AtAge.M, Assessed.constant(7, m), AtAge.LANDINGS_WEIGHT, weights));
    }

    /** The specification's worked cohort. */
    @Test
    void theSlopeOfTheYieldCurveIsExact() {
        Result result = ofOneYear(oneCohort(0.2));
        assertEquals(1.395243, row(result, POINTS, "Status quo", "ypr"), 1e-5);
        assertEquals(0.248791, row(result, POINTS, "Fmax", "multiplier"), 1e-5);
        assertEquals(0.165822, row(result, POINTS, "F0.1", "multiplier"), 1e-5);
        Fishery fishery = new Fishery(
                AgeAssessment.from(oneCohort(0.2)), new RecentSettings(1, false, 1, List.of()), new Findings());
        assertEquals(-0.652712, Equilibrium.of(fishery, 1).slope(), 1e-5);
    }

    @Test
    void aCurveWithNoPeakHasNoFmax() {
        Result result = ofOneYear(oneCohort(3));
        assertTrue(Double.isNaN(row(result, POINTS, "Fmax", "fbar")));
        Expect.finding(result.findings(), "warning", "Fmax does not exist");
        assertTrue(
                result.referenceLines().stream().noneMatch(line -> line.label().equals("Fmax")));
    }

    /** The result that FLBRP stores for North Sea plaice. */
    @Test
    void matchesFlbrpWithDiscardsAndRickerRecruitment() {
        List<Row> ages = Reference.rows("per-recruit/plaice-north-sea-input.csv");
        double[] f = ages.stream()
                .mapToDouble(age -> age.number("sel_landings") + age.number("sel_discards"))
                .toArray();
        double[] landed = IntStream.range(0, f.length)
                .mapToDouble(i -> ages.get(i).number("sel_landings") / f[i])
                .toArray();
        Result assessment = Assessed.oneYear(
                PlusGroup.DYNAMIC,
                new Span(2, 6),
                f,
                f,
                Map.of(
                        AtAge.M,
                        Assessed.column(ages, "m"),
                        AtAge.MATURITY,
                        Assessed.column(ages, "mat"),
                        AtAge.STOCK_WEIGHT,
                        Assessed.column(ages, "stock_wt"),
                        AtAge.LANDINGS_WEIGHT,
                        Assessed.column(ages, "landings_wt"),
                        AtAge.DISCARD_WEIGHT,
                        Assessed.column(ages, "discards_wt"),
                        AtAge.LANDED_FRACTION,
                        landed));
        Result result = ofOneYear(assessment, "stock-recruit=ricker", "sr-a=5.19711256464", "sr-b=1.65466105296e-6");
        Map<String, String> names = Map.of(
                "virgin",
                "Unfished",
                "msy",
                "Fmsy",
                "crash",
                "Fcrash",
                "f0.1",
                "F0.1",
                "fmax",
                "Fmax",
                "spr.30",
                "F30%");
        for (Row expected : Reference.rows("per-recruit/plaice-north-sea-expected.csv")) {
            for (String column : List.of("fbar", "yield", "recruits", "ssb", "biomass", "ypr", "ssb_per_recruit")) {
                double actual = row(result, POINTS, names.get(expected.text("point")), column.replace('_', '-'));
                // At the crash point FLBRP leaves a stock of a few grams, where there is none.
                boolean extinct = expected.text("point").equals("crash") && expected.number(column) < 1e-4;
                assertEquals(
                        expected.number(column),
                        actual,
                        extinct ? 1e-4 : 1e-5 * expected.number(column),
                        column + " of " + expected);
            }
        }
    }

    /** The R package fishmethods, and exact roots of its curves. */
    @Test
    void matchesFishmethodsWithNoPlusGroupAndLateSpawning() {
        List<Row> ages = Reference.rows("per-recruit/haddock-georges-input.csv");
        double[] f = Assessed.column(ages, "selectivity");
        Result assessment = Assessed.oneYear(
                PlusGroup.NONE,
                new Span(5, 15),
                f,
                f,
                Map.of(
                        AtAge.M,
                        Assessed.constant(15, 0.2),
                        AtAge.MATURITY,
                        Assessed.column(ages, "mat"),
                        AtAge.STOCK_WEIGHT,
                        Assessed.column(ages, "weight"),
                        AtAge.LANDINGS_WEIGHT,
                        Assessed.column(ages, "weight"),
                        AtAge.F_BEFORE_SPAWNING,
                        Assessed.constant(15, 0.2),
                        AtAge.M_BEFORE_SPAWNING,
                        Assessed.constant(15, 0.1667)));
        Result result = ofOneYear(assessment, "curve-to=5");
        assertEquals(0.195883, row(result, POINTS, "F0.1", "fbar"), 1e-6);
        assertEquals(0.334511, row(result, POINTS, "Fmax", "fbar"), 1e-6);
        assertEquals(0.287783, row(result, POINTS, "F30%", "fbar"), 1e-6);
        for (Row expected : Reference.rows("per-recruit/haddock-georges-curve.csv")) {
            assertEquals(expected.number("ypr"), at(result, "curve", "ypr", expected.number("F")), 1e-8);
            assertEquals(
                    expected.number("ssb_per_recruit"),
                    at(result, "curve", "ssb-per-recruit", expected.number("F")),
                    1e-8);
        }
    }

    @Test
    void everySettingCanChangeAResult() {
        String given = "stock-recruit=beverton-holt sr-a=12000 sr-b=900 ";
        Platform.assertEverySettingCounts(
                "per-recruit",
                Inputs.NONE.withResults("assessment", List.of(Assessed.simulated(1))),
                "spr=40",
                "curve-to=7",
                "f-years=5",
                "scale-f=true",
                "biology-years=6",
                "pattern=0,1,1,1,1,1,1,1",
                "stock-recruit=segmented",
                "stock-recruit=segmented recruitment-years=1995-2005",
                given + "sr-a=15000",
                given + "sr-b=500");
    }

    @Test
    void theFirstAgeChangesNoNumber() {
        IntFunction<List<Column>> points =
                first -> run("per-recruit", Assessed.simulated(first)).table(POINTS).columns().stream()
                        .map(column -> column.titled(""))
                        .toList();
        assertEquals(points.apply(1), points.apply(0));
        assertEquals(points.apply(1), points.apply(3));
    }
}
