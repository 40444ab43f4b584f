package org.chalut.estimator.standard.internal;

import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.random.Well19937c;
import org.chalut.numerics.Differentiable;
import org.chalut.numerics.support.QuasiNewton;

/** The optimisers other than quasi-Newton. Each gives the best point that it met, and its caller judges that. */
final class Searches {
    private static final int MOST_RESTARTS = 5;
    private static final double UNDEFINED = -1e300;

    private Searches() {}

    /** A function that remembers its best point, and is very low where it is undefined. */
    private static final class Best {
        private final ToDoubleFunction<double[]> function;
        private double[] point;
        private double value = Double.NEGATIVE_INFINITY;

        Best(ToDoubleFunction<double[]> function, double[] start) {
            this.function = function;
            point = start;
            at(start);
        }

        double at(double[] trial) {
            double found = function.applyAsDouble(trial);
            if (found > value) {
                value = found;
                point = trial.clone();
            }
            return found > UNDEFINED ? found : UNDEFINED;
        }
    }

    /** Nelder and Mead's simplex, begun again at its end for as long as that gains more than a tolerance. */
    static double[] nelderMead(ToDoubleFunction<double[]> function, double[] start, double tolerance, int mostValues) {
        Best best = new Best(function, start);
        double before = Double.NEGATIVE_INFINITY;
        for (int restart = 0; restart < MOST_RESTARTS && (restart == 0 || best.value - before > tolerance); restart++) {
            before = best.value;
            try {
                new SimplexOptimizer(-1, tolerance)
                        .optimize(
                                new MaxEval(mostValues),
                                new ObjectiveFunction(best::at),
                                GoalType.MAXIMIZE,
                                new InitialGuess(best.point),
                                new NelderMeadSimplex(start.length, 0.3));
            } catch (MathIllegalStateException spent) {
                break;
            }
        }
        return best.point;
    }

    /** CMA-ES (Hansen and Ostermeier 2001), from a spread for each coordinate. */
    static double[] cmaEs(
            ToDoubleFunction<double[]> function, double[] start, double[] spread, int generations, long seed) {
        Best best = new Best(function, start);
        try {
            new CMAESOptimizer(generations, Double.NEGATIVE_INFINITY, true, 0, 0, new Well19937c(seed), false, null)
                    .optimize(
                            MaxEval.unlimited(),
                            new ObjectiveFunction(point -> -best.at(point)),
                            GoalType.MINIMIZE,
                            new InitialGuess(start),
                            SimpleBounds.unbounded(start.length),
                            new CMAESOptimizer.Sigma(spread),
                            new CMAESOptimizer.PopulationSize(8 + (int) (6 * Math.log(start.length))));
        } catch (MathIllegalStateException degenerate) {
            // Its covariance has lost its rank, and the best point so far stands.
        }
        return best.point;
    }

    /** Newton steps, each halved until it rises. A curvature of the wrong sign is taken with the right one. */
    static double[] newton(Differentiable function, double[] start, double tolerance, int mostSteps) {
        QuasiNewton.Point at = QuasiNewton.Point.of(function, start);
        for (int i = 0; i < mostSteps && Double.isFinite(at.value()); i++) {
            double[][] axes = Matrices.axes(Curvature.differences(() -> function, 1, at.at()), 10);
            double[] lengths = Matrices.times(axes, at.gradient());
            QuasiNewton.Point next = at;
            for (double share = 1;
                    share > 1e-10
                            && next.value() <= at.value()
                            && Matrices.dot(lengths, lengths) > tolerance * tolerance;
                    share /= 2) {
                next = QuasiNewton.Point.of(
                        function,
                        Matrices.along(at.at(), axes, Matrices.add(new double[start.length], share, lengths)));
            }
            if (next.value() <= at.value()) {
                break;
            }
            at = next;
        }
        return at.at();
    }

    /** A function with its gradient by central differences, for a model that has none. */
    static Differentiable withDifferences(ToDoubleFunction<double[]> function) {
        return (point, gradient) -> {
            double step = 1e-4;
            for (int i = 0; i < gradient.length; i++) {
                double[] moved = point.clone();
                moved[i] += step;
                double above = function.applyAsDouble(moved);
                moved[i] -= 2 * step;
                gradient[i] = (above - function.applyAsDouble(moved)) / (2 * step);
            }
            return function.applyAsDouble(point);
        };
    }
}
