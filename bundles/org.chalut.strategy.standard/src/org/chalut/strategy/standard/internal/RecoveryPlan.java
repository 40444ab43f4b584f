package org.chalut.strategy.standard.internal;

import java.util.List;
import java.util.Set;
import org.chalut.api.setting.Setting;
import org.chalut.api.strategy.Biomass;
import org.chalut.api.strategy.Decision;
import org.chalut.api.strategy.Knowledge;
import org.chalut.api.strategy.Strategy;
import org.chalut.api.table.Column;

/**
 * The recovery plan for northern hake of Regulation (EC) 811/2004, as Drouineau (2008, section 1.3.3.4) describes it.
 * The TAC must not imply too high an F, must not make the stock fall, and must stay near the previous TAC. The terms
 * can conflict, and that source gives them no order, so the order is a setting.
 */
public final class RecoveryPlan implements Strategy<RecoveryPlan.Settings> {
    /** A term counts as broken beyond this share, which rounding cannot reach. */
    private static final double SLACK = 1e-9;

    /** A term of the plan. */
    public enum Term {
        SSB,
        CHANGE,
        F
    }

    /** What holds below the emergency level. */
    public enum Emergency {
        /** The terms on F and on the stock, with no limit on change. */
        NO_CHANGE_LIMIT,
        /** A TAC of zero. */
        CLOSE
    }

    /** The settings of {@link RecoveryPlan}. */
    public record Settings(
            @Setting(
                    name = "f",
                    label = "Highest F",
                    byDefault = "0.25",
                    above = 0,
                    max = 5,
                    unit = "per year",
                    meaning = "The highest mean F")
            double f,

            @Setting(
                    name = "change",
                    label = "Largest TAC change",
                    byDefault = "0.15",
                    min = 0,
                    max = 1,
                    meaning = "The largest change, as a share of the previous TAC")
            double change,

            @Setting(
                    name = "target",
                    label = "Target biomass",
                    byDefault = "140000",
                    above = 0,
                    meaning = "The plan remarks when the stock was above this biomass in two years running")
            double target,

            @Setting(
                    name = "emergency-level",
                    byDefault = "100000",
                    min = 0,
                    meaning = "Below this biomass the emergency rule holds")
            double emergencyLevel,

            @Setting(
                    name = "emergency",
                    label = "Emergency rule",
                    byDefault = "no-change-limit",
                    meaning = "The emergency rule")
            Emergency emergency,

            @Setting(name = "precedence", byDefault = "ssb,change,f", meaning = "The three terms, the strongest first")
            List<Term> precedence,

            @Setting(name = "", meaning = "Levels of biomass")
            Levels levels) {
        public Settings {
            levels.require("target", target);
            levels.require("emergency-level", emergencyLevel);
            if (precedence.size() != Term.values().length
                    || Set.copyOf(precedence).size() != precedence.size()) {
                throw new IllegalArgumentException("The precedence must list ssb, change and f, each once.");
            }
        }
    }

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public Decision decide(Knowledge known, Decision proposed, Settings settings) {
        Levels levels = settings.levels();
        double biomass = known.biomass(levels.measure());
        double byF = known.atF(settings.f()).tac();
        double byStock =
                known.most(year -> year.left(levels.measure()) - biomass).tac();
        if (biomass < levels.tonnes(settings.emergencyLevel(), known)) {
            return proposed.withTac(settings.emergency() == Emergency.CLOSE ? 0 : Math.min(byF, byStock), "emergency");
        }
        Decision decision = proposed.withTac(byF, "F");
        // The strongest term speaks last.
        for (Term term : settings.precedence().reversed()) {
            double tac = decision.tac().orElseThrow();
            decision = switch (term) {
                case F -> tac > byF ? decision.withTac(byF, "F") : decision;
                case SSB -> tac > byStock ? decision.withTac(byStock, "SSB") : decision;
                case CHANGE -> ChangeLimit.limit(decision, known.previousTac(), settings.change(), settings.change());
            };
        }
        double tac = decision.tac().orElseThrow();
        double previous = known.previousTac().orElse(0);
        if (tac > byF * (1 + SLACK)) {
            decision = decision.noting("breaks the limit on F");
        }
        if (tac > byStock * (1 + SLACK) || known.forecast(0).left(levels.measure()) < biomass) {
            decision = decision.noting("lets the stock fall");
        }
        if (previous > 0 && Math.abs(tac / previous - 1) > settings.change() + SLACK) {
            decision = decision.noting("breaks the limit on change");
        }
        return recovered(known, settings) ? decision.noting("the target is met") : decision;
    }

    private static boolean recovered(Knowledge known, Settings settings) {
        Column past = known.history().column(settings.levels().measure() == Biomass.SPAWNING ? "ssb" : "biomass");
        double target = settings.levels().tonnes(settings.target(), known);
        return past.size() > 1 && Math.min(past.number(past.size() - 1), past.number(past.size() - 2)) > target;
    }
}
