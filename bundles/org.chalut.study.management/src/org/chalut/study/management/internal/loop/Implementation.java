package org.chalut.study.management.internal.loop;

import org.chalut.api.setting.Setting;
import org.chalut.api.strategy.Decision;

/** How the fleets depart from a decision: a factor on the TAC and on the limit on effort. */
public record Implementation(
        @Setting(
                name = "bias",
                byDefault = "1",
                above = 0,
                max = 100,
                meaning = "The fleets aim at this multiple of the TAC or of the effort, on average")
        double bias,

        @Setting(
                name = "cv",
                label = "CV",
                byDefault = "0",
                min = 0,
                max = 5,
                meaning = "The coefficient of variation of that multiple, which is lognormal")
        double cv) {

    /** The decision as it is carried out. A fishery with no TAC and no limit has nothing to depart from. */
    Decision of(Decision decision, double normal) {
        double factor = bias * Noise.lognormal(cv, normal);
        Decision real = decision.tac().isPresent()
                ? decision.withTac(factor * decision.tac().getAsDouble(), decision.basis())
                : decision;
        return decision.effort().isPresent()
                ? real.withEffort(factor * decision.effort().getAsDouble())
                : real;
    }
}
