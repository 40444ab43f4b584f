package org.chalut.model.depletion.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import org.chalut.api.model.Inputs;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Roles;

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

    /** The same with a unit, if there is one. */
    static String of(double value, String unit) {
        return (of(value) + " " + unit).strip();
    }

    /** The unit of the catches, and so of the stock; empty if the data state none. */
    static String unit(Inputs inputs) {
        return inputs.dataset(Roles.STEP_CATCH)
                .map(catches -> catches.table().columns().getFirst().unit())
                .orElse(TripData.UNIT);
    }

    /** What a sentence must add to its amounts if they have no unit. */
    static String unstated(String unit) {
        return unit.isEmpty() ? ", in the unit of the catch" : "";
    }

    /** A share, as in "4.5 %". */
    static String percent(double share) {
        return Numbers.rounded(100 * share, 2) + " %";
    }
}
