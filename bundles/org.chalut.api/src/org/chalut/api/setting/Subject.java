package org.chalut.api.setting;

import org.chalut.api.table.Axis;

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
    /** A parameter of a model. One that belongs to a fleet or a zone has that name between dots, or after the last. */
    PARAMETER;

    /** What the keys of an axis are; {@link #NOTHING} if no setting can refer to them. */
    public static Subject ofAxis(String name) {
        return switch (name) {
            case Axis.YEAR -> YEARS;
            case Axis.AGE -> AGES;
            case Axis.FLEET -> FLEET;
            case Axis.ZONE -> ZONE;
            default -> NOTHING;
        };
    }
}
