package org.chalut.study.uncertainty.internal;

import static org.chalut.testing.TrialStock.value;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.chalut.api.result.Result;
import org.chalut.testing.Expect;
import org.junit.jupiter.api.Test;

/** The diagnostics of a {@link LevelModel}, whose fitted log index is the mean of the logs that it sees. */
class IndexDiagnosticsTest {
    /**
     * The expected values are from R, with the formulas of Wald and Wolfowitz and of ss3diags: 8 positive and 8 negative
     * residuals in 5 runs. The last moving range is too wide to count in sigma.
     */
    @Test
    void residualsInFewRunsFail() {
        double[] logs = {.1, .3, .2, .15, .05, .25, -.1, -.2, .05, -.15, -.3, -.1, -.05, -.2, -.9, .9};
        Result result = LevelModel.stock(logs).study("runs-test");
        assertEquals(5, value(result, "runs-test", "runs", "Survey"));
        assertEquals(9, value(result, "runs-test", "expected", "Survey"));
        assertEquals(0.01921696512, value(result, "runs-test", "p", "Survey"), 1e-9);
        assertEquals(0.5319148936, value(result, "runs-test", "limit", "Survey"), 1e-9);
        assertEquals(2, value(result, "runs-test", "outliers", "Survey"));
        Expect.finding(result.findings(), "warning", "not random", "Survey");
        Result strict = LevelModel.stock(logs).study("runs-test", "two-sided=true", "significance=0.03");
        assertEquals(2 * 0.01921696512, value(strict, "runs-test", "p", "Survey"), 1e-9);
        assertEquals("passed", strict.table("runs-test").column("verdict").text(0));
    }

    @Test
    void residualsOfOneSignFailAndAFewAreNotTested() {
        assertEquals(
                2.0 / 64,
                Runs.of(new double[] {1, 2, Double.NaN, 1, 3, 0, 1, 2}, false).p());
        Expect.refusal(() -> LevelModel.stock(1, 2, 4).study("runs-test"), "No index has 4 residuals");
    }

    @Test
    void skillIsTheErrorOfThePredictionsOverThatOfNoChange() {
        double[] logs = {1, 3, 2, 6, Double.NaN, 0, 5};
        // 2006 is predicted as 12 / 4, against the 6 of 2004; and 2007 as 12 / 5, against 0. Nothing was seen in 2005.
        Result result = LevelModel.stock(logs).study("hindcast", "peels=3");
        assertEquals(2, value(result, "skill", "predictions", "Survey"));
        assertEquals((3 + 2.6) / (6 + 5), value(result, "skill", "mase", "Survey"), 1e-6);
        assertEquals("skill", result.table("skill").column("verdict").text(0));
        // Two years ahead, 2007 is predicted as 12 / 4, against the 6 of 2004.
        Result further = LevelModel.stock(logs).study("hindcast", "peels=1", "horizon=2");
        assertEquals(2.0 / 1, value(further, "skill", "mase", "Survey"), 1e-6);
        Expect.finding(further.findings(), "warning", "no better", "Survey");
    }

    @Test
    void whatCannotBeDoneIsRefusedWithTheReason() {
        Expect.refusal(() -> Trials.sums().study("runs-test"), "\"vpa\"", "observed and fitted indices");
        Expect.refusal(() -> Trials.sums().study("hindcast"), "\"vpa\"", "observed and fitted indices");
        Expect.refusal(() -> LevelModel.stock(1, 2, 4, 3, 2, 1).study("hindcast"), "peels", "span 6 years");
    }
}
