package org.chalut.api.chart;

import java.util.List;
import java.util.Objects;

/**
 * What to draw, with its data.
 *
 * @param name distinct within a result. Charts of one name are overlaid when results are compared
 */
public record Chart(String name, String title, Scale x, Scale y, List<Series> series) {
    public Chart {
        Objects.requireNonNull(name);
        Objects.requireNonNull(title);
        Objects.requireNonNull(x);
        Objects.requireNonNull(y);
        series = List.copyOf(series);
    }
}
