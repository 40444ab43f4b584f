package org.chalut.estimator.standard.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.chalut.api.statistics.Parameter;
import org.chalut.numerics.Differentiable;
import org.chalut.numerics.Tape;
import org.chalut.numerics.support.Smooth;

/** Maps some parameters of a problem to a scale without bounds, and holds the others at given values. Immutable. */
final class FreeScale {
    private final Parameter[] free;
    private final int[] positions;
    private final double[] held;

    /** The values are where the free parameters start, and where the others stay. */
    FreeScale(List<Parameter> parameters, double[] values, Predicate<Parameter> isFree) {
        positions = IntStream.range(0, parameters.size())
                .filter(i -> parameters.get(i).kind() != Parameter.Kind.FIXED && isFree.test(parameters.get(i)))
                .toArray();
        free = Arrays.stream(positions).mapToObj(parameters::get).toArray(Parameter[]::new);
        held = values.clone();
    }

    /** Frees all but the fixed, from their own starts. */
    static FreeScale of(List<Parameter> parameters) {
        return new FreeScale(
                parameters, parameters.stream().mapToDouble(Parameter::start).toArray(), parameter -> true);
    }

    int dimension() {
        return free.length;
    }

    Parameter parameter(int coordinate) {
        return free[coordinate];
    }

    boolean isBounded(int coordinate) {
        return Double.isFinite(free[coordinate].lower()) || Double.isFinite(free[coordinate].upper());
    }

    /** The position of a coordinate among all the parameters. */
    int position(int coordinate) {
        return positions[coordinate];
    }

    double[] start() {
        double[] point = new double[free.length];
        for (int i = 0; i < point.length; i++) {
            double above = held[positions[i]] - free[i].lower();
            double below = free[i].upper() - held[positions[i]];
            // A value that has reached its bound in an earlier phase starts a little inside it.
            point[i] = Double.isInfinite(above) && Double.isInfinite(below)
                    ? held[positions[i]]
                    : Math.clamp(
                            (Double.isInfinite(above) ? 0 : Math.log(above))
                                    - (Double.isInfinite(below) ? 0 : Math.log(below)),
                            Double.isInfinite(above + below) ? -700 : -30,
                            Double.isInfinite(above + below) ? 700 : 30);
        }
        return point;
    }

    /** The start, moved at random by a share of each parameter's spread. */
    double[] start(RandomGenerator random, double share) {
        double[] point = start();
        for (int i = 0; i < point.length; i++) {
            point[i] += share * free[i].spread() * random.nextGaussian();
        }
        return point;
    }

    /** Writes the values of all parameters at a point, and the derivative of each free one by its coordinate. */
    void toValues(double[] point, double[] values, double[] slopes) {
        System.arraycopy(held, 0, values, 0, held.length);
        for (int i = 0; i < free.length; i++) {
            double lower = free[i].lower();
            double upper = free[i].upper();
            double value = point[i];
            slopes[i] = 1;
            if (Double.isFinite(upper - lower)) {
                double share = Smooth.logistic(point[i]);
                value = Math.min(upper, lower + (upper - lower) * share);
                slopes[i] = (upper - lower) * share * Smooth.logistic(-point[i]);
            } else if (Double.isFinite(lower)) {
                slopes[i] = Math.exp(point[i]);
                value = lower + slopes[i];
            } else if (Double.isFinite(upper)) {
                slopes[i] = Math.exp(-point[i]);
                value = upper - slopes[i];
            }
            values[positions[i]] = value;
        }
    }

    double[] values(double[] point) {
        double[] values = new double[held.length];
        toValues(point, values, new double[free.length]);
        return values;
    }

    /** A function of the parameters as a function of the point, for one thread; with the Jacobian, a density of it. */
    Differentiable onScale(Tape tape, boolean jacobian) {
        double[] values = new double[held.length];
        double[] slopes = new double[free.length];
        double[] byValue = new double[held.length];
        return (point, gradient) -> {
            toValues(point, values, slopes);
            tape.evaluate(values);
            double result = tape.value(0);
            // Metropolis passes an empty gradient, as it needs none.
            boolean wanted = gradient.length > 0;
            if (wanted) {
                tape.gradient(0, byValue);
            }
            for (int i = 0; i < free.length; i++) {
                boolean bounded = jacobian && isBounded(i);
                result += bounded ? Math.log(slopes[i]) : 0;
                if (wanted) {
                    gradient[i] =
                            byValue[positions[i]] * slopes[i] + (bounded ? logSlopeDerivative(free[i], point[i]) : 0);
                }
            }
            return result;
        };
    }

    private static double logSlopeDerivative(Parameter parameter, double coordinate) {
        if (Double.isFinite(parameter.upper() - parameter.lower())) {
            return 1 - 2 * Smooth.logistic(coordinate);
        }
        return Double.isFinite(parameter.lower()) ? 1 : -1;
    }
}
