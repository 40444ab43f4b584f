package org.chalut.model.cohort.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.assessment.AtAge;
import org.chalut.api.setting.Schema;
import org.chalut.testing.Platform;
import org.chalut.testing.Reference;
import org.chalut.testing.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The annexes to chapters 2 and 4 of Pelletier (1991). They take F from a VPA that ends at the last true age, and follow
 * the cohorts into the plus group. Cells that the thesis got wrong are compared with the recomputed value alone.
 */
class CohortDerivativesTest {
    private static final int AGES = 7;
    private static final int CELLS = 17 * AGES;
    private static final double[] NONE = new double[CELLS];

    private static CohortDerivatives celticCod(String m) {
        AgeAssessment stock =
                AgeAssessment.from(Platform.run("vpa", Platform.stock("celtic-sea-cod"), "plus-rule=closed", "m=" + m));
        return new CohortDerivatives(
                AGES,
                AGES - 1,
                true,
                stock.data().get(AtAge.CATCH),
                stock.data().get(AtAge.M),
                stock.f(),
                cell -> false,
                Schema.of(CohortSettings.class).parse());
    }

    private static double[] only(double[] values, IntPredicate kept) {
        return IntStream.range(0, CELLS)
                .mapToDouble(cell -> kept.test(cell) ? values[cell] : 0)
                .toArray();
    }

    private static List<CohortDerivatives.Rates> toEachCatch(CohortDerivatives stock) {
        return IntStream.range(0, CELLS)
                .mapToObj(moved -> stock.along(only(stock.catches(), cell -> cell == moved), NONE, NONE))
                .toList();
    }

    private static int cell(Row row) {
        return (row.integer("year") - 1971) * AGES + row.integer("age") - 1;
    }

    private static double elasticity(CohortDerivatives stock, CohortDerivatives.Rates rates, Row row) {
        return row.text("output").equals("N") ? rates.logN()[cell(row)] : rates.f()[cell(row)] / stock.f()[cell(row)];
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.2", "0.3"})
    void everySensitivityIsReproduced(String m) {
        CohortDerivatives stock = celticCod(m);
        Map<String, List<CohortDerivatives.Rates>> byInput = Map.of(
                "C", toEachCatch(stock),
                "M",
                        IntStream.range(0, AGES)
                                .mapToObj(age -> stock.along(NONE, only(stock.m(), cell -> cell % AGES == age), NONE))
                                .toList());
        CohortDerivatives.Rates toTerminal = stock.along(NONE, NONE, stock.f());
        List<Row> rows = Reference.rows("pelletier/celtic-cod-sensitivities.csv").stream()
                .filter(row -> row.text("m").equals(m))
                .toList();
        assertEquals(714, rows.size());
        for (Row row : rows) {
            double ours = byInput.containsKey(row.text("input"))
                    ? byInput.get(row.text("input")).stream()
                            .mapToDouble(rates -> Math.abs(elasticity(stock, rates, row)))
                            .sum()
                    : elasticity(stock, toTerminal, row);
            assertEquals(row.number("recomputed"), ours, 0.001, row.toString());
            if (row.text("status").equals("ok")) {
                assertEquals(row.number("published"), ours, 0.0011, row.toString());
            }
        }
    }

    @Test
    void everyCvOfTheDeltaMethodIsReproduced() {
        double[] cv = {39, 23, 21, 21, 52, 53, 65};
        CohortDerivatives stock = celticCod("0.2");
        List<CohortDerivatives.Rates> rates = toEachCatch(stock);
        List<Row> rows = Reference.rows("pelletier/celtic-cod-delta-cv.csv");
        assertEquals(238, rows.size());
        for (Row row : rows) {
            double ours = Math.sqrt(IntStream.range(0, CELLS)
                    .mapToDouble(moved -> Math.pow(cv[moved % AGES] * elasticity(stock, rates.get(moved), row), 2))
                    .sum());
            assertEquals(row.number("recomputed_cv_percent"), ours, 0.02, row.toString());
            if (row.text("status").equals("ok")) {
                assertEquals(row.number("published_cv_percent"), ours, 1, row.toString());
            }
        }
    }

    /** Table 4.1 as corrected: the mean F of 1981-87 takes one cell of each year, so covariances between ages enter it. */
    @Test
    void theCvOfReferenceFUsesTheWholeCovariance() {
        CohortDerivatives stock = celticCod("0.2");
        List<CohortDerivatives.Rates> rates = toEachCatch(stock);
        List<Row> pairs = Reference.rows("pelletier/celtic-cod-catch-covariation.csv");
        double[] expected = {14.6, 7.4, 7.2, 10.8, 17.9, 19.5, 0};
        for (int age = 0; age < AGES; age++) {
            int[] cells = IntStream.iterate(10 * AGES + age, cell -> cell < CELLS, cell -> cell + AGES)
                    .toArray();
            IntToDoubleFunction slope = moved -> IntStream.of(cells)
                    .mapToDouble(cell -> rates.get(moved).f()[cell])
                    .sum();
            double variance = 0;
            for (int row = 0; row < CELLS; row += AGES) {
                for (Row pair : pairs) {
                    double c = pair.number("analytic_percent");
                    variance += (pair.integer("age_a") == pair.integer("age_b") ? 1 : 2)
                            * c
                            * Math.abs(c)
                            * slope.applyAsDouble(row + pair.integer("age_a") - 1)
                            * slope.applyAsDouble(row + pair.integer("age_b") - 1);
                }
            }
            assertEquals(
                    expected[age],
                    Math.sqrt(variance)
                            / IntStream.of(cells)
                                    .mapToDouble(cell -> stock.f()[cell])
                                    .sum(),
                    0.06);
        }
    }
}
