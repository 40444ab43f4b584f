package org.chalut.model.advice.internal;

import static org.chalut.testing.Platform.at;
import static org.chalut.testing.Platform.row;
import static org.chalut.testing.Platform.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.finding.Findings;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Span;
import org.chalut.fisheries.RecruitmentFit;
import org.chalut.fisheries.StockRecruit;
import org.chalut.testing.Expect;
import org.junit.jupiter.api.Test;

/** Data are made from known curves, with errors that cancel at each stock size, so the best fit is the curve itself. */
class RecruitmentFitTest {
    private static StockRecruit fit(StockRecruit.Form form, DoubleUnaryOperator curve, Findings findings) {
        double[] ssb =
                IntStream.range(0, 24).mapToDouble(i -> 500 * (1 + i / 2)).toArray();
        double[] recruits = IntStream.range(0, 24)
                .mapToDouble(i -> curve.applyAsDouble(ssb[i]) * Math.exp(i % 2 == 0 ? 0.3 : -0.3))
                .toArray();
        return new RecruitmentFit(ssb, recruits).fit(form, findings);
    }

    private static void assertRecovers(StockRecruit.Form form, double a, double b, DoubleUnaryOperator curve) {
        Findings findings = new Findings();
        StockRecruit found = fit(form, curve, findings);
        Expect.relative(a, found.a(), 1e-6, form + " a");
        Expect.relative(b, found.b(), 1e-6, form + " b");
        assertEquals(List.of(), findings.list());
        // At equilibrium, recruits produce just the spawners that give those recruits.
        double recruits = found.equilibrium(0.6);
        Expect.relative(curve.applyAsDouble(0.6 * recruits), recruits, 1e-5, form + " at equilibrium");
        assertEquals(0, found.equilibrium(0.01));
    }

    @Test
    void recoversEachForm() {
        assertRecovers(StockRecruit.Form.BEVERTON_HOLT, 9000, 1500, ssb -> 9000 * ssb / (1500 + ssb));
        assertRecovers(StockRecruit.Form.RICKER, 6, 3e-4, ssb -> 6 * ssb * Math.exp(-3e-4 * ssb));
        assertRecovers(StockRecruit.Form.SEGMENTED, 4, 2222, ssb -> 4 * Math.min(ssb, 2222));
    }

    @Test
    void saysWhenTheDataCannotSupportARelation() {
        Expect.refusal(() -> fit(StockRecruit.Form.RICKER, ssb -> ssb * ssb, new Findings()), "does not level off");
        Expect.refusal(
                () -> fit(StockRecruit.Form.BEVERTON_HOLT, ssb -> ssb * ssb, new Findings()), "does not level off");
        Findings findings = new Findings();
        fit(StockRecruit.Form.BEVERTON_HOLT, ssb -> 9000 - ssb / 2, findings);
        Expect.finding(findings.list(), "warning", "flat over the data");
    }

    @Test
    void recruitsArePairedWithTheSpawnersOfTheirBirthYear() {
        Result assessment = Assessed.simulated(3);
        RecruitmentFit pairs = RecruitmentFit.of(AgeAssessment.from(assessment), new Span(1990, 2009), new Findings());
        assertEquals(17, pairs.ssb().length);
        assertEquals(at(assessment, "summary", "ssb", 1990), pairs.ssb()[0]);
        assertEquals(at(assessment, "summary", "recruits", 1993), pairs.recruits()[0]);
    }

    @Test
    void fmsyGivesTheHighestYieldOfTheCurve() {
        Result result =
                run("per-recruit", Assessed.simulated(1), "stock-recruit=beverton-holt", "sr-a=12000", "sr-b=900");
        double msy = row(result, "reference-points", "Fmsy", "yield");
        double highest = Arrays.stream(result.table("curve").column("yield").toArray())
                .max()
                .orElseThrow();
        assertTrue(msy >= highest && msy < 1.001 * highest, msy + " against " + highest);
        assertTrue(row(result, "reference-points", "Fmsy", "fbar") < row(result, "reference-points", "Fmax", "fbar"));
    }
}
