package org.chalut.report;

import java.util.List;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.ReferenceLine;
import org.chalut.api.table.Column;

/** One piece of a report, in reading order and free of BIRT. */
sealed interface Block {
    /** A heading or a paragraph. */
    record Text(Look look, String text) implements Block {}

    /** One chart across the page, or two side by side. */
    record Charts(List<Drawing> drawings) implements Block {}

    /** A chart with the reference lines of its analysis. */
    record Drawing(Chart chart, List<ReferenceLine> lines) {}

    /**
     * A table as people read it.
     *
     * @param name a few words, for a sheet's tab
     * @param keys how many of the first columns say which row it is
     */
    record Grid(String name, String caption, int keys, List<GridColumn> columns) implements Block {
        int rows() {
            return columns.getFirst().values().size();
        }
    }

    /**
     * A column of a grid.
     *
     * @param right whether it is set flush right, as numbers are
     */
    record GridColumn(String heading, Column values, Rounding rounding, boolean right) {
        static GridColumn ofText(String heading, List<String> texts) {
            return new GridColumn(heading, Column.ofText(Column.VALUE, texts), Rounding.EXACT, false);
        }

        String text(int row) {
            return values.isNumeric() ? rounding.format(values.number(row)) : values.text(row);
        }
    }
}
