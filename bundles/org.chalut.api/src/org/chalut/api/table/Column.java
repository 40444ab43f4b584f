package org.chalut.api.table;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** One quantity of a table: a number, or a text, for each cell. A missing number is NaN and a missing text is empty. */
public final class Column {
    /** The name of the only column of an ordinary dataset. */
    public static final String VALUE = "value";

    private final String name;
    private final String title;
    private final String unit;
    private final double[] numbers;
    private final List<String> texts;

    private Column(String name, String title, String unit, double[] numbers, List<String> texts) {
        if (name.isBlank()) {
            throw new IllegalArgumentException("A column needs a name.");
        }
        this.name = name;
        this.title = Objects.requireNonNull(title);
        this.unit = Objects.requireNonNull(unit);
        this.numbers = numbers;
        this.texts = texts;
    }

    /**
     * A column of numbers, in the cell order of its table.
     *
     * @throws IllegalArgumentException if a value is infinite
     */
    public static Column of(String name, String unit, double... values) {
        double[] copy = new double[values.length];
        for (int i = 0; i < copy.length; i++) {
            if (Double.isInfinite(values[i])) {
                throw new IllegalArgumentException("Column " + name + " holds an infinite value at cell " + i + ".");
            }
            // Adding zero turns -0.0 into 0.0, so that a table equals what is read back from its file.
            copy[i] = values[i] + 0.0;
        }
        return new Column(name, name, unit, copy, List.of());
    }

    /** A column of texts, in the cell order of its table. */
    public static Column ofText(String name, List<String> values) {
        return new Column(name, name, "", new double[0], List.copyOf(values));
    }

    /** A copy with a heading for people, such as "Spawning biomass" for {@code ssb}. */
    public Column titled(String heading) {
        return new Column(name, heading, unit, numbers, texts);
    }

    /** A copy with other numbers. */
    public Column withValues(double... values) {
        return of(name, unit, values).titled(title);
    }

    /** The name by which files and programs know the column. */
    public String name() {
        return name;
    }

    /** The heading for people: the name, unless another was given. */
    public String title() {
        return title;
    }

    /** The unit, or the empty string. */
    public String unit() {
        return unit;
    }

    public int size() {
        return numbers.length + texts.size();
    }

    public boolean isNumeric() {
        return texts.isEmpty();
    }

    public boolean isMissing(int cell) {
        return isNumeric() ? Double.isNaN(numbers[cell]) : texts.get(cell).isEmpty();
    }

    /** The number in a cell; NaN if it is missing. */
    public double number(int cell) {
        requireNumeric();
        return numbers[cell];
    }

    /** The text in a cell, or its number at full precision; empty if it is missing. */
    public String text(int cell) {
        return isNumeric() ? Numbers.exact(numbers[cell]) : texts.get(cell);
    }

    /** A copy of all the numbers. */
    public double[] toArray() {
        requireNumeric();
        return numbers.clone();
    }

    private void requireNumeric() {
        if (!isNumeric()) {
            throw new IllegalStateException("Column " + name + " holds text, not numbers.");
        }
    }

    /** The cells at the given positions, in that order. */
    Column pick(int[] cells) {
        return isNumeric()
                ? new Column(
                        name,
                        title,
                        unit,
                        Arrays.stream(cells).mapToDouble(i -> numbers[i]).toArray(),
                        texts)
                : new Column(
                        name,
                        title,
                        unit,
                        numbers,
                        Arrays.stream(cells).mapToObj(texts::get).toList());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Column column
                && name.equals(column.name)
                && title.equals(column.title)
                && unit.equals(column.unit)
                && Arrays.equals(numbers, column.numbers)
                && texts.equals(column.texts);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, unit, Arrays.hashCode(numbers), texts);
    }

    @Override
    public String toString() {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }
}
