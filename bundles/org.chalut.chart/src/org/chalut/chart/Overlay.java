package org.chalut.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;

/** Puts the charts of several results on the same scales, so that they can be compared. */
public final class Overlay {
    private Overlay() {}

    /**
     * One chart with the series of all. Bars become lines, since a stack would add up rival estimates.
     *
     * @param charts by the name that the legend gives them, in the legend's order
     * @return empty if they have bubbles or tiles, which would hide each other, or differ in units or categories
     */
    public static Optional<Chart> of(Map<String, Chart> charts) {
        if (charts.size() <= 1) {
            return charts.values().stream().findFirst();
        }
        Chart first = charts.values().iterator().next();
        List<Series> all = new ArrayList<>();
        for (Map.Entry<String, Chart> entry : charts.entrySet()) {
            Chart chart = entry.getValue();
            if (!agree(chart.x(), first.x()) || !agree(chart.y(), first.y())) {
                return Optional.empty();
            }
            boolean several =
                    chart.series().stream().map(Series::label).distinct().count() > 1;
            for (Series series : chart.series()) {
                Series.Mark mark = series.mark();
                if (mark == Series.Mark.ARROWS || mark == Series.Mark.BUBBLES || mark == Series.Mark.TILES) {
                    return Optional.empty();
                }
                String label = entry.getKey() + (several && !series.label().isEmpty() ? ": " + series.label() : "");
                all.add(Series.of(
                        mark == Series.Mark.BARS ? Series.Mark.LINE : mark, label, series.x(), series.y(), series.z()));
            }
        }
        return Optional.of(new Chart(first.name(), first.title(), first.x(), first.y(), all));
    }

    private static boolean agree(Scale one, Scale other) {
        return one.unit().equals(other.unit()) && one.categories().equals(other.categories());
    }
}
