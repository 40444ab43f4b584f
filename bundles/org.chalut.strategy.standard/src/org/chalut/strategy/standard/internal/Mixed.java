package org.chalut.strategy.standard.internal;

import java.util.OptionalDouble;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.setting.Setting;
import org.chalut.api.strategy.Decision;
import org.chalut.api.strategy.Knowledge;
import org.chalut.api.strategy.Strategy;

/** TAC = λ TAC(status quo) + (1 - λ) TAC(target), with the target estimated anew each year (Pelletier 1991, 5.4 and 5.5). */
public final class Mixed implements Strategy<Mixed.Settings> {
    /** The settings of {@link Mixed}. */
    public record Settings(
            @Setting(
                    name = "lambda",
                    label = "Weight of status quo",
                    byDefault = "0.5",
                    min = 0,
                    max = 1,
                    meaning = "The weight of status quo: 1 is status quo, and 0 the pure target")
            double lambda,

            @Setting(
                    name = "target",
                    byDefault = "fmax",
                    meaning = "The target. Where there is no Fmax, F0.1 stands in for it")
            Goal target) {}

    /** A per-recruit reference point. */
    public enum Goal {
        FMAX("fmax"),
        F01("f0.1");

        private final String text;

        Goal(String text) {
            this.text = text;
        }

        @Override
        public String toString() {
            return text;
        }
    }

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public Decision decide(Knowledge known, Decision proposed, Settings settings) {
        double lambda = settings.lambda();
        double statusQuo = known.forecast(1).tac();
        if (lambda == 1) {
            return proposed.withTac(statusQuo, "status quo");
        }
        OptionalDouble fmax = settings.target() == Goal.FMAX ? known.fmax() : OptionalDouble.empty();
        double target = fmax.orElseGet(() -> known.f01()
                .orElseThrow(() -> new Refusal(
                        Place.WHOLE, "The yield per recruit has no F0.1.", "Use the strategy constant-f.")));
        Decision decision = proposed.withTac(
                lambda * statusQuo + (1 - lambda) * known.atF(target).tac(),
                (lambda > 0 ? "status quo and " : "") + (fmax.isPresent() ? "Fmax" : "F0.1"));
        return settings.target() == Goal.FMAX && fmax.isEmpty()
                ? decision.noting("no Fmax, so F0.1 stood in")
                : decision;
    }
}
