package org.chalut.length;

/** The chance that a fish grows by more than some amount, with its derivatives. Each thread needs its own. */
final class Increment {
    /** The chance, then its derivatives by K, C and Linf. */
    static final int PARTS = 4;

    private static final double NORMAL_PEAK = 1 / Math.sqrt(2 * Math.PI);

    private final Growth growth;
    private final IncompleteGamma gamma = new IncompleteGamma();
    private double c;
    private double linf;
    private double share;
    private double logMeanByK;
    /** The squared CV, and what each law derives from it. */
    private double cv2 = Double.NaN;

    private double spread;
    private double tail;
    private double byLogMean;
    private double byLogCv2;
    private double density;

    Increment(Growth growth) {
        this.growth = growth;
    }

    void set(double k, double variance, double asymptote) {
        c = variance;
        linf = asymptote;
        share = -Math.expm1(-k * growth.step());
        logMeanByK = growth.step() * (1 - share) / share;
    }

    /** The gain with which a fish of mean growth just reaches a length. */
    double meanGainTo(double length) {
        return Math.max(0, linf - length) * share / (1 - share);
    }

    /** The standard deviation of an increment of some mean. */
    double spreadOf(double mean) {
        return Math.sqrt(c * mean * (growth.variance() == Growth.Variance.LINEAR ? 1 : mean));
    }

    /** Adds a weight times the {@link #PARTS} of the chance that a fish of some length gains more than x. */
    void add(double length, double x, double weight, double[] sums, int at) {
        double room = linf - length;
        if (room <= 0 || x <= 0 && growth.law() != Growth.Law.NORMAL) {
            sums[at] += x <= 0 ? weight : 0;
            return;
        }
        boolean linear = growth.variance() == Growth.Variance.LINEAR;
        evaluate(x / (room * share), linear ? c / (room * share) : c);
        double byMean = weight * (linear ? byLogMean - byLogCv2 : byLogMean);
        sums[at] += weight * tail;
        sums[at + 1] += byMean * logMeanByK;
        sums[at + 2] += weight * byLogCv2 / c;
        sums[at + 3] += byMean / room;
    }

    /** The upper tail at u times the mean, for a squared CV of v. */
    private void evaluate(double u, double v) {
        if (v != cv2) {
            cv2 = v;
            spread = switch (growth.law()) {
                case GAMMA -> 1 / v;
                case NORMAL -> Math.sqrt(v);
                case LOGNORMAL -> Math.sqrt(Math.log1p(v));
            };
        }
        switch (growth.law()) {
            case GAMMA -> {
                gamma.setShape(spread);
                gamma.evaluate(u * spread, Math.log(u * spread));
                tail = gamma.tail;
                byLogMean = gamma.mass;
                byLogCv2 = gamma.mass - spread * gamma.byShape;
            }
            case NORMAL -> {
                double z = (u - 1) / spread;
                normal(z);
                byLogMean = density * u / spread;
                byLogCv2 = density * z / 2;
            }
            case LOGNORMAL -> {
                double z = Math.log(u) / spread + spread / 2;
                normal(z);
                byLogMean = density / spread;
                byLogCv2 = density * (z - spread) * v / (2 * spread * spread * (1 + v));
            }
        }
    }

    private void normal(double z) {
        boolean remote = Math.abs(z) > MillsRatio.HIGHEST;
        density = remote ? 0 : NORMAL_PEAK * Math.exp(-z * z / 2);
        double beyond = remote ? 0 : density * MillsRatio.at(Math.abs(z));
        tail = z > 0 ? beyond : 1 - beyond;
    }
}
