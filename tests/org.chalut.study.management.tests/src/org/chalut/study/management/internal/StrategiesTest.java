package org.chalut.study.management.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.chalut.api.result.Result;
import org.chalut.api.strategy.Biomass;
import org.chalut.api.strategy.Decision;
import org.chalut.api.strategy.Forecast;
import org.chalut.api.strategy.Measure;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Table;
import org.chalut.study.management.internal.loop.Outlook;
import org.chalut.study.management.internal.loop.Rules;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built-in strategies, on a stock whose forecasts are straight lines, and as real advice on North Sea cod. */
class StrategiesTest {
    /** A TAC of x tonnes has a mean F of x / perF, and leaves ssb + surplus - x. Unfished, it is 500 000 t. */
    private static final class Straight extends Outlook {
        private final double ssb;
        private final double perF;
        private final double surplus;

        Straight(double ssb, double previousTac, double perF, double surplus) {
            super(new Setup(previousTac < 0 ? OptionalDouble.empty() : OptionalDouble.of(previousTac), List::of, 1));
            this.ssb = ssb;
            this.perF = perF;
            this.surplus = surplus;
        }

        private record Year(double multiplier, double fbar, double tac, double next) implements Forecast {
            @Override
            public double left(Biomass measure) {
                return next;
            }
        }

        @Override
        public Forecast forecast(double multiplier) {
            return new Year(multiplier, multiplier / 2, multiplier / 2 * perF, ssb + surplus - multiplier / 2 * perF);
        }

        @Override
        public Outlook under(List<Measure> measures) {
            return this;
        }

        @Override
        protected double highestMultiplier() {
            return 10;
        }

        @Override
        public double lastF() {
            return 0.5;
        }

        @Override
        public boolean has(Biomass measure) {
            return true;
        }

        @Override
        public int year() {
            return 2006;
        }

        @Override
        public Table history() {
            double[] same = {ssb, ssb};
            return history(Axis.range(Axis.YEAR, 2004, 2005), same, same, same, same);
        }

        @Override
        public double biomass(Biomass measure) {
            return ssb;
        }

        @Override
        public double unfished(Biomass measure) {
            return 500_000;
        }

        @Override
        public OptionalDouble fmax() {
            return OptionalDouble.empty();
        }

        @Override
        public OptionalDouble f01() {
            return OptionalDouble.of(0.1);
        }
    }

    private static void expect(String rules, Outlook known, double tac, String basis, String remarks) {
        Decision decision = Rules.parse(rules, Platform.registry().strategies()).decide(known);
        assertEquals(tac, decision.tac().orElseThrow(), 1e-6);
        assertEquals(basis, decision.basis());
        assertEquals(Objects.requireNonNullElse(remarks, ""), String.join("; ", decision.remarks()));
    }

