package org.chalut.engine.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.result.Result;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Roles;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.chalut.testing.SimulatedStock;
import org.chalut.testing.TrialStock;
import org.junit.jupiter.api.Test;

/** The less usual forms of data and settings. Each must give what a usual form of the same facts gives. */
class TwoRoutesTest {
    private final SimulatedStock stock = SimulatedStock.typical(0.2);

    private static double[] numbers(Result result) {
        return result.table("at-age").column("N").toArray();
    }

    private static List<Dataset> join(List<Dataset> some, Dataset... more) {
        return Stream.concat(some.stream(), Stream.of(more)).toList();
    }

    @Test
    void landingsOverTheirFractionAreTheCatch() {
        List<Dataset> landed = join(
                stock.without(Roles.CATCH_NUMBERS),
                stock.derived(Roles.LANDINGS_NUMBERS, Roles.CATCH_NUMBERS, caught -> 0.8 * caught),
                stock.derived(Roles.LANDED_FRACTION, Roles.CATCH_NUMBERS, caught -> 0.8));
        assertArrayEquals(numbers(Platform.run("xsa", stock.datasets())), numbers(Platform.run("xsa", landed)), 1e-6);
    }

    @Test
    void landingsAboveTheCatchGetAWarning() {
        List<Dataset> data =
                stock.with(stock.derived(Roles.LANDINGS_NUMBERS, Roles.CATCH_NUMBERS, caught -> 1000 * caught));
        Expect.finding(
                Platform.run("xsa", data).findings(), "warning", "landings-numbers", "more than the whole catch");
    }

    @Test
    void aTerminalFByYearIsThatOfTheOldestAge() {
        Axis years = stock.table(Roles.CATCH_NUMBERS).axis(Axis.YEAR);
        double[] oldest = IntStream.rangeClosed(1990, 2009)
                .mapToDouble(year -> stock.trueF(year, 7))
                .toArray();
        String last = IntStream.rangeClosed(1, 7)
                .mapToObj(age -> Numbers.exact(stock.trueF(2009, age)))
                .collect(Collectors.joining(","));
        Result result = Platform.run(
                "vpa", stock.with(Dataset.of(Roles.TERMINAL_F, List.of(years), oldest)), "terminal-f=" + last);
        Expect.relative(stock.trueN(1995, 2), Platform.at(result, "at-age", "N", 1995, 2), 1e-9, "N");
    }

    @Test
    void biologyThatStopsWithinThePlusGroupHoldsForItsOlderAges() {
        Dataset toSix =
                Dataset.of(Roles.NATURAL_MORTALITY, List.of(Axis.range(Axis.AGE, 1, 6)), 0.35, 0.2, 0.2, 0.2, 0.2, 0.2);
        assertArrayEquals(
                numbers(Platform.run("xsa", stock.datasets(), "plus-group=6")),
                numbers(Platform.run("xsa", stock.with(toSix), "plus-group=6")),
                1e-6);
    }

    @Test
    void aFleetIsLeftOutOfADatasetThatHoldsSeveral() {
        List<Dataset> fleets = stock.datasets().stream()
                .filter(one -> one.role().equals(Roles.FLEET_CATCH))
                .toList();
        List<Axis> axes = new ArrayList<>(fleets.getFirst().table().axes());
        axes.set(0, Axis.labels(Axis.FLEET, List.of("S1", "S2")));
        Dataset both = Dataset.of(
                Roles.FLEET_CATCH,
                axes,
                fleets.stream()
                        .flatMapToDouble(one ->
                                DoubleStream.of(one.table().columns().getFirst().toArray()))
                        .toArray());
        Result study = TrialStock.of(join(stock.without(Roles.FLEET_CATCH), both))
                .add("xsa", "maxit=500")
                .study("leave-one-out");
        assertEquals(
                Platform.at(Platform.run("xsa", stock.datasets(), "maxit=500", "fleets=S2"), "summary", "ssb", 2009),
                TrialStock.value(study, "cases", "value", "Without S1"),
                1e-6);
    }

