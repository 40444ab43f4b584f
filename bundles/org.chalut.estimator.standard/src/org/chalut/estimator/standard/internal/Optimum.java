package org.chalut.estimator.standard.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.chalut.api.statistics.Parameter;
import org.chalut.numerics.Differentiable;
import org.chalut.numerics.support.QuasiNewton;

/** Where one climb ended, and what the objective is like there. It works things out when first asked, on one caller's thread. */
final class Optimum {
    private static final int NEWTON_STEPS = 5;
    private static final double PROBE = 3;
    private static final double FLAT = 1e-3;
    /** A coordinate with more curvature than this cannot be level towards a bound. */
    private static final double CURVED = 0.1;
    /** After a Newton step of fewer standard errors than this, the Hessian is kept. */
    private static final double NEAR = 1e-2;

    private final Supplier<Differentiable> functions;
    private final int threads;
    private final QuasiNewton.Point top;
    private final FreeScale scale;
    private double[][] information;
    private int[] interior;
    private Optional<Curvature> curvature;

    /** Each function that the supplier gives serves one thread. */
    Optimum(Supplier<Differentiable> functions, int threads, QuasiNewton.Point top, FreeScale scale) {
        this.functions = functions;
        this.threads = threads;
        this.top = top;
        this.scale = scale;
    }

    double value() {
        return top.value();
    }

    FreeScale scale() {
        return scale;
    }

    double[] point() {
        return top.at();
    }

    /** The values of all the parameters. */
    double[] values() {
        return scale.values(top.at());
    }

    /** Minus the Hessian, in the interior coordinates. */
    double[][] information() {
        return Arrays.stream(interior())
                .mapToObj(i -> Arrays.stream(interior())
                        .mapToDouble(j -> information[i][j])
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The coordinates that have not run off towards a bound. */
    int[] interior() {
        if (interior == null) {
            information = Curvature.differences(functions, threads, top.at());
            Differentiable function = functions.get();
            interior = IntStream.range(0, scale.dimension())
                    .filter(coordinate ->
                            information[coordinate][coordinate] > CURVED || !isAtBound(function, coordinate))
                    .toArray();
        }
        return interior;
    }

    /** The objective stays level towards a bound, and falls somewhere further in. */
    private boolean isAtBound(Differentiable function, int coordinate) {
        Parameter parameter = scale.parameter(coordinate);
        for (int direction : new int[] {-1, 1}) {
            if (Double.isFinite(direction < 0 ? parameter.lower() : parameter.upper())
                    && Math.abs(change(function, coordinate, direction * PROBE)) < FLAT
                    && IntStream.rangeClosed(1, 20 + (int) Math.min(300, Math.abs(top.at()[coordinate]) / PROBE))
                            .anyMatch(steps -> change(function, coordinate, -direction * steps * PROBE) < -FLAT)) {
                return true;
            }
        }
        return false;
    }

    private double change(Differentiable function, int coordinate, double move) {
        double[] moved = top.at().clone();
        moved[coordinate] += move;
        return QuasiNewton.Point.of(function, moved).value() - top.value();
    }

    /** The curvature in the interior coordinates. */
    Optional<Curvature> curvature() {
        if (curvature == null) {
            curvature = Curvature.of(information());
        }
        return curvature;
    }

    private double[] interiorGradient() {
        return Arrays.stream(interior())
                .mapToDouble(coordinate -> top.gradient()[coordinate])
                .toArray();
    }

    /** The length of the Newton step that is left, in standard errors; infinite if this is no strict maximum. */
    double distanceToTop() {
        return interior().length == 0
                ? 0
                : curvature()
                        .map(found -> Math.sqrt(found.variance(interiorGradient())))
                        .orElse(Double.POSITIVE_INFINITY);
    }

    /** Takes a few Newton steps, which reach the top of a narrow ridge where quasi-Newton steps stall. */
    Optimum polished(int mostSteps, double tolerance) {
        Optimum best = this;
        Differentiable function = functions.get();
        for (int i = 0;
                i < Math.min(NEWTON_STEPS, mostSteps - 1)
                        && Double.isFinite(best.value())
                        && best.curvature().isPresent()
                        && best.distanceToTop() > tolerance / 1e4;
                i++) {
            double[] step = best.curvature().get().solve(best.interiorGradient());
            double[] moved = best.point().clone();
            for (int j = 0; j < step.length; j++) {
                moved[best.interior()[j]] += step[j];
            }
            Optimum next = new Optimum(functions, threads, QuasiNewton.Point.of(function, moved), scale);
            if (!(next.value() >= best.value() - 1e-10 * Math.abs(best.value()))) {
                break;
            }
            if (best.distanceToTop() < Math.min(NEAR, tolerance)) {
                next.information = best.information;
                next.interior = best.interior;
                next.curvature = best.curvature;
            }
            best = next;
        }
        return best;
    }
}
