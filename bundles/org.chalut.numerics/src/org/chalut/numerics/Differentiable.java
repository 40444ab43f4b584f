package org.chalut.numerics;

/** A function of several numbers that gives its gradient. It may keep working arrays, so each thread needs its own. */
public interface Differentiable {
    /** The value at a point, whose gradient is written into the second array. NaN or -∞ where it is undefined. */
    double valueAt(double[] point, double[] gradient);
}
