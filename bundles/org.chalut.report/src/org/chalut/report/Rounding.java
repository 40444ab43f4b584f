package org.chalut.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import org.chalut.api.table.Numbers;

/**
 * How a set of numbers is written for people: with the same decimals, so that digits line up, and about three
 * significant digits for a typical value, two for a small one. Whole parts are never rounded.
 *
 * @param decimals negative if each number is written by itself
 * @param digits the significant digits of a number that is written by itself
 */
record Rounding(int decimals, int digits, boolean grouped) {
    static final Rounding EXACT = new Rounding(-1, 15, false);

    private static final double ROUND_OFF = 1e-12;
    private static final double LEAST_PLAIN = 1e-4;
    private static final int MOST_DECIMALS = 6;

    /**
     * The rounding of some numbers.
     *
     * @param mixed whether they may be different quantities, as in a list of parameters
     */
    static Rounding of(double[] values, boolean mixed) {
        double[] sizes = Arrays.stream(values)
                .map(Math::abs)
                .filter(size -> size > ROUND_OFF)
                .sorted()
                .toArray();
        if (sizes.length == 0) {
            return new Rounding(0, 0, false);
        }
        double largest = sizes[sizes.length - 1];
        // Four digits are not grouped, because they may be years.
        boolean grouped = largest >= 10_000;
        int decimals = Math.clamp(
                Math.max(2 - magnitude(sizes[sizes.length / 2]), 1 - magnitude(sizes[sizes.length / 4])),
                0,
                Math.max(0, (largest < 0.1 ? 2 : 3) - magnitude(largest)));
        decimals = largest >= 0.1 ? Math.min(decimals, 3) : Math.max(decimals, 1 - magnitude(sizes[0]));
        if (decimals > MOST_DECIMALS || largest >= 1e13 || mixed && largest > 1000 * sizes[0] && sizes[0] < 100) {
            return new Rounding(-1, 3, grouped);
        }
        while (decimals > 0 && areWhole(sizes, Math.pow(10, decimals - 1))) {
            decimals--;
        }
        return new Rounding(decimals, 0, grouped);
    }

    private static int magnitude(double size) {
        return (int) Math.floor(Math.log10(size));
    }

    private static boolean areWhole(double[] sizes, double factor) {
        return Arrays.stream(sizes).allMatch(size -> Math.abs(size * factor - Math.rint(size * factor)) < 1e-9);
    }

    /** The empty string for a missing value. */
    String format(double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        if (decimals < 0 && !equals(EXACT) && value != 0 && Math.abs(value) < LEAST_PLAIN) {
            return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value).replaceFirst("\\.?0*e-0?", "e-");
        }
        if (decimals < 0 && (!grouped || Math.abs(value) < 1000 || Math.abs(value) >= 1e13)) {
            return Numbers.exact(BigDecimal.valueOf(value)
                    .round(new MathContext(
                            Math.abs(value) < 1e13
                                    ? Math.max(digits, magnitude(Math.max(1, Math.abs(value))) + 1)
                                    : digits))
                    .doubleValue());
        }
        String text = String.format(Locale.ROOT, (grouped ? "%,." : "%.") + Math.max(0, decimals) + "f", value);
        return text.matches("-[0.]+") ? text.substring(1) : text.replace(',', '\u00a0');
    }

    /** The same as a spreadsheet's number format. */
    String pattern() {
        return decimals < 0 ? "General" : (grouped ? "#,##0" : "0") + (decimals > 0 ? "." + "0".repeat(decimals) : "");
    }
}
