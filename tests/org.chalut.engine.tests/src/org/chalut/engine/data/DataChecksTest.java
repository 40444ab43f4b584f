package org.chalut.engine.data;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.DoubleFunction;
import org.chalut.api.finding.Finding;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.testing.Expect;
import org.chalut.testing.SimulatedStock;
import org.junit.jupiter.api.Test;

class DataChecksTest {
    private final SimulatedStock stock = SimulatedStock.typical(0);

    @Test
    void aSoundStockHasNoFinding() {
        assertEquals(List.of(), DataChecks.of(stock.datasets()));
    }

    @Test
    void allFaultsComeInOnePass() {
        List<Finding> findings = DataChecks.of(stock.with(
                stock.changed(Roles.CATCH_NUMBERS, 1995, 2, -4),
                stock.changed(Roles.MATURITY, 1996, 3, 80),
                stock.changed(Roles.CATCH_WEIGHTS, 1997, 4, 0),
                stock.derived(Roles.STOCK_WEIGHTS, Roles.STOCK_WEIGHTS, kg -> 1000 * kg),
                stock.derived(Roles.LANDINGS_NUMBERS, Roles.CATCH_NUMBERS, number -> 2 * number),
                Dataset.of(Roles.NATURAL_MORTALITY, List.of(Axis.numbers(Axis.YEAR, "", 1992, 1995)), 0.2, 0.2)));
        Expect.finding(findings, "error", "catch-numbers, year 1995, age 2", "negative: -4");
        Expect.finding(findings, "error", "maturity, year 1996, age 3", "proportions, not percentages");
        Expect.finding(findings, "warning", "catch-weights, year 1997, age 4", "weight is zero");
        Expect.finding(findings, "warning", "stock-weights", "times catch-weights", "unit error");
        Expect.finding(findings, "warning", "landings alone are");
        Expect.finding(findings, "warning", "natural-mortality", "year 1992-1995", "catch-numbers has year 1990-2009");
        Expect.finding(findings, "warning", "no year between 1992 and 1995");
    }

    @Test
    void numbersThatAreNotInThousandsShowInTheTonnage() {
        Expect.finding(
                DataChecks.of(stock.with(
                        stock.derived(Roles.CATCH_NUMBERS, Roles.CATCH_NUMBERS, thousands -> 1e4 * thousands))),
                "warning",
                "catch-numbers, year 1990",
                "unit error");
    }

    @Test
    void aDatasetInAnotherUnitIsRefused() {
        Dataset grams = new Dataset("w", Roles.CATCH_WEIGHTS, Table.of(List.of(), Column.of("value", "g", 300)));
        Expect.finding(DataChecks.of(List.of(grams)), "error", "\"g\"", "needs \"kg\"");
    }

    /** Two ages: 10 × 1 + 20 × 2 = 50 t in the first year, and 100 t in the second. */
    @Test
    void theSumOfProductsIsComparedWithTheTotal() {
        Axis years = Axis.range(Axis.YEAR, 2001, 2002);
        Axis ages = Axis.range(Axis.AGE, 1, 2);
        DoubleFunction<List<Finding>> withTotal = second -> DataChecks.of(List.of(
                Dataset.of(Roles.CATCH_NUMBERS, List.of(years, ages), 10, 20, 20, 40),
                Dataset.of(Roles.CATCH_WEIGHTS, List.of(ages), 1, 2),
                Dataset.of(Roles.CATCH, List.of(years), 50, second)));
        Expect.finding(withTotal.apply(100), "note", "1 to 1 times");
        Expect.finding(withTotal.apply(200), "warning", "catch, year 2002", "0.5 to 1 times", "1 of 2 years");
    }

    @Test
    void discardsBeyondTheCatchSuggestThatItIsLandings() {
        Expect.finding(
                DataChecks.of(
                        stock.with(stock.derived(Roles.DISCARD_NUMBERS, Roles.CATCH_NUMBERS, number -> 2 * number))),
                "warning",
                "More fish are discarded",
                "role landings-numbers");
    }

    @Test
    void landingsInTonnesCheckACatchThatHasNoDiscards() {
        Dataset landings = Dataset.of(Roles.LANDINGS, List.of(Axis.range(Axis.YEAR, 1990, 1990)), 0.001);
        Expect.finding(DataChecks.of(stock.with(landings)), "warning", "sum of products", "unit error");
    }
}
