package org.chalut.model.historical.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Table;

/** The charts of a fit, drawn from its tables by group and year. */
final class HistoricalCharts {
    private static final Scale YEARS = Scale.of("Year", "");

    private HistoricalCharts() {}

    static double[] keys(Axis axis) {
        return IntStream.range(0, axis.size()).mapToDouble(axis::number).toArray();
    }

    /** A group's values over the years. */
    static double[] of(Table table, String group, String column) {
        return table.slice(GroupRecords.GROUP, group).column(column).toArray();
    }

    static void addTo(Result.Builder result, Table abundance, Table index) {
        Axis groups = abundance.axis(GroupRecords.GROUP);
        List<Series> relative = new ArrayList<>();
        for (int s = 0; s < groups.size(); s++) {
            String group = groups.key(s);
            double[] numbers = of(abundance, group, "numbers");
            relative.add(Series.of(
                    Series.Mark.LINE,
                    group,
                    keys(abundance.axis(Axis.YEAR)),
                    Arrays.stream(numbers).map(value -> value / numbers[0]).toArray()));
            result.chart(
                    Section.DETAIL,
                    new Chart(
                            "abundance-" + (s + 1),
                            group + ": numbers, with their 95 % interval",
                            YEARS,
                            Scale.of("Numbers", "fish").fromZero(),
                            banded(abundance, group)));
            List<Series> fit = List.of(
                    Series.of(Series.Mark.LINE, "Fitted", keys(index.axis(Axis.YEAR)), of(index, group, "fitted")),
                    Series.of(
                            Series.Mark.POINTS, "Observed", keys(index.axis(Axis.YEAR)), of(index, group, "observed")));
            result.chart(
                    Section.DIAGNOSTICS,
                    new Chart(
                            "index-" + (s + 1),
                            group + ": observed and fitted CPUE",
                            YEARS,
                            Scale.of("CPUE", "").fromZero(),
                            fit));
        }
        result.chart(
                Section.SUMMARY,
                new Chart(
                        "depletion",
                        "Numbers as a share of those at the start",
                        YEARS,
                        Scale.of("N / N0", "").fromZero(),
                        relative));
    }

    private static List<Series> banded(Table table, String group) {
        double[] years = keys(table.axis(Axis.YEAR));
        return List.of(
                Series.of(
                        Series.Mark.BAND,
                        "Numbers",
                        years,
                        of(table, group, "numbers-low"),
                        of(table, group, "numbers-high")),
                Series.of(Series.Mark.LINE, "Numbers", years, of(table, group, "numbers")));
    }
}
