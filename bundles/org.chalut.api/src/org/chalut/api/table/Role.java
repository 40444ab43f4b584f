package org.chalut.api.table;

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

    private Role(String id, String title, String unit, double min, double max) {
        if (!ID.matcher(id).matches()) {
            throw new IllegalArgumentException(
                    "The role id \"" + id + "\" must be made of lower-case letters, digits, dots and hyphens.");
        }
        this.id = id;
        this.title = Objects.requireNonNull(title);
        this.unit = Objects.requireNonNull(unit);
        this.min = min;
        this.max = max;
    }

    /** A role with no bounds. An empty unit accepts any. */
    public static Role of(String id, String title, String unit) {
        return new Role(id, title, unit, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** A copy whose values must lie between two bounds, both allowed. The engine checks them before any run. */
    public Role within(double lowest, double highest) {
        return new Role(id, title, unit, lowest, highest);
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
