package org.chalut.api.assessment;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.chalut.api.table.Axis;

/** So many length classes of one width, each holding its lower bound. */
public record LengthClasses(double from, double width, int count) {
    /** The name of an axis whose keys are the lower bounds of length classes. */
    public static final String AXIS = "length";

    public LengthClasses {
        if (!(from >= 0 && width > 0) || count < 1) {
            throw new IllegalArgumentException(count + " classes of " + width + " cm cannot start at " + from + " cm.");
        }
    }

    /** The lower bound of a class; for {@code count}, the upper bound of the last. */
    public double lower(int index) {
        // Rounding keeps 0.1 + 2 × 0.1 equal to the 0.3 that a file holds.
        return Math.rint((from + index * width) * 1e9) / 1e9;
    }

    public double midpoint(int index) {
        return from + (index + 0.5) * width;
    }

    /** A function of length at each midpoint. */
    public double[] map(DoubleUnaryOperator function) {
        return IntStream.range(0, count)
                .mapToDouble(this::midpoint)
                .map(function)
                .toArray();
    }

    public double[] midpoints() {
        return map(length -> length);
    }

    public Axis axis(String name) {
        return Axis.numbers(
                name, "cm", IntStream.range(0, count).mapToDouble(this::lower).toArray());
    }
}
