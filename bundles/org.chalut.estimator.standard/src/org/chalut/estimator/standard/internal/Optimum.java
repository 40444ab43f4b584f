package org.chalut.estimator.standard.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chalut.api.statistics.Parameter;
import org.chalut.numerics.Differentiable;
import org.chalut.numerics.support.QuasiNewton;

/** Where one climb ended, and what the objective is like there. */
final class Optimum {
    private static final int NEWTON_STEPS = 5;
    private static final double PROBE = 3;
    private static final double FLAT = 1e-3;

    private final Differentiable function;
    private final QuasiNewton.Point top;
    private final FreeScale scale;
    private int[] interior;
    private Optional<Curvature> curvature;

    Optimum(Differentiable function, QuasiNewton.Point top, FreeScale scale) {
        this.function = function;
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

    /** The coordinates that have not run off towards a bound. */
    int[] interior() {
        if (interior == null) {
            interior = IntStream.range(0, scale.dimension())
                    .filter(coordinate -> !isAtBound(coordinate))
                    .toArray();
        }
        return interior;
    }

    /** The objective stays level towards a bound, and falls somewhere further in. */
    private boolean isAtBound(int coordinate) {
        Parameter parameter = scale.parameter(coordinate);
        for (int direction : new int[] {-1, 1}) {
            if (Double.isFinite(direction < 0 ? parameter.lower() : parameter.upper())
                    && change(coordinate, direction * PROBE) > -FLAT
                    && IntStream.rangeClosed(1, 20)
                            .anyMatch(steps -> change(coordinate, -direction * steps * PROBE) < -FLAT)
                    && change(coordinate, direction * PROBE) < FLAT) {
                return true;
            }
        }
        return false;
    }

    private double change(int coordinate, double move) {
        double[] moved = top.at().clone();
        moved[coordinate] += move;
        return QuasiNewton.Point.of(function, moved).value() - top.value();
    }

    /** The curvature in the interior coordinates. */
    Optional<Curvature> curvature() {
        if (curvature == null) {
            curvature = Curvature.of(function, top.at(), interior());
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
    Optimum polished(int mostSteps) {
        Optimum best = this;
        for (int i = 0;
                i < Math.min(NEWTON_STEPS, mostSteps - 1)
                        && Double.isFinite(best.value())
                        && best.curvature().isPresent()
                        && best.distanceToTop() > 1e-8;
                i++) {
            double[] step = best.curvature().get().solve(best.interiorGradient());
            double[] moved = best.point().clone();
            for (int j = 0; j < step.length; j++) {
                moved[best.interior()[j]] += step[j];
            }
            Optimum next = new Optimum(function, QuasiNewton.Point.of(function, moved), scale);
            if (!(next.value() >= best.value() - 1e-10 * Math.abs(best.value()))) {
                break;
            }
            best = next;
        }
        return best;
    }
}
