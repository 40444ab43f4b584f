package org.chalut.length;

import java.util.function.DoubleUnaryOperator;

/** Maturity, selectivity and retention as functions of length. Each has a maximum of 1. */
public final class Curves {
    /** The rise in the logit from 25 % to 75 %. */
    public static final double QUARTILE_LOGITS = 2 * Math.log(3);

    private Curves() {}

    /** 1 / (1 + exp(-2 ln 3 (L - L50) / range)), where the range is L75 - L25. */
    public static DoubleUnaryOperator logistic(double l50, double range) {
        return length -> 1 / (1 + Math.exp(-QUARTILE_LOGITS * (length - l50) / range));
    }

    /** (L / mode)^shape exp(shape (1 - L / mode)): a gamma density over its peak. */
    public static DoubleUnaryOperator dome(double mode, double shape) {
        return length -> Math.exp(shape * (Math.log(length / mode) + 1 - length / mode));
    }
}
