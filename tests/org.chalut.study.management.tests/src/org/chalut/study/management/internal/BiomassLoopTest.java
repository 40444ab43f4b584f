package org.chalut.study.management.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.chalut.api.finding.Refusal;
import org.chalut.api.result.Result;
import org.chalut.api.stock.AnalysisPlan;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The closed loop on a production fit, and a production model as the assessment of a truth by age. */
class BiomassLoopTest {
    private static final String QUICK = "assessment.set=mle.starts=1; mle.identifiability=false";

    private static Case loop(String form, String... settings) {
        return new Case(
                        Platform.registry(),
                        Platform.stock("simulated-production"),
                        AnalysisPlan.of(
                                "Fit", "production", "form=" + form, "mle.starts=1", "mle.identifiability=false"))
                .with("runs=1", "observation.level=exact", "strategy.1.name=It")
                .with(settings);
    }

    private static Case perfect(String form, String... settings) {
        return loop(form, "assessment.model=shortcut", "assessment.shortcut.cv=0")
                .with(settings);
    }

    private static double estimate(Result fit, String parameter) {
        return Platform.row(fit, "parameters", parameter, "estimate");
    }

    /** Production equals the catch F B at K (1 - F / r) on Schaefer's curve, and at K exp(-F / r) on Fox's. */
    @ParameterizedTest
    @CsvSource({"schaefer,0", "schaefer,1", "fox,0"})
    void aConstantFReachesItsEquilibrium(String form, int lag) {
        Case loop = perfect(
                form,
                "years=200",
                "assessment.lag=" + lag,
                "assessment.interim=tac",
                "strategy.1.rules=constant-f(f=0.15)");
        Result fit = loop.base();
        double share = 0.15 / estimate(fit, "r");
        double biomass = estimate(fit, "K") * (form.equals("fox") ? Math.exp(-share) : 1 - share);
        Result result = loop.run();
        Expect.relative(biomass, Case.course(result, "It", "biomass")[200], 1e-8, "biomass");
        Expect.relative(0.15 * biomass, Case.value(result, "criteria", "It", "yield-long"), 1e-6, "yield");
    }

    /** Schaefer's stock bears a catch C at K / 2 × (1 + √(1 - C / MSY)), and none above MSY. */
    @Test
    void aConstantCatchIsBorneOnlyBelowMsy() {
        Case loop = perfect(
                "schaefer",
                "years=200",
                "strategy.1.rules=constant-catch(tac=600)",
                "strategy.2.name=More",
                "strategy.2.rules=constant-catch(tac=1500)",
                "scenario.1.name=As set",
                "scenario.2.name=Slow",
                "scenario.2.set=truth.set=(r-factor=0.9; max-f=0.5)");
        Result fit = loop.base();
        Result result = loop.run();
        DoubleUnaryOperator borne =
                factor -> estimate(fit, "K") / 2 * (1 + Math.sqrt(1 - 600 / (factor * estimate(fit, "msy"))));
        Expect.relative(borne.applyAsDouble(1), Case.course(result, "It", "biomass")[200], 1e-8, "biomass");
        Expect.relative(
                borne.applyAsDouble(0.9),
                Case.column(result, "runs", "biomass", "Slow", "It", "1").number(200),
                1e-8,
                "biomass");
        assertEquals(100, Case.value(result, "criteria", "More", "risk-collapse"));
        assertEquals(
                0.5, Case.column(result, "runs", "fbar", "Slow", "More", "1").number(50), 1e-9);
    }

    /** The indices keep an error of 1 %, so the estimates are not quite exact. */
    @Test
    void theMsyRuleOnYearlyFitsFishesAtHalfOfR() {
        Case loop = loop("schaefer", "years=6", "strategy.1.rules=msy-rule", QUICK);
        Result result = loop.run();
        double fmsy = estimate(loop.base(), "r") / 2;
        for (int year = 1; year <= 6; year++) {
            Expect.relative(fmsy, Case.course(result, "It", "fbar")[year], 0.02, "F in year " + year);
        }
        assertEquals(0, Case.value(result, "incidents", "It", "assessment-failed"));
    }

    @Test
    void realAdviceIsFmsyTimesTheBiomass() {
        Result fit = loop("schaefer").base();
        Result advice = Platform.run("strategy-advice-biomass", fit, "rules=msy-rule(trigger=2)", "interim-years=0");
        double biomass = Platform.at(fit, "biomass", "biomass", 2021);
        double r = estimate(fit, "r");
        double k = estimate(fit, "K");
        double tac = r / 2 * biomass / k * biomass;
        Expect.relative(tac, advice.table("decision").column("tac").number(0), 1e-9, "TAC");
        Expect.relative(
                biomass + r * biomass * (1 - biomass / k) - tac,
                Platform.row(advice, "options", "Decision", "biomass-next"),
                1e-9,
                "biomass");
    }

    /** Its first fit must be that of the catch and the total biomass of the cohort analysis, of which the truth is made. */
    @Test
    void aProductionModelAssessesATruthByAge() {
        Case loop = new Case(
                "north-sea-cod",
                "Tuned VPA",
                "closed-loop",
                "runs=1",
                "years=2",
                "biomass=total",
                "observation.level=exact",
                "observation.index-cv=0",
                "assessment.model=production",
                QUICK + "; initial-depletion=0.5",
                "strategy.1.name=It",
                "strategy.1.rules=harvest-rate(rate=0.3)");
        Table summary = loop.base().table("summary");
        Result alone = Platform.run(
                "production",
                List.of(
                        Dataset.of(
                                Roles.CATCH,
                                summary.axes(),
                                summary.column("catch").toArray()),
                        Dataset.of(
                                Roles.FLEET_BIOMASS,
                                summary.axes(),
                                summary.column("biomass").toArray())),
                "initial-depletion=0.5",
                "mle.starts=1",
                "mle.identifiability=false");
        Result result = loop.run();
        Expect.relative(
                0.3 * Platform.at(alone, "biomass", "biomass", 1988),
                Case.course(result, "It", "yield")[1],
                1e-3,
                "yield");
    }

    /** The part before the first bar says whether the truth is by age. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "false|assessment.model=xsa|needs catches at age",
                "false|assessment.model=depletion|needs other data",
                "false|assessment.model=equilibrium-production|gives no result of the kind",
                "false|truth.recruit-sd=0.5|is for a truth by age",
                "false|truth.set=sigma=1|no such setting",
                "false|assessment.reviews=3|none is left after step 3",
                "false|strategy.1.rules=hockey-stick(f=0.2; trigger=3000)|no spawning biomass",
                "false|strategy.1.rules=closure(months=1)|technical measure",
                "true|strategy.1.rules=constant-escapement(goal=3000)|no spawning biomass",
                "true|tac-on=landings|cannot tell the landings",
                "true|truth.set=r-factor=2|no settings of its own",
                "true|assessment.model=shortcut|no Fmsy"
            })
    void whatCannotWorkIsRefusedWithTheReason(boolean byAge, String setting, String reason) {
        Case loop = byAge
                ? new Case("north-sea-cod", "Tuned VPA", "closed-loop", "assessment.model=production")
                : loop("schaefer");
        Refusal refusal = assertThrows(Refusal.class, loop.with("strategy.1.rules=msy-rule", setting)::run);
        assertTrue(refusal.getMessage().contains(reason), refusal.getMessage());
    }
}
