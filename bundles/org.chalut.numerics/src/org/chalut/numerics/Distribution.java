package org.chalut.numerics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.AbstractRealDistribution;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;

/** A continuous distribution, to use as a prior. Immutable. */
public final class Distribution {
    private final String description;
    private final AbstractRealDistribution law;
    private final DoubleUnaryOperator slope;
    private final double lower;
    private final double upper;
    private final double below;
    private final double mass;

    private Distribution(
            String description, AbstractRealDistribution law, DoubleUnaryOperator slope, double lower, double upper) {
        this.description = description;
        this.law = law;
        this.slope = slope;
        this.lower = Math.max(lower, law.getSupportLowerBound());
        this.upper = Math.min(upper, law.getSupportUpperBound());
        below = law.cumulativeProbability(this.lower);
        mass = law.cumulativeProbability(this.upper) - below;
        if (!(mass > 0)) {
            throw new IllegalArgumentException(description + " has no probability between its bounds.");
        }
    }

    private static Distribution of(String description, AbstractRealDistribution law, DoubleUnaryOperator slope) {
        return new Distribution(description, law, slope, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    private static String text(double value) {
        return Double.isFinite(value)
                ? Double.toString(BigDecimal.valueOf(value)
                                .round(new MathContext(6))
                                .doubleValue())
                        .replaceAll("\\.0$|\\.0(?=E)", "")
                        .replace('E', 'e')
                : value > 0 ? "∞" : "-∞";
    }

    // Commons Math is given no generator, as nothing is drawn through it.

    public static Distribution normal(double mean, double sd) {
        return of(
                "Normal(mean " + text(mean) + ", sd " + text(sd) + ")",
                new NormalDistribution(null, mean, sd),
                x -> (mean - x) / (sd * sd));
    }

    /** A positive value whose log is normal. */
    public static Distribution logNormal(double median, double logSd) {
        double mean = Math.log(median);
        return of(
                "Lognormal(median " + text(median) + ", log sd " + text(logSd) + ")",
                new LogNormalDistribution(null, mean, logSd),
                x -> ((mean - Math.log(x)) / (logSd * logSd) - 1) / x);
    }

    public static Distribution uniform(double lower, double upper) {
        return of(
                "Uniform(" + text(lower) + ", " + text(upper) + ")",
                new UniformRealDistribution(null, lower, upper),
                x -> 0);
    }

    public static Distribution beta(double a, double b) {
        return of(
                "Beta(" + text(a) + ", " + text(b) + ")",
                new BetaDistribution(null, a, b, 1e-14),
                x -> (a - 1) / x - (b - 1) / (1 - x));
    }

    /** This distribution, given that the value lies between two bounds, either of which may be infinite. */
    public Distribution truncated(double from, double to) {
        return new Distribution(
                description + " on (" + text(from) + ", " + text(to) + ")",
                law,
                slope,
                Math.max(lower, from),
                Math.min(upper, to));
    }

    public double lower() {
        return lower;
    }

    public double upper() {
        return upper;
    }

    /** The log density, with its constants; -∞ outside the bounds. */
    public double logDensity(double x) {
        return x < lower || x > upper ? Double.NEGATIVE_INFINITY : law.logDensity(x) - Math.log(mass);
    }

    /** The log density of the elements of an expression as independent values, summed. */
    public Expr logDensity(Expr x) {
        return x.map(this::logDensity, slope).sum();
    }

    /** The value below which a share of the distribution lies. */
    public double quantile(double share) {
        return Math.clamp(law.inverseCumulativeProbability(Math.min(1, below + share * mass)), lower, upper);
    }

    /** Such as "Normal(mean 0, sd 2) on (0, ∞)". */
    @Override
    public String toString() {
        return description;
    }
}
