package org.chalut.api.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * One dimension of a table: a name and its keys, which are either increasing numbers (years, ages, lengths) or
 * distinct labels (fleets, zones).
 */
public final class Axis {
    /** Calendar year. */
    public static final String YEAR = "year";
    /** Age in years. */
    public static final String AGE = "age";
    /** Fishing fleet or survey. */
    public static final String FLEET = "fleet";

    public static final String ZONE = "zone";

    private final String name;
    private final String unit;
    private final double[] numbers;
    private final List<String> labels;
    private final Map<String, Integer> positions;
    private final boolean plusGroup;

    private Axis(String name, String unit, double[] numbers, List<String> labels, boolean plusGroup) {
        if (name.isBlank()) {
            throw new IllegalArgumentException("An axis needs a name.");
        }
        this.name = name;
        this.unit = Objects.requireNonNull(unit);
        this.numbers = numbers;
        this.labels = labels;
        this.plusGroup = plusGroup;
        this.positions = new HashMap<>();
        if (size() == 0) {
            throw new IllegalArgumentException("Axis " + name + " has no key.");
        }
        for (int i = 0; i < labels.size(); i++) {
            if (positions.put(labels.get(i), i) != null) {
                throw new IllegalArgumentException("Axis " + name + " has the label \"" + labels.get(i) + "\" twice.");
            }
        }
        for (int i = 0; i < numbers.length; i++) {
            if (!Double.isFinite(numbers[i]) || i > 0 && numbers[i] <= numbers[i - 1]) {
                throw new IllegalArgumentException("The keys of axis " + name + " must be finite and increasing.");
            }
        }
    }

    /** The whole numbers from {@code first} to {@code last}, both included. */
    public static Axis range(String name, int first, int last) {
        long count = (long) last - first + 1;
        if (count < 1 || count > Table.MAX_CELLS) {
            throw new IllegalArgumentException("Axis " + name + " cannot run from " + first + " to " + last + ".");
        }
        double[] keys = new double[(int) count];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = first + i;
        }
        return new Axis(name, "", keys, List.of(), false);
    }

    /** Increasing numbers in a unit, such as the lower bounds of length classes in cm. */
    public static Axis numbers(String name, String unit, double... keys) {
        // Adding zero turns -0.0 into 0.0, which a binary search would tell apart.
        return new Axis(name, unit, Arrays.stream(keys).map(key -> key + 0.0).toArray(), List.of(), false);
    }

    /** Distinct labels, in the order given. */
    public static Axis labels(String name, List<String> labels) {
        return new Axis(name, "", new double[0], List.copyOf(labels), false);
    }

    /** A copy whose last key does, or does not, stand for itself and everything above it, as in "7+". */
    public Axis withPlusGroup(boolean lastIsPlusGroup) {
        if (lastIsPlusGroup && !isNumeric()) {
            throw new IllegalArgumentException("Axis " + name + " holds labels, so it cannot end in a plus group.");
        }
        return new Axis(name, unit, numbers, labels, lastIsPlusGroup);
    }

    public String name() {
        return name;
    }

    /** The unit of the keys, or the empty string. */
    public String unit() {
        return unit;
    }

    public int size() {
        return numbers.length + labels.size();
    }

    public boolean isNumeric() {
        return labels.isEmpty();
    }

    /** Whether the data say that the last key is a plus group. Many files do not say. */
    public boolean hasPlusGroup() {
        return plusGroup;
    }

    /** Whether the keys are whole numbers with no gap. */
    public boolean isRange() {
        for (int i = 0; i < numbers.length; i++) {
            if (numbers[i] != (int) numbers[0] + i) {
                return false;
            }
        }
        return isNumeric();
    }

    /** The key at a position of a numeric axis. */
    public double number(int position) {
        if (!isNumeric()) {
            throw new IllegalStateException("Axis " + name + " holds labels, not numbers.");
        }
        return numbers[position];
    }

    /** The first key of a numeric axis, as a whole number. */
    public int first() {
        return (int) number(0);
    }

    /** The last key of a numeric axis, as a whole number. */
    public int last() {
        return (int) number(size() - 1);
    }

    /** The key at a position as files hold it: "1998", "7" for a plus group too, or the label. */
    public String key(int position) {
        return isNumeric() ? Numbers.exact(numbers[position]) : labels.get(position);
    }

    /** The key at a position as people read it: "7+" for a plus group. */
    public String label(int position) {
        return plusGroup && position == size() - 1 ? key(position) + "+" : key(position);
    }

    /** The position of a numeric key, or -1. */
    public int positionOf(double key) {
        int guess = numbers.length == 0 ? -1 : (int) (key - numbers[0]);
        if (guess >= 0 && guess < numbers.length && numbers[guess] == key) {
            return guess;
        }
        return Math.max(-1, Arrays.binarySearch(numbers, key + 0.0));
    }

    /** The position of a key written as {@link #key} writes it, or -1. */
    public int positionOf(String key) {
        if (!isNumeric()) {
            return positions.getOrDefault(key, -1);
        }
        OptionalDouble number = Numbers.parse(key);
        return number.isPresent() ? positionOf(number.getAsDouble()) : -1;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Axis axis
                && name.equals(axis.name)
                && unit.equals(axis.unit)
                && plusGroup == axis.plusGroup
                && Arrays.equals(numbers, axis.numbers)
                && labels.equals(axis.labels);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, unit, plusGroup, Arrays.hashCode(numbers), labels);
    }

    /** Such as "year 1980-2023" or "fleet IBTS". */
    @Override
    public String toString() {
        if (size() == 1) {
            return name + " " + label(0);
        }
        return name + " " + label(0) + (isNumeric() ? "-" : " to ") + label(size() - 1);
    }
}
