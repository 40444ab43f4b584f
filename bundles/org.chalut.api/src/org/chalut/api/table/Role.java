package org.chalut.api.table;

import java.util.List;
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

    private Role(String id, String title, String unit, double min, double max, List<String> headers) {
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
    }

    /** A role with no bounds. An empty unit accepts any. */
    public static Role of(String id, String title, String unit) {
        return new Role(id, title, unit, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, List.of());
    }

    /** A copy whose values must lie between two bounds, both allowed. The engine checks them before any run. */
    public Role within(double lowest, double highest) {
        return new Role(id, title, unit, lowest, highest, headers);
    }

    /**
     * A copy that an importer gives to any table with all these headers. Such a table is read whole, as a list of
     * records: it has the axis "row", and its columns are named in lower case with hyphens, as "n0-max" for "N0_max".
     */
    public Role forTablesWith(String... required) {
        return new Role(id, title, unit, min, max, List.of(required));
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
