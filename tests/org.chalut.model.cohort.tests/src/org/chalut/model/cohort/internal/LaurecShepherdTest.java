package org.chalut.model.cohort.internal;

import static org.chalut.testing.Platform.at;
import static org.chalut.testing.Platform.run;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.result.FittedIndex;
import org.chalut.api.result.Result;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.chalut.testing.Reference;
import org.chalut.testing.Row;
import org.chalut.testing.SimulatedStock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LaurecShepherdTest {
    private static Result northSeaCod(String... more) {
        String[] thesis = {"plus-rule=closed", "oldest-ages=5", "fbar=2-8", "maxit=10"};
        return run(
                "laurec-shepherd",
                Platform.stock("north-sea-cod"),
                Stream.concat(Stream.of(thesis), Stream.of(more)).toArray(String[]::new));
    }

    /** The true F is that of Pelletier (1991), data annex. */
    @Test
    void tenSweepsReturnTheTrueFOfNorthSeaCod() {
        Result result = northSeaCod();
        for (Row row : Reference.rows("pelletier/north-sea-cod-stock.csv")) {
            Expect.relative(
                    row.number("f"),
                    at(result, "at-age", "F", row.integer("year"), row.integer("age")),
                    1e-3,
                    row.toString());
        }
        for (Row row : Reference.rows("pelletier/north-sea-cod-forecast-record.csv")) {
            int year = row.integer("year");
            if (year >= 1978 && year <= 1987) {
                Expect.relative(
                        row.number("landings_kt"), at(result, "summary", "catch", year) / 1000, 0.015, row.toString());
            }
            if (year >= 1978 && year <= 1983) {
                assertEquals(row.number("f_status_quo"), at(result, "summary", "fbar", year), 0.005, row.toString());
            }
        }
    }

    /** Pelletier (1991), table 4.10: mean changes in % when M is wrongly 0.2 at all ages. */
    @ParameterizedTest
    @CsvSource({"1, 50, -48", "2, 8, -10", "3, 2, -3", "4, 0, 0", "9, 0, 0"})
    void aWrongMBiasesYoungAgesAsPublished(int age, double changeInF, double changeInN) {
        Result right = northSeaCod();
        Result wrong = northSeaCod("m=0.2");
        ToDoubleFunction<String> change = column -> IntStream.rangeClosed(1978, 1987)
                .mapToDouble(year ->
                        100 * (at(wrong, "at-age", column, year, age) / at(right, "at-age", column, year, age) - 1))
                .average()
                .orElseThrow();
        assertEquals(changeInF, change.applyAsDouble("F"), 2);
        assertEquals(changeInN, change.applyAsDouble("N"), 2);
    }

    /** The formulas of the method, worked out here from the converged F. */
    @Test
    void fleetsAreWeightedByTheInverseOfTheirVariance() {
        SimulatedStock stock = SimulatedStock.typical(0.3);
        Result result = run("laurec-shepherd", stock.datasets(), "tol=1e-13");
        double sum = 0;
        double total = 0;
        for (String fleet : List.of("S1", "S2")) {
            Table caught = stock.datasets().stream()
                    .filter(dataset -> dataset.name().equals("fleet-catch/" + fleet))
                    .findFirst()
                    .orElseThrow()
                    .table()
                    .slice(Axis.FLEET, fleet);
            IntToDoubleFunction share = year -> caught.at(year, 3)
                    / (2 + (year - 1990) % 3)
                    / stock.table(Roles.CATCH_NUMBERS).at(year, 3);
            double[] logQ = IntStream.range(1990, 2009)
                    .mapToDouble(year -> Math.log(at(result, "at-age", "F", year, 3) * share.applyAsDouble(year)))
                    .toArray();
            double mean = Arrays.stream(logQ).sum() / 19;
            double variance = Arrays.stream(logQ)
                            .map(value -> (value - mean) * (value - mean))
                            .sum()
                    / 18
                    * (1 + 1.0 / 19);
            sum += (mean - Math.log(share.applyAsDouble(2009))) / variance;
            total += 1 / variance;
            assertEquals(
                    logQ[5] - mean,
                    result.table("residuals").slice(Axis.FLEET, fleet).at(1995, 3),
                    1e-9);
        }
        assertEquals(Math.exp(sum / total), at(result, "at-age", "F", 2009, 3), 1e-9);
    }

    @Test
    void anAgeWithNoFleetFollowsAStatedRule() {
        Result result = run(
                "laurec-shepherd",
                SimulatedStock.typical(0.3).datasets(),
                "fleets=S1",
                "trim.1.fleet=S1",
                "trim.1.ages=2-7",
                "untuned-years=2");
        Expect.finding(result.findings(), "warning", "No fleet tunes age 1");
        assertEquals(
                (at(result, "at-age", "F", 2007, 1) + at(result, "at-age", "F", 2008, 1)) / 2,
                at(result, "at-age", "F", 2009, 1),
                1e-7);
    }

    @Test
    void refusesFleetsThatEndBeforeTheLastYear() {
        Expect.refusal(
                () -> run(
                        "laurec-shepherd",
                        SimulatedStock.typical(0).datasets(),
                        "fleets=S1",
                        "trim.1.fleet=S1",
                        "trim.1.years=1990-2005"),
                "No fleet has an index in 2009");
    }

    @Test
    void theFittedIndicesHaveTheResidualsOfTheCatchabilities() {
        Result result = run("laurec-shepherd", SimulatedStock.typical(0.4).datasets(), "tol=1e-10");
        FittedIndex index = FittedIndex.of(result).get(2);
        double[] expected = result.table("residuals")
                .slice(Axis.FLEET, index.fleet())
                .slice(Axis.AGE, "3")
                .column("residual")
                .toArray();
        assertArrayEquals(expected, index.residuals(), 1e-8);
    }
}
