package org.chalut.estimator.standard.internal;

/** Tunes a step size to a mean chance of acceptance by dual averaging (Hoffman and Gelman 2014). */
final class StepSize {
    /** Twice the authors' value: the step wanders less, so its average meets the target more nearly. */
    private static final double CAUTION = 0.1;

    private static final double DELAY = 10;
    private static final double FORGETTING = 0.75;

    private final double anchor;
    private final double target;
    private double shortfall;
    private double logCurrent;
    private double logSettled;
    private int count;

    StepSize(double first, double target) {
        this.target = target;
        logCurrent = Math.log(first);
        logSettled = logCurrent;
        anchor = logCurrent;
    }

    void update(double acceptance) {
        count++;
        shortfall += (target - acceptance - shortfall) / (count + DELAY);
        logCurrent = anchor - Math.sqrt(count) / CAUTION * shortfall;
        logSettled += (logCurrent - logSettled) * Math.pow(count, -FORGETTING);
    }

    double current() {
        return Math.exp(logCurrent);
    }

    double settled() {
        return Math.exp(logSettled);
    }
}
