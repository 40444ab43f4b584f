package org.chalut.model.depletion.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.chalut.api.model.Inputs;
import org.chalut.api.result.Result;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.chalut.testing.Reference;
import org.chalut.testing.Row;
import org.chalut.testing.TrialStock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The depletion regressions, against the figures of the R package FSA and those computed beside the real data. */
class RegressionTest {
    private static final String REAL = "depletion/real/";

    private static Dataset series(Role role, double... values) {
        return Dataset.of(role, List.of(Axis.range("step", 1, values.length)), values);
    }

    private static List<Dataset> data(double[] catches, double... index) {
        return List.of(series(Roles.STEP_CATCH, catches), series(Roles.STEP_INDEX, index));
    }

    private static List<Dataset> real(String name, ToDoubleFunction<Row> caught, ToDoubleFunction<Row> index) {
        List<Row> rows = Reference.rows(REAL + name + ".csv");
        return data(
                rows.stream().mapToDouble(caught).toArray(),
                rows.stream().mapToDouble(index).toArray());
    }

    private static List<Dataset> real(String name) {
        ToDoubleFunction<Row> squid = row -> row.number("catch_kg") / row.number("mean_weight_kg");
        return switch (name) {
            case "deepwater-shrimp" ->
                real(
                        name,
                        row -> row.number("standard") + row.number("pyramid"),
                        row -> row.number("standard") / row.number("effort"));
            case "loligo-gahi-1990" -> real(name, squid, row -> squid.applyAsDouble(row) / row.number("vessels"));
            default -> real(name, row -> row.number("catch"), row -> row.number("catch") / row.number("effort"));
        };
    }

    private static void assertParameter(Row expected, Result result, String name, Map<String, String> columns) {
        columns.forEach((suffix, column) -> Expect.relative(
                expected.number(name + suffix),
                Platform.row(result, "parameters", name, column),
                1e-6,
                name + suffix + expected));
    }

    @Test
    void leslieAndDeLuryMatchTheReference() {
        List<Row> rows = Reference.rows(REAL + "expected-regressions.csv");
        assertEquals(18, rows.size());
        for (Row row : rows) {
            Result result =
                    Platform.run(row.text("method"), real(row.text("series")), "half-step=" + row.text("half_step"));
            for (String name : List.of("N1", "q")) {
                assertParameter(
                        row, result, name, Map.of("", "estimate", "_se", "se", "_lo95", "q2.5", "_hi95", "q97.5"));
            }
            Expect.relative(row.number("r2"), Platform.at(result, "regression", "r2"), 1e-6, row.toString());
            if (row.text("series").contains("shrimp")) {
                Expect.finding(result.findings(), "not significant");
            }
        }
    }

