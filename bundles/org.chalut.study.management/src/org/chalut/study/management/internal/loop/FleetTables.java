package org.chalut.study.management.internal.loop;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Inputs;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;

/** Looks up the tables of tuning fleets. */
public final class FleetTables {
    /** The fleet of a dataset that names none. */
    public static final String UNNAMED = "fleet";

    private FleetTables() {}

    /** The datasets of a role, by fleet and without that axis. */
    public static Map<String, Table> byFleet(Inputs inputs, Role role) {
        Map<String, Table> tables = new LinkedHashMap<>();
        inputs.byFleet(role)
                .forEach(one -> tables.putIfAbsent(one.fleet().isEmpty() ? UNNAMED : one.fleet(), one.table()));
        return tables;
    }

    /** The value of a table by year, or by year and one more axis, such as age; NaN if it has none there. */
    public static double value(Table table, int year, int age) {
        int[] positions = table.axes().stream()
                .mapToInt(axis -> axis.hasPlusGroup() && age >= axis.last()
                        ? -1
                        : axis.positionOf(axis.name().equals(Axis.YEAR) ? year : age))
                .toArray();
        return Arrays.stream(positions).anyMatch(position -> position < 0)
                ? Double.NaN
                : table.columns().getFirst().number(table.cell(positions));
    }

    /** A fleet's catch over its effort. With no effort, the catch is an index already. */
    static Table index(List<Dataset> data, String fleet) {
        Inputs inputs = Inputs.byRole(data);
        Map<String, Table> all = byFleet(inputs, Roles.FLEET_CATCH);
        Table catches = all.get(fleet);
        if (catches == null) {
            throw new Refusal(
                    Place.WHOLE,
                    "There is no index by age of a fleet \"" + fleet + "\".",
                    all.isEmpty()
                            ? "Use a stock with tuning fleets."
                            : "Choose among: " + String.join(", ", all.keySet()) + ".");
        }
        Optional<Table> effort =
                Optional.ofNullable(byFleet(inputs, Roles.FLEET_EFFORT).get(fleet));
        Axis years = catches.axis(Axis.YEAR);
        int which = catches.axes().indexOf(years);
        double[] index = catches.columns().getFirst().toArray();
        Arrays.setAll(index, cell -> {
            double spent = effort.map(table -> value(table, (int) years.number(catches.positions(cell)[which]), 0))
                    .orElse(1.0);
            return spent > 0 ? index[cell] / spent : Double.NaN;
        });
        return Table.of(catches.axes(), Column.of(Column.VALUE, "", index));
    }
}
