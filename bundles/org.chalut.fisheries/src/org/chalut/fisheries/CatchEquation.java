package org.chalut.fisheries;

import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;

/**
 * The catch equation, C = N (F / Z) (1 - exp(-Z)) with Z = F + M (Baranov 1918), solved for each of its terms. N is
 * abundance at the start of the step; F and M are non-negative rates per step. C has the unit of N.
 */
public final class CatchEquation {
    private static final double RELATIVE_STEP = 1e-12;
    private static final int MOST_STEPS = 200;

    private CatchEquation() {}

    /** The mean abundance over a step as a share of that at its start: (1 - exp(-Z)) / Z. */
    public static double meanSurvival(double z) {
        // expm1 keeps its digits where Z is tiny.
        return z == 0 ? 1 : -Math.expm1(-z) / z;
    }

    /** The share of N that is caught. In a closed plus group all fish die within the step, and it is F / Z. */
    public static double caughtShare(double f, double m, boolean closed) {
        if (f == 0) {
            return 0;
        }
        return closed ? f / (f + m) : f * meanSurvival(f + m);
    }

    /** The survivors at the end of a step in which a catch was taken at F, which must be positive. */
    public static double survivors(double catches, double f, double m) {
        return catches * (f + m) / (f * Math.expm1(f + m));
    }

    /**
     * The F at which a catch leaves so many survivors, which must be positive: the root of C = N' (F / Z) (exp(Z) - 1)
     * (Pelletier 1991, equation 1.12), to a relative 1e-12. No catch gives exactly 0.
     */
    public static double fishingMortality(double catches, double survivors, double m) {
        if (catches == 0) {
            return 0;
        }
        double ratio = catches / survivors;
        // Taking the whole catch first, or last, bounds the root. Pope's approximation lies between.
        double low = Math.log1p(ratio * Math.exp(-m));
        double high = Math.log1p(ratio);
        double f = Math.log1p(ratio * Math.exp(-m / 2));
        for (int step = 0; step < MOST_STEPS; step++) {
            double z = f + m;
            double grown = Math.expm1(z);
            double excess = Math.log(f * grown / (z * ratio));
            if (excess > 0) {
                high = f;
            } else {
                low = f;
            }
            double next = f - excess / (1 / f - 1 / z + 1 + 1 / grown);
            if (Math.abs(next - f) <= RELATIVE_STEP * f) {
                return next;
            }
            f = next > low && next < high ? next : (low + high) / 2;
        }
        throw new Refusal(
                Place.WHOLE,
                "No fishing mortality takes a catch of " + catches + " and leaves " + survivors + " survivors at M = "
                        + m + ".",
                "Check the catches and the natural mortality for extreme values.");
    }
}
