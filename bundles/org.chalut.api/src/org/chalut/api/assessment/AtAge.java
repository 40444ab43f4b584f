package org.chalut.api.assessment;

import java.util.Optional;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;

/** The quantities that describe a stock in each year and at each age, with their columns in a result. More may be added. */
public enum AtAge {
    CATCH("catch", "Catch", "thousands"),
    M("M", "Natural mortality", "per year"),
    CATCH_WEIGHT("catch-weight", "Catch weight", "kg"),
    STOCK_WEIGHT("stock-weight", "Stock weight", "kg"),
    MATURITY("maturity", "Maturity", ""),
    F_BEFORE_SPAWNING("f-before-spawning", "F before spawning", ""),
    M_BEFORE_SPAWNING("m-before-spawning", "M before spawning", ""),
    LANDED_FRACTION("landed-fraction", "Landed fraction", ""),
    LANDINGS_WEIGHT("landings-weight", "Landings weight", "kg"),
    DISCARD_WEIGHT("discard-weight", "Discard weight", "kg");

    private final String column;
    private final String title;
    private final String unit;

    AtAge(String column, String title, String unit) {
        this.column = column;
        this.title = title;
        this.unit = unit;
    }

    public String title() {
        return title;
    }

    /** Its values as a column, with its name, heading and unit. */
    public Column toColumn(double[] values) {
        return Column.of(column, unit, values).titled(title);
    }

    Optional<Column> find(Table table) {
        return table.findColumn(column);
    }

    double[] from(Table table) {
        return table.column(column).toArray();
    }
}
