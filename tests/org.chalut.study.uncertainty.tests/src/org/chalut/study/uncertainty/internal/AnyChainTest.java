package org.chalut.study.uncertainty.internal;

import static org.chalut.testing.TrialStock.value;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chalut.api.finding.Refusal;
import org.chalut.api.result.Result;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.chalut.testing.SimulatedStock;
import org.chalut.testing.TrialStock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The same studies on chains of different models. Each case is checked against a plain run with the model's own settings. */
class AnyChainTest {
    @ParameterizedTest
    @ValueSource(strings = {"Sensitivity", "Propagation", "Budget", "Wrong M", "Retrospective", "Forecast record"})
    void oneThreadAndEightGiveTheSameBits(String study) {
        TrialStock stock = TrialStock.ready("simulated-market")
                .set("Propagation", "replicates=100")
                .set("Budget", "replicates=30");
        assertEquals(stock.stored(study, 1).result(), stock.stored(study, 8).result());
    }

    @Test
    void theCatchOptionsGainIntervalsAndRisks() {
        Result result = TrialStock.ready("simulated-market")
                .set("Propagation", "replicates=400")
                .run("Propagation");
        Table options = result.table("options");
        for (int row = 0; row < options.size(); row++) {
            double advised = options.column("catch").number(row);
            assertTrue(options.column("catch-interval-low").number(row) <= advised
                    && advised <= options.column("catch-interval-high").number(row));
        }
        assertEquals(0, value(result, "options", "ssb-next-below", "No fishing"));
        assertTrue(value(result, "options", "ssb-next-below", "F × 1.5") > 10);
        double linear = value(result, "options-catch", "cv", "Status quo", "Delta method");
        Stream.of("Monte Carlo", "Bootstrap")
                .forEach(way ->
                        Expect.relative(linear, value(result, "options-catch", "cv", "Status quo", way), 0.25, way));
    }

    private static double last(Result result, String column, int year) {
        return value(result, "summary", column, Integer.toString(year));
    }

    @Test
    void peelsOfPlaiceAreItsAssessmentsOfEarlierYears() {
        Result result = Trials.plaice().study("retrospective", "peels=3");
        Result full = Trials.plaice().run("xsa");
        Axis years = full.table("summary").axis(Axis.YEAR);
        double rho = 0;
        for (int year = years.last() - 3; year < years.last(); year++) {
            rho += (last(
                                            Trials.plaice()
                                                    .set("xsa", "years=" + years.first() + "-" + year)
                                                    .run("xsa"),
                                            "ssb",
                                            year)
                                    / last(full, "ssb", year)
                            - 1)
                    / 3;
        }
        assertEquals(rho, value(result, "rho", "rho", "Spawning biomass"), 1e-12);
        assertNotEquals(0, rho, 1e-3);
    }

    @Test
    void exactDataHaveNoRetrospectivePatternAndRangesOfYearsFollowThePeel() {
        Result result = TrialStock.ready("north-sea-cod")
                .set("Tuned VPA", "years=1979-1987")
                .study("retrospective", "peels=2");
        assertEquals(2, value(result, "rho", "peels", "Total biomass"));
        assertEquals(0, value(result, "rho", "rho", "Total biomass"), 1e-3);
    }

    @Test
    void aPeelThatFailsIsShown() {
        // The last peel of these 20 years leaves one.
        Result result =
                TrialStock.of(SimulatedStock.typical(0.2).datasets()).add("xsa").study("retrospective", "peels=19");
        assertEquals(1, Trials.runs(result, "To 1990", "Failed"));
        assertEquals(0, Trials.runs(result, "To 2008", "Failed"));
    }

    @Test
    void anAnalysisThatCannotLoseEvenOneYearIsRefused() {
        TrialStock untuned = TrialStock.ready("celtic-sea-cod");
        Expect.finding(
                assertThrows(Refusal.class, () -> untuned.study("retrospective"))
                        .findings(),
                "cannot be made without its last year",
                "no terminal F");
    }

    @Test
    void pastForecastsAreThoseOfTheShortenedChain() {
        Result result = TrialStock.ready("north-sea-cod").study("forecast-record", "peels=2");
        double forecast = value(
                TrialStock.ready("north-sea-cod")
                        .set("Tuned VPA", "years=1978-1985")
                        .run("Catch options"),
                "options",
                "catch",
                "Status quo");
        double actual = last(TrialStock.ready("north-sea-cod").run("Tuned VPA"), "catch", 1986);
        assertEquals(
                100 * (forecast - actual) / actual,
                value(result, "projection-catch-status-quo", "error", "1985", "1"),
                1e-9);
        Expect.refusal(() -> Trials.sums().study("forecast-record"), "forecasts nothing");
    }

