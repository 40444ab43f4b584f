package org.chalut.study.uncertainty.internal;

import static org.chalut.testing.TrialStock.value;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SensitivityTest {
    private static void assertAll(double expected, Result result, String table, String source, String column) {
        for (double found :
                result.table(table).slice("source", source).column(column).toArray()) {
            assertEquals(expected, found, 1e-9, table + " to " + source);
        }
    }

    /** Doubling all catches doubles every N and changes no F, and yield is linear in the weights. */
    @Test
    void theIdentitiesOfAVpaHold() {
        Result result = TrialStock.ready("celtic-sea-cod")
                .study("sensitivity", "outputs=reference-points.ypr@Status quo,at-age.N,at-age.F");
        assertAll(1, result, "global-at-age-n", "catch-numbers", "global");
        assertAll(0, result, "global-at-age-f", "catch-numbers", "signed");
        assertEquals(1, value(result, "ranking", "global", "catch-weights"), 1e-9);
        assertEquals(0, value(result, "ranking", "signed", "catch-numbers"), 1e-9);
        assertEquals(
                Set.of("exact derivatives"),
                IntStream.range(0, 5)
                        .mapToObj(result.table("ranking").column("by")::text)
                        .collect(Collectors.toSet()));
    }

    /** A landed fraction of 1 changes no figure, but makes the VPA give up its own derivatives. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "plus-rule=closed",
                "plus-rule=dynamic",
                "plus-rule=none",
                "cohort-end=plus-group",
                "terminal-f=0.2,0.7,0.8,0.7,0.6"
            })
    void exactDerivativesAgreeWithDifferences(String setting) {
        List<Dataset> biology = List.of(
                Dataset.of(Roles.MATURITY, List.of(Axis.range(Axis.AGE, 1, 7)), 0.1, 0.4, 0.8, 0.9, 0.9, 0.9, 0.9),
                Dataset.of(Roles.F_BEFORE_SPAWNING, List.of(), 0.3),
                Dataset.of(Roles.M_BEFORE_SPAWNING, List.of(), 0.2));
        List<String> outputs = List.of(
                "summary.ssb",
                "summary.fbar",
                "summary.biomass",
                "summary.catch",
                "at-age.N",
                "at-age.F",
                "curve.ypr",
                "curve.gain");
        Function<List<Dataset>, Result> study = more -> TrialStock.ready("celtic-sea-cod")
                .with(biology)
                .with(more)
                .set("VPA", setting, "years=" + (setting.startsWith("terminal") ? "1979-1986" : "1980-1987"))
                .set("Reference points", "curve-to=2")
                .study(
                        "sensitivity",
                        "outputs=" + String.join(",", outputs) + ",reference-points.ypr@Fmax",
                        "step=0.0001");
        Result exact = study.apply(List.of());
        Result differences = study.apply(List.of(Dataset.of(Roles.LANDED_FRACTION, List.of(), 1)));
        assertEquals("exact derivatives", exact.table("ranking").column("by").text(0));
        assertEquals("differences", differences.table("ranking").column("by").text(0));
        for (Result.NamedTable named : exact.tables().stream()
                .filter(table -> table.name().startsWith("global-"))
                .toList()) {
            Axis sources = named.table().axis("source");
            for (int i = 0; i < sources.size(); i++) {
                for (String column : List.of("global", "signed")) {
                    assertArrayEquals(
                            differences
                                    .table(named.name())
                                    .slice("source", sources.key(i))
                                    .column(column)
                                    .toArray(),
                            named.table()
                                    .slice("source", sources.key(i))
                                    .column(column)
                                    .toArray(),
                            1e-5,
                            named.name() + " to " + sources.key(i));
                }
            }
        }
    }

    /** Worked independently from the formulas of Pelletier (1991), as corrected. */
    @Test
    void thePseudoCohortHasItsKnownElasticities() {
        TrialStock stock = Trials.pseudoCohort(0.663);
        assertArrayEquals(
                new double[] {0.162616, 2.099080, 0.677843, 0.844842, 0.921222, 1.357336, 0.663},
                stock.run("pseudo-cohort").table("at-age").column("F").toArray(),
                1e-5);
        Result result = stock.study("sensitivity", "focus=reference-points.ypr@Status quo");
        assertArrayEquals(
                new double[] {-0.089588, -0.068095, 0.058437, 0.056129, 0.028765, 0.011693, 0.002659},
                result.table("elasticity-catch-numbers").column("elasticity").toArray(),
                1e-5);
        assertArrayEquals(
                new double[] {-0.184126, -0.070266, -0.016258, -0.007723, -0.003249, -0.001096, -0.000623},
                result.table("elasticity-natural-mortality")
                        .column("elasticity")
                        .toArray(),
                1e-5);
    }

    /** A steady stock gives back its own F and numbers. */
    @Test
    void aPseudoCohortFindsASteadyStock() {
        double survivors = 1000 * Math.exp(-0.5);
        double pool = survivors * Math.exp(-0.7) / (1 - Math.exp(-0.6));
        double[] catches = {
            600 * (1 - Math.exp(-0.5)), survivors * 5 / 7 * (1 - Math.exp(-0.7)), pool * 4 / 6 * (1 - Math.exp(-0.6))
        };
        Dataset caught = Dataset.of(
                Roles.CATCH_NUMBERS, List.of(Axis.range(Axis.YEAR, 2001, 2001), Axis.range(Axis.AGE, 1, 3)), catches);
        Table atAge = Platform.run("pseudo-cohort", List.of(caught), "terminal-f=0.4", "m=0.2")
                .table("at-age");
        assertArrayEquals(new double[] {0.3, 0.5, 0.4}, atAge.column("F").toArray(), 1e-10);
        assertArrayEquals(
                new double[] {1000, survivors, pool}, atAge.column("N").toArray(), 1e-7);
    }

    @Test
    void valuesMoveAloneOrTogetherAndASettingCanMove() {
        Result alone = Trials.sums().study("sensitivity", "outputs=summary.catch");
        assertEquals(0.4, value(alone, "elasticity-catch-weights", "elasticity", "2003", "2"), 1e-12);
        assertEquals(200, value(alone, "elasticity-catch-weights", "derivative", "2003", "2"), 1e-9);
        Result together = Trials.sums().study("sensitivity", "outputs=summary.catch", "together=year");
        assertEquals(0.3, value(together, "elasticity-catch-numbers", "elasticity", "1"), 1e-12);
        // The last year's recruits are C Z / (F (1 - exp(-Z))).
        Result setting = Trials.sums().study("sensitivity", "outputs=summary.recruits", "sources=vpa:m");
        assertEquals(0.2 * (1 / 0.7 - 1 / Math.expm1(0.7)), value(setting, "ranking", "signed", "vpa:m"), 1e-7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            outputs=summary.tonnes   | The columns of summary are
            outputs=nothing          | vpa has: summary
            outputs=summary.ssb      | has no value
            focus=summary.catch@1999 | has no year "1999"
            sources=weights          | Choose among: catch-numbers
            together=zone            | No source has an axis
            """)
    void aWrongNameIsRefused(String setting, String words) {
        Expect.refusal(() -> Trials.sums().study("sensitivity", setting), words);
    }
}
