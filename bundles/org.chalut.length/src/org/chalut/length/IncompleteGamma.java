package org.chalut.length;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;

/**
 * The regularised upper incomplete gamma function Q(a, z) with its derivative by the shape a, which Commons Math lacks.
 * It keeps what depends on the shape alone, so each thread needs its own.
 */
final class IncompleteGamma {
    private static final double PRECISION = 1e-15;
    private static final int MOST_TERMS = 100_000;
    /** Below exp of this, a tail is taken as 0 or 1. */
    private static final double NEGLIGIBLE = -50;

    /** Q(a, z), as last evaluated. */
    double tail;
    /** dQ/da. */
    double byShape;
    /** z times the density, which is -dQ/d ln z. */
    double mass;

    private final double[] reciprocals = new double[64];
    private double shape = Double.NaN;
    private double logGamma;
    private double digamma;
    private double seriesBelow;

    void setShape(double a) {
        if (a != shape) {
            shape = a;
            logGamma = Gamma.logGamma(a);
            digamma = Gamma.digamma(a);
            seriesBelow = a + 6 + Math.sqrt(a);
            Arrays.setAll(reciprocals, n -> 1 / (a + n));
        }
    }

    /** Evaluates at a positive z, given with its log. */
    void evaluate(double z, double logZ) {
        double exponent = shape * logZ - z - logGamma;
        if (!(exponent > NEGLIGIBLE)) {
            tail = Double.isNaN(exponent) ? Double.NaN : z < shape ? 1 : 0;
            byShape = 0;
            mass = 0;
            return;
        }
        mass = Math.exp(exponent);
        if (z < seriesBelow) {
            series(z, logZ - digamma);
        } else {
            fraction(z, logZ - digamma);
        }
    }

    /** 1 - Q = mass × the sum of z^n / (a (a + 1) ... (a + n)). */
    private void series(double z, double logSlope) {
        double term = reciprocals[0];
        double harmonic = term;
        double sum = term;
        double slope = term * harmonic;
        for (int n = 1; term > PRECISION * sum && n < MOST_TERMS; n++) {
            double reciprocal = n < reciprocals.length ? reciprocals[n] : 1 / (shape + n);
            term *= z * reciprocal;
            harmonic += reciprocal;
            sum += term;
            slope += term * harmonic;
        }
        tail = Math.max(0, 1 - mass * sum);
        byShape = mass * (slope - sum * logSlope);
    }

    /** Legendre's continued fraction, by the recurrence of its convergents p / q and of their derivatives. */
    private void fraction(double z, double logSlope) {
        double b = z + 1 - shape;
        double p0 = 0;
        double p = 1;
        double q0 = 1;
        double q = b;
        double dp0 = 0;
        double dp = 0;
        double dq0 = 0;
        double dq = -1;
        // The difference of two convergents, times their denominators. It is kept from vanishing at a whole shape,
        // where the fraction ends but its derivative does not.
        double gap = 1;
        for (int n = 1; gap > PRECISION * Math.abs(p * q0) && n < MOST_TERMS; n++) {
            double a = n * (shape - n);
            b += 2;
            double nextP = b * p + a * p0;
            double nextQ = b * q + a * q0;
            double nextDp = b * dp + (a * dp0 + n * p0 - p);
            double nextDq = b * dq + (a * dq0 + n * q0 - q);
            double shrink = Math.abs(nextQ) > 1e100 ? 1e-100 : 1;
            gap *= (Math.abs(a) + 0.1) * shrink * shrink;
            p0 = p * shrink;
            q0 = q * shrink;
            dp0 = dp * shrink;
            dq0 = dq * shrink;
            p = nextP * shrink;
            q = nextQ * shrink;
            dp = nextDp * shrink;
            dq = nextDq * shrink;
        }
        double over = 1 / q;
        tail = mass * p * over;
        byShape = tail * logSlope + mass * (dp - p * over * dq) * over;
    }
}
