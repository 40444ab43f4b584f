package org.chalut.study.management.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.chalut.api.result.Result;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.junit.jupiter.api.Test;

/** The monthly operating model, on the synthetic hake stock at its true values. */
class SpatialTest {
    private static final String SAME = "constant-effort";
    private static final String TAC = "constant-catch(tac=15000)";

    private static Case hake(String... settings) {
        return new Case(
                        "synthetic-hake",
                        "Truth",
                        "closed-loop-length",
                        "runs=1",
                        "years=2",
                        "assessment.shortcut.cv=0",
                        "observation.landings-cv=0")
                .with(settings);
    }

    private static double first(Result result, String rule, String quantity) {
        return Case.course(result, rule, quantity)[1];
    }

    /** Ten years from 1 January 2006, as an independent script projects the model of Drouineau (2008). */
    @Test
    void theSixProjectionsAreThoseRecomputed() {
        String[] rules = {
            SAME,
            "constant-effort(multiple=0)",
            "constant-effort(multiple=0.5)",
            "closure(zones=biscay-shelf)",
            "closure(zones=celtic-shelf)",
            "gear-ban(fleets=UP09FR)"
        };
        double[] ssb = {93_503.2, 164_189.8, 117_549.2, 103_474.1, 106_558.4, 97_213.3};
        double[] landings = {21_487.0, 0, 14_973.7, 20_982.5, 16_121.6, 22_029.8};
        double[] fbar = {0.1652, 0, 0.0959, 0.1521, 0.1195, 0.1642};
        Result result = hake("years=11").trying(rules).run();
        for (int i = 0; i < rules.length; i++) {
            Expect.relative(93_381.5, first(result, rules[i], "biomass"), 1e-5, "SSB in 2006");
            Expect.relative(ssb[i], Case.course(result, rules[i], "biomass")[11], 1e-5, rules[i]);
            Expect.relative(landings[i], Case.course(result, rules[i], "yield")[10], 1e-5, rules[i]);
            assertEquals(fbar[i], Case.course(result, rules[i], "fbar")[10], 1e-4, rules[i]);
        }
        assertTrue(result.statements().stream()
                .anyMatch(statement -> statement.text().contains("recruitment overfishing cannot occur")));
    }

    @Test
    void aTacIsTakenByScalingEffortOrByStoppingFleets() {
        Result scaled = hake().trying(TAC, SAME, "constant-catch(tac=1e6)").run();
        assertEquals(15_000, first(scaled, TAC, "yield"), 1e-6);
        Expect.relative(first(scaled, TAC, "fbar"), first(scaled, TAC, "fbar-estimated"), 1e-9, "a perfect forecast");
        assertEquals(10, first(scaled, "constant-catch(tac=1e6)", "multiplier"));
        assertArrayEquals(
                new double[] {0, 0, 2},
                scaled.table("incidents").column("capped").toArray());
        Result stopped = hake("truth.tac-use=stop")
                .trying(TAC, "constant-catch(tac=1e6)")
                .run();
        assertEquals(15_000, first(stopped, TAC, "yield"), 1e-3);
        assertEquals(15_000, first(stopped, TAC, "yield-estimated"), 1e-3);
        assertNotEquals(first(scaled, TAC, "fbar"), first(stopped, TAC, "fbar"), 1e-4);
        assertEquals(first(scaled, SAME, "yield"), first(stopped, "constant-catch(tac=1e6)", "yield"), 1e-6);
    }

    @Test
    void eachMeasureHasItsStatedEffect() {
        String size = "landing-size(length=40)";
        String sameMesh = "mesh-size(mesh=60; selection-factor=4; range=7; fleets=UP10)";
        String mesh = "mesh-size(mesh=100; selection-factor=4; range=7; fleets=UP09,UP10; zones=biscay-shelf)";
        String elsewhere = "mesh-size(mesh=100; selection-factor=4; range=7; fleets=UP09; zones=celtic-shelf)";
        String lost = "closure(zones=celtic-shelf; fleets=UP03)";
        String moved = "closure(zones=celtic-shelf; fleets=UP03; moved=1)";
        String half = "closure(months=7-12)";
        String allYear = "closure(months=1-6,7-12; fleets=UP09)";
        Result result = hake().trying(
                        SAME, size, sameMesh, mesh, elsewhere, lost, moved, half, allYear, "gear-ban(fleets=UP09FR)")
                .run();
        BiFunction<String, String, double[]> of = (rule, quantity) -> Case.course(result, rule, quantity);
        assertArrayEquals(of.apply(SAME, "biomass"), of.apply(size, "biomass"), "a minimum size changes no death");
        assertEquals(
                first(result, SAME, "yield") + first(result, SAME, "discards"),
                first(result, size, "yield") + first(result, size, "discards"),
                1e-6);
        assertTrue(first(result, size, "discards") > 2 * first(result, SAME, "discards"));
        assertArrayEquals(
                of.apply(SAME, "yield"), of.apply(sameMesh, "yield"), 1e-6, "UP10 has an L50 of 24 cm already");
        assertArrayEquals(of.apply(SAME, "yield"), of.apply(elsewhere, "yield"), "UP09 does not fish there");
        assertTrue(first(result, mesh, "discards") < 0.1 * first(result, SAME, "discards"));
        assertTrue(first(result, moved, "yield") > first(result, lost, "yield") + 100);
        assertEquals(0.5, first(result, half, "yield") / first(result, SAME, "yield"), 0.1);
        assertArrayEquals(of.apply(allYear, "yield"), of.apply("gear-ban(fleets=UP09FR)", "yield"));
        Expect.refusal(hake().trying("closure(zones=4)")::run, "strategy.1.rules", "no zone \"4\"", "biscay-shelf");
        Expect.refusal(hake().trying("gear-ban(fleets=UP99)")::run, "no fleet or unit \"UP99\"");
    }

