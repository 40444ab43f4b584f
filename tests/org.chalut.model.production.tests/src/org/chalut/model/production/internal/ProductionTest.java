package org.chalut.model.production.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chalut.api.finding.Severity;
import org.chalut.api.model.Inputs;
import org.chalut.api.result.Result;
import org.chalut.api.statistics.Simulator;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.numerics.RandomStreams;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.chalut.testing.Reference;
import org.chalut.testing.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The dynamic model, against independent fits and simulated truths. */
class ProductionTest {
    private static final String METHOD = "production";

    /** The expected values are least-squares fits made outside this code to the data of Polacheck and others (1993). */
    @Test
    void defaultStartsReachTheReferenceFits() {
        List<Row> rows = Reference.rows("production/refit.csv");
        assertEquals(4, rows.size());
        for (Row row : rows) {
            Result result = Platform.run(METHOD, Cases.reference(row.text("stock")), "form=" + row.text("model"));
            for (String name : List.of("r", "K", "q", "sigma", "msy")) {
                Expect.relative(row.number(name), Cases.estimate(result, name), 1e-3, name + " of " + row);
            }
            assertEquals(
                    row.number("sum_of_squares"),
                    Arrays.stream(result.table("fit").column("residual").toArray())
                            .map(x -> x * x)
                            .sum(),
                    1e-6);
            Table biomass = result.table("biomass");
            Expect.relative(
                    row.number("biomass_after_last_year"),
                    biomass.column("biomass").number(biomass.size() - 1),
                    1e-3,
                    "biomass");
            assertEquals("true", result.table("convergence").column("converged").text(0));
        }
    }

    @ParameterizedTest
    @CsvSource({"schaefer,2,1", "fox,1,0.6", "pella-tomlinson,3,1", "pella-tomlinson,0.7,0.8"})
    void preciseIndicesGiveBackTheTruth(String form, double shape, double depletion) {
        Simulator.Simulation data = Cases.simulated(shape, 0.003, 0, depletion, 1e-3, 5.0);
        Result result = Platform.run(METHOD, data.inputs(), "form=" + form, "initial-depletion=" + depletion);
        data.truth()
                .forEach((name, truth) -> Expect.relative(
                        truth, Cases.estimate(result, name), name.startsWith("sigma") ? 0.4 : 0.03, name));
    }

    /**
     * The manual states a coverage of about 92 %. At that, fewer than 530 hits in 600 have a chance of 0.001. At 85 %, so
     * many have one of 0.01. More than 588 would mean intervals that are too wide.
     */
    @Test
    void intervalsCoverTheTrueMsy() {
        ProductionSimulator.Truth truth =
                new ProductionSimulator.Truth(0.4, 10_000, 2, List.of(1e-3), 0.1, 0, 1, 30, 1.8);
        long hits = IntStream.range(0, 600)
                .parallel()
                .mapToObj(seed -> new ProductionSimulator()
                        .simulate(truth, new RandomStreams(seed))
                        .inputs())
                .map(inputs -> Platform.run(METHOD, inputs, "mle.starts=1", "horizon=1"))
                .filter(result -> Math.abs(Cases.estimate(result, "msy") - 1000)
                        < 1.96 * Platform.row(result, "parameters", "msy", "se"))
                .count();
        assertTrue(hits >= 530 && hits <= 588, hits + " of 600");
    }

    @Test
    void nutsAgreesWithMaximumLikelihood() {
        // The two agree only where the posterior is close to normal, so the index is a precise one.
        Inputs inputs = Cases.simulated(2, 0.03, 0, 1, 1e-3).inputs();
        Result mle = Platform.run(METHOD, inputs);
        Result nuts = Platform.run(
                METHOD,
                inputs,
                "estimator=nuts",
                "nuts.chains=2",
                "nuts.warm-up=300",
                "nuts.metric=dense",
                "nuts.draws=500",
                "nuts.ess=0",
                "horizon=1");
        for (String name : List.of("r", "K", "q", "msy", "b-bmsy")) {
            double se = Platform.row(mle, "parameters", name, "se");
            assertEquals(Cases.estimate(mle, name), Platform.row(nuts, "parameters", name, "q50"), 0.5 * se, name);
            Expect.relative(se, Platform.row(nuts, "parameters", name, "sd"), 0.35, "spread of " + name);
        }
    }

