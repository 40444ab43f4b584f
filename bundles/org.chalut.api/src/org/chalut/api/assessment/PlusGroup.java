package org.chalut.api.assessment;

/** What the last age of a stock stands for. */
public enum PlusGroup {
    /** A pool of all older fish, whose survivors stay in it. */
    DYNAMIC,
    /** As in Pelletier (1991): all its fish die or are caught within the year, and none carries over. */
    CLOSED,
    /** An ordinary age, whose survivors leave the stock. */
    NONE;

    /** Whether the last age holds older fish too. */
    public boolean exists() {
        return this != NONE;
    }
}
