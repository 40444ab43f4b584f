package org.chalut.model.cohort.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The exact derivatives of a VPA, from a table of F and the age at which cohorts end (Pelletier 1991, annex to chapter
 * 2, with its formulas corrected). Arrays run year by year, with ages fastest.
 *
 * @param oldest the position of the age at which cohorts end. A plus group beyond it shares its F
 * @param closed whether the last age is a closed plus group
 * @param ruled the terminal cells whose F is the mean of younger ages
 */
record CohortDerivatives(
        int ages,
        int oldest,
        boolean closed,
        double[] catches,
        double[] m,
        double[] f,
        IntPredicate ruled,
        CohortSettings rule) {
    /**
     * How fast a stock changes.
     *
     * @param logN the rates of the logs of the numbers
     */
    record Rates(double[] logN, double[] f) {}

    /** The rates that follow from those of the catches, of M and of the terminal F. */
    Rates along(double[] dCatch, double[] dM, double[] dTerminal) {
        Rates rates = new Rates(new double[f.length], new double[f.length]);
        for (int row = f.length - ages; row >= 0; row -= ages) {
            for (int age = 0; age <= oldest; age++) {
                int cell = row + age;
                if (age == oldest || row == f.length - ages) {
                    end(rates, cell, ruled.test(cell) ? meanOfYounger(rates.f(), cell) : dTerminal[cell], dCatch, dM);
                } else {
                    stepBack(rates, cell, dCatch, dM);
                }
            }
            if (oldest < ages - 1) {
                end(rates, row + ages - 1, rates.f()[row + oldest], dCatch, dM);
            }
        }
        return rates;
    }

    /** A catch of zero that moves has no relative rate, and the result is then unknown. */
    private double relative(double[] dCatch, int cell) {
        return dCatch[cell] == 0 ? 0 : catches[cell] == 0 ? Double.NaN : dCatch[cell] / catches[cell];
    }

    private void end(Rates rates, int cell, double dF, double[] dCatch, double[] dM) {
        double z = f[cell] + m[cell];
        double slope = 1 / z - (closed && cell % ages == ages - 1 ? 0 : 1 / Math.expm1(z));
        rates.f()[cell] = dF;
        rates.logN()[cell] = relative(dCatch, cell) + slope * dM[cell] + (slope - 1 / f[cell]) * dF;
    }

    private void stepBack(Rates rates, int cell, double[] dCatch, double[] dM) {
        double z = f[cell] + m[cell];
        double v = 1 / z + 1 / Math.expm1(-z);
        double later = rates.logN()[cell + ages + 1];
        rates.f()[cell] = f[cell] == 0
                ? relative(dCatch, cell)
                : (relative(dCatch, cell) + v * dM[cell] - later) / (1 / f[cell] - v);
        rates.logN()[cell] = later + rates.f()[cell] + dM[cell];
    }

    private double meanOfYounger(double[] dF, int cell) {
        int count = Math.min(rule.oldestAges(), cell % ages);
        return rule.oldestRatio() * Arrays.stream(dF, cell - count, cell).sum() / count;
    }
}