    @Test
    void aFleetThatIsLeftOutLeavesTheSettingsToo() {
        List<String> fleets = Platform.stock("north-sea-cod").stream()
                .filter(dataset -> dataset.role().equals(Roles.FLEET_CATCH))
                .map(dataset -> dataset.table().axis(Axis.FLEET).key(0))
                .limit(3)
                .toList();
        Supplier<TrialStock> stock =
                () -> TrialStock.of(Platform.stock("north-sea-cod")).add("xsa", "qage=5", "plus-group=10");
        Result result = stock.get()
                .set(
                        "xsa",
                        "fleets=" + String.join(",", fleets),
                        "trim.1.fleet=" + fleets.get(0),
                        "trim.1.ages=1-3",
                        "trim.2.fleet=" + fleets.get(1),
                        "trim.2.ages=2-5")
                .study("leave-one-out", "members=" + fleets.get(0), "outputs=summary.fbar");
        Result plain = stock.get()
                .set(
                        "xsa",
                        "fleets=" + fleets.get(1) + "," + fleets.get(2),
                        "trim.1.fleet=" + fleets.get(1),
                        "trim.1.ages=2-5")
                .run("xsa");
        assertEquals(last(plain, "fbar", 1987), value(result, "cases", "value", "Without " + fleets.get(0)), 1e-12);
        Expect.refusal(() -> Trials.sums().study("leave-one-out"), "no fleet");
    }

    @Test
    void aBiasCanBeLimitedToSomeYears() {
        Result result = Trials.sums()
                .study("biased-input", "source=catch-numbers", "factors=1.5", "years=2003", "outputs=summary.catch");
        assertArrayEquals(
                new double[] {0, 0, 50},
                result.table("summary-catch")
                        .slice("case", "× 1.5")
                        .column("change")
                        .toArray(),
                1e-9);
    }

    /** With 300 replicates a CV has a standard error of about 5 % of itself. */
    private static void assertMethodsAgree(TrialStock stock, String... settings) {
        Result result = stock.study(
                "propagation",
                Stream.concat(Stream.of("replicates=300"), Stream.of(settings)).toArray(String[]::new));
        assertEquals(300, Trials.runs(result, "Monte Carlo", "Completed"));
        Expect.relative(
                value(result, "comparison", "cv", "Delta method"),
                value(result, "comparison", "cv", "Monte Carlo"),
                0.25,
                "CV");
        Result budget = stock.study(
                "uncertainty-budget",
                Stream.concat(Stream.of("replicates=100"), Stream.of(settings)).toArray(String[]::new));
        Table shares = budget.table("budget");
        assertEquals(
                shares.column("share").number(0),
                shares.column("total").number(0),
                5 + 4 * shares.column("total-error").number(0));
    }

    @Test
    void theMethodsAgreeOnXsaWithRealPlaice() {
        assertMethodsAgree(Trials.plaice()
                .uncertain("fleet-catch", "cv=0.1")
                .uncertain("natural-mortality", "cv=0.05", "shared=year,age"));
    }

    private static TrialStock season(String method, String... settings) {
        List<Axis> steps = List.of(Axis.range("step", 1, 8));
        return TrialStock.of(List.of(
                        Dataset.of(Roles.STEP_CATCH, steps, 120, 110, 90, 80, 70, 60, 50, 40),
                        Dataset.of(Roles.STEP_INDEX, steps, 10.1, 8.6, 7.8, 6.7, 6.1, 5.2, 4.8, 4.1)))
                .add(method, settings)
                .uncertain("step-catch", "cv=0.05")
                .uncertain("step-index", "cv=0.03");
    }

    /** The size of a stock is in proportion to its catches, and does not depend on the unit of its index. */
    @Test
    void aDepletionFitTakesTheSameStudies() {
        assertMethodsAgree(season("leslie"));
        Result slopes = season("leslie").study("sensitivity");
        assertEquals(1, value(slopes, "ranking", "signed", "step-catch"), 1e-5);
        assertEquals(0, value(slopes, "ranking", "signed", "step-index"), 1e-4);
        assertEquals(
                3,
                season("leslie")
                        .study("retrospective", "peels=3")
                        .table("rho")
                        .column("peels")
                        .number(0));
        assertEquals(
                20,
                value(
                        season("leslie").study("biased-input", "source=step-catch", "factors=1.2"),
                        "cases",
                        "change",
                        "× 1.2"),
                1e-9);
    }

    @Test
    void theNoiseOfASamplerIsToldOf() {
        Result result =
                season("depletion", "m=0.01", "nuts.chains=2", "nuts.draws=300").study("propagation", "replicates=10");
        Expect.finding(result.findings(), "warning", "draws random numbers");
        assertEquals(10, value(result, "comparison", "replicates", "Monte Carlo"));
    }
}