    /** The first five rows are worked from the plan's terms in Drouineau (2008, section 1.3.3.4), with the stock first. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            120000 | 40000 | 42000 | 50000 |                        | 42000 | F           |
            120000 | 40000 | 50000 | 55000 |                        | 46000 | upper limit |
            120000 | 40000 | 30000 | 50000 |                        | 34000 | lower limit | breaks the limit on F
            120000 | 40000 | 42000 | 31000 |                        | 31000 | SSB         | breaks the limit on change
             90000 | 40000 | 25000 | 28000 |                        | 25000 | emergency   |
             90000 | 40000 | 25000 | 28000 | emergency=close        |     0 | emergency   |
            120000 | 40000 | 30000 | 50000 | precedence=ssb,f,change| 30000 | F           | breaks the limit on change
            120000 | 40000 | 42000 | 31000 | precedence=change,ssb,f| 34000 | lower limit | lets the stock fall
            120000 |    -1 | 50000 | 55000 |                        | 50000 | F           | no previous TAC, so no limit on change
            150000 | 40000 | 42000 | 50000 |                        | 42000 | F           | the target is met
            120000 | 40000 | 42000 | -1000 |                        |     0 | SSB         | lets the stock fall; breaks the limit on change
            """)
    void theRecoveryPlanSaysWhichTermSetTheTac(
            double ssb,
            double previous,
            double byF,
            double byStock,
            String settings,
            double tac,
            String basis,
            String remarks) {
        expect(
                "recovery-plan(" + Objects.requireNonNullElse(settings, "") + ")",
                new Straight(ssb, previous, byF / 0.25, byStock),
                tac,
                basis,
                remarks);
    }

    /** By hand: 100 000 t of spawners, a surplus of 20 000 t, 80 000 t for a unit of F, and 30 000 t last year. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            constant-catch(tac=1e+4)                                | 10000 | constant catch     |
            constant-f(f=0.2)                                       | 16000 | F                  |
            harvest-rate(rate=0.3)                                  | 30000 | harvest rate       |
            constant-escapement(goal=105000)                        | 15000 | escapement         |
            constant-escapement(goal=0.3; relative=true)            |     0 | goal out of reach  |
            constant-f(f=0.2) + threshold(level=99000)              | 16000 | F                  |
            constant-f(f=0.2) + threshold(level=0.21; relative=yes) |     0 | threshold          |
            hockey-stick(f=0.4; trigger=80000)                      | 32000 | F                  |
            hockey-stick(f=0.4; trigger=200000)                     | 16000 | reduced F          |
            hockey-stick(f=0.4; trigger=200000; limit=110000)       | 10000 | limit              |
            constant-f(f=0.2) + change-limit(down=0.1)              | 27000 | lower limit        |
            constant-f(f=1) + change-limit(up=0.2)                  | 36000 | upper limit        |
            mixed(lambda=0.25)                                      | 16000 | status quo and F0.1| no Fmax, so F0.1 stood in
            """)
    void eachRuleFollowsItsFormula(String rules, double tac, String basis, String remarks) {
        expect(rules, new Straight(100_000, 30_000, 80_000, 20_000), tac, basis, remarks);
    }

    private static Case advice(String rules) {
        return new Case(
                "north-sea-cod",
                "Tuned VPA",
                "strategy-advice",
                "rules=" + rules,
                "interim-years=0",
                "biology-years=1",
                "recruitment-mean=arithmetic");
    }

    /** 135.1 kt is the first TAC of the thesis's loop, as recomputed. */
    @Test
    void realAdviceIsTheFirstDecisionOfTheLoop() {
        Result now = advice("mixed(lambda=0.6)").run();
        assertEquals(135_100, Platform.at(now, "decision", "tac"), 100);
        assertEquals(1988, Platform.at(now, "decision", "year"));
        assertEquals(0.634, Platform.row(now, "options", "Decision", "multiplier"), 0.001);
        Result later = advice("mixed(lambda=1)").with("interim-years=1").run();
        Result afterTac = advice("mixed(lambda=1)")
                .with("interim-years=1", "interim=tac", "previous-tac=100000")
                .run();
        assertEquals(1989, Platform.at(later, "decision", "year"));
        assertEquals(189_300, Platform.at(later, "decision", "tac"), 1000);
        assertTrue(Platform.at(afterTac, "decision", "tac") > 1.2 * Platform.at(later, "decision", "tac"));
        Expect.finding(advice("constant-catch(tac=5e6)").run().findings(), "cannot be taken");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mixd                                | a strategy "mixd"
            mixed(lambda=2)                     | out of range
            mixed(lamda=0.2)                    | no such setting
            mixed(lambda=0.2                    | is not a strategy with its settings
            mixed +                             | is not a strategy with its settings
            mixed(0.2)                          | NAME=VALUE
            change-limit + mixed                | no TAC for change-limit
            threshold(level=0.3)                | set relative=true
            hockey-stick(f=0.3; trigger=150000) | no spawning biomass
            mixed + closure(zones=4)            | an assessment by age has none
            recovery-plan(precedence=f,ssb)     | each once
            """)
    void aBadRowIsRefusedAtItsSetting(String rules, String words) {
        Expect.refusal(advice(rules)::run, "setting rules", words);
        Expect.refusal(Case.exactCod().trying("mixed", rules)::run, "setting strategy.2.rules", words);
    }
}
