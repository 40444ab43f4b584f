package org.chalut.model.depletion.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import org.chalut.api.table.Numbers;

/** Numbers as they are written in sentences. */
final class Amounts {
    private static final MathContext DIGITS = new MathContext(3);

    private Amounts() {}

    /** Three significant digits, as in "1060" or "124 million". */
    static String of(double value) {
        if (!Double.isFinite(value)) {
            return Numbers.exact(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS);
        return Math.abs(rounded.doubleValue()) < 1e6
                ? Numbers.exact(rounded.doubleValue())
                : Numbers.exact(rounded.movePointLeft(6).doubleValue()) + " million";
    }

    /** A share, as in "4.5 %". */
    static String percent(double share) {
        return Numbers.rounded(100 * share, 2) + " %";
    }
}
