package org.chalut.study.management.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.chalut.api.result.Result;
import org.chalut.testing.Depth;
import org.chalut.testing.Expect;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pelletier (1991), chapter 5. Values called recomputed come from an independent script that follows the thesis. */
class ThesisTest {
    private static final String QUO = "mixed(lambda=1)";
    private static final String SIX = "mixed(lambda=0.6)";
    private static final String FOUR = "mixed(lambda=0.4)";
    private static final String FMAX = "mixed(lambda=0)";
    private static final String F01 = "mixed(lambda=0; target=f0.1)";
    private static final Result EXACT =
            Case.exactCod().trying(QUO, SIX, FOUR, FMAX, F01).run();
    /** The Monte Carlo error, in t, of a long-term yield from the 100 runs of the recomputation. */
    private static final double RECOMPUTED_ERROR = 6500;

    private static final List<String> VARIABILITIES = List.of(
            "yield-variability-short", "yield-variability-long", "effort-variability-short", "effort-variability-long");

    /** Recomputed, in kt. */
    @ParameterizedTest
    @CsvSource({
        QUO + ", 187.3, 189.3, 199.5, 1, 1, 1, 197.5, 208.8",
        SIX + ", 135.1, 152.8, 170.4, 0.634, 0.661, 0.694, 163.6, 280.0",
        FOUR + ", 109.0, 132.3, 154.4, 0.484, 0.529, 0.596, 146.3, 298.1",
        FMAX + ", 56.8, 87.9, 130.6, 0.228, 0.310, 0.490, 126.3, 310.2",
        F01 + ", 36.6, 60.1, 95.2, 0.142, 0.202, 0.353, 92.9, 289.7"
    })
    void exactDataGiveTheRecomputedTacsAndMeans(
            String rule, double t1, double t2, double t3, double m1, double m2, double m3, double early, double late) {
        double[] tacs = {t1, t2, t3};
        double[] multipliers = {m1, m2, m3};
        for (int year = 1; year <= 3; year++) {
            Expect.relative(1000 * tacs[year - 1], Case.course(EXACT, rule, "tac")[year], 0.005, "TAC " + year);
            Expect.relative(
                    multipliers[year - 1], Case.course(EXACT, rule, "multiplier")[year], 0.005, "multiplier " + year);
        }
        Expect.relative(1000 * early, Case.value(EXACT, "criteria", rule, "yield-short"), 0.005, "short term");
        Expect.relative(1000 * late, Case.value(EXACT, "criteria", rule, "yield-long"), 0.005, "long term");
    }

    /** Published in sections 4.3 and 4.4, in kt. Only the sign of the short term is reproducible, so its size is the recomputed one. */
    @ParameterizedTest
    @CsvSource({
        FMAX + "," + QUO + ", -50, 100, -71", SIX + "," + FMAX + ", 26, -27, 37", SIX + "," + QUO + ", -24, 73, -34",
        F01 + "," + QUO + ", -80, 81.5, -105", FOUR + "," + QUO + ", -36, 86, -51", FOUR + "," + F01 + ", 46, 4.5, 53"
    })
    void theDifferencesInYieldAreThosePublished(
            String one, String other, double early, double late, double recomputedEarly) {
        ToDoubleFunction<String> gap =
                term -> (Case.value(EXACT, "criteria", one, term) - Case.value(EXACT, "criteria", other, term)) / 1000;
        assertEquals(Math.signum(early), Math.signum(gap.applyAsDouble("yield-short")));
        assertEquals(recomputedEarly, gap.applyAsDouble("yield-short"), 0.6);
        assertEquals(late, gap.applyAsDouble("yield-long"), 5);
    }

    @Test
    void theTargetIsApproachedAsPublished() {
        for (String view : List.of("fmax-ratio", "fmax-ratio-estimated")) {
            assertEquals(1.026, 1 / Case.course(EXACT, SIX, view)[20], 0.01);
            double[] pure = Arrays.stream(Case.course(EXACT, FMAX, view), 1, 5)
                    .map(ratio -> 1 / ratio)
                    .toArray();
            assertArrayEquals(new double[] {4.378, 3.224, 2.041, 1}, pure, 0.005);
        }
    }

    /** Table 5.4. */
    @ParameterizedTest
    @CsvSource({"1, 0.228", "0.9, 0.254", "0.5, 0.457", "0.25, 0.914"})
    void aRescaledHistoryHasThePublishedOverfishing(double factor, double ratio) {
        Result result =
                Case.exactCod("years=1", "truth.f-factor=" + factor).trying(QUO).run();
        assertEquals(ratio, Case.course(result, QUO, "fmax-ratio")[1], 0.001);
        assertEquals(ratio, Case.course(result, QUO, "fmax-ratio-estimated")[1], 0.002);
        assertEquals(factor < 1, Case.course(result, QUO, "biomass")[1] > 1.01 * Case.course(EXACT, QUO, "biomass")[1]);
    }

