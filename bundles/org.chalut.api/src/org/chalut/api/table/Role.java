package org.chalut.api.table;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * What a dataset means, such as catch numbers. Projects store the id alone. A plug-in adds a role by naming it in the
 * inputs of a model. Roles are equal when their ids are.
 */
public final class Role {
    private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9.-]*");

    private final String id;
    private final String title;
    private final String unit;
    private final double min;
    private final double max;
    private final List<String> headers;
    private final Map<String, List<String>> columns;

    private Role(
            String id,
            String title,
            String unit,
            double min,
            double max,
            List<String> headers,
            Map<String, List<String>> columns) {
        if (!ID.matcher(id).matches()) {
            throw new IllegalArgumentException(
                    "The role id \"" + id + "\" must be made of lower-case letters, digits, dots and hyphens.");
        }
        this.id = id;
        this.title = Objects.requireNonNull(title);
        this.unit = Objects.requireNonNull(unit);
        this.min = min;
        this.max = max;
        this.headers = headers;
        this.columns = columns;
    }

    /** A role with no bounds. An empty unit accepts any. */
    public static Role of(String id, String title, String unit) {
        return new Role(id, title, unit, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, List.of(), Map.of());
    }

    /** A copy whose values must lie between two bounds, both allowed. The engine checks them before any run. */
    public Role within(double lowest, double highest) {
        return new Role(id, title, unit, lowest, highest, headers, columns);
    }

    /**
     * A copy that an importer gives to any table with all these headers. Such a table is read whole, as a list of
     * records: it has the axis "row", and its columns are named in lower case with hyphens, as "n0-max" for "N0_max".
     */
    public Role forTablesWith(String... required) {
        return new Role(id, title, unit, min, max, List.of(required), columns);
    }

    /**
     * A copy that declares a column which methods read, and the other headers that people give it. An alias counts
     * only if no column has the name itself.
     *
     * <p>For a list of records, declare the optional columns, and the required ones that have aliases. For another
     * role, declare each axis that it may have, and {@link Column#VALUE} if its values have aliases; these count when a
     * method that reads the role guides the import.
     */
    public Role withColumn(String name, String... aliases) {
        Map<String, List<String>> more = new LinkedHashMap<>(columns);
        more.put(Objects.requireNonNull(name), List.of(aliases));
        return new Role(id, title, unit, min, max, headers, Collections.unmodifiableMap(more));
    }

    /** The aliases of each column that {@link #withColumn} declared. */
    public Map<String, List<String>> columns() {
        return columns;
    }

    /** The headers by which a list of records of this role is known; none for other roles. */
    public List<String> headers() {
        return headers;
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    /** The unit in which models receive the values, or the empty string. */
    public String unit() {
        return unit;
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Role role && id.equals(role.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }
}
