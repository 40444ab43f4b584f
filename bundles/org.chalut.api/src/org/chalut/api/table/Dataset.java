package org.chalut.api.table;

import java.util.List;
import java.util.Objects;

/**
 * A table with a role.
 *
 * @param name distinct within a stock: the role's id, or "role/fleet" where a stock has several of one role
 */
public record Dataset(String name, Role role, Table table) {
    public Dataset {
        if (name.isBlank()) {
            throw new IllegalArgumentException("A dataset needs a name.");
        }
        Objects.requireNonNull(role);
        Objects.requireNonNull(table);
    }

    /** A one-column dataset, named after its role and in the role's unit. */
    public static Dataset of(Role role, List<Axis> axes, double... values) {
        return new Dataset(role.id(), role, Table.of(axes, Column.of(Column.VALUE, role.unit(), values)));
    }

    /** A copy named "role/qualifier". */
    public Dataset qualified(String qualifier) {
        return new Dataset(role.id() + "/" + qualifier, role, table);
    }
}