    /** Recomputed: 2.7 % for the change in F, and 38 % for the multiplier less 1. */
    @Test
    void theTwoReadingsOfEffortVariabilityDiffer() {
        assertEquals(2.7, Case.value(EXACT, "criteria", FMAX, "effort-variability-short"), 0.1);
        Result other =
                Case.exactCod("effort-index=multiplier", "years=6").trying(FMAX).run();
        assertEquals(38, Case.value(other, "criteria", FMAX, "effort-variability-short"), 1);
    }

    /** The four published findings, with plausible errors. The seed is fixed. The long-term yields are recomputed
     * ones, from a loop that stops its tuning after five sweeps, as this one does.
     */
    @Test
    @Tag(Depth.LONG_ONLY)
    void errorsMakeAnIntermediateLambdaTheSteadiest() {
        Result result = Case.cod(
                        "runs=" + (Depth.LONG ? 400 : 60),
                        "error-part=true",
                        "assessment.set=maxit=5; tol=0.05",
                        "strategy.1.name=Mix",
                        "strategy.1.rules=mixed",
                        "strategy.1.vary=lambda",
                        "strategy.1.values=0,0.4,0.6,0.8,1")
                .run();
        Function<String, double[]> of =
                criterion -> result.table("criteria").column(criterion).toArray();
        Function<String, double[]> added =
                criterion -> result.table("error-part").column(criterion).toArray();
        double[] recomputed = {316e3, 303e3, 284e3, 260e3, 218e3};
        for (int i = 0; i < recomputed.length; i++) {
            assertEquals(
                    recomputed[i],
                    of.apply("yield-long")[i],
                    4 * result.table("criteria-error").column("yield-long").number(i));
            for (String mean : List.of("yield-short", "yield-long")) {
                assertTrue(
                        Math.abs(added.apply(mean)[i]) < (Depth.LONG ? 0.04 : 0.05) * of.apply(mean)[i],
                        mean + " " + i);
            }
        }
        for (String criterion : VARIABILITIES) {
            assertTrue(Arrays.stream(added.apply(criterion)).allMatch(part -> part > 0), criterion);
            assertEquals(Arrays.stream(of.apply(criterion)).max().orElseThrow(), of.apply(criterion)[4], criterion);
        }
        ToDoubleFunction<String> best = criterion -> Double.parseDouble(
                Case.column(result, "best", "best", "As set", "Mix", criterion).text(0));
        assertEquals(0.4, best.applyAsDouble("yield-variability-short"));
        assertEquals(0.7, best.applyAsDouble("yield-variability-long"), 0.11);
        assertEquals(0.7, best.applyAsDouble("effort-variability-long"), 0.11);
        double[] runaway = result.table("incidents").column("runs-capped").toArray();
        assertArrayEquals(new double[4], Arrays.copyOf(runaway, 4));
        assertTrue(runaway[4] > 0);
        Expect.finding(result.findings(), "could not take what they aimed at", "count as collapsed");
    }

    /** The same with a tuning that converges each year: its early stop is not what makes an intermediate λ the steadiest. */
    @Test
    void aConvergedTuningKeepsTheOrderOfTheRules() {
        Result result = Case.cod(
                        "runs=" + (Depth.LONG ? 200 : 20),
                        "strategy.1.name=Mix",
                        "strategy.1.rules=mixed",
                        "strategy.1.vary=lambda",
                        "strategy.1.values=0,0.6,1")
                .run();
        assertTrue(
                result.findings().stream().noneMatch(finding -> finding.cause().contains("converge")),
                result.findings()::toString);
        double[] yields = result.table("criteria").column("yield-long").toArray();
        double[] errors = result.table("criteria-error").column("yield-long").toArray();
        double[] recomputed = {316e3, 284e3, 218e3};
        for (int i = 0; i < recomputed.length; i++) {
            assertEquals(recomputed[i], yields[i], 4 * Math.hypot(errors[i], RECOMPUTED_ERROR));
        }
        for (String criterion : List.of("yield-variability-long", "effort-variability-long")) {
            double[] variability = result.table("criteria").column(criterion).toArray();
            assertTrue(variability[1] < variability[0] && variability[1] < variability[2], criterion);
        }
    }
}
