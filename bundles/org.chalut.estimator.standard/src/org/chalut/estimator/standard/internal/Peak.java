package org.chalut.estimator.standard.internal;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.chalut.numerics.Differentiable;
import org.chalut.numerics.support.QuasiNewton;

/**
 * The top of a log likelihood, and what it is like there.
 *
 * @param interior the coordinates that do not lie on a bound
 * @param curvature in those coordinates; empty if the top is no strict maximum
 * @param distance the Newton step that is left, in standard errors
 */
record Peak(
        FreeScale scale, double[] point, double value, int[] interior, Optional<Curvature> curvature, double distance) {
    private static final double LEVEL = 0.02;
    private static final double FAR = 3;

    static Peak of(Optimum optimum) {
        return new Peak(
                optimum.scale(),
                optimum.point(),
                optimum.value(),
                optimum.interior(),
                optimum.curvature(),
                optimum.distanceToTop());
    }

    /** From a gradient and minus the Hessian. A coordinate that has run far towards a bound, and is level, lies on it. */
    static Peak of(FreeScale scale, double[] point, double value, double[] gradient, double[][] information) {
        double[] start = scale.start();
        int[] interior = IntStream.range(0, point.length)
                .filter(i -> !scale.isBounded(i)
                        || !(Math.abs(information[i][i]) <= LEVEL)
                        || Math.abs(point[i] - start[i]) < FAR)
                .toArray();
        Optional<Curvature> curvature = Curvature.of(IntStream.of(interior)
                .mapToObj(i -> IntStream.of(interior)
                        .mapToDouble(j -> information[i][j])
                        .toArray())
                .toArray(double[][]::new));
        double[] slopes = IntStream.of(interior).mapToDouble(i -> gradient[i]).toArray();
        return new Peak(
                scale,
                point,
                value,
                interior,
                curvature,
                !Double.isFinite(value)
                        ? Double.POSITIVE_INFINITY
                        : interior.length == 0
                                ? 0
                                : curvature
                                        .map(found -> Math.sqrt(found.variance(slopes)))
                                        .orElse(Double.POSITIVE_INFINITY));
    }

    /** The same, from differences of a function's gradient. Each function that the supplier gives must keep no state. */
    static Peak of(
            FreeScale scale, QuasiNewton.Point top, Supplier<Differentiable> functions, double step, int threads) {
        return of(
                scale,
                top.at(),
                top.value(),
                top.gradient(),
                Curvature.differences(functions, threads, top.at(), i -> step));
    }
}
