package org.chalut.strategy.standard.internal;

import java.util.OptionalDouble;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.setting.Setting;
import org.chalut.api.strategy.Decision;
import org.chalut.api.strategy.Knowledge;
import org.chalut.api.strategy.Strategy;

/** Keeps the TAC within a share of the previous one. It lapses after a year with no TAC, or with a TAC of zero. */
public final class ChangeLimit implements Strategy<ChangeLimit.Settings> {
    /** The settings of {@link ChangeLimit}. */
    public record Settings(
            @Setting(
                    name = "up",
                    label = "Largest rise",
                    byDefault = "0.15",
                    min = 0,
                    meaning = "The largest rise, as a share of the previous TAC")
            double up,

            @Setting(
                    name = "down",
                    label = "Largest fall",
                    byDefault = "0.15",
                    min = 0,
                    max = 1,
                    meaning = "The largest fall")
            double down) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public Decision decide(Knowledge known, Decision proposed, Settings settings) {
        if (proposed.tac().isEmpty()) {
            throw new Refusal(
                    Place.WHOLE,
                    "There is no TAC for change-limit to limit.",
                    "Put it after a strategy that sets one.");
        }
        return limit(proposed, known.previousTac(), settings.up(), settings.down());
    }

    /** Limits a decision that has a TAC. */
    static Decision limit(Decision proposed, OptionalDouble previousTac, double up, double down) {
        double tac = proposed.tac().orElseThrow();
        double previous = previousTac.orElse(0);
        if (previous == 0) {
            return proposed.noting("no previous TAC, so no limit on change");
        } else if (tac > previous * (1 + up)) {
            return proposed.withTac(previous * (1 + up), "upper limit");
        }
        return tac < previous * (1 - down) ? proposed.withTac(previous * (1 - down), "lower limit") : proposed;
    }
}
