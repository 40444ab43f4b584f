package org.chalut.study.management.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chalut.api.result.Result;
import org.chalut.api.stock.AnalysisPlan;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.chalut.testing.SimulatedStock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The parts of the age-structured loop, each checked by another route to its answer. */
class LoopTest {
    private static final String MIXED = "mixed";
    private static final String F = "constant-f(f=0.3)";

    @Test
    void strategiesMeetTheSameNoiseWhateverElseIsTried() {
        Result both = Case.cod("runs=3", "years=6").trying(F, MIXED).run();
        Result alone = Case.cod("runs=2", "years=4").trying(MIXED).run();
        assertArrayEquals(Case.course(both, F, "recruits"), Case.course(both, MIXED, "recruits"));
        assertArrayEquals(Case.course(alone, MIXED, "tac"), Arrays.copyOf(Case.course(both, MIXED, "tac"), 5));
        assertNotEquals(
                Case.column(both, "runs", "recruits", "As set", F, "2").number(1), Case.course(both, F, "recruits")[1]);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "assessment.model=shortcut|assessment.shortcut.cv=0|1e-9",
                "assessment.model=xsa|assessment.set=fbar=2-8; plus-rule=closed; fse=20; shk.n=false; qage=11; maxit=200|0.05",
                "assessment.window=|assessment.lag=0|1e-4"
            })
    void anyAssessmentOfExactDataHitsItsTarget(String model, String setting, double tolerance) {
        Result result = Case.exactCod("years=4", model, setting).trying(F).run();
        for (int year = 1; year <= 4; year++) {
            Expect.relative(0.3, Case.course(result, F, "fbar")[year], tolerance, "year " + year);
        }
    }

    @Test
    void trueAndAssumedValuesAreKeptApart() {
        double start = Case.course(Case.exactCod("years=1").trying(F).run(), F, "biomass")[1];
        Result biased =
                Case.exactCod("years=1", "assessment.m-factor=1.5").trying(F).run();
        assertEquals(start, Case.course(biased, F, "biomass")[1]);
        assertTrue(Case.course(biased, F, "biomass-estimated")[1] > 1.05 * start);
        Result refitted =
                Case.exactCod("years=1", "truth.refit=m=0.1").trying(F).run();
        assertTrue(Case.course(refitted, F, "biomass")[1] < 0.95 * start);
        assertTrue(Case.course(refitted, F, "biomass-estimated")[1] > 1.05 * Case.course(refitted, F, "biomass")[1]);
        Result shortcut = Case.exactCod(
                        "years=1",
                        "assessment.model=shortcut",
                        "assessment.shortcut.cv=0",
                        "assessment.shortcut.bias=1.2")
                .trying(F)
                .run();
        assertTrue(Case.course(shortcut, F, "fbar")[1] > 0.33);
    }

    /** With exact data, known recruits and the TAC of the interim year, a lag loses only the drift of the pattern. */
    @Test
    void aLagIsBridgedByAForecast() {
        double[] informed = Case.course(
                Case.exactCod("years=3", "assessment.lag=1", "assessment.interim=tac")
                        .trying(F)
                        .run(),
                F,
                "fbar");
        double[] blind = Case.course(
                Case.exactCod("years=3", "assessment.lag=1").trying(F).run(), F, "fbar");
        assertEquals(0.3, informed[2], 0.01);
        assertTrue(blind[2] < 0.25, "status quo overstates the interim catch");
    }

    @Test
    void theFleetsDepartFromTheDecisionAsSet() {
        String catches = "constant-catch(tac=100000)";
        String effort = "constant-effort(multiple=0.5)";
        String both = "constant-catch(tac=500000) + " + effort;
        Result result = Case.exactCod("years=3", "implementation.bias=1.2")
                .trying(catches, effort, both, "constant-effort")
                .run();
        assertEquals(120_000, Case.course(result, catches, "yield")[3], 1e-4);
        assertEquals(
                0.5 * Case.course(result, "constant-effort", "fbar")[1], Case.course(result, effort, "fbar")[3], 1e-12);
        assertArrayEquals(Case.course(result, effort, "yield"), Case.course(result, both, "yield"), 1e-6);
        // Steps between independent yields have sqrt(2) times their spread. 400 runs: four errors are passed once in 15
        // 000.
        Result noisy = Case.exactCod("runs=400", "years=6", "assessment.model=shortcut", "implementation.cv=0.1")
                .trying(catches)
                .run();
        assertEquals(100_000, Case.value(noisy, "criteria", catches, "yield-short"), 4 * 10_000 / Math.sqrt(2000));
        Expect.relative(
                10_000 / Math.sqrt(2000),
                Case.value(noisy, "criteria-error", catches, "yield-short"),
                0.15,
                "its error");
        assertEquals(
                10_000 * Math.sqrt(2),
                Case.value(noisy, "criteria", catches, "yield-variability-short"),
                4 * Case.value(noisy, "criteria-error", catches, "yield-variability-short"));
    }

    @Test
    void anInfeasibleTacIsCappedAndCounted() {
        String greedy = "constant-catch(tac=2e6)";
        Result result = Case.exactCod("years=4", "truth.max-f=2", "assessment.model=shortcut")
                .trying(greedy, F)
                .run();
        assertEquals(2, Case.course(result, greedy, "fbar")[4], 1e-12);
        assertTrue(Case.course(result, greedy, "yield")[1] < 400_000);
        assertEquals(4, Case.value(result, "incidents", greedy, "capped"));
        assertArrayEquals(
                new double[] {100, 0},
                result.table("criteria").column("risk-collapse").toArray());
        assertArrayEquals(
                new double[] {100, 0},
                result.table("criteria").column("risk-limit").toArray());
        Expect.finding(result.findings(), "could not take", "4 of 8");
    }

    @Test
    void aClosedFisheryIsStillAssessedAndReopens() {
        String rule = F + " + threshold(level=900000; biomass=total)";
        Result result = Case.exactCod("years=5").trying(rule).run();
        double[] tacs = Case.course(result, rule, "tac");
        assertEquals(0, tacs[1]);
        assertTrue(tacs[5] > 100_000);
        assertEquals(0, Case.value(result, "incidents", rule, "assessment-failed"));
        assertEquals(
                20.0 * Arrays.stream(tacs).filter(tac -> tac == 0).count(),
                Case.value(result, "criteria", rule, "closed-years"));
    }

    @Test
    void aDecisionTableWeighsItsScenarios() {
        Result result = Case.exactCod(
                        "years=6",
                        "scenario.1.name=Good",
                        "scenario.1.weight=3",
                        "scenario.2.name=Poor",
                        "scenario.2.set=truth.recruits=200000",
                        "scenario.3.name=Ruled out",
                        "scenario.3.weight=0",
                        "scenario.3.set=truth.recruits=1000")
                .trying(F)
                .run();
        double[] yields = result.table("criteria").column("yield-long").toArray();
        assertTrue(yields[0] > yields[1] && yields[1] > yields[2]);
        assertArrayEquals(
                new double[] {0.75 * yields[0] + 0.25 * yields[1], yields[1]},
                Case.column(result, "decision", "yield-long", F).toArray(),
                1e-6);
    }

    /** A simulated stock with maturity, timed surveys, a dynamic plus group, and half of its youngest fish discarded. Its one survey is trimmed to end with the fit, and must go on all the same. */
    private static Case simulated(int firstAge) {
        List<Dataset> datasets = new ArrayList<>(new SimulatedStock(20, firstAge, 8, 2, 0).datasets());
        datasets.add(Dataset.of(
                Roles.LANDED_FRACTION,
                List.of(Axis.range(Axis.AGE, firstAge, firstAge + 7)),
                0.5,
                0.5,
                1,
                1,
                1,
                1,
                1,
                1));
        return new Case(
                        Platform.registry(),
                        datasets,
                        AnalysisPlan.of(
                                "Fit",
                                "laurec-shepherd",
                                "fbar=3-6",
                                "oldest-ages=2",
                                "fleets=S1",
                                "trim.1.fleet=S1",
                                "trim.1.years=1995-2009"))
                .with("runs=1", "years=5", "observation.level=exact");
    }

    /** Beverton and Holt's curve, from the spawners of the year of birth. At age 0 those are taken at status quo. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void recruitsCanDependOnTheSpawners(int age) {
        String rule = age == 0 ? "mixed(lambda=1)" : F;
        Result result = simulated(age)
                .with(
                        "assessment.model=shortcut",
                        "assessment.shortcut.cv=0",
                        "assessment.biology-years=1",
                        "truth.biology-years=1",
                        "truth.stock-recruit=beverton-holt",
                        "truth.sr-a=15000",
                        "truth.sr-b=4000",
                        "truth.recruit-sd=0")
                .trying(rule)
                .run();
        double[] ssb = Case.course(result, rule, "biomass");
        for (int year = 2; year <= 5; year++) {
            assertEquals(
                    15_000 * ssb[year - age] / (4000 + ssb[year - age]),
                    Case.course(result, rule, "recruits")[year],
                    1e-6);
        }
    }

    @Test
    void aStockWithDiscardsAndSurveysIsSeenAsItIs() {
        String rule = "constant-catch(tac=2500)";
        Result catches = simulated(1).trying(rule).run();
        Result landings = simulated(1).with("tac-on=landings").trying(rule).run();
        for (Result result : List.of(catches, landings)) {
            assertEquals(2500, Case.course(result, rule, "yield-estimated")[5], 1e-6);
            Expect.relative(
                    Case.course(result, rule, "fbar")[5],
                    Case.course(result, rule, "fbar-estimated")[5],
                    0.02,
                    "F, tuned as if the surveys fished all year");
            assertTrue(Case.course(result, rule, "discards")[5] > 100);
            assertEquals(0, Case.value(result, "incidents", rule, "assessment-failed"));
        }
        assertTrue(Case.course(landings, rule, "fbar")[1] > 1.05 * Case.course(catches, rule, "fbar")[1]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            long-term=10-30                   | long-term           | after year 20
            assessment.model=per-recruit      | assessment.model    | no result of the kind
            assessment.model=none             | assessment.model    | No installed plug-in
            assessment.set=maxit=0            | assessment.set      | out of range
            assessment.set=fbar=2-40          | assessment          | even on exact data
            truth.sr-a=3                      | truth               | sr-a and sr-b together
            truth.refit=years=1978-1985       | truth.refit         | changes the years
            truth.f-years=11                  | truth               | only 10 years
            biomass=spawning                  | biomass             | no spawning biomass
            strategy.1.vary=lambda            | strategy.1          | both vary and values
            show=other                        | show                | no strategy named
            strategy.2.rules=mixed            | strategy.2          | Two strategies are named
            """)
    void aBadSettingIsRefusedWhereItStands(String setting, String place, String words) {
        Expect.refusal(Case.exactCod().trying(MIXED).with(setting)::run, "setting " + place + ":", words);
    }

    @Test
    void scenariosAndSweepsAreCheckedToo() {
        Expect.refusal(
                Case.exactCod("scenario.1.name=A", "scenario.1.set=runs=3").trying(MIXED)::run,
                "scenario.1.set",
                "no such setting");
        Expect.refusal(
                Case.exactCod("strategy.1.vary=f", "strategy.1.values=0.1,0.2").trying(MIXED)::run,
                "No strategy of the row has the setting f");
        Expect.refusal(
                Case.cod("truth.stock-recruit=ricker").trying(MIXED)::run,
                "truth.stock-recruit",
                "no spawning biomass");
        Expect.finding(
                Case.exactCod("years=1", "truth.refit=maxit=1")
                        .trying(MIXED)
                        .run()
                        .findings(),
                "truth.refit",
                "did not converge");
        Expect.refusal(Case.exactCod()::run, "no strategy to try");
    }
}
