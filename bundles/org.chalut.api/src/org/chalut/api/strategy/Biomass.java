package org.chalut.api.strategy;

/** A measure of the size of a stock, in tonnes. */
public enum Biomass {
    /** Mature fish: at spawning time in a model with ages, and on 1 January in one with lengths. In a stock that lives for one season, the survivors of it. */
    SPAWNING,
    /** All fish, on 1 January or at the start of the season. */
    TOTAL
}
