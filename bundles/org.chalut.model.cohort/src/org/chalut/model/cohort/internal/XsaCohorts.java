package org.chalut.model.cohort.internal;

import org.chalut.api.assessment.AgeData;
import org.chalut.api.assessment.AtAge;
import org.chalut.fisheries.CatchEquation;

/**
 * The cohorts of an XSA, rebuilt from their survivors at each iteration. Cohort c passes through year y and age a,
 * counted from the first of each, where c = y - a + the last true age. Arrays by cell have the layout of the stock's.
 */
final class XsaCohorts {
    final int ages;
    final int years;
    /** The position of the last true age. */
    final int oldest;

    final double[] catches;
    final double[] m;
    final double[] numbers;
    final double[] logNumbers;
    final double[] f;
    /** By cell, exp(-F) summed from there to the end of its cohort. */
    final double[] unfishedShare;
    /** By cohort, the cell where it ends. */
    final int[] terminal;
    /** By cohort, the log of the fish alive at the end of its terminal cell. */
    final double[] logSurvivors;

    private final boolean exact;
    private final double[] growth;
    private final double[] raisedCatch;

    XsaCohorts(AgeData data, boolean exact) {
        this.exact = exact;
        ages = data.ages().size();
        years = data.years().size();
        oldest = data.lastTrueAge() - data.ages().first();
        catches = data.get(AtAge.CATCH);
        m = data.get(AtAge.M);
        numbers = new double[data.cells()];
        logNumbers = new double[data.cells()];
        f = new double[data.cells()];
        unfishedShare = new double[data.cells()];
        growth = new double[data.cells()];
        raisedCatch = new double[data.cells()];
        for (int cell = 0; cell < growth.length; cell++) {
            double half = Math.exp(m[cell] / 2);
            growth[cell] = half * half;
            raisedCatch[cell] = catches[cell] * half;
        }
        terminal = new int[years + oldest];
        logSurvivors = new double[terminal.length];
        for (int cohort = 0; cohort < terminal.length; cohort++) {
            int year = Math.min(cohort, years - 1);
            terminal[cohort] = year * ages + oldest - (cohort - year);
            logSurvivors[cohort] = Math.log(Math.max(1, catches[terminal[cohort]]));
        }
    }

    int cohortOf(int cell) {
        return cell / ages - cell % ages + oldest;
    }

    /** The number of cells of a cohort. */
    int length(int cohort) {
        return Math.min(terminal[cohort] / ages, terminal[cohort] % ages) + 1;
    }

    /** Goes back along each cohort, by Pope's approximation or the exact catch equation. */
    void rebuild() {
        for (int cohort = 0; cohort < terminal.length; cohort++) {
            double logN = logSurvivors[cohort];
            double n = Math.exp(logN);
            double unfished = n;
            int cell = terminal[cohort];
            for (int left = length(cohort); left > 0; left--, cell -= ages + 1) {
                double rate = 0;
                if (catches[cell] == 0) {
                    n *= growth[cell];
                } else if (exact) {
                    rate = CatchEquation.fishingMortality(catches[cell], n, m[cell]);
                    n *= growth[cell] * Math.exp(rate);
                } else {
                    n = n * growth[cell] + raisedCatch[cell];
                    rate = Math.log(n) - logN - m[cell];
                }
                logN += rate + m[cell];
                unfished *= growth[cell];
                f[cell] = rate;
                numbers[cell] = n;
                logNumbers[cell] = logN;
                unfishedShare[cell] = unfished / n;
            }
        }
    }
}
