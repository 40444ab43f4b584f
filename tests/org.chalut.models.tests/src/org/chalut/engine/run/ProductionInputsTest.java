package org.chalut.engine.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chalut.api.result.FittedIndex;
import org.chalut.api.result.Result;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.chalut.testing.TrialStock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Surplus production on the files that people have. All the samples hold one simulated stock. Its MSY of 1000 t and Bmsy
 * of 4997 t, and the values of rho, come from independent Schaefer fits in SciPy.
 */
class ProductionInputsTest {
    private static final String METHOD = "production";

    @ParameterizedTest
    @ValueSource(strings = {"landings.csv", "data.ss", "kilotonnes.csv"})
    void anyFormOfTheCatchGivesTheSameMsyInTonnes(String file) {
        Result result = Platform.run(METHOD, Samples.read(file));
        assertEquals(1000, Platform.row(result, "parameters", "msy", "estimate"), 0.5);
        assertEquals(4997, Platform.row(result, "parameters", "bmsy", "estimate"), 0.5);
        String advice = result.statements().getFirst().text();
        assertTrue(advice.contains("MSY of 1000 t a year") && advice.contains("biomass of 4997 t"), advice);
        assertEquals(List.of(), Samples.warnings(result));
    }

    @Test
    void seasonsAndFleetsAreAddedUp() {
        List<Dataset> whole = Samples.read("catch-and-cpue.csv");
        Table catches = whole.getFirst().table();
        double[] quarters = Arrays.stream(catches.columns().getFirst().toArray())
                .flatMap(total -> DoubleStream.of(0.1 * total, 0.4 * total))
                .toArray();
        Dataset fleet = Dataset.of(
                Platform.registry().role("season-landings"),
                List.of(catches.axis(Axis.YEAR), Axis.range("season", 1, 2)),
                quarters);
        List<Dataset> split = List.of(fleet.qualified("Trawl"), fleet.qualified("Nets"), whole.getLast());
        assertEquals(1000, Platform.row(Platform.run(METHOD, split), "parameters", "msy", "estimate"), 0.5);
        Expect.refusal(
                () -> Platform.run(
                        METHOD,
                        Samples.changed(split, fleet.role(), (old, at) -> at[0] == 3 && at[1] == 1 ? Double.NaN : old)),
                "season-landings/Trawl",
                "1994 is missing");
    }

    @Test
    void missingDiscardsAreNamed() {
        List<Dataset> data = Samples.changed(
                Samples.read("landings.csv"), Roles.DISCARDS, (old, at) -> at[0] < 4 ? Double.NaN : old);
        Expect.finding(Platform.run(METHOD, data).findings(), "warning", "discards", "1991-1994", "count as 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {METHOD, "equilibrium-production"})
    void anIndexFromBeforeTheCatchesIsNamed(String method) {
        Expect.finding(
                Platform.run(method, Samples.read("late-catch.csv", "index.csv"))
                        .findings(),
                "warning",
                "1991-1995",
                "initial-depletion");
    }

    @Test
    void aProjectedCatchInAnotherUnitGetsAWarning() {
        Expect.finding(
                Platform.run(METHOD, Samples.read("kilotonnes.csv"), "catches=1.2")
                        .findings(),
                "warning",
                "1.2 t",
                "Give the catches in t");
    }

    /** The share is checked against the draws of r, K and B/K, projected here by Schaefer's equation. */
    @Test
    void theShareOfDrawsThatACatchExhaustsIsGiven() {
        Result result = Platform.run(
                METHOD,
                Samples.read("catch-and-cpue.csv"),
                "estimator=nuts",
                "catches=0,1650",
                "nuts.draws=500",
                "nuts.stored=100000");
        Function<String, double[]> draws = name -> result.table("draws")
                .slice("parameter", name)
                .columns()
                .getFirst()
                .toArray();
        double[] r = draws.apply("r");
        double[] k = draws.apply("K");
        double[] share = draws.apply("b-k");
        double expected = IntStream.range(0, r.length)
                .mapToDouble(draw -> {
                    double biomass = share[draw] * k[draw];
                    for (int year = 2015; year < 2025 && biomass > 0; year++) {
                        biomass += r[draw] * biomass * (1 - biomass / k[draw]) - (year == 2015 ? 682 : 1650);
                    }
                    return biomass > 0 ? 0 : 1;
                })
                .average()
                .orElseThrow();
        assertTrue(expected > 0.02 && expected < 0.98, "The case must be in doubt: " + expected);
        assertEquals(expected, Platform.at(result, "projections", "exhausted", 1650, 2025), 1e-9);
        assertEquals(0, Platform.at(result, "projections", "exhausted", 0, 2026));
        Expect.finding(result.findings(), "warning", "1650 t exhausts the stock in", "% of the draws");
    }

    @ParameterizedTest
    @ValueSource(strings = {"peels=5", "outputs=parameters.estimate"})
    void rhoComparesEachPeelInItsOwnLastYear(String setting) {
        Result result =
                TrialStock.of(Samples.read("recovering.csv")).add(METHOD).study("retrospective", setting);
        for (String figure : List.of("B/Bmsy", "Estimate (b-bmsy)")) {
            assertEquals(-0.0044, Platform.row(result, "rho", figure, "rho"), 5e-5, figure);
        }
        for (String figure : List.of("F/Fmsy", "Estimate (f-fmsy)")) {
            assertEquals(0.0284, Platform.row(result, "rho", figure, "rho"), 5e-5, figure);
        }
        assertTrue(result.statements().getFirst().text().contains("peels: B/Bmsy -0.004; F/Fmsy 0.028"));
        Expect.finding(result.findings(), "note", "Estimate (r)", "have no year");
    }

    @Test
    void anIndexAheadOfTheCatchDoesNotShiftThePeels() {
        List<Dataset> data = Samples.changed(
                Samples.read("catch-and-cpue.csv"), Roles.CATCH, (old, at) -> at[0] > 20 ? Double.NaN : old);
        Result result = TrialStock.of(data).add(METHOD).study("retrospective");
        assertEquals(-0.0044, Platform.row(result, "rho", "B/Bmsy", "rho"), 5e-5);
    }

    /** An index is the same whether an axis or the name of its dataset tells the fleet of its effort. */
    @Test
    void anEffortFindsItsFleetByNameAsWellAsByAxis() {
        List<Dataset> stock = Platform.stock("simulated-production");
        Axis years = stock.getFirst().table().axis(Axis.YEAR);
        Dataset effort = Dataset.of(
                        Roles.FLEET_EFFORT,
                        List.of(years),
                        DoubleStream.generate(() -> 4).limit(years.size()).toArray())
                .qualified("simulated 1");
        Result result = Platform.run(
                METHOD, List.of(stock.getFirst(), stock.get(1), effort), "mle.starts=1", "mle.identifiability=false");
        assertEquals(
                stock.get(1).table().columns().getFirst().number(0) / 4,
                FittedIndex.of(result).getFirst().observed()[0],
                1e-12);
    }
}
