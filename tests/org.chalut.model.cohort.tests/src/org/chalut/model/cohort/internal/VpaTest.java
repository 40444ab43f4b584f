package org.chalut.model.cohort.internal;

import static org.chalut.testing.Platform.at;
import static org.chalut.testing.Platform.run;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.chalut.api.result.Result;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.fisheries.CatchEquation;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.chalut.testing.Reference;
import org.chalut.testing.Row;
import org.chalut.testing.SimulatedStock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VpaTest {
    private final SimulatedStock stock = SimulatedStock.typical(0);

    /** Pelletier (1991), annex to chapter 1, tables 1-4. */
    @Test
    void reproducesAllPublishedValuesOfCelticSeaCod() {
        int compared = 0;
        for (Row row : Reference.rows("pelletier/celtic-cod-vpa-results.csv")) {
            Result result = run("vpa", Platform.stock("celtic-sea-cod"), "plus-rule=closed", "m=" + row.text("m"));
            assertEquals(
                    row.number("f"),
                    at(result, "at-age", "F", row.integer("year"), row.integer("age")),
                    0.0006,
                    row.toString());
            assertEquals(
                    row.number("n_thousands"),
                    at(result, "at-age", "N", row.integer("year"), row.integer("age")),
                    0.6,
                    row.toString());
            compared += 2;
        }
        assertEquals(476, compared);
    }

    /** The worked cohort of the method's specification. */
    @Test
    void solvesOneCohortThroughAClosedPlusGroup() {
        double[] cohort = {1013, 4245, 234, 113, 42, 17, 4};
        double[] f = {0.162616, 2.099080, 0.677843, 0.844842, 0.921222, 1.357336, 0.663};
        double[] n = {7426.969, 5168.086, 518.6230, 215.5804, 75.82987, 24.71154, 5.206637};
        double[] catches =
                IntStream.range(0, 49).mapToDouble(cell -> cohort[cell % 7]).toArray();
        Dataset data = Dataset.of(
                Roles.CATCH_NUMBERS, List.of(Axis.range(Axis.YEAR, 1, 7), Axis.range(Axis.AGE, 1, 7)), catches);
        Result result =
                run("vpa", List.of(data), "m=0.2", "terminal-f=0.663", "plus-rule=closed", "cohort-end=plus-group");
        for (int age = 1; age <= 7; age++) {
            Expect.relative(f[age - 1], at(result, "at-age", "F", age, age), 1e-5, "F at age " + age);
            Expect.relative(n[age - 1], at(result, "at-age", "N", age, age), 1e-5, "N at age " + age);
        }
    }

    /** FLAssess 2.6.3, and the table printed in FLR's tutorial. */
    @Test
    void matchesFlrThroughADynamicPlusGroup() {
        String folder = "xsa/vpa-plaice-north-sea-2018/";
        Result result = run(
                "vpa",
                Platform.datasets(Reference.path(folder + "index.dat")),
                "terminal-f=1",
                "cohort-end=plus-group");
        for (Row row : Reference.rows(folder + "oracle-fixed-f-nf.csv")) {
            Expect.relative(
                    row.number("N"),
                    at(result, "at-age", "N", row.integer("year"), row.integer("age")),
                    1e-6,
                    row.toString());
            assertEquals(
                    row.number("F"),
                    at(result, "at-age", "F", row.integer("year"), row.integer("age")),
                    1e-6,
                    row.toString());
        }
        for (Row row : Reference.rows(folder + "published-fixed-f-nf.csv")) {
            if (!row.text("F").isEmpty()) {
                assertEquals(
                        row.number("F"),
                        at(result, "at-age", "F", row.integer("year"), row.integer("age")),
                        1e-5,
                        row.toString());
            }
            if (!row.text("N").isEmpty()) {
                Expect.relative(
                        row.number("N"),
                        at(result, "at-age", "N", row.integer("year"), row.integer("age")),
                        2e-4,
                        row.toString());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"last-true-age", "plus-group"})
    void recoversASimulatedStockFromItsTrueTerminalF(String end) {
        Result result = run("vpa", stock.with(stock.trueTerminalF()), "cohort-end=" + end);
        for (int age = 1; age <= 8; age++) {
            for (int year = 1990; year <= 2009; year++) {
                Expect.relative(stock.trueN(year, age), at(result, "at-age", "N", year, age), 1e-10, year + "/" + age);
            }
            if (age > 1) {
                Expect.relative(
                        stock.trueN(2010, age), at(result, "survivors", "N", 2010, age), 1e-10, "survivors at " + age);
            }
        }
    }

    @Test
    void aPooledPlusGroupWithItsOwnMortalityStillAddsUp() {
        Result result = run(
                "vpa",
                stock.datasets(),
                "terminal-f=0.4",
                "cohort-end=plus-group",
                "m=0.2,0.2,0.2,0.2,0.2,0.2,0.2,0.6");
        double f = at(result, "at-age", "F", 2000, 8);
        assertEquals(f, at(result, "at-age", "F", 2000, 7));
        double survivors = at(result, "at-age", "N", 2000, 7) * Math.exp(-f - 0.2)
                + at(result, "at-age", "N", 2000, 8) * Math.exp(-f - 0.6);
        Expect.relative(survivors, at(result, "at-age", "N", 2001, 8), 1e-10, "next year's plus group");
    }

    @Test
    void aZeroCatchGivesZeroFWithinACohortAndIsRefusedAtItsEnd() {
        Result result = run("vpa", stock.with(stock.changed(Roles.CATCH_NUMBERS, 2000, 3, 0)), "terminal-f=0.4");
        assertEquals(0, at(result, "at-age", "F", 2000, 3));
        Expect.relative(
                at(result, "at-age", "N", 2001, 4) * Math.exp(0.2), at(result, "at-age", "N", 2000, 3), 1e-12, "N");
        Expect.refusal(
                () -> run("vpa", stock.with(stock.changed(Roles.CATCH_NUMBERS, 2000, 7, 0)), "terminal-f=0.4"),
                "year 2000, age 7",
                "younger plus group");
    }

    @Test
    void terminalFIsNeverAssumedInSilence() {
        Expect.finding(run("vpa", stock.datasets()).findings(), "warning", "arbitrary 0.5");
        Expect.refusal(() -> run("vpa", stock.datasets(), "terminal-f=0"), "terminal-f", "above 0");
        Expect.refusal(() -> run("vpa", stock.datasets(), "terminal-f=0.1,0.2"), "2 values", "7 ages");
        Dataset gap = Dataset.of(Roles.TERMINAL_F, List.of(Axis.range(Axis.AGE, 1, 3)), 0.1, 0.2, 0.3);
        Expect.refusal(() -> run("vpa", stock.with(gap)), "terminal-f, year 2009, age 4", "no terminal F");
    }

    @Test
    void theCatchEquationIsInvertedOverItsWholeRange() {
        for (double m : new double[] {0, 1e-4, 0.2, 3}) {
            for (double f = 1e-9; f < 30; f *= 3) {
                double survivors = 1000 * Math.exp(-f - m);
                double caught = -1000 * Math.expm1(-f - m) * f / (f + m);
                Expect.relative(f, CatchEquation.fishingMortality(caught, survivors, m), 1e-10, "F " + f + ", M " + m);
            }
        }
    }
}
