package org.chalut.model.inout.internal;

import static org.chalut.testing.TrialStock.value;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.result.Result;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.engine.store.Provenance;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.chalut.testing.Reference;
import org.chalut.testing.SimulatedStock;
import org.chalut.testing.TrialStock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InOutTest {
    private static final SimulatedPair PAIR = new SimulatedPair(25, 0.5, 0.05);

    private static TrialStock pair(List<Dataset> inside, List<Dataset> outside) {
        return TrialStock.of(inside).beside("B", outside);
    }

    private static List<Dataset> without(List<Dataset> datasets, Role role) {
        return datasets.stream().filter(dataset -> !dataset.role().equals(role)).toList();
    }

    private static Dataset of(List<Dataset> datasets, Role role) {
        return datasets.stream()
                .filter(dataset -> dataset.role().equals(role))
                .findFirst()
                .orElseThrow();
    }

    private static double[] values(List<Dataset> datasets, Role role) {
        return of(datasets, role).table().column(Column.VALUE).toArray();
    }

    /** The datasets with a survey, whose index is the catch over the true F. */
    private static List<Dataset> surveyed(List<Dataset> datasets) {
        double[] f = values(datasets, Roles.FISHING_MORTALITY);
        double[] index = values(datasets, Roles.CATCH_NUMBERS);
        Arrays.setAll(index, cell -> index[cell] / f[cell] * (1 + 0.1 * Math.sin(cell)));
        Dataset survey = Dataset.of(
                        Roles.FLEET_CATCH,
                        of(datasets, Roles.CATCH_NUMBERS).table().axes(),
                        index)
                .qualified("Survey");
        return Stream.concat(without(datasets, Roles.FISHING_MORTALITY).stream(), Stream.of(survey))
                .toList();
    }

    private static double[] stocks(Result result, String beta, String column) {
        return result.table("stocks").slice("beta", beta).column(column).toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"vpa", "xsa", "laurec-shepherd", "rule"})
    void theLocalStockHasOneFAndNumbersInProportionToBeta(String how) {
        UnaryOperator<List<Dataset>> data = datasets -> switch (how) {
            case "vpa" -> datasets;
            case "rule" -> without(datasets, Roles.FISHING_MORTALITY);
            default -> surveyed(datasets);
        };
        Result result = pair(data.apply(PAIR.inside()), data.apply(PAIR.outside()))
                .study("in-out", "model=" + (how.equals("rule") ? "xsa" : how));
        assertArrayEquals(stocks(result, "1", "local-F"), stocks(result, "0.2", "local-F"), 1e-8);
        assertArrayEquals(
                Arrays.stream(stocks(result, "1", "local-N")).map(n -> 0.2 * n).toArray(),
                stocks(result, "0.2", "local-N"),
                1e-3);
        assertEquals(0, Arrays.stream(stocks(result, "0", "local-N")).sum());
        assertEquals(0, Arrays.stream(stocks(result, "1", "wide-inside-F")).sum());
        String said = result.statements().getLast().text();
        assertTrue(
                said.contains(Map.of("vpa", "from the table B:fishing-mortality", "rule", "by a rule")
                        .getOrDefault(how, how + ", tuned with the fleets of area B")),
                said);
    }

    @Test
    void theRuleGivesTheLastYearTheMeanFOfTheThreeBefore() {
        Result result = pair(without(PAIR.inside(), Roles.FISHING_MORTALITY), PAIR.outside())
                .study("in-out");
        double mean = Stream.of("2020", "2021", "2022")
                        .mapToDouble(year -> value(result, "stocks", "local-F", "1", year, "4"))
                        .sum()
                / 3;
        assertEquals(mean, value(result, "stocks", "local-F", "1", "2023", "4"), 1e-8);
        Expect.finding(result.findings(), "warning", "local stock", "rest on a rule");
    }

    /** Against the platform's own XSA and per-recruit analysis of area A alone, and of both areas pooled. */
    @Test
    void theEndsOfBetaAreTheStandAloneAndThePooledAssessments() {
        List<Dataset> inside = surveyed(PAIR.inside());
        List<Dataset> outside = surveyed(PAIR.outside());
        Result result = pair(inside, outside).study("in-out");
        Result alone = Platform.run("xsa", inside);
        assertArrayEquals(alone.table("at-age").column("N").toArray(), stocks(result, "1", "local-N"), 1e-6);
        Result curve = Platform.run("per-recruit", alone, "curve-to=5");
        double recruits =
                Math.exp(Arrays.stream(alone.table("summary").column("recruits").toArray())
                        .map(Math::log)
                        .average()
                        .orElseThrow());
        for (String multiplier : List.of("0.5", "1", "2.5")) {
            assertEquals(
                    value(curve, "curve", "ypr", multiplier), value(result, "yield", "ypr", "1", multiplier), 1e-10);
            assertEquals(
                    recruits * value(curve, "curve", "ypr", multiplier),
                    value(result, "yield", "yield", "1", multiplier),
                    1e-6);
        }
        assertEquals(
                value(curve, "reference-points", "multiplier", "Fmax"),
                value(result, "maxima", "multiplier", "1"),
                1e-5);
        double[] a = values(inside, Roles.CATCH_NUMBERS);
        double[] b = values(outside, Roles.CATCH_NUMBERS);
        double[] both = IntStream.range(0, a.length)
                .mapToDouble(cell -> a[cell] + b[cell])
                .toArray();
        Result pooled = TrialStock.of(outside)
                .with(List.of(Dataset.of(
                        Roles.CATCH_NUMBERS,
                        of(outside, Roles.CATCH_NUMBERS).table().axes(),
                        both)))
                .study("xsa");
        assertArrayEquals(pooled.table("at-age").column("N").toArray(), stocks(result, "0", "wide-N"), 1e-6);
        assertEquals(
                pooled.table("at-age").column("F").number(7) * a[7] / both[7],
                stocks(result, "0", "wide-inside-F")[7],
                1e-12);
        assertTrue(Double.isNaN(value(result, "maxima", "multiplier", "0")));

        // The default of 30 iterations is too few for this stock, so the diagnosis comes after that mark.
        assertFalse(pooled.converged() || result.converged());
        assertTrue(result.statements().get(1).text().startsWith("The diagnosis depends on β"));
    }

    /**
     * β* and its same-year form for true shares of 0.2, 0.5 and 0.8, from an independent computation on a like stock with
     * the same rise in effort. The two stocks differ in their details, so they agree only within 0.03.
     */
    @ParameterizedTest
    @CsvSource({
        "72, 0.2, 0.31, 0.28", "72, 0.5, 0.67, 0.62", "72, 0.8, 0.96, 0.91",
        "22, 0.2, 0.41, 0.28", "22, 0.5, 0.82, 0.67", "22, 0.8, 1, 1"
    })
    void betaLiesAboveTheTrueShareByTheComputedAmount(int years, double share, double beta, double sameYear) {
        SimulatedPair pair = new SimulatedPair(years, share, 0);
        Result result = pair(pair.inside(), pair.outside()).study("in-out");
        assertEquals(beta, value(result, "beta", "beta"), 0.03);
        assertEquals(sameYear, value(result, "beta-choices", "beta", "Same-year CPUE"), 0.03);
    }

    @ParameterizedTest
    @CsvSource({"SCHAEFER, 2", "FOX, 1", "PELLA_TOMLINSON, 1.6"})
    void aProductionCurveFindsItself(InOutSettings.Form form, double shape) {
        double[] effort = {0.3, 0.5, 0.6, 0.9, 1, 1.2};
        DoubleUnaryOperator cpue = f -> shape == 1 ? 900 * Math.exp(-0.8 * f) : Math.pow(60 - 25 * f, 1 / (shape - 1));
        ProductionCurve curve = ProductionCurve.fit(
                form, effort, Arrays.stream(effort).map(cpue).toArray());
        assertEquals(shape, curve.shape(), 1e-4);
        Expect.relative(cpue.applyAsDouble(0.75), curve.cpue(0.75), 1e-6, "CPUE");
    }

    private static TrialStock real(String inside, String outside) {
        Function<String, List<Dataset>> read =
                name -> Platform.datasets(Stream.of("index.dat", "ices-nf.csv", "commercial-lpue.csv")
                        .map(file -> Reference.path("inout/" + name).resolve(file))
                        .filter(Files::exists)
                        .toArray(Path[]::new));
        return pair(read.apply(inside), read.apply(outside));
    }

    /** An independent computation with untuned VPAs, to ±0.05 on β*. */
    @ParameterizedTest
    @CsvSource({"1986-1995, 0.94, 0.91, 0.71, 0.64, no", "1986-2020, 0.53, 1, 0.43, 0.92, yes"})
    void channelSoleHasItsComputedFigures(
            String years, double r2, double beta, double sameYearR2, double sameYearBeta, String clipped) {
        Result result = real("sole-7d", "sole-north-sea")
                .study("in-out", "years=" + years, "m=0.1", "reference-fleet=UK(E&W)-CBT");
        assertEquals(r2, value(result, "beta", "r2"), 0.005);
        assertEquals(beta, value(result, "beta", "beta"), 0.02);
        assertEquals(sameYearR2, value(result, "beta-choices", "r2", "Same-year CPUE"), 0.005);
        assertEquals(sameYearBeta, value(result, "beta-choices", "beta", "Same-year CPUE"), 0.02);
        assertEquals(clipped, result.table("beta").column("clipped").text(0));
        Expect.finding(result.findings(), "ages 1-11", "cut to " + years + " and ages 1-10");
    }

    /** As in the paper, β = 0 gives a rising curve, and β = 1 one with a maximum. */
    @Test
    void channelPlaiceHasCurvesButNoBeta() {
        Result result = real("plaice-7d", "plaice-north-sea").study("in-out", "years=1980-1995");
        assertTrue(Double.isNaN(value(result, "maxima", "multiplier", "0")));
        assertTrue(value(result, "maxima", "multiplier", "1") < 3);
        Expect.finding(result.findings(), "β is not estimated");
    }

    @Test
    void thePropagationStudyGivesBetaAnInterval() {
        Result result = TrialStock.ready("simulated-local")
                .set("Interval of β", "replicates=30")
                .run("Interval of β");
        double beta = value(result, "comparison", "base", "Monte Carlo");
        assertTrue(value(result, "comparison", "low", "Monte Carlo") < beta
                && beta < value(result, "comparison", "high", "Monte Carlo"));
        assertEquals(30, value(result, "comparison", "replicates", "Monte Carlo"));
    }

    @Test
    void aChangeInTheOtherStockMakesItStale() {
        Provenance before = pair(PAIR.inside(), PAIR.outside())
                .add("in-out")
                .stored("in-out", 1)
                .provenance();
        Provenance after = pair(PAIR.inside(), new SimulatedPair(25, 0.5, 0.1).outside())
                .add("in-out")
                .stored("in-out", 1)
                .provenance();
        assertEquals(List.of("input outside-catch-numbers changed"), before.changesIn(after));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            outside=C                | no other stock "C"
            years=1990-2023          | The two stocks share 1999-2023
            plus-group=12            | share ages 1-10
            catch=landings           | no landings numbers at age for area A
            model=per-recruit        | is no cohort model
            model=sam                | No installed plug-in
            local-settings=qage=3    | For vpa, setting qage
            wide-settings=plus-group=5 | change its years or ages
            reference-fleet=Nets     | The fleets of area A are: Trawl
            fit-years=1980-1990      | not within the assessed years
            """)
    void aWrongSettingIsRefused(String setting, String words) {
        Expect.refusal(() -> pair(PAIR.inside(), PAIR.outside()).study("in-out", setting), words);
    }

    @Test
    void missingDataAreRefused() {
        Expect.refusal(() -> TrialStock.of(PAIR.inside()).study("in-out"), "reads a second stock");
        Expect.refusal(
                () -> pair(PAIR.inside(), without(PAIR.outside(), Roles.NATURAL_MORTALITY))
                        .study("in-out"),
                "natural mortality of area B");
        Expect.refusal(
                () -> pair(without(PAIR.inside(), Roles.CATCH_WEIGHTS), PAIR.outside())
                        .study("in-out"),
                "has no weight");
    }

    /** The paper finds β = 1 for Channel plaice. A survey stands in for its commercial fleet, whose CPUE is not at hand. */
    @Test
    void channelPlaiceHasThePublishedBetaWithASurvey() {
        Result result = real("plaice-7d", "plaice-north-sea")
                .with(Platform.datasets(Reference.path("lowestoft/plaice-7d-2016-fleet")))
                .study("in-out", "years=1980-1995", "model=vpa", "averaging=3", "reference-fleet=UK BTS");
        assertEquals(1, value(result, "beta", "beta"), 1e-9);
    }

    @Test
    void distinctWarningsOfTheCohortModelAreAllPassedOn() {
        SimulatedStock stock = SimulatedStock.typical(0.1);
        List<Dataset> untimed = stock.without(Roles.FLEET_TIMING);
        Result result = pair(untimed, untimed)
                .study("in-out", "betas=1", "local-settings=trim.1.fleet=S1; trim.1.years=1950-1951");
        Expect.finding(result.findings(), "local stock", "Fleet S1 has no timing");
        Expect.finding(result.findings(), "local stock", "Fleet S1 has no usable index");
    }

    /** At β = 1 the local stock is that of area A, so it must be folded as a cohort model folds it. */
    @Test
    void thePlusGroupHasTheMortalityOfTheFishCaughtInIt() {
        List<Dataset> surveyed = surveyed(PAIR.inside());
        Axis ages = of(surveyed, Roles.CATCH_NUMBERS).table().axis(Axis.AGE);
        Dataset rising = Dataset.of(
                Roles.NATURAL_MORTALITY,
                List.of(ages),
                IntStream.range(0, ages.size())
                        .mapToDouble(age -> 0.1 + 0.05 * age)
                        .toArray());
        List<Dataset> inside = Stream.concat(without(surveyed, Roles.NATURAL_MORTALITY).stream(), Stream.of(rising))
                .toList();
        String plus = "plus-group=" + (ages.last() - 2);
        assertArrayEquals(
                Platform.run("xsa", inside, plus).table("at-age").column("N").toArray(),
                stocks(pair(inside, surveyed(PAIR.outside())).study("in-out", plus), "1", "local-N"),
                1e-6);
    }
}
