package org.chalut.api.statistics;

import java.util.Objects;
import java.util.Optional;
import org.chalut.numerics.Distribution;

/**
 * One unknown number of a problem. Immutable. Estimators work on a scale without bounds: the log of the distance to a
 * single bound, the logit between two, or the value itself.
 */
public final class Parameter {
    /** What a parameter is to the user. */
    public enum Kind {
        /** Estimated, and listed in the result. */
        ESTIMATED,
        /** Estimated, but only a means to derived quantities, and not listed. */
        AUXILIARY,
        /** A random effect or hidden state, with a density of its own in the problem. It is not listed. */
        LATENT,
        /** Held at its starting value. */
        FIXED
    }

    private final String name;
    private final double start;
    private final double lower;
    private final double upper;
    private final Distribution prior;
    private final Kind kind;
    private final int phase;
    private final double spread;

    private Parameter(
            String name,
            double start,
            double lower,
            double upper,
            Distribution prior,
            Kind kind,
            int phase,
            double spread) {
        this.name = Objects.requireNonNull(name);
        this.start = start;
        this.lower = lower;
        this.upper = upper;
        this.prior = prior;
        this.kind = Objects.requireNonNull(kind);
        this.phase = phase;
        this.spread = spread;
        boolean inside = kind == Kind.FIXED ? start >= lower && start <= upper : start > lower && start < upper;
        if (!inside || !Double.isFinite(start) || phase < 1 || !(spread >= 0)) {
            throw new IllegalArgumentException(name + " starts at " + start + ", outside (" + lower + ", " + upper
                    + "), or has a bad phase or spread.");
        }
    }

    /** A parameter with no bounds and a flat prior, estimated from the first phase on. */
    public static Parameter of(String name, double start) {
        return new Parameter(
                name, start, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, null, Kind.ESTIMATED, 1, 0.5);
    }

    /** A copy between two bounds, either of which may be infinite. */
    public Parameter within(double from, double to) {
        return new Parameter(name, start, from, to, prior, kind, phase, spread);
    }

    /** A copy with a prior on the value itself, whose bounds it takes where they are narrower. */
    public Parameter withPrior(Distribution distribution) {
        return new Parameter(
                name,
                start,
                Math.max(lower, distribution.lower()),
                Math.min(upper, distribution.upper()),
                distribution,
                kind,
                phase,
                spread);
    }

    public Parameter as(Kind otherKind) {
        return new Parameter(name, start, lower, upper, prior, otherKind, phase, spread);
    }

    /** A copy that is held at a value. */
    public Parameter fixedAt(double value) {
        return new Parameter(name, value, lower, upper, prior, Kind.FIXED, phase, spread);
    }

    /** A copy that an optimiser holds at its start until this phase, counted from 1. */
    public Parameter inPhase(int number) {
        return new Parameter(name, start, lower, upper, prior, kind, number, spread);
    }

    /** A copy whose other starts lie this far from the first, as a standard deviation on the unbounded scale. */
    public Parameter withSpread(double sd) {
        return new Parameter(name, start, lower, upper, prior, kind, phase, sd);
    }

    public String name() {
        return name;
    }

    public double start() {
        return start;
    }

    public double lower() {
        return lower;
    }

    public double upper() {
        return upper;
    }

    public Optional<Distribution> prior() {
        return Optional.ofNullable(prior);
    }

    public Kind kind() {
        return kind;
    }

    public int phase() {
        return phase;
    }

    public double spread() {
        return spread;
    }
}
