package org.chalut.model.sampling.internal;

import static org.chalut.testing.TrialStock.value;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.result.Result;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.chalut.testing.Reference;
import org.chalut.testing.Row;
import org.chalut.testing.TrialStock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CatchAtAgeTest {
    /** One stratum of 12 days, small enough to work by hand from equations 3.1 to 3.3 of Pelletier (1991). */
    private static final String WORKED = """
            year,days,day,boxes,box,fish,age1,age2
            1988,12,1,10,1,20,6,4
            1988,12,1,10,2,20,8,2
            1988,12,2,30,1,20,5,5
            1988,12,2,30,2,20,3,7
            1988,12,3,20,1,20,7,3
            1988,12,3,20,2,20,7,3
            """;

    @TempDir
    Path folder;

    private Result run(String method, String text, String... settings) {
        return Platform.run(method, TrialStock.csv(folder, "samples", text), settings);
    }

    private static double[] covariance(Result result) {
        return result.table("covariation").column("covariance").toArray();
    }

    @Test
    void theWorkedExampleIsExact() {
        Result result = run("catch-at-age", WORKED);
        assertArrayEquals(
                new double[] {2640, 2160},
                result.table("estimates").column("number").toArray(),
                1e-9);
        assertArrayEquals(new double[] {202968, 157032, 157032, 922968}, covariance(result), 1e-6);
        assertEquals(100 * 187200.0 / 202968, value(result, "estimates", "days", "1988", "1"), 1e-9);
        assertEquals(100 * 14720.0 / 202968, value(result, "estimates", "boxes", "1988", "1"), 1e-9);
        assertEquals(100 * 1048.0 / 202968, value(result, "estimates", "fish", "1988", "1"), 1e-9);
        assertEquals(
                100 * Math.sqrt(157032.0 / 2640 / 2160),
                value(result, "covariation", "covariation", "1988", "1", "2"),
                1e-9);
        assertEquals(2.64, value(result, "catch-numbers", "value", "1988", "1"), 1e-12);
        assertEquals(0.157032, value(result, "catch-numbers-covariance", "value", "1988", "2", "1"), 1e-12);
        assertArrayEquals(
                new double[] {203084.444, 156915.556, 156915.556, 923084.444},
                covariance(run("catch-at-age", WORKED, "correct-fish=true")),
                1e-3);
    }

    @Test
    void aPlusGroupSumsTheCovariances() {
        Result result = run("catch-at-age", WORKED, "plus-group=1");
        assertEquals(4800, value(result, "estimates", "number", "1988", "1"), 1e-9);
        assertArrayEquals(new double[] {202968 + 2 * 157032 + 922968}, covariance(result), 1e-6);
    }

    @Test
    void aRowForEachFishAndAWeightLandedGiveTheSame() {
        StringBuilder text = new StringBuilder("year,days,day,landed,box,fish,age\n");
        for (Row row : Row.parse(WORKED)) {
            String start =
                    "1988,12," + row.text("day") + "," + 25 * row.integer("boxes") + "," + row.text("box") + ",20,";
            text.append((start + "1\n").repeat(row.integer("age1")))
                    .append((start + "2\n").repeat(row.integer("age2")))
                    .append(start + "\n");
        }
        assertArrayEquals(
                covariance(run("catch-at-age", WORKED)),
                covariance(run("catch-at-age", text.toString(), "box-weight=25")),
                1e-6);
    }

    /** Every sample of 2 of 3 days, 2 of 3 boxes and 2 of 4 fish, from a population given as the young fish of each box. */
    @Test
    void overAllSamplesTheEstimateAndTheCorrectedVarianceAreUnbiased() {
        int[][] young = {{0, 1, 3}, {4, 2, 2}, {1, 1, 0}};
        List<List<Stratum.Day>> days =
                Stream.of(young).map(CatchAtAgeTest::everySampleOf).toList();
        List<Stratum> all = new ArrayList<>();
        for (int left = 0; left < 3; left++) {
            for (Stratum.Day first : days.get((left + 1) % 3)) {
                days.get((left + 2) % 3)
                        .forEach(second -> all.add(new Stratum("", 0, 3, Double.NaN, 1, List.of(first, second), 2)));
            }
        }
        assertEquals(
                14,
                all.stream()
                        .mapToDouble(sample -> sample.estimate()[0])
                        .average()
                        .orElseThrow(),
                1e-9);
        double truth = all.stream()
                .mapToDouble(sample -> Math.pow(sample.estimate()[0] - 14, 2))
                .average()
                .orElseThrow();
        assertEquals(
                truth,
                all.stream()
                        .mapToDouble(sample -> Variances.of(sample, true).total()[0])
                        .average()
                        .orElseThrow(),
                1e-9);
        assertTrue(all.stream()
                        .mapToDouble(sample -> Variances.of(sample, false).total()[0])
                        .average()
                        .orElseThrow()
                < truth - 1);
    }

    private static List<Stratum.Day> everySampleOf(int[] boxes) {
        List<List<Stratum.Box>> byBox = IntStream.of(boxes)
                .mapToObj(young -> IntStream.range(0, 16)
                        .filter(pair -> pair / 4 < pair % 4)
                        .map(pair -> (pair / 4 < young ? 1 : 0) + (pair % 4 < young ? 1 : 0))
                        .mapToObj(seen -> new Stratum.Box(4, new double[] {seen, 2 - seen}))
                        .toList())
                .toList();
        return IntStream.range(0, 3)
                .boxed()
                .flatMap(left -> byBox.get((left + 1) % 3).stream()
                        .flatMap(first -> byBox.get((left + 2) % 3).stream()
                                .map(second -> new Stratum.Day(3, List.of(first, second)))))
                .toList();
    }

    /** Each quarter of table 3.4 of Pelletier (1991) becomes two days with its estimate and CV. Their year is table 3.5. */
    @Test
    void theQuartersOfLorientAddUpToItsYear() {
        List<Row> rows = Reference.rows("pelletier/lorient-1988-catch-estimates.csv");
        for (Row year : rows.stream()
                .filter(row -> row.text("table").equals("3.5") && row.integer("age") < 7)
                .toList()) {
            StringBuilder text = new StringBuilder("quarter,days,day,boxes,box,fish,age1\n");
            rows.stream()
                    .filter(row -> row.text("table").equals("3.4")
                            && row.text("age").equals(year.text("age"))
                            && row.number("number") > 0)
                    .forEach(row -> {
                        for (int sign : new int[] {-1, 1}) {
                            double fish = row.number("number")
                                    / 26
                                    * (1 + sign * row.number("cv_percent") / 100 * Math.sqrt(26.0 / 24));
                            text.append(
                                    row.text("period") + ",26," + (sign + 2) + ",1,1," + Math.max(1, fish) + ",1\n");
                        }
                    });
            Result result = run("catch-at-age", text.toString());
            Expect.relative(
                    year.number("number"), value(result, "estimates", "number", "1"), 0.003, "age " + year.text("age"));
            assertEquals(year.number("cv_percent"), value(result, "estimates", "cv", "1"), 1);
        }
    }

    /** With all 12 days, only N/n times the variance within the three days is left: (14720 + 1048) × 3 at age 1. */
    @Test
    void moreDaysLeaveOnlyTheVarianceWithinDays() {
        Result result = run("catch-at-age", WORKED, "effort-factors=4,100");
        assertEquals(100 * Math.sqrt(202968) / 2640, value(result, "design", "cv", "As sampled", "1"), 1e-9);
        assertEquals(100 * Math.sqrt(14720 + 1048) / 2640, value(result, "design", "cv", "Days × 4", "1"), 1e-9);
        assertEquals(value(result, "design", "cv", "Days × 4", "1"), value(result, "design", "cv", "Days × 100", "1"));
        assertTrue(value(result, "design", "cv", "Fish × 4", "1") < value(result, "design", "cv", "As sampled", "1"));
        assertTrue(value(result, "design", "cv", "Boxes × 4", "1") > value(result, "design", "cv", "Days × 4", "1"));
    }

    /** The ratio form raises the 660 young fish of 60 boxes to 300 boxes. */
    @Test
    void theRatioFormRaisesByTheBoxesLanded() {
        String text = WORKED.replace("year,", "total-boxes,year,").replace("1988,", "300,1988,");
        Result result = run("catch-at-age", text, "form=ratio");
        assertEquals(3300, value(result, "estimates", "number", "1988", "1"), 1e-9);
        // The days lie 30, -90 and 60 fish off 11 a box.
        double days = 12 * 9 / 6.0 * (900 + 8100 + 3600);
        assertEquals(1.25 * 1.25 * (days + 14720 + 1048), covariance(result)[0], 1e-6);
    }

    /** Its day part is V × (n − 1)/n / (1 − n/N). At 20,000 replicates a CV has an error of 0.5 % of itself. */
    @Test
    void theBootstrapHasTheMeanOfTheEstimateAndItsOwnKnownVariance() {
        Result result = run("catch-bootstrap", WORKED, "replicates=20000");
        double withinDays = 16 * (200 * 200 * 0.21 + 600 * 600 * 0.24 + 400 * 400 * 0.21) / 20;
        double variance = 187200 * (2 / 3.0) / 0.75 + withinDays;
        Expect.relative(2640, value(result, "bootstrap", "mean", "1988", "1"), 0.005, "mean");
        Expect.relative(
                100 * Math.sqrt(variance) / 2640, value(result, "bootstrap", "cv-design", "1988", "1"), 0.02, "design");
        Expect.relative(
                100 * Math.sqrt(0.55 * 0.45 / 60) / 0.55,
                value(result, "bootstrap", "cv-naive", "1988", "1"),
                0.02,
                "naive");
        Result rescaled = run("catch-bootstrap", WORKED, "replicates=20000", "rescale=true");
        Expect.relative(
                100 * Math.sqrt(variance * 0.75 * 1.5) / 2640,
                value(rescaled, "bootstrap", "cv-design", "1988", "1"),
                0.02,
                "rescaled");
    }

    @Test
    void thinSamplesAreToldOf() {
        Result oneDay = run("catch-at-age", WORKED.replaceAll("1988,12,[23].*\n", ""));
        Expect.finding(oneDay.findings(), "warning", "Only one day");
        assertTrue(Double.isNaN(value(oneDay, "estimates", "cv", "1988", "1")));
        Expect.finding(
                run("catch-at-age", WORKED.replace("1988,12,3,20,2,20,7,3\n", ""))
                        .findings(),
                "warning",
                "single box");
        Result unread = run("catch-at-age", WORKED + "1988,12,3,20,3,20,0,0\n");
        Expect.finding(unread.findings(), "No age was read");
        assertEquals(202968, covariance(unread)[0], 1e-6);
        assertEquals(
                12 * 660 / 4.0,
                value(run("catch-at-age", WORKED + "1988,12,4,0,,,,\n"), "estimates", "number", "1988", "1"),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1988,12,        | 1988,2,         | 3 days were sampled
            ,1,10,          | ,1,1,           | 1 boxes were landed, and 2 have ages
            1,20,6,4        | 1,8,6,4         | 10 fish were aged in a box of 8
            1,20,6,4        | 1,20,-6,4       | negative or no number
            1,20,6,4        | 1,20,6.5,4      | not a whole number
            20,7,3          | 20,0,0          | not a sampled day
            12,1,10,2       | 12,1,11,2       | 2 different values of boxes
            1988,12,1,10,1  | ,12,1,10,1      | The year is missing
            ,boxes,         | ,crates,        | either the column boxes or
            """)
    void aFaultIsRefused(String old, String now, String words) {
        Expect.refusal(() -> run("catch-at-age", WORKED.replace(old, now)), words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"SMALL", "small.", "", "#REF!"})
    void aStratumThatASlipHasSplitIsRefused(String slip) {
        String samples = """
                year,category,days,day,boxes,box,fish,age1,age2
                1988,small,26,1,10,1,20,6,4
                1988,SLIP,26,2,12,1,19,7,2
                """;
        Expect.refusal(() -> run("catch-at-age", samples.replace("SLIP", slip)), "would count twice");
    }

    @Test
    void yearsWithNoSamplesTakeTheirRelativeCovariance() {
        Dataset past = Dataset.of(
                Roles.CATCH_NUMBERS,
                List.of(Axis.range(Axis.YEAR, 1986, 1987), Axis.range(Axis.AGE, 1, 2)),
                5,
                4,
                3,
                2);
        Result result = TrialStock.of(TrialStock.csv(folder, "samples", WORKED))
                .with(List.of(past))
                .study("catch-at-age");
        assertArrayEquals(
                new double[] {5, 4, 3, 2, 2.64, 2.16},
                result.table("catch-numbers").column("value").toArray(),
                1e-12);
        assertEquals(
                157032.0 / 2640 / 2160 * 5 * 4,
                value(result, "catch-numbers-covariance", "value", "1986", "1", "2"),
                1e-12);
    }

    @Test
    void anAssessmentKeepsItsOwnCatchUntilToldOtherwise() {
        TrialStock stock = TrialStock.ready("simulated-market");
        Result sampled = stock.run("Tuned VPA");
        Table numbers = stock.run("Catch at age").table("catch-numbers");
        Column doubled = numbers.column("value")
                .withValues(Vectors.times(2, numbers.column("value").toArray()));
        stock.with(List.of(new Dataset("catch-numbers", Roles.CATCH_NUMBERS, numbers.with(doubled))));
        Result own = stock.run("Tuned VPA");
        Expect.finding(own.findings(), "warning", "not what Catch at age supplies");
        Expect.relative(
                2 * value(sampled, "summary", "ssb", "2023"),
                value(own, "summary", "ssb", "2023"),
                1e-6,
                "its own catch");
        assertEquals(
                sampled.table("summary"),
                stock.bind("Tuned VPA", "catch-numbers", "Catch at age")
                        .run("Tuned VPA")
                        .table("summary"));
    }

    /** A 90 % interval should hold the truth in about 13 of 15 years; fewer than 10 would happen by chance once in 400. */
    @Test
    void theIntervalsOfTheExampleHoldItsTrueRecruitment() {
        Result result = TrialStock.ready("simulated-market")
                .set("Propagation", "replicates=300", "methods=bootstrap")
                .run("Propagation");
        double[][] truth = SimulatedMarket.numbers();
        Table recruits = result.table("summary-recruits");
        assertTrue(IntStream.range(0, 15)
                        .filter(year -> recruits.column("low").number(year) < truth[year][0]
                                && truth[year][0] < recruits.column("high").number(year))
                        .count()
                >= 10);
    }

    @Test
    void theDesignAsSampledHasTheCvOfTheEstimate() {
        Result result = Platform.run("catch-at-age", Platform.stock("simulated-market"));
        assertArrayEquals(
                result.table("estimates").slice("year", "2023").column("cv").toArray(),
                result.table("design")
                        .slice("design", "As sampled")
                        .column("cv")
                        .toArray(),
                1e-9);
    }
}
