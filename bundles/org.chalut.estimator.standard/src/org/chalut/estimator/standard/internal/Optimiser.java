package org.chalut.estimator.standard.internal;

import java.util.function.ToDoubleFunction;
import org.chalut.numerics.Differentiable;
import org.chalut.numerics.RandomStreams;
import org.chalut.numerics.support.QuasiNewton;

/** The ways to climb a likelihood. */
public enum Optimiser {
    QUASI_NEWTON,
    NEWTON,
    NELDER_MEAD,
    GENETIC,
    CMA_ES;

    private static final int MOST_GENERATIONS = 200;

    boolean needsGradient() {
        return this == QUASI_NEWTON || this == NEWTON;
    }

    /** The best point that it finds from a start. */
    double[] search(
            Differentiable function,
            FreeScale scale,
            double[] start,
            int maxit,
            double tolerance,
            RandomStreams random) {
        ToDoubleFunction<double[]> value = point -> function.valueAt(point, new double[0]);
        return switch (this) {
            case QUASI_NEWTON ->
                QuasiNewton.maximise(function, start, tolerance / 100, maxit).at();
            case NEWTON -> Searches.newton(function, start, tolerance / 100, maxit);
            case NELDER_MEAD ->
                Searches.nelderMead(value, start, tolerance * tolerance / 1e4, (int)
                        Math.min(Integer.MAX_VALUE, 2L * maxit * start.length));
            case GENETIC ->
                Genetic.evolve(
                                value,
                                start,
                                Genetic.reach(scale),
                                Math.min(maxit, MOST_GENERATIONS),
                                random.of("genetic"))
                        .getLast()
                        .point();
            case CMA_ES ->
                Searches.cmaEs(
                        value,
                        start,
                        Matrices.add(new double[start.length], 0.25, Genetic.reach(scale)),
                        maxit,
                        random.seed());
        };
    }
}
