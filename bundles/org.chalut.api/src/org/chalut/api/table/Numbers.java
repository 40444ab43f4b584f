package org.chalut.api.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.StringJoiner;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private static final int MOST_RANGES = 8;

    private Numbers() {}

    /** The shortest text that reads back as the same double; the empty string for a missing value. */
    public static String exact(double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        String text = Double.toString(value);
        if (text.indexOf('E') < 0) {
            return text;
        }
        double size = Math.abs(value);
        return size >= 1e-5 && size < 1e15
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text.replace(".0E", "E").replace('E', 'e');
    }

    /** A value for people: so many significant digits, but a whole part is never rounded away. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return exact(value);
        }
        return exact(
                Math.abs(value) >= Math.pow(10, digits)
                        ? Math.rint(value)
                        : BigDecimal.valueOf(value)
                                .round(new MathContext(digits))
                                .doubleValue());
    }

    /**
     * Reads a finite decimal number with a point and an optional exponent, such as "-.26" or "2.6e+07". Unlike
     * {@link Double#parseDouble}, it takes no "NaN", "1d" or hexadecimal.
     */
    public static OptionalDouble parse(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < '0' || c > '9') && c != '.' && c != '-' && c != '+' && c != 'e' && c != 'E') {
                return OptionalDouble.empty();
            }
        }
        try {
            double value = Double.parseDouble(text);
            return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
        } catch (NumberFormatException notANumber) {
            return OptionalDouble.empty();
        }
    }

    /** Increasing keys for people, with runs of whole numbers joined: "1991-1995, 2003". A long list ends in a count. */
    public static String ranges(double... keys) {
        StringJoiner text = new StringJoiner(", ");
        int next = 0;
        for (int runs = 0; next < keys.length && runs < MOST_RANGES; runs++) {
            int first = next++;
            while (next < keys.length && keys[next] == keys[next - 1] + 1) {
                next++;
            }
            text.add(exact(keys[first]) + (next - first > 1 ? "-" + exact(keys[next - 1]) : ""));
        }
        return text + (next < keys.length ? " and " + (keys.length - next) + " more" : "");
    }
}
