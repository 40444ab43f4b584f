package org.chalut.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.chalut.api.result.Result;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;

/** Compares a stored result with the same analysis computed again. */
public final class Differences {
    private Differences() {}

    /**
     * A sentence for each table or column that differs; none if the results agree. Tables and columns that only the
     * new result has are no difference, since later releases may add them.
     *
     * @param tolerance the largest relative difference that counts as none
     */
    public static List<String> between(Result stored, Result again, double tolerance) {
        List<String> differences = new ArrayList<>();
        for (Result.NamedTable named : stored.tables()) {
            Table old = named.table();
            Optional<Table> now = again.findTable(named.name());
            if (now.isEmpty()) {
                differences.add("Table " + named.name() + " is no longer produced.");
            } else if (!now.get().axes().equals(old.axes())) {
                differences.add("Table " + named.name() + " had the axes " + old.axes() + " and now has "
                        + now.get().axes() + ".");
            } else {
                for (Column column : old.columns()) {
                    compare(old, column, now.get().findColumn(column.name()), tolerance)
                            .ifPresent(text -> differences.add(
                                    "Table " + named.name() + ", column " + column.name() + ": " + text));
                }
            }
        }
        return differences;
    }

    private static Optional<String> compare(Table table, Column old, Optional<Column> now, double tolerance) {
        if (now.isEmpty()
                || now.get().isNumeric() != old.isNumeric()
                || !now.get().unit().equals(old.unit())) {
            return Optional.of("it is gone, or its type or unit changed.");
        }
        int count = 0;
        int worstCell = 0;
        double worst = 0;
        for (int cell = 0; cell < old.size(); cell++) {
            double distance = distance(old, now.get(), cell);
            count += distance > tolerance ? 1 : 0;
            if (distance > worst) {
                worst = distance;
                worstCell = cell;
            }
        }
        if (count == 0) {
            return Optional.empty();
        }
        StringJoiner where = new StringJoiner(", ", " at ", "").setEmptyValue("");
        int[] positions = table.positions(worstCell);
        for (int i = 0; i < positions.length; i++) {
            where.add(table.axes().get(i).name() + " " + table.axes().get(i).label(positions[i]));
        }
        return Optional.of(count + " of " + old.size() + " values differ, most of all" + where + ": it was "
                + shown(old, worstCell) + " and is now " + shown(now.get(), worstCell) + ".");
    }

    private static String shown(Column column, int cell) {
        return column.isMissing(cell) ? "missing" : column.text(cell);
    }

    private static double distance(Column old, Column now, int cell) {
        if (!old.isNumeric() || old.isMissing(cell) || now.isMissing(cell)) {
            return old.text(cell).equals(now.text(cell)) ? 0 : Double.POSITIVE_INFINITY;
        }
        double a = old.number(cell);
        double b = now.number(cell);
        // The floor keeps rounding noise around zero, as in a residual, from counting as a change.
        return Math.abs(a - b) / Math.max(1e-6, Math.max(Math.abs(a), Math.abs(b)));
    }
}
