package org.chalut.numerics.support;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.chalut.numerics.Differentiable;

/**
 * Maximises a smooth function by BFGS, which Commons Math lacks. It starts its matrix from each coordinate's own
 * curvature. With thousands of coordinates it keeps only the last steps instead (Nocedal 1980).
 */
public final class QuasiNewton {
    private static final int MEMORY = 20;
    private static final int MOST_FOR_A_MATRIX = 2000;
    /** With the whole matrix, no first trial moves a coordinate further than this. */
    private static final double LONGEST = 2;
    /** A rise below this share of the value is lost in rounding. */
    private static final double ROUNDING = 1e-15;

    private static final int MOST_TRIALS = 60;
    private static final double SUFFICIENT_RISE = 1e-4;
    private static final double FLATTENING = 0.9;

    private final Differentiable function;
    private final Deque<Pair> history = new ArrayDeque<>();
    private Point current;
    private InverseCurvature matrix;
    private boolean whitened;

    /**
     * A point, with the value and the gradient there.
     *
     * @param steepest the largest absolute element of the gradient
     */
    public record Point(double[] at, double value, double[] gradient, double steepest) {
        /** Evaluates a function. Where it is undefined, the value is -∞. */
        public static Point of(Differentiable function, double[] at) {
            double[] gradient = new double[at.length];
            double value = function.valueAt(at, gradient);
            double steepest = 0;
            for (double slope : gradient) {
                steepest = Math.max(steepest, Math.abs(slope));
            }
            return new Point(
                    at, Double.isFinite(value + steepest) ? value : Double.NEGATIVE_INFINITY, gradient, steepest);
        }
    }

    /** A step, and the fall in the gradient over it. */
    private record Pair(double[] step, double[] fall, double product) {}

    private QuasiNewton(Differentiable function, double[] start) {
        this.function = function;
        current = Point.of(function, start.clone());
    }

    /** Climbs until no slope exceeds the tolerance, no step rises, or the iterations run out. The caller judges which. */
    public static Point maximise(Differentiable function, double[] start, double tolerance, int mostIterations) {
        return start.length <= MOST_FOR_A_MATRIX
                ? new QuasiNewton(function, start).withMatrix(tolerance, mostIterations)
                : maximiseWithoutMatrix(function, start, tolerance, mostIterations);
    }

    /**
     * The same from the last steps only. Samplers start where it ends, so a change to its arithmetic changes every draw,
     * and stored results no longer replay.
     */
    public static Point maximiseWithoutMatrix(
            Differentiable function, double[] start, double tolerance, int mostIterations) {
        QuasiNewton search = new QuasiNewton(function, start);
        for (int i = 0;
                i < mostIterations && Double.isFinite(search.current.value) && search.current.steepest > tolerance;
                i++) {
            if (!search.step(search.direction(), 1)) {
                if (search.history.isEmpty()) {
                    break;
                }
                search.history.clear();
            }
        }
        return search.current;
    }

    /** The same for a costly function whose coordinates are about one standard error each, which spares probing them. */
    public static Point maximiseWhitened(Differentiable function, int dimension, double tolerance, int mostIterations) {
        QuasiNewton search = new QuasiNewton(function, new double[dimension]);
        search.whitened = true;
        return search.withMatrix(tolerance, mostIterations);
    }

    private Point withMatrix(double tolerance, int mostIterations) {
        double atRestart = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < mostIterations && Double.isFinite(current.value) && current.steepest > tolerance; i++) {
            if (matrix == null) {
                atRestart = current.value;
                matrix = new InverseCurvature(diagonal());
            }
            double[] direction = matrix.times(current.gradient);
            double rise = dot(current.gradient, direction);
            // Once the matrix has been learnt, the root of the rise is the step left, in standard errors.
            if (rise > 0
                    && rise
                            < Math.max(
                                    ROUNDING * Math.abs(current.value),
                                    i > 2 * direction.length ? tolerance * tolerance : 0)) {
                break;
            }
            double length = 1;
            for (int j = 0; j < direction.length; j++) {
                length = Math.min(length, LONGEST / Math.abs(direction[j]));
            }
            if (!step(direction, length)) {
                // A new matrix may get further, unless this one was new or promised next to nothing.
                if (current.value == atRestart || rise > 0 && rise < 1e3 * ROUNDING * Math.abs(current.value)) {
                    break;
                }
                matrix = null;
            }
        }
        return current;
    }

    /** One over the size of each coordinate's curvature, and at most 1. */
    private double[] diagonal() {
        double[] diagonal = new double[current.at.length];
        Arrays.fill(diagonal, 1);
        for (int i = 0; !whitened && i < diagonal.length; i++) {
            double[] moved = current.at.clone();
            moved[i] += 1e-4;
            double curvature = Math.abs(Point.of(function, moved).gradient[i] - current.gradient[i]) / 1e-4;
            diagonal[i] = curvature > 1 && Double.isFinite(curvature) ? 1 / curvature : 1;
        }
        return diagonal;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private static double[] combine(double[] a, double factor, double[] b) {
        double[] sum = new double[a.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = a[i] + factor * b[i];
        }
        return sum;
    }

    private double[] direction() {
        double[] direction = current.gradient;
        double[] factors = new double[history.size()];
        int i = 0;
        for (Pair pair : history) {
            factors[i] = dot(pair.step, direction) / pair.product;
            direction = combine(direction, -factors[i++], pair.fall);
        }
        Pair last = history.peekFirst();
        double scale = last == null ? 0.1 / Math.max(0.1, current.steepest) : last.product / dot(last.fall, last.fall);
        direction = combine(direction, scale - 1, direction);
        for (Pair pair : history.reversed()) {
            direction = combine(direction, factors[--i] - dot(pair.fall, direction) / pair.product, pair.step);
        }
        return direction;
    }

    /** One step that meets Wolfe's conditions, found by doubling and halving; failing that, one that rises. */
    private boolean step(double[] direction, double first) {
        double slope = dot(current.gradient, direction);
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double length = first;
        Point best = null;
        double leastRise = matrix == null ? 0 : ROUNDING * Math.abs(current.value);
        for (int trial = 0; trial < MOST_TRIALS && length * slope > leastRise; trial++) {
            Point next = Point.of(function, combine(current.at, length, direction));
            if (next.value > current.value && next.value >= current.value + SUFFICIENT_RISE * length * slope) {
                best = next;
                low = length;
                if (dot(next.gradient, direction) <= FLATTENING * slope) {
                    break;
                }
            } else {
                high = length;
            }
            length = Double.isInfinite(high) ? 2 * length : (low + high) / 2;
        }
        if (best == null) {
            return false;
        }
        double[] step = combine(best.at, -1, current.at);
        double[] fall = combine(current.gradient, -1, best.gradient);
        if (dot(step, fall) > 0 && matrix != null) {
            matrix.update(step, fall, dot(step, fall));
        } else if (dot(step, fall) > 0) {
            history.addFirst(new Pair(step, fall, dot(step, fall)));
        }
        if (history.size() > MEMORY) {
            history.removeLast();
        }
        current = best;
        return true;
    }
}
