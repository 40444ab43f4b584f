package org.chalut.length;

import org.chalut.api.assessment.LengthClasses;

/**
 * How one step of von Bertalanffy growth is cut into classes (Drouineau 2008, chapter 3). The increment of a fish of
 * length l has the mean (Linf - l)(1 - exp(-K dt)).
 *
 * @param step dt, in years
 */
public record Growth(LengthClasses classes, double step, Law law, Rule rule, Variance variance) {
    /** The distribution of an increment. */
    public enum Law {
        GAMMA,
        NORMAL,
        LOGNORMAL
    }

    /** Where fish lie within their class. */
    public enum Rule {
        MIDPOINT,
        UNIFORM
    }

    /** How the variance of an increment follows its mean. */
    public enum Variance {
        /** C mean², so that C is the squared CV. */
        SQUARED,
        /** C mean, with C in cm. */
        LINEAR
    }

    /** The mean increment of a fish. */
    public double meanIncrement(double length, double k, double linf) {
        return Math.max(0, linf - length) * -Math.expm1(-k * step);
    }

    /** The share of each class (row) that is in each class (column) one step later. */
    public double[][] matrix(double k, double c, double linf) {
        GrowthMatrix matrix = new GrowthMatrix(this);
        matrix.set(k, c, linf);
        return matrix.rows();
    }
}
