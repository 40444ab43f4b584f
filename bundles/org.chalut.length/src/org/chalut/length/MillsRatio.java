package org.chalut.length;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/** The upper tail of the standard normal law over its density, by Taylor series about tabulated points. */
final class MillsRatio {
    /** The tail beyond this is below 1e-23. */
    static final double HIGHEST = 10;

    private static final int POINTS_IN_A_UNIT = 32;
    private static final int TERMS = 7;
    private static final double[][] SERIES = IntStream.rangeClosed(0, (int) HIGHEST * POINTS_IN_A_UNIT)
            .mapToObj(i -> about((double) i / POINTS_IN_A_UNIT))
            .toArray(double[][]::new);

    private MillsRatio() {}

    /** The ratio m obeys m' = z m - 1, which gives each coefficient from the two before. */
    private static double[] about(double z) {
        double[] terms = new double[TERMS];
        terms[0] = Erf.erfc(z / Math.sqrt(2)) * Math.sqrt(Math.PI / 2) * Math.exp(z * z / 2);
        terms[1] = z * terms[0] - 1;
        for (int n = 2; n < TERMS; n++) {
            terms[n] = (z * terms[n - 1] + terms[n - 2]) / n;
        }
        return terms;
    }

    /** At a point from 0 to {@link #HIGHEST}, to about 13 digits. */
    static double at(double z) {
        int nearest = (int) (z * POINTS_IN_A_UNIT + 0.5);
        double offset = z - (double) nearest / POINTS_IN_A_UNIT;
        double[] terms = SERIES[nearest];
        double sum = 0;
        for (int n = TERMS - 1; n >= 0; n--) {
            sum = sum * offset + terms[n];
        }
        return sum;
    }
}
