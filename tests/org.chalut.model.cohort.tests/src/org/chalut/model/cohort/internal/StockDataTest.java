package org.chalut.model.cohort.internal;

import static org.chalut.testing.Platform.at;
import static org.chalut.testing.Platform.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Inputs;
import org.chalut.api.result.Result;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.chalut.testing.SimulatedStock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How all three cohort models read a stock. Expected values are sums worked out here. */
class StockDataTest {
    private static final String[] STOCK_CHANGES = {
        "years=1992-2007",
        "first-age=2",
        "plus-group=6",
        "plus-rule=closed",
        "plus-rule=none",
        "fbar=3-4",
        "catch=landings",
        "m=0.3"
    };
    private static final String[] FLEET_CHANGES = {
        "fleets=S1",
        "trim.1.fleet=S1 trim.1.ages=1-5",
        "trim.1.fleet=S1 trim.1.years=2000-2009",
        "trim.1.ages=1-5 trim.1.fleet=S1 trim.1.fleet=S2"
    };

    private final SimulatedStock stock = SimulatedStock.typical(0.4);

    private static String[] joined(String[]... lists) {
        return Stream.of(lists).flatMap(Stream::of).toArray(String[]::new);
    }

    @Test
    void everySettingCanChangeAResult() {
        Inputs inputs = Inputs.byRole(
                stock.with(stock.derived(Roles.LANDED_FRACTION, Roles.MATURITY, mature -> 0.5 + mature / 2)));
        String[] oldest = {"cohort-end=plus-group", "oldest-ages=5", "oldest-ratio=1.2"};
        Platform.assertEverySettingCounts(
                "vpa", inputs, joined(STOCK_CHANGES, oldest, new String[] {"terminal-f=0.3"}));
        Platform.assertEverySettingCounts(
                "laurec-shepherd", inputs, joined(STOCK_CHANGES, FLEET_CHANGES, oldest, new String[] {
                    "maxit=2",
                    "tol=0.01",
                    "maxit=2 start-f=0.1",
                    "tsrange=8",
                    "tspower=3",
                    "fleets=S1 trim.1.fleet=S1 trim.1.ages=2-7 untuned-years=1"
                }));
        Platform.assertEverySettingCounts("xsa", inputs, joined(STOCK_CHANGES, FLEET_CHANGES, new String[] {
            "rage=2",
            "qage=4",
            "min.nse=0.8",
            "tsrange=10",
            "tspower=1",
            "shk.f=false",
            "fse=2",
            "shk.yrs=2",
            "shk.ages=2",
            "rage=1 shk.n=false",
            "maxit=5",
            "tol=0.001",
            "vpa=true"
        }));
    }

    @ParameterizedTest
    @ValueSource(strings = {"vpa", "laurec-shepherd", "xsa"})
    void theFirstAgeChangesNoNumber(String method) {
        IntFunction<List<List<Column>>> columns = first -> {
            String[] settings =
                    method.equals("xsa") ? new String[] {"rage=" + (first + 1), "qage=" + (first + 4)} : new String[0];
            return run(method, new SimulatedStock(20, first, 8, 2, 0.4).datasets(), settings).tables().stream()
                    .filter(table -> !table.name().equals("conventions"))
                    .map(table -> table.table().columns().stream()
                            .filter(column -> !column.name().equals(Axis.AGE))
                            .map(column -> column.titled(""))
                            .toList())
                    .toList();
        };
        assertEquals(columns.apply(1), columns.apply(0));
        assertEquals(columns.apply(1), columns.apply(3));
    }

    @Test
    void catchWeightsGiveTheCatchAndStockWeightsTheBiomass() {
        Result result = run("vpa", stock.with(stock.trueTerminalF()));
        double caught = 0;
        double biomass = 0;
        double ssb = 0;
        for (int age = 1; age <= 8; age++) {
            caught += stock.table(Roles.CATCH_NUMBERS).at(2000, age)
                    * stock.table(Roles.CATCH_WEIGHTS).at(2000, age);
            double weight =
                    stock.trueN(2000, age) * stock.table(Roles.STOCK_WEIGHTS).at(2000, age);
            biomass += weight;
            ssb += weight
                    * stock.table(Roles.MATURITY).at(2000, age)
                    * Math.exp(-0.2 * stock.trueF(2000, age)
                            - 0.25 * stock.table(Roles.NATURAL_MORTALITY).at(2000, age));
        }
        Expect.relative(caught, at(result, "summary", "catch", 2000), 1e-10, "catch");
        Expect.relative(biomass, at(result, "summary", "biomass", 2000), 1e-10, "biomass");
        Expect.relative(ssb, at(result, "summary", "ssb", 2000), 1e-10, "ssb");
    }

    @Test
    void oneKindOfWeightNeverStandsInForTheOther() {
        Result noStockWeights = run("vpa", stock.without(Roles.STOCK_WEIGHTS));
        assertTrue(Double.isNaN(at(noStockWeights, "summary", "ssb", 2000)));
        Expect.finding(noStockWeights.findings(), "stock-weights", "no biomass");
        Result noCatchWeights = run("vpa", stock.without(Roles.CATCH_WEIGHTS));
        assertTrue(Double.isNaN(at(noCatchWeights, "summary", "catch", 2000)));
        Expect.finding(noCatchWeights.findings(), "warning", "catch-weights", "unknown in 20 of 20 years");
    }

