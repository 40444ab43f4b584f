package org.chalut.api.importer;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chalut.api.table.Role;

/** What the user settles when files do not speak for themselves. Immutable. */
public final class ImportOptions {
    /** Leaves everything to the importers. */
    public static final ImportOptions NONE = new ImportOptions(Map.of(), Map.of(), Map.of(), List.of());

    /** As a role or as the meaning of a column: leave it out. */
    public static final String IGNORE = "ignore";

    private final Map<String, String> roles;
    private final Map<String, String> columns;
    private final Map<String, String> hints;
    private final List<Role> wanted;

    private ImportOptions(
            Map<String, String> roles, Map<String, String> columns, Map<String, String> hints, List<Role> wanted) {
        this.roles = roles;
        this.columns = columns;
        this.hints = hints;
        this.wanted = wanted;
    }

    /** A copy in which a source (see {@link Mapping#source}) has a role. The empty source stands for any. */
    public ImportOptions withRole(String source, String roleId) {
        return new ImportOptions(with(roles, source, roleId), columns, hints, wanted);
    }

    /** A copy in which the column with a header has a meaning: an axis such as "year", "value" or a role's id. */
    public ImportOptions withColumn(String header, String meaning) {
        return new ImportOptions(roles, with(columns, header, meaning), hints, wanted);
    }

    /** A copy with a hint on how to read, such as "decimal" and "comma". */
    public ImportOptions withHint(String name, String value) {
        return new ImportOptions(roles, columns, with(hints, name, value), wanted);
    }

    /** A copy for a method that reads these roles. */
    public ImportOptions withWanted(List<Role> wantedRoles) {
        return new ImportOptions(roles, columns, hints, List.copyOf(wantedRoles));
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

    /**
     * The roles that the method reads for which the files are imported; none if there is no such method. Where a file
     * can be read in several ways, an importer prefers the one that gives these roles and their {@linkplain Role#columns
     * columns}.
     */
    public List<Role> wanted() {
        return wanted;
    }
}
