package org.chalut.model.production.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.chalut.api.finding.Severity;
import org.chalut.api.model.Inputs;
import org.chalut.api.result.Result;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Roles;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The equilibrium regressions, against a textbook case and exact curves. */
class EquilibriumTest {
    private static final String METHOD = "equilibrium-production";
    private static final double[] EFFORT = {10, 50, 20, 70, 30, 40};

    /** The data are those of Sparre and Venema (1998); the expected regressions were made outside this code. */
    @ParameterizedTest
    @CsvSource({"schaefer,0.1063816,-4.285411e-5,66.0208,1241.21", "fox,-2.039817,-7.851094e-4,60.9388,1273.71"})
    void javaTrawl(String form, double intercept, double slope, double msy, double effort) {
        Result result = Platform.run(METHOD, Cases.reference("java-trawl"), "form=" + form);
        Expect.relative(form.equals("fox") ? Math.exp(intercept) : intercept, Cases.estimate(result, "a"), 1e-6, "a");
        Expect.relative(slope, Cases.estimate(result, "b"), 1e-6, "b");
        assertEquals(msy, Cases.estimate(result, "msy"), 1e-4);
        assertEquals(effort, Cases.estimate(result, "effort-msy"), 0.01);
        Expect.finding(result.findings(), "unlikely to be at equilibrium", "rose");
    }

    /** f (4 - 0.04 f)^(1/2) is highest at f = 200/3. */
    @Test
    void anExactCurveIsFoundWithNoWarning() {
        double[] catches =
                Arrays.stream(EFFORT).map(f -> f * Math.sqrt(4 - 0.04 * f)).toArray();
        Result result = Platform.run(METHOD, Cases.of(catches, Roles.FLEET_EFFORT, EFFORT), "form=pella-tomlinson");
        Map.of(
                        "shape",
                        3.0,
                        "a",
                        4.0,
                        "b",
                        -0.04,
                        "effort-msy",
                        200 / 3.0,
                        "msy",
                        200 / 3.0 * Math.sqrt(4 / 3.0),
                        "r-squared",
                        1.0)
                .forEach((name, value) -> Expect.relative(value, Cases.estimate(result, name), 1e-9, name));
        assertTrue(result.findings().stream().noneMatch(finding -> finding.severity() == Severity.WARNING));
    }

    @Test
    void aFleetsEffortDividesItsCatchAndIsRaisedToTheFisheryAndAveraged() {
        double[] own = Arrays.stream(EFFORT).map(f -> f * (100 - f)).toArray();
        Result result = Platform.run(
                METHOD,
                List.of(
                        Cases.catches(Arrays.stream(own).map(c -> 2 * c).toArray()),
                        Cases.fleet(Roles.FLEET_BIOMASS, "Trawl", own),
                        Cases.fleet(Roles.FLEET_EFFORT, "Trawl", EFFORT)),
                "averaging=3");
        assertEquals(2003, result.table("fit").axis(Axis.YEAR).first());
        assertEquals(2 * (3 * 20 + 2 * 50 + 10) / 6.0, Platform.at(result, "fit", "effort", 2003), 1e-9);
        assertEquals(80, Platform.at(result, "fit", "observed", 2003), 1e-9);
    }

    @Test
    void everySettingCounts() {
        Platform.assertEverySettingCounts(METHOD, Cases.ordinary(), "form=fox", "years=1991-2010", "averaging=4");
    }

    @Test
    void badInputIsRefused() {
        Inputs rising = Cases.of(Arrays.stream(EFFORT).map(f -> f * f).toArray(), Roles.FLEET_EFFORT, EFFORT);
        Expect.refusal(() -> Platform.run(METHOD, rising), "does not fall");
        Expect.refusal(() -> Platform.run(METHOD, rising, "averaging=4"), "Fewer than 4");
        Expect.refusal(
                () -> Platform.run(METHOD, Cases.of(EFFORT, Roles.FLEET_EFFORT, 3, 3, 3, 3, 3, 3)),
                "same in every year");
        Expect.refusal(() -> Platform.run(METHOD, Platform.stock("simulated-production")), "takes one index");
    }
}
