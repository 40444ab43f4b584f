package org.chalut.api.strategy;

/** A measure of the size of a stock, in tonnes. */
public enum Biomass {
    /** Mature fish: at spawning time in a model with ages, and otherwise on 1 January. */
    SPAWNING,
    /** All fish, on 1 January. */
    TOTAL
}
