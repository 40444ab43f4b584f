package org.chalut.api.chart;

import java.util.List;
import java.util.Objects;

/** One axis of a chart. */
public final class Scale {
    private final String title;
    private final String unit;
    private final String quantity;
    private final List<String> categories;
    private final boolean logarithmic;
    private final boolean fromZero;

    private Scale(
            String title,
            String unit,
            String quantity,
            List<String> categories,
            boolean logarithmic,
            boolean fromZero) {
        this.title = Objects.requireNonNull(title);
        this.unit = Objects.requireNonNull(unit);
        this.quantity = Objects.requireNonNull(quantity);
        this.categories = List.copyOf(categories);
        this.logarithmic = logarithmic;
        this.fromZero = fromZero;
    }

    /** A linear scale that fits the data. The unit may be empty. */
    public static Scale of(String title, String unit) {
        return new Scale(title, unit, "", List.of(), false, false);
    }

    /** A copy that includes zero. */
    public Scale fromZero() {
        return new Scale(title, unit, quantity, categories, false, true);
    }

    /** A logarithmic copy. */
    public Scale logarithmic() {
        return new Scale(title, unit, quantity, categories, true, false);
    }

    /** A copy whose positions 0, 1, 2 and so on have these names. */
    public Scale withCategories(List<String> names) {
        return new Scale(title, unit, quantity, names, false, false);
    }

    /** A copy that takes the reference lines of a quantity, such as "ssb", from this result and those built on it. */
    public Scale showing(String quantityId) {
        return new Scale(title, unit, quantityId, categories, logarithmic, fromZero);
    }

    public String title() {
        return title;
    }

    public String unit() {
        return unit;
    }

    /** The quantity whose reference lines belong on this scale, or the empty string. */
    public String quantity() {
        return quantity;
    }

    public List<String> categories() {
        return categories;
    }

    public boolean isLogarithmic() {
        return logarithmic;
    }

    public boolean includesZero() {
        return fromZero;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Scale scale
                && title.equals(scale.title)
                && unit.equals(scale.unit)
                && quantity.equals(scale.quantity)
                && categories.equals(scale.categories)
                && logarithmic == scale.logarithmic
                && fromZero == scale.fromZero;
    }

    @Override
    public int hashCode() {
        return Objects.hash(title, unit, quantity, categories);
    }
}