    /** With 400 replicates, a standard deviation has an error of 3.5 %. */
    @Test
    void theBootstrapOfAKeyCarriesItsOwnErrorDownTheChain() {
        TrialStock keys = TrialStock.ready("simulated-surveys");
        Result key = keys.run("Keys");
        Result study = keys.add(
                        "propagation", "methods=bootstrap", "replicates=400", "outputs=inputs-at-age.catch@2023")
                .bind("propagation", "analysis", "XSA")
                .run("propagation");
        double formula = Math.sqrt(Platform.at(key, "catch-numbers-covariance", "value", 2023, 2, 2));
        Expect.relative(
                formula, TrialStock.value(study, "inputs-at-age-catch-2023", "sd", "2", "Bootstrap"), 0.15, "sd");
    }

    private static Result lengthAdvice(String... settings) {
        return TrialStock.ready("synthetic-hake")
                .add("strategy-advice-length", settings)
                .bind("strategy-advice-length", "assessment", "Truth")
                .run("strategy-advice-length");
    }

    @Test
    void anInterimTacEqualToTheStatusQuoYieldIsStatusQuo() {
        String rule = "rules=mixed(lambda=0; target=f0.1)";
        double yield = Platform.row(lengthAdvice(rule, "interim-years=0"), "options", "Status quo", "yield");
        Result plain = lengthAdvice(rule);
        double tac = Platform.at(plain, "decision", "tac");
        Expect.relative(
                tac,
                Platform.at(lengthAdvice(rule, "interim=tac", "previous-tac=" + yield), "decision", "tac"),
                1e-5,
                "TAC");
        assertTrue(Platform.at(lengthAdvice(rule, "interim=tac", "previous-tac=" + 2 * yield), "decision", "tac")
                < 0.99 * tac);
        assertTrue(tac < Platform.at(lengthAdvice("rules=mixed(lambda=0)"), "decision", "tac"), "F0.1 lies below Fmax");
    }

    /** The unfished biomass is the mean recruitment times the biomass per recruit, which is summed here. */
    @Test
    void aRelativeThresholdIsAShareOfTheUnfishedStock() {
        List<Dataset> steady = stock.with(
                stock.derived(Roles.STOCK_WEIGHTS, Roles.MATURITY, maturity -> 1),
                stock.derived(Roles.MATURITY, Roles.MATURITY, maturity -> 1),
                stock.derived(Roles.NATURAL_MORTALITY, Roles.MATURITY, maturity -> 0.2),
                stock.derived(Roles.F_BEFORE_SPAWNING, Roles.MATURITY, maturity -> 0),
                stock.derived(Roles.M_BEFORE_SPAWNING, Roles.MATURITY, maturity -> 0));
        Result fit = Platform.run("vpa", steady, "terminal-f=0.4");
        double unfished = 9000 / (1 - Math.exp(-0.2));
        double now = 9000
                + Arrays.stream(fit.table("survivors").column("N").toArray(), 1, 8)
                        .sum();
        for (double factor : new double[] {0.999, 1.001}) {
            Result advice = Platform.run(
                    "strategy-advice",
                    fit,
                    "recruits=9000",
                    "interim-years=0",
                    "rules=constant-catch(tac=1) + threshold(relative=true; level=" + factor * now / unfished + ")");
            assertEquals(factor < 1 ? 1 : 0, Platform.at(advice, "decision", "tac"));
        }
    }

    /** With exact data, a VPA whose terminal F moves on with the last year sees a stock at status quo as it is. */
    @Test
    void aGivenTerminalFMovesOnWithTheClosedLoop() {
        Result loop = TrialStock.of(stock.with(stock.trueTerminalF()))
                .add("vpa")
                .study(
                        "closed-loop",
                        "runs=1",
                        "years=3",
                        "observation.level=exact",
                        "truth.f-years=1",
                        "assessment.f-years=1",
                        "truth.biology-years=1",
                        "assessment.biology-years=1",
                        "strategy.1.name=Same",
                        "strategy.1.rules=constant-effort");
        Expect.finding(loop.findings(), "warning", "reads no tuning fleet");
        for (String year : List.of("2010", "2011", "2012")) {
            assertEquals(
                    TrialStock.value(loop, "runs", "fmax-ratio", "As set", "Same", "1", year),
                    TrialStock.value(loop, "runs", "fmax-ratio-estimated", "As set", "Same", "1", year),
                    1e-6);
        }
    }
}