    @Test
    void foldingKeepsTheCatchInNumbersAndInTonnes() {
        Result whole = run("vpa", stock.datasets());
        Result folded = run("vpa", stock.datasets(), "plus-group=5");
        double older = IntStream.rangeClosed(5, 8)
                .mapToDouble(age -> stock.table(Roles.CATCH_NUMBERS).at(2000, age))
                .sum();
        Expect.relative(older, at(folded, "inputs-at-age", "catch", 2000, 5), 1e-12, "numbers");
        Expect.relative(at(whole, "summary", "catch", 2000), at(folded, "summary", "catch", 2000), 1e-12, "tonnes");
        assertEquals("5+", folded.table("at-age").axis(Axis.AGE).label(4));
    }

    @Test
    void landingsAndDiscardsAddUpToTheCatch() {
        List<Dataset> parts = new ArrayList<>(stock.without(Roles.CATCH_NUMBERS, Roles.CATCH_WEIGHTS));
        parts.add(stock.derived(Roles.LANDINGS_NUMBERS, Roles.CATCH_NUMBERS, number -> 0.75 * number));
        parts.add(stock.derived(Roles.DISCARD_NUMBERS, Roles.CATCH_NUMBERS, number -> 0.25 * number));
        parts.add(stock.derived(Roles.LANDINGS_WEIGHTS, Roles.CATCH_WEIGHTS, weight -> 1.2 * weight));
        parts.add(stock.derived(Roles.DISCARD_WEIGHTS, Roles.CATCH_WEIGHTS, weight -> 0.4 * weight));
        Result whole = run("vpa", stock.datasets());
        Result split = run("vpa", parts);
        double tonnes = at(whole, "summary", "catch", 2000);
        Expect.relative(at(whole, "summary", "ssb", 2000), at(split, "summary", "ssb", 2000), 1e-12, "ssb");
        Expect.relative(tonnes, at(split, "summary", "catch", 2000), 1e-12, "catch");
        Expect.relative(0.9 * tonnes, at(split, "summary", "landings", 2000), 1e-12, "landings");
        Expect.relative(0.1 * tonnes, at(split, "summary", "discards", 2000), 1e-12, "discards");
        Expect.relative(
                0.9 * tonnes,
                at(run("vpa", parts, "catch=landings"), "summary", "catch", 2000),
                1e-12,
                "landings alone");
    }

    @Test
    void namesEveryFaultOfTheSelectionAtOnce() {
        Refusal refusal = Expect.refusal(
                () -> run("vpa", stock.datasets(), "years=1980-2000", "plus-group=12"), "setting years", "1990-2009");
        Expect.finding(refusal.findings(), "setting plus-group", "1-8");
        Expect.refusal(() -> run("vpa", stock.datasets(), "fbar=2-9"), "setting fbar", "1-8");
        Expect.refusal(() -> run("vpa", stock.without(Roles.NATURAL_MORTALITY)), "no natural mortality");
        Dataset shortM = Dataset.of(Roles.NATURAL_MORTALITY, List.of(Axis.range(Axis.YEAR, 1990, 1991)), 0.2, 0.2);
        Expect.refusal(() -> run("vpa", stock.with(shortM)), "natural-mortality", "year 1990-1991", "1990-2009");
    }

    @Test
    void aCatchThatCannotBeSplitKeepsItsOwnWeights() {
        Result result =
                run("vpa", stock.with(stock.derived(Roles.LANDINGS_WEIGHTS, Roles.CATCH_WEIGHTS, kg -> 2 * kg)));
        assertEquals(at(result, "summary", "catch", 2000), at(result, "summary", "landings", 2000));
        Expect.finding(result.findings(), "warning", "whole catch counts as landed");
    }

    @Test
    void doubtfulDataAreWarnedOf() {
        Result result = run(
                "vpa",
                stock.with(
                        stock.changed(Roles.STOCK_WEIGHTS, 1999, 7, 0),
                        stock.derived(Roles.DISCARD_NUMBERS, Roles.CATCH_NUMBERS, number -> number / 4)));
        Expect.finding(result.findings(), "warning", "weigh nothing, first in 1999 at age 7");
        Expect.finding(result.findings(), "warning", "discards are taken to be part of catch-numbers");
    }

    @Test
    void aFleetUnderTwoNamesIsWarnedOf() {
        List<Axis> axes = List.of(Axis.range(Axis.YEAR, 1990, 2009), Axis.range(Axis.AGE, 1, 8));
        Table index = Table.of(axes, stock.table(Roles.CATCH_NUMBERS).columns());
        Table effort = Table.of(List.of(Axis.range(Axis.YEAR, 2000, 2000)), Column.of(Column.VALUE, "", 5));
        List<Dataset> datasets = new ArrayList<>(stock.datasets());
        datasets.add(new Dataset("fleet-catch/Trawl", Roles.FLEET_CATCH, index));
        datasets.add(new Dataset("fleet-catch/Chalut", Roles.FLEET_CATCH, index));
        datasets.add(new Dataset("fleet-effort/TRAWL", Roles.FLEET_EFFORT, effort));
        Result result = run("xsa", datasets);
        Expect.finding(result.findings(), "warning", "No fleet with a catch is named TRAWL");
        Expect.finding(result.findings(), "warning", "has the same index as");
    }
}
