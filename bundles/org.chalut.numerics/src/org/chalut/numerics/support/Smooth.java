package org.chalut.numerics.support;

/** Smooth maps from the whole line onto part of it. */
public final class Smooth {
    private static final double LINEAR_FROM = 36;

    private Smooth() {}

    /** 1 / (1 + exp(-x)). It is also the derivative of {@link #softplus}. */
    public static double logistic(double x) {
        return 1 / (1 + Math.exp(-x));
    }

    /** The inverse of {@link #logistic}. */
    public static double logit(double share) {
        return Math.log(share / (1 - share));
    }

    /** ln(1 + exp(x)): exp(x) far below zero, and x far above. */
    public static double softplus(double x) {
        return x > LINEAR_FROM ? x : Math.log1p(Math.exp(x));
    }

    /** The inverse of {@link #softplus}. */
    public static double softplusInverse(double positive) {
        return positive > LINEAR_FROM ? positive : Math.log(Math.expm1(positive));
    }
}
