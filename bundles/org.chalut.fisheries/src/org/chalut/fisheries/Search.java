package org.chalut.fisheries;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Roots and maxima of curves that may have several, found by stepping along them and then refining. */
public final class Search {
    private static final int STEPS = 200;
    private static final int MOST_EVALUATIONS = 1000;

    private Search() {}

    /** The root of a function that changes sign between two points. */
    public static double root(DoubleUnaryOperator function, double low, double high) {
        return new BrentSolver(1e-14, 1e-14, 0).solve(MOST_EVALUATIONS, function::applyAsDouble, low, high);
    }

    /** The first point above zero, up to a limit, where a function that starts positive stops being so. */
    public static OptionalDouble firstRoot(DoubleUnaryOperator function, double limit) {
        double low = 0;
        for (int step = 1; step <= STEPS && (step > 1 || function.applyAsDouble(0) > 0); step++) {
            // Steps grow with F, as the curves flatten.
            double high = limit * step * step / (STEPS * STEPS);
            if (function.applyAsDouble(high) <= 0) {
                return OptionalDouble.of(root(function, low, high));
            }
            low = high;
        }
        return OptionalDouble.empty();
    }

    /** Where a function is highest between two points, which are themselves candidates. */
    public static double highest(DoubleUnaryOperator function, double low, double high) {
        return highest(function, low, high, STEPS);
    }

    /** The same, after a scan of so many steps. */
    public static double highest(DoubleUnaryOperator function, double low, double high, int steps) {
        double width = (high - low) / steps;
        double best = low;
        double peak = Double.NEGATIVE_INFINITY;
        for (int step = 0; step <= steps; step++) {
            double x = step == steps ? high : low + step * width;
            double value = function.applyAsDouble(x);
            if (value > peak) {
                best = x;
                peak = value;
            }
        }
        double refined = new BrentOptimizer(1e-10, 1e-13)
                .optimize(
                        new MaxEval(MOST_EVALUATIONS),
                        new UnivariateObjectiveFunction(function::applyAsDouble),
                        GoalType.MAXIMIZE,
                        new SearchInterval(Math.max(low, best - width), Math.min(high, best + width)))
                .getPoint();
        return function.applyAsDouble(refined) > peak ? refined : best;
    }
}