    @Test
    void aMeasureBeforeAHarvestRuleEntersItsForecast() {
        String before = "closure(zones=celtic-shelf) + constant-f(f=0.15)";
        String after = "constant-f(f=0.15) + closure(zones=celtic-shelf)";
        Result result = hake().trying(before, after).run();
        assertEquals(0.15, first(result, before, "fbar"), 1e-9);
        assertNotEquals(0.15, first(result, after, "fbar"), 1e-4);
        Result advice = new Case(
                        "synthetic-hake", "Truth", "strategy-advice-length", "rules=" + before, "interim-years=0")
                .run();
        Expect.relative(first(result, before, "tac"), Platform.at(advice, "decision", "tac"), 1e-9, "real advice");
    }

    /** The unfished stock is 164 890.8 t after 60 years with the thesis's movement, which hardly bears on it. */
    @Test
    void theRecoveryPlanAndTheReferencePointsWorkByLength() {
        String plan = "recovery-plan(relative=true; target=0.7; emergency-level=0.4)";
        String level = "constant-catch(tac=1) + threshold(relative=true; level=" + 93_381.5 / 164_890.8 * 1.001 + ")";
        String under = "constant-catch(tac=1) + threshold(relative=true; level=" + 93_381.5 / 164_890.8 * 0.999 + ")";
        Result result = hake().trying(plan, level, under).run();
        assertEquals(
                first(result, plan, "biomass"),
                Case.course(result, plan, "biomass")[2],
                1e-4,
                "the term on SSB holds it level");
        assertEquals("SSB", result.table("terms").column("term").text(0));
        assertEquals(0, first(result, level, "tac"));
        assertEquals(1, first(result, under, "tac"));
        double best = first(result, plan, "fmax-ratio");
        Result around = hake(
                        "years=40",
                        "strategy.1.vary=multiple",
                        "strategy.1.values=" + 0.95 * best + "," + best + "," + 1.05 * best,
                        "long-term=40")
                .trying(SAME)
                .run();
        double[] yields = around.table("criteria").column("yield-long").toArray();
        assertTrue(yields[1] > Math.max(yields[0], yields[2]), "Fmax gives the highest lasting yield");
    }

    @Test
    void theCalendarAndTheRecruitmentAreSettings() {
        Function<String, double[]> ssb =
                setting -> Case.course(hake("years=12", setting).trying(SAME).run(), SAME, "biomass");
        double usual = ssb.apply("truth.spawning-lag=3")[12];
        assertEquals(
                usual, ssb.apply("truth.spawning-lag=11")[12], 1e-6, "constant recruits do not depend on the wait");
        assertTrue(
                ssb.apply("truth.order=spawning,growth,recruitment,movement,mortality")[12] < 0.9 * usual,
                "recruits lose a quarter's growth");
        double spread = ssb.apply("truth.monthly=growth")[12];
        assertNotEquals(usual, spread, 1);
        Expect.relative(usual, spread, 0.05, "growth by months");
        String unfished = "constant-effort(multiple=0)";
        Expect.relative(
                164_189.8,
                Case.course(
                        hake("years=11", "truth.monthly=growth,movement")
                                .trying(unfished)
                                .run(),
                        unfished,
                        "biomass")[11],
                0.005,
                "with no fishing, the months add up to the season");
        assertTrue(ssb.apply("truth.breakpoint=200000")[12] < 0.6 * usual);
        assertEquals(usual, ssb.apply("truth.breakpoint=50000")[12], 1e-6);
        Expect.refusal(hake("truth.order=growth,mortality").trying(SAME)::run, "each once");
        Expect.refusal(hake("recruits=1").trying(SAME)::run, "1 values for 2", "biscay-shelf in season 2");
    }

    /** One fit to the real data, and one with a simulated year in which a nursery was closed. */
    @Test
    void theLengthModelCanAssessWithinTheLoop() {
        String rule = "closure(zones=biscay-shelf) + constant-f(f=0.1)";
        Result result = new Case(
                        "synthetic-hake",
                        "Fit",
                        "closed-loop-length",
                        "runs=1",
                        "years=2",
                        "assessment.model=length-spatial",
                        "observation.survey-season=4",
                        "observation.survey-below=40")
                .quickBase()
                .trying(rule)
                .run();
        assertEquals(
                0,
                Case.value(result, "incidents", rule, "assessment-failed"),
                result.findings().toString());
        double[] truth = Case.course(result, rule, "biomass");
        double[] estimated = Case.course(result, rule, "biomass-estimated");
        Expect.relative(truth[1], estimated[1], 1e-3, "the fit itself");
        assertNotEquals(truth[2], estimated[2], 1);
        Expect.relative(truth[2], estimated[2], 0.1, "twice the fit's interval is 14 %");
        assertEquals(0.1, Case.course(result, rule, "fbar")[2], 0.015);
    }
}
