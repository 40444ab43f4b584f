package org.chalut.api.table;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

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

    /**
     * Its values by fleet. The fleets are the keys of its fleet axis. Without one, it is all of one fleet, whose name is
     * the {@linkplain #qualified qualifier}.
     */
    public List<FleetTable> byFleet() {
        return table.findAxis(Axis.FLEET)
                .map(axis -> IntStream.range(0, axis.size())
                        .mapToObj(axis::key)
                        .map(fleet -> new FleetTable(fleet, this, table.slice(Axis.FLEET, fleet)))
                        .toList())
                .orElseGet(() -> List.of(new FleetTable(qualifier(), this, table)));
    }

    /** What follows "role/" in its name. It is empty if the name is the role's id, and the whole name if that lacks the id. */
    public String qualifier() {
        // The datasets of another stock, or of an analysis, have that name and a colon in front.
        int at = name.indexOf(role.id() + "/");
        if (at >= 0) {
            return name.substring(at + role.id().length() + 1);
        }
        return name.equals(role.id()) || name.endsWith(":" + role.id()) ? "" : name;
    }

    /** A copy named "role/qualifier". */
    public Dataset qualified(String qualifier) {
        return new Dataset(role.id() + "/" + qualifier, role, table);
    }
}
