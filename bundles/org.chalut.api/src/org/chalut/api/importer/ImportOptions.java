package org.chalut.api.importer;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** What the user settles when files do not speak for themselves. Immutable. */
public final class ImportOptions {
    /** Leaves everything to the importers. */
    public static final ImportOptions NONE = new ImportOptions(Map.of(), Map.of(), Map.of());

    /** As a role or as the meaning of a column: leave it out. */
    public static final String IGNORE = "ignore";

    private final Map<String, String> roles;
    private final Map<String, String> columns;
    private final Map<String, String> hints;

    private ImportOptions(Map<String, String> roles, Map<String, String> columns, Map<String, String> hints) {
        this.roles = roles;
        this.columns = columns;
        this.hints = hints;
    }

    /** A copy in which a source (see {@link Mapping#source}) has a role. The empty source stands for any. */
    public ImportOptions withRole(String source, String roleId) {
        return new ImportOptions(with(roles, source, roleId), columns, hints);
    }

    /** A copy in which the column with a header has a meaning: an axis such as "year", "value" or a role's id. */
    public ImportOptions withColumn(String header, String meaning) {
        return new ImportOptions(roles, with(columns, header, meaning), hints);
    }

    /** A copy with a hint on how to read, such as "decimal" and "comma". */
    public ImportOptions withHint(String name, String value) {
        return new ImportOptions(roles, columns, with(hints, name, value));
    }

    private static Map<String, String> with(Map<String, String> old, String key, String value) {
        Map<String, String> copy = new LinkedHashMap<>(old);
        copy.put(Objects.requireNonNull(key), Objects.requireNonNull(value));
        return Collections.unmodifiableMap(copy);
    }

    /** Role ids by source. */
    public Map<String, String> roles() {
        return roles;
    }

    /** Meanings by header. */
    public Map<String, String> columns() {
        return columns;
    }

    /** Hints by name. */
    public Map<String, String> hints() {
        return hints;
    }
}