    @Test
    void knownMortalityMatchesTheReferenceAndGivesTheSquidNoStock() {
        List<Row> rows = Reference.rows(REAL + "expected-regressions-with-M.csv");
        assertEquals(6, rows.size());
        for (Row row : rows) {
            String[] words = row.text("series").split(" \\(days |(?<=\\d)-(?=\\d)|\\)");
            String m = "m=" + row.text("M_per_step");
            Result result = words.length == 1
                    ? Platform.run("depletion-regression", real(words[0]), m)
                    : Platform.run(
                            "depletion-regression", real(words[0]), m, "first-step=" + words[1], "steps=" + words[2]);
            assertParameter(row, result, "q", Map.of("", "estimate", "_se", "se"));
            if (words.length == 1) {
                assertParameter(row, result, "N1", Map.of("", "estimate", "_se", "se"));
                assertEquals(List.of(), result.findings());
            } else {
                assertNoStock(result);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"smallmouth-bass", "blue-crab", "jobfish", "fantail-darter", "lobster-pei"})
    void filesAreReadFromTheirHeaders(String name) {
        Result imported = Platform.run("leslie", Platform.datasets(Reference.path(REAL + name + ".csv")));
        assertEquals(Platform.run("leslie", real(name)).table("parameters"), imported.table("parameters"));
    }

    private static void assertNoStock(Result result) {
        Expect.finding(result.findings(), "no usable depletion");
        result.table("parameters").columns().forEach(column -> assertTrue(column.isMissing(0), column.name()));
    }

    /** The check of equation 4, worked by hand: N1 = 1000, M = 0.1. */
    @Test
    void exactIndicesGiveBackTheStock() {
        Result result = Platform.run(
                "depletion-regression",
                data(new double[] {200, 150, 100, 50}, 9.5122942, 6.7974049, 4.7932902, 3.4323109),
                "m=0.1");
        assertEquals(1000, Platform.row(result, "parameters", "N1", "estimate"), 1e-3);
        assertEquals(0.01, Platform.row(result, "parameters", "q", "estimate"), 1e-8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"leslie", "delury"})
    void aLevelOrRisingIndexGivesNoStock(String method) {
        double[] catches = {30, 10, 70, 20};
        for (double level : new double[] {0.1, 0.7, 1, 3, 1e7 / 3}) {
            assertNoStock(Platform.run(method, data(catches, level, level, level, level)));
        }
        assertNoStock(Platform.run(method, data(catches, 1, 2, 3, 4)));
    }

    @Test
    void aStockBelowItsCatchIsWarnedOf() {
        Result result = Platform.run("leslie", data(new double[] {40, 40, 40}, 10, 6, 2));
        assertEquals(100, Platform.row(result, "parameters", "N1", "estimate"), 1e-9);
        Expect.finding(result.findings(), "below the total catch of 120");
    }

    @Test
    void unusableDataAreRefused() {
        double[] catches = {40, 30, 0, 10};
        Expect.refusal(() -> Platform.run("delury", data(catches, 4, 3, 0, 1)), "zero at step 3");
        Expect.refusal(() -> Platform.run("delury", data(catches, 4, Double.NaN, 2, 1)), "missing at step 2");
        Expect.refusal(() -> Platform.run("leslie", data(catches, 4, 3, 2, 1), "first-step=9"), "fewer than 3");
        Expect.refusal(() -> Platform.run("leslie", data(new double[3], 4, 3, 2)), "nothing was caught");
    }

    @ParameterizedTest
    @ValueSource(strings = {"leslie", "delury", "depletion-regression"})
    void settingsChooseAmongSeasonsAndIndices(String method) {
        List<Axis> axes = List.of(Axis.range("season", 2001, 2002), Axis.range("step", 1, 5));
        Inputs inputs = Inputs.byRole(List.of(
                Dataset.of(Roles.STEP_CATCH, axes, 50, 40, 30, 20, 10, 90, 60, 50, 30, 20),
                Dataset.of(Roles.STEP_INDEX, axes, 20, 16, 10, 8, 7, 40, 30, 26, 19, 17)
                        .qualified("a"),
                Dataset.of(Roles.STEP_INDEX, axes, 9, 7, 6, 4, 3, 19, 14, 12, 8, 7)
                        .qualified("b"),
                series(Roles.STEP_MORTALITY, 0.1, 0.1, 0.1, 0.1, 0.1)));
        Expect.refusal(() -> Platform.run(method, inputs), "one season", "2001, 2002");
        Expect.refusal(() -> Platform.run(method, inputs, "season=2001"), "one index");
        Stream<String> own = method.contains("-") ? Stream.of("m=0.2", "octopus=true") : Stream.of("half-step=true");
        Platform.assertEverySettingCounts(
                method,
                inputs,
                Stream.concat(own, Stream.of("season=2002", "index=2", "first-step=2", "steps=4"))
                        .map(change -> "season=2001 index=1 " + change)
                        .toArray(String[]::new));
    }

    /** The CPUE is a thousandth of what is left of 10,000 kg. */
    @Test
    void theSentenceHasTheUnitOfTheCatch(@TempDir Path folder) {
        List<Dataset> data =
                TrialStock.csv(folder, "pots", "step,catch (kg),effort\n1,1000,100\n2,900,100\n3,810,100\n4,729,100\n");
        String sentence = Platform.run("leslie", data, "half-step=false")
                .statements()
                .getFirst()
                .text();
        assertTrue(sentence.contains("started at 10000 kg") && !sentence.contains("unit"), sentence);
    }
}
