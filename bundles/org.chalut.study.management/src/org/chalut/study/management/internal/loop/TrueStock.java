package org.chalut.study.management.internal.loop;

import org.chalut.api.strategy.Biomass;
import org.chalut.api.strategy.Decision;

/** The true stock of one run. No strategy ever sees it. */
public interface TrueStock {
    /**
     * A year of fishing.
     *
     * @param landed the tonnes that count against the TAC
     * @param multiplier fishing as a multiple of the true status quo
     * @param fmaxRatio Fmax over status quo F; NaN if there is no Fmax
     * @param capped whether the highest F allowed kept the fleets from what they aimed at
     */
    record Harvest(
            double landed,
            double discards,
            double fbar,
            double multiplier,
            double fmaxRatio,
            double ssb,
            double biomass,
            double recruits,
            boolean capped) {
        /** The size of the stock in that year; NaN if it is unknown. */
        public double size(Biomass measure) {
            return measure == Biomass.SPAWNING ? ssb : biomass;
        }
    }

    /** The last year before management began. */
    Harvest start();

    /** Fishes up to the next review within the year, if one is left. If not, it does nothing and gives false. */
    default boolean fishUntilReview(Decision decision) {
        return false;
    }

    /** Fishes the next year, or the rest of it, under a decision as it is carried out, and moves on. */
    Harvest fish(Decision decision);
}
