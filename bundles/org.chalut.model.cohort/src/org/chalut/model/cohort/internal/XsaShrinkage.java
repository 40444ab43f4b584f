package org.chalut.model.cohort.internal;

import org.chalut.fisheries.CatchEquation;

/** The estimates of survivors that come from the stock itself: from its mean F, and from its mean numbers. */
final class XsaShrinkage {
    private final XsaSettings.Shrinkage settings;
    private final XsaCohorts cohorts;
    private final double[] taper;
    private final int lastPowerAge;

    /** Takes an estimate of the log survivors of a cohort. */
    interface Sink {
        void add(int cohort, double logSurvivors, double weight);
    }

    /** The last power age is counted from the first age, and may be negative. */
    XsaShrinkage(XsaSettings.Shrinkage settings, XsaCohorts cohorts, double[] taper, int lastPowerAge) {
        this.settings = settings;
        this.cohorts = cohorts;
        this.taper = taper;
        this.lastPowerAge = lastPowerAge;
    }

    /** Whether a cohort is shrunk towards the mean population. The age that it reaches next must be a true one. */
    boolean drawsToMeanNumbers(int cohort) {
        int age = cohorts.terminal[cohort] % cohorts.ages;
        return settings.toMeanN() && age <= lastPowerAge && age < cohorts.oldest;
    }

    /** The weighted mean of log numbers at the next age, with the inverse of their variance as its weight. */
    void addMeanNumbers(int cohort, Sink sink) {
        int age = cohorts.terminal[cohort] % cohorts.ages + 1;
        double total = 0;
        double sum = 0;
        for (int year = 0, cell = age; year < cohorts.years; year++, cell += cohorts.ages) {
            if (cohorts.numbers[cell] > 0) {
                total += taper[year];
                sum += taper[year] * cohorts.logNumbers[cell];
            }
        }
        double mean = sum / total;
        double squares = 0;
        for (int year = 0, cell = age; year < cohorts.years; year++, cell += cohorts.ages) {
            if (cohorts.numbers[cell] > 0) {
                squares += taper[year] * (cohorts.logNumbers[cell] - mean) * (cohorts.logNumbers[cell] - mean);
            }
        }
        if (total > 1 && squares > 0) {
            sink.add(cohort, mean, (total - 1) / squares);
        }
    }

    /**
     * The survivors that the catch of a cell would leave at the mean F of its neighbours: earlier years for a cohort
     * that ends young, younger ages for one that reaches the last true age.
     *
     * @param cell the terminal cell, or the last with a catch
     */
    void addMeanF(int cohort, int cell, Sink sink) {
        int terminal = cohorts.terminal[cohort];
        boolean overAges = terminal % cohorts.ages == cohorts.oldest;
        int step = overAges ? 1 : cohorts.ages;
        int reach = overAges
                ? Math.min(settings.ages(), cell % cohorts.ages)
                : Math.min(settings.years(), cell / cohorts.ages);
        double sum = 0;
        int count = 0;
        for (int back = 1; back <= reach; back++) {
            double f = cohorts.f[cell - back * step];
            sum += f;
            count += f > 0 ? 1 : 0;
        }
        if (count > 0) {
            double logSurvivors =
                    Math.log(CatchEquation.survivors(cohorts.catches[cell], sum / count, cohorts.m[cell]));
            for (int later = terminal; later > cell; later -= cohorts.ages + 1) {
                logSurvivors -= cohorts.m[later];
            }
            sink.add(cohort, logSurvivors, 1 / (settings.se() * settings.se()));
        }
    }
}
