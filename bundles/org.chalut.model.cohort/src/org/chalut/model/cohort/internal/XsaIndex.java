package org.chalut.model.cohort.internal;

/** One fleet's indices at one age, and the estimates of numbers that they give at an iteration. */
final class XsaIndex {
    private static final int FEWEST_POINTS_FOR_A_SLOPE = 5;
    private static final double SERIES_LIMIT = 1;
    /** Keeps weights finite when the data are exact and the user has set no floor. */
    private static final double LEAST_VARIANCE = 1e-16;

    final int fleet;
    final int age;
    final int[] cells;
    /** By observation, the estimate of log numbers. */
    final double[] estimate;
    /** By observation, the weight of that estimate, before the discount for later fishing. */
    final double[] weight;
    /** By observation, its cohort. */
    final int[] cohort;

    private final double[] taper;
    private final double totalTaper;
    private final double[] logIndex;
    private final double[] atNewYear;
    private final double start;
    private final double duration;
    private double meanIndex;
    private double meanNumbers;
    private double logQ = Double.NaN;
    private double slope = Double.NaN;
    private double se = Double.NaN;

    XsaIndex(int fleetNumber, Fleet source, int age, int[] cells, double[] yearTaper, XsaCohorts cohorts) {
        this.fleet = fleetNumber;
        this.age = age;
        this.cells = cells;
        taper = new double[cells.length];
        logIndex = new double[cells.length];
        cohort = new int[cells.length];
        double total = 0;
        for (int i = 0; i < cells.length; i++) {
            taper[i] = yearTaper[cells[i] / cohorts.ages];
            logIndex[i] = Math.log(source.index()[cells[i]]);
            cohort[i] = cohorts.cohortOf(cells[i]);
            total += taper[i];
        }
        totalTaper = total;
        atNewYear = new double[cells.length];
        estimate = new double[cells.length];
        weight = new double[cells.length];
        start = source.start();
        // FLXSA stretches an instant, other than 1 January, to 1e-5 of a year.
        duration = source.end() == start && start > 0 ? 1e-5 : source.end() - start;
    }

    boolean canHaveSlope() {
        return cells.length >= FEWEST_POINTS_FOR_A_SLOPE;
    }

    /** Moves the indices back to 1 January with this iteration's mortality, and takes their means. */
    void align(XsaCohorts cohorts) {
        double sumIndex = 0;
        double sumNumbers = 0;
        for (int i = 0; i < cells.length; i++) {
            double z = cohorts.f[cells[i]] + cohorts.m[cells[i]];
            atNewYear[i] = logIndex[i] + start * z - logMeanSurvival(duration * z);
            sumIndex += taper[i] * atNewYear[i];
            sumNumbers += taper[i] * cohorts.logNumbers[cells[i]];
        }
        meanIndex = sumIndex / totalTaper;
        meanNumbers = sumNumbers / totalTaper;
    }

    /**
     * ln((1 - exp(-x)) / x). This runs for every index at every iteration, so below 1 it is the series of -x/2 +
     * ln(sinh(x/2) / (x/2)), whose next term is under 5e-16.
     */
    static double logMeanSurvival(double x) {
        if (x >= SERIES_LIMIT) {
            return Math.log((1 - Math.exp(-x)) / x);
        }
        double s = x * x;
        return -x / 2
                + s
                        * (1.0 / 24
                                + s
                                        * (-1.0 / 2880
                                                + s
                                                        * (1.0 / 181_440
                                                                + s
                                                                        * (-1.0 / 9_676_800
                                                                                + s
                                                                                        * (1.0 / 479_001_600
                                                                                                + s
                                                                                                        * (-691.0
                                                                                                                        / 15_692_092_416_000.0
                                                                                                                + s
                                                                                                                        * (1.0
                                                                                                                                        / 1_046_139_494_400.0
                                                                                                                                + s
                                                                                                                                        * (-3617.0
                                                                                                                                                / 170_729_965_486_080_000.0))))))));
    }

    /** The mean log catchability of this age alone, once aligned. */
    double ownLogQ() {
        return meanIndex - meanNumbers;
    }

    /** Estimates numbers with a constant catchability, which may be that of a younger age. */
    void fitConstant(double logCatchability, XsaCohorts cohorts, double minSe) {
        logQ = logCatchability;
        slope = Double.NaN;
        double squares = 0;
        for (int i = 0; i < cells.length; i++) {
            estimate[i] = atNewYear[i] - logQ;
            double residual = estimate[i] - cohorts.logNumbers[cells[i]];
            squares += taper[i] * residual * residual;
        }
        se = totalTaper > 1 ? Math.sqrt(squares / (totalTaper - 1) * (1 + 1 / totalTaper)) : Double.NaN;
        double precision = precision(se * se, minSe);
        for (int i = 0; i < cells.length; i++) {
            weight[i] = taper[i] * precision;
        }
    }

    /** Estimates numbers by inverting the regression of log index on log numbers. False if that has no slope. */
    boolean fitPower(XsaCohorts cohorts, double minSe) {
        double nn = 0;
        double nu = 0;
        double uu = 0;
        for (int i = 0; i < cells.length; i++) {
            double n = cohorts.logNumbers[cells[i]] - meanNumbers;
            double u = atNewYear[i] - meanIndex;
            nn += taper[i] * n * n;
            nu += taper[i] * n * u;
            uu += taper[i] * u * u;
        }
        if (nu == 0) {
            return false;
        }
        logQ = Double.NaN;
        slope = nn / nu;
        double squares = 0;
        for (int i = 0; i < cells.length; i++) {
            estimate[i] = meanNumbers + slope * (atNewYear[i] - meanIndex);
            double residual = estimate[i] - cohorts.logNumbers[cells[i]];
            squares += taper[i] * residual * residual;
        }
        double variance = totalTaper > 2 ? squares / (totalTaper - 2) : Double.NaN;
        se = Math.sqrt(variance);
        for (int i = 0; i < cells.length; i++) {
            double u = atNewYear[i] - meanIndex;
            weight[i] = taper[i] * precision(variance * (1 + 1 / totalTaper + u * u / uu), minSe);
        }
        return true;
    }

    /** The inverse of a variance, or of the floor where that is higher or the variance unknown. */
    private static double precision(double variance, double minSe) {
        double floor = Math.max(minSe * minSe, LEAST_VARIANCE);
        return 1 / (variance > floor ? variance : floor);
    }

    /** The index that the fit expects in a cell of this age, whether or not it was observed there. */
    double fitted(int cell, XsaCohorts cohorts) {
        double z = cohorts.f[cell] + cohorts.m[cell];
        double logNumbers = cohorts.logNumbers[cell];
        double log = Double.isNaN(slope) ? logQ + logNumbers : meanIndex + (logNumbers - meanNumbers) / slope;
        return Math.exp(log - start * z + logMeanSurvival(duration * z));
    }

    /** The catchability; NaN under the power model. */
    double q() {
        return Math.exp(logQ);
    }

    /** The slope of log numbers on log index; NaN under constant catchability. */
    double slope() {
        return slope;
    }

    double intercept() {
        return meanNumbers - slope * meanIndex;
    }

    /** The log standard error, before its floor; NaN with too few years. */
    double se() {
        return se;
    }
}
