package org.chalut.model.historical.internal;

import org.chalut.numerics.support.Smooth;

/**
 * One group's part of the log posterior, with its gradient, for one thread. Its coordinates are ln(q N) at the start of
 * each year and at the end, then M through a softplus, then the logit of the variance. Given the variance, the states
 * spread around a centre in proportion to its root, so they are divided by that, which removes the funnel between them.
 */
final class GroupKernel {
    private final Group group;
    private final HistoricalSettings settings;
    private final int offset;
    private final int n;
    private final int terms;
    private final double knee;
    private final double[] centre;
    private final double centreShare;
    private final double[] logs;
    private final double[] states;
    private final double[] byState;

    private double share;
    private double stretch;
    private double m;
    private double mSlope;
    private double byQ;

    /** A kernel whose coordinates start at an offset. They are centred on a point of the plain ones, unless it is empty. */
    GroupKernel(Group group, HistoricalSettings settings, int offset, double[] centre) {
        this.group = group;
        this.settings = settings;
        this.offset = offset;
        this.centre = centre;
        n = group.index().length;
        terms = n + group.observed().length;
        knee = group.mSd() / 2;
        centreShare = centre.length == 0 ? 0 : Smooth.logistic(centre[offset + n + 2]);
        logs = new double[n + 1];
        states = new double[n + 1];
        byState = new double[n + 1];
    }

    /** Writes a rough point in the plain coordinates. */
    void rough(double[] point) {
        double[] rough = group.roughStates();
        for (int t = 0; t <= n; t++) {
            point[offset + t] = Math.log(rough[t]);
        }
        point[offset + n + 1] = Smooth.softplusInverse(group.m() / knee);
        point[offset + n + 2] = Smooth.logit(Density.roughVariance(settings) / settings.varianceMax());
    }

    /** Moves to a point, and gives the ln q at which N0 would meet its upper bound. */
    double moveTo(double[] point) {
        share = Smooth.logistic(point[offset + n + 2]);
        if (centre.length == 0) {
            stretch = 1;
            System.arraycopy(point, offset, logs, 0, n + 1);
        } else {
            stretch = Math.sqrt(share / centreShare);
            for (int t = 0; t <= n; t++) {
                logs[t] = centre[offset + t] + stretch * (point[offset + t] - centre[offset + t]);
            }
        }
        m = knee * Smooth.softplus(point[offset + n + 1]);
        mSlope = Smooth.logistic(point[offset + n + 1]);
        return logs[0] - Math.log(group.bound());
    }

    /** Writes N0, M, the variance and ln(N / N0). */
    void toParameters(double logQ, double[] parameters, int position) {
        parameters[position] = Math.min(Math.exp(logs[0] - logQ), group.bound());
        parameters[position + 1] = m;
        parameters[position + 2] = share * settings.varianceMax();
        for (int t = 1; t <= n; t++) {
            parameters[position + 2 + t] = logs[t] - logs[0];
        }
    }

    /** The log density without the prior on N0. Its gradient is written by the states themselves, for {@link #pullBack}. */
    double value(double q, double[] gradient) {
        double half = Math.exp(-m / 2);
        double survival = half * half;
        double precision = 1 / (share * settings.varianceMax());
        double weight = 1 / group.noise();
        double[] index = group.index();
        double[] catches = group.catches();
        for (int t = 0; t <= n; t++) {
            states[t] = Math.exp(logs[t]);
            byState[t] = 0;
        }
        double recruits = settings.balance() * (1 - survival);
        double floor = settings.floor() * states[0];
        double squares = 0;
        double pulls = 0;
        double byHalf = 0;
        double byCatch = 0;
        gradient[offset] = 0;
        for (int t = 0; t < n; t++) {
            double expected = states[t] * survival - q * catches[t] * half + recruits * states[0];
            double residual = logs[t + 1] - Math.log(expected > floor ? expected : floor);
            squares += residual * residual;
            gradient[offset + t + 1] = -residual * precision;
            if (expected > floor) {
                double pull = residual / expected;
                byState[t] += pull * survival;
                pulls += pull;
                byHalf += pull * states[t];
                byCatch += pull * catches[t];
            } else {
                gradient[offset] += residual * precision;
            }
            if (!Double.isNaN(index[t])) {
                double error = index[t] - (states[t] + states[t + 1]) / 2;
                squares += weight * error * error;
                byState[t] += weight * error / 2;
                byState[t + 1] += weight * error / 2;
            }
        }
        byState[0] += pulls * recruits;
        for (int t = 0; t <= n; t++) {
            gradient[offset + t] += precision * byState[t] * states[t];
        }
        byQ = -precision * byCatch * half * q;
        double byM = -precision * survival * (byHalf - settings.balance() * states[0] * pulls) - byQ / 2;
        double deviation = (m - group.m()) / group.mSd();
        gradient[offset + n + 1] = (byM - deviation / group.mSd()) * knee * mSlope + 1 - mSlope;
        // The power of the variance: from the normal densities, its own logit, and the stretch of the states.
        double power = 1 - terms / 2.0 + (centre.length == 0 ? 0 : (n + 1) / 2.0);
        gradient[offset + n + 2] = (squares * precision / 2 + power) * (1 - share) - share;
        return -(squares * precision + deviation * deviation) / 2
                + power * Math.log(share)
                + Math.log((1 - share) * mSlope);
    }

    /** The slope of the last value along ln q. */
    double byLogQ() {
        return byQ;
    }

    /** Turns the gradient by the states into one by the coordinates. */
    void pullBack(double[] gradient) {
        if (centre.length > 0) {
            double byLogStretch = 0;
            for (int t = 0; t <= n; t++) {
                byLogStretch += gradient[offset + t] * (logs[t] - centre[offset + t]);
                gradient[offset + t] *= stretch;
            }
            gradient[offset + n + 2] += byLogStretch * (1 - share) / 2;
        }
    }
}
