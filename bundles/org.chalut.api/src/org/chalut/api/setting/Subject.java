package org.chalut.api.setting;

/**
 * What the value of a setting refers to. Studies change settings by this when they change the data, so a model that
 * declares it for one setting should do so for all. More may be added.
 */
public enum Subject {
    /** Nothing outside the setting itself. */
    NOTHING,
    /** Calendar years of the data, or seasons that are named after them: a span, or whole numbers. Not a count of years. */
    YEARS,
    /** Ages of the stock: a span, or whole numbers. Not a count of ages. */
    AGES,
    /** A fleet or a survey, by its name in the data. */
    FLEET,
    /** A zone, by its name. */
    ZONE,
    /** A row of strategies, with their settings. */
    STRATEGY,
    /** Numbers of a result, as TABLE.COLUMN. */
    OUTPUT,
    /** A parameter of a model. One that belongs to a fleet has that fleet's name between dots, or after the last. */
    PARAMETER
}