    @Test
    void processErrorIsRecoveredAndWidensProjections() {
        Simulator.Simulation data = Cases.simulated(2, 0.08, 0.1, 1, 1e-3, 5.0);
        Result result = Platform.run(
                METHOD,
                data.inputs(),
                "estimator=nuts",
                "process-error=true",
                "nuts.chains=2",
                "nuts.warm-up=200",
                "nuts.draws=200",
                "nuts.ess=0",
                "catches=0",
                "horizon=15");
        Map<String, Double> truth = new HashMap<>(data.truth());
        truth.put("sigma-process", 0.1);
        truth.forEach((name, value) -> assertEquals(
                value,
                Platform.row(result, "parameters", name, "mean"),
                3 * Platform.row(result, "parameters", name, "sd"),
                name));
        // Without process error, an unfished stock would end at exactly twice Bmsy.
        assertTrue(Platform.at(result, "projections", "b-bmsy-q2.5", 0, 2036) < 1.8);
        assertTrue(Platform.at(result, "projections", "b-bmsy-q97.5", 0, 2036) > 2.2);
    }

    @Test
    void projectionsFollowSchaefersEquationUntilTheStockIsGone() {
        Result result = Platform.run(METHOD, Cases.ordinary(), "catches=5000,700");
        double biomass = Platform.at(result, "biomass", "biomass", 2021);
        for (int year = 2021; year <= 2031; year++) {
            Expect.relative(biomass, Platform.at(result, "projections", "biomass", 700, year), 1e-9, "in " + year);
            assertTrue(Platform.at(result, "projections", "biomass-q2.5", 700, year) < biomass);
            biomass += Cases.estimate(result, "r") * biomass * (1 - biomass / Cases.estimate(result, "K")) - 700;
        }
        assertEquals(0, Platform.at(result, "projections", "biomass", 5000, 2031));
        Expect.finding(result.findings(), "5000 t exhausts");
        Expect.relative(
                Cases.estimate(result, "f-fmsy"), Platform.at(result, "biomass", "f-fmsy", 2020), 1e-9, "F/Fmsy");
    }

    @Test
    void aStockTooSmallForItsCatchesIsWarnedOf() {
        Result result = Platform.run(METHOD, Cases.ordinary(), "mle.fix.1.parameter=K", "mle.fix.1.value=1500");
        Expect.finding(result.findings(), "takes the whole stock");
    }

    @Test
    void everySettingCounts() {
        Platform.assertEverySettingCounts(
                METHOD,
                Cases.ordinary(),
                "form=fox",
                "years=1991-2015",
                "initial-depletion=0.7",
                "mle.starts=1 mle.maxit=50 process-error=true",
                "catches=100",
                "horizon=3");
    }

    @Test
    void badInputIsRefused() {
        double[] catches = {5, 6, 7, 8, 9, 9};
        double[] index = {9, 8, 7, 6, 5, 4};
        refused(Inputs.byRole(List.of(Cases.catches(catches))), "no index");
        refused(Cases.of(new double[] {5, Double.NaN, 7, 8, 9, 9}, Roles.FLEET_BIOMASS, index), "catch of 2002");
        refused(Cases.of(new double[6], Roles.FLEET_BIOMASS, index), "no catch");
        refused(Cases.of(catches, Roles.FLEET_BIOMASS, 9, 8, 0, 6, 5, 4), "not above zero in 2003");
        refused(Cases.of(catches, Roles.FLEET_EFFORT, 9, 8, 7, 0, 5, 4), "not above zero in 2004");
        refused(Cases.of(catches, Roles.FLEET_BIOMASS, 9, 8, 7, 6), "Fewer than 6 years");
        Dataset trawl = Cases.fleet(Roles.FLEET_BIOMASS, "Trawl", index);
        refused(
                Inputs.byRole(List.of(Cases.catches(catches), trawl, Cases.fleet(Roles.FLEET_BIOMASS, "Line", 1, 2))),
                "Line has fewer");
        refused(Inputs.byRole(List.of(Cases.catches(catches), trawl, trawl)), "Two series");
        Expect.refusal(() -> Platform.run(METHOD, Cases.ordinary(), "years=1980-2000"), "only 1991-2020");
    }

    private static void refused(Inputs inputs, String words) {
        Expect.refusal(() -> Platform.run(METHOD, inputs), words);
    }

    @Test
    void theExampleGivesItsStatedMsyWithNoWarning() {
        Result result = Platform.run(METHOD, Platform.stock("simulated-production"));
        Expect.relative(1000, Cases.estimate(result, "msy"), 0.05, "MSY");
        assertTrue(
                result.findings().stream().noneMatch(finding -> finding.severity() == Severity.WARNING),
                result.findings()::toString);
    }
}
