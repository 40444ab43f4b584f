package org.chalut.api.importer;

/**
 * What one file, sheet or column became.
 *
 * @param source the name under which the user can override it: a file's name, or a column's header
 * @param became a role's id, the meaning of a column, or {@link ImportOptions#IGNORE}
 * @param reason a few words on why, such as "type code 2"
 */
public record Mapping(Kind kind, String source, String became, String reason) {
    /** How a mapping is overridden. */
    public enum Kind {
        /** By {@link ImportOptions#withRole}. */
        ROLE,
        /** By {@link ImportOptions#withColumn}. */
        COLUMN,
        /** Not at all: the file says what it is. */
        FIXED
    }
}
