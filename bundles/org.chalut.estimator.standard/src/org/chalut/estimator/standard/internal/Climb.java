package org.chalut.estimator.standard.internal;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.numerics.Differentiable;
import org.chalut.numerics.Expr;
import org.chalut.numerics.support.QuasiNewton;

/** Climbs an objective of a problem, freeing its parameters phase by phase. Immutable. */
record Climb(Problem problem, MaximumLikelihood.Settings settings, Runnable heartbeat) {
    /** The slope at which an easier objective is near enough to its top. */
    private static final double ROUGH = 0.05;
    /** The precision of a pull towards the start, on the scale without bounds. */
    private static final double PULL = 0.25;
    /** A coordinate that has moved further than this may have lost its slope near a bound. */
    private static final double FAR = 5;

    private static final int MOST_RESCUES = 3;

    Expr objective() {
        return withPriors(problem.logLikelihood());
    }

    private Expr withPriors(Expr likelihood) {
        return settings.priors() ? likelihood.plus(problem.logPrior()) : likelihood;
    }

    /** From some values of all parameters, through the model's own first phase if it has one. */
    Optimum inPhases(List<Parameter> parameters, double[] start, int threads) {
        return direct(parameters, guided(parameters, start), threads).polished(settings.maxit(), settings.tol());
    }

    /** The values of all parameters after every phase but the last. */
    double[] guided(List<Parameter> parameters, double[] start) {
        int[] phases = parameters.stream()
                .mapToInt(Parameter::phase)
                .distinct()
                .sorted()
                .toArray();
        double[] values = start;
        // With an easier objective, every parameter is freed on that.
        for (int i = 0; i < phases.length - (problem.firstPhase().isPresent() ? 0 : 1); i++) {
            int phase = phases[i];
            FreeScale freed = new FreeScale(parameters, values, parameter -> parameter.phase() <= phase);
            Differentiable function = problem.firstPhase()
                    .map(easier -> pulledToStart(function(freed, withPriors(easier)), freed))
                    .orElseGet(() -> function(freed, objective()));
            values = freed.values(QuasiNewton.maximise(
                            function,
                            freed.start(),
                            problem.firstPhase().isPresent() ? ROUGH : settings.tol() / 100,
                            settings.maxit())
                    .at());
        }
        return values;
    }

    /** Keeps bounded parameters of which an easier objective says little away from their bounds, where they would stick. */
    private static Differentiable pulledToStart(Differentiable function, FreeScale scale) {
        double[] start = scale.start();
        int[] bounded =
                IntStream.range(0, start.length).filter(scale::isBounded).toArray();
        return (point, gradient) -> {
            double value = function.valueAt(point, gradient);
            for (int i : bounded) {
                value -= PULL * (point[i] - start[i]) * (point[i] - start[i]) / 2;
                gradient[i] -= PULL * (point[i] - start[i]);
            }
            return value;
        };
    }

    /** Straight up the objective itself, with no Newton steps. */
    Optimum direct(List<Parameter> parameters, double[] start, int threads) {
        FreeScale scale = new FreeScale(parameters, start, parameter -> true);
        Supplier<Differentiable> functions = () -> function(scale, objective());
        Differentiable function = functions.get();
        double[] home = FreeScale.of(parameters).start();
        double[] from = scale.start();
        QuasiNewton.Point top;
        int rescues = 0;
        do {
            top = QuasiNewton.maximise(function, from, settings.tol() / 100, settings.maxit());
            from = top.at().clone();
        } while (rescues++ < Math.min(MOST_RESCUES, settings.maxit() - 1)
                && rescue(function, scale, home, from, top.value()));
        return new Optimum(functions, threads, top, scale);
    }

    /** Moves any coordinate that overshot towards a bound back to where the objective is higher. False if there is none. */
    private static boolean rescue(Differentiable function, FreeScale scale, double[] home, double[] point, double top) {
        double best = top + 1e-4;
        boolean moved = false;
        for (int i = 0; i < point.length; i++) {
            double distance = scale.isBounded(i) && Math.abs(point[i] - home[i]) > FAR ? point[i] - home[i] : 0;
            double kept = point[i];
            for (int step = 0; step < Math.min(3 * FAR, Math.abs(distance) - 1); step++) {
                point[i] = home[i] + Math.signum(distance) * step;
                double value = function.valueAt(point, new double[0]);
                if (value > best) {
                    best = value;
                    kept = point[i];
                    moved = true;
                }
            }
            point[i] = kept;
        }
        return moved;
    }

    private Differentiable function(FreeScale scale, Expr objective) {
        Differentiable function = scale.onScale(problem.tape(objective), false);
        return (point, gradient) -> {
            heartbeat.run();
            return function.valueAt(point, gradient);
        };
    }
}
