package org.chalut.estimator.standard.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.chalut.numerics.Differentiable;
import org.chalut.numerics.Tape;
import org.chalut.numerics.support.Parallel;
import org.chalut.numerics.support.QuasiNewton;

/**
 * The log likelihood with the random effects integrated out by Laplace's approximation, and its gradient, for one caller.
 *
 * <p>It needs only the exact gradient of the joint density. Along directions that make the Hessian of the random effects
 * the identity, first differences of that gradient give the Hessian and how the mode moves, and second differences give
 * the gradient of the log determinant. So one evaluation costs three gradients for each random effect.
 */
final class LaplaceFunction implements Differentiable {
    /** Steps, in standard errors: for a first Hessian, and for the final differences. */
    private static final double FINE = 1e-4;

    private static final double WIDE = 4e-3;
    private static final double AT_THE_MODE = 1e-8;
    private static final int MOST_STEPS = 2000;
    private static final int MOST_ROUNDS = 12;
    private static final int FEWEST_FOR_THREADS = 32;

    private final FreeScale scale;
    private final int[] positions;
    private final Tape[] tapes;
    private final Runnable heartbeat;
    private final boolean learns;
    private Mode known;
    private Mode last;

    /**
     * The mode of the random effects at a point of the other parameters.
     *
     * @param logVolume the log determinant of the factors of the hidden
     */
    record Mode(double[] point, double value, Hidden hidden, double logVolume) {}

    /**
     * A function of the coordinates of a scale that holds the random effects.
     *
     * @param known where the search for each mode starts
     * @param learns whether a higher mode takes its place. If not, no value depends on earlier calls
     */
    LaplaceFunction(
            Supplier<Tape> joint, FreeScale scale, Mode known, boolean learns, int threads, Runnable heartbeat) {
        this.scale = scale;
        this.known = known;
        this.learns = learns;
        this.heartbeat = heartbeat;
        positions = known.hidden().positions();
        tapes = Stream.generate(joint)
                .limit(positions.length < FEWEST_FOR_THREADS ? 1 : threads)
                .toArray(Tape[]::new);
    }

    /** A first guess, from the values that a scale holds. */
    static Mode guess(FreeScale scale, int[] positions) {
        double[] point = scale.start();
        double size = 0.1;
        Hidden hidden = new Hidden(
                positions,
                Matrices.pick(scale.values(point), positions),
                new double[point.length][positions.length],
                Matrices.diagonal(positions.length, i -> size));
        return new Mode(point, Double.NEGATIVE_INFINITY, hidden, positions.length * Math.log(size));
    }

    /** The mode of the last evaluation that had one. */
    Mode last() {
        return last;
    }

    private double joint(Tape tape, double[] values, double[] effects, double[] gradient) {
        tape.evaluate(Hidden.put(positions, effects, values.clone()));
        tape.gradient(0, gradient);
        return tape.value(0);
    }

    /** For each direction, the gradient by all the parameters a step along it. */
    private double[][] gradients(double[] values, double[] effects, double[][] directions, double step) {
        double[][] all = new double[directions.length][values.length];
        Parallel.forEach(tapes.length, tapes.length, part -> {
            heartbeat.run();
            for (int j = part; j < all.length; j += tapes.length) {
                joint(tapes[part], values, Matrices.add(effects.clone(), step, directions[j]), all[j]);
            }
        });
        return all;
    }

    /** Minus the Hessian along some directions, from gradients that lie a distance apart along each. */
    private double[][] information(
            double[][] directions, double[][] above, IntFunction<double[]> below, double distance) {
        double[][] rows = new double[directions.length][];
        Arrays.setAll(rows, j -> {
            double[] fall =
                    Matrices.add(Matrices.pick(below.apply(j), positions), -1, Matrices.pick(above[j], positions));
            return Matrices.add(new double[rows.length], 1 / distance, Matrices.times(directions, fall));
        });
        return Matrices.symmetric(rows);
    }

    private static Optional<double[][]> root(double[][] information) {
        try {
            return Stream.of(information).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)
                    ? Optional.of(new CholeskyDecomposition(new Array2DRowRealMatrix(information, false), 1e-12, 1e-12)
                            .getL()
                            .getData())
                    : Optional.empty();
        } catch (NonPositiveDefiniteMatrixException noMaximum) {
            return Optional.empty();
        }
    }

    private static double logDeterminant(double[][] lower) {
        return IntStream.range(0, lower.length)
                .mapToDouble(j -> Math.log(lower[j][j]))
                .sum();
    }

    /** Newton steps along directions that were right nearby. If they stall, quasi-Newton steps take over. */
    private double[] climb(double[] values, double[] from, double[][] directions) {
        double[] byAll = new double[values.length];
        Differentiable density = (effects, gradient) -> {
            double value = joint(tapes[0], values, effects, byAll);
            System.arraycopy(Matrices.pick(byAll, positions), 0, gradient, 0, positions.length);
            return value;
        };
        Differentiable along = Matrices.inTermsOf(density, from, directions);
        QuasiNewton.Point at = QuasiNewton.Point.of(along, new double[positions.length]);
        while (at.steepest() > AT_THE_MODE) {
            QuasiNewton.Point next =
                    QuasiNewton.Point.of(along, Matrices.add(at.at().clone(), 1, at.gradient()));
            if (!(Double.isFinite(next.value())
                    && next.value() > at.value() - 1e-9 * Math.abs(at.value())
                    && next.steepest() < 0.8 * at.steepest())) {
                break;
            }
            at = next;
        }
        double[] reached = Matrices.along(from, directions, at.at());
        if (at.steepest() < 1e-6) {
            return reached;
        }
        Differentiable onward = Matrices.inTermsOf(density, reached, directions);
        QuasiNewton.Point top = known.value() > Double.NEGATIVE_INFINITY
                ? QuasiNewton.maximiseWhitened(onward, positions.length, 1e-4, MOST_STEPS)
                : QuasiNewton.maximise(onward, new double[positions.length], 1e-4, MOST_STEPS);
        return Matrices.along(reached, directions, top.at());
    }

    @Override
    public double valueAt(double[] point, double[] gradient) {
        Arrays.fill(gradient, Double.NaN);
        double[] values = scale.values(point);
        Hidden near = known.hidden();
        double[] byAll = new double[values.length];
        double[] effects = Matrices.along(near.centre(), near.slopes(), Matrices.add(point.clone(), -1, known.point()));
        if (!(joint(tapes[0], values, effects, byAll) >= joint(tapes[0], values, near.centre(), byAll))) {
            effects = near.centre();
        }
        double[][] directions = near.factors();
        double logVolume = known.logVolume();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            effects = climb(values, effects, directions);
            joint(tapes[0], values, effects, byAll);
            double[] slopes = Matrices.times(directions, Matrices.pick(byAll, positions));
            Optional<double[][]> lower =
                    root(information(directions, gradients(values, effects, directions, FINE), j -> byAll, FINE));
            if (lower.isEmpty()) {
                break;
            }
            directions = whitened(directions, lower.get());
            logVolume -= logDeterminant(lower.get());
            boolean alike =
                    IntStream.range(0, positions.length).allMatch(j -> Math.abs(Math.log(lower.get()[j][j])) < 2);
            if (alike && Matrices.dot(slopes, slopes) < 1e-4) {
                return finish(point, climb(values, effects, directions), directions, logVolume, gradient);
            }
        }
        return Double.NaN;
    }

    /** Directions along which the matrix whose root this is becomes the identity. */
    private static double[][] whitened(double[][] directions, double[][] lower) {
        double[][] fresh = new double[directions.length][];
        for (int j = 0; j < fresh.length; j++) {
            fresh[j] = Matrices.add(new double[fresh.length], 1 / lower[j][j], directions[j]);
            for (int k = 0; k < j; k++) {
                Matrices.add(fresh[j], -lower[j][k] / lower[j][j], fresh[k]);
            }
        }
        return fresh;
    }

    private double finish(
            double[] point, double[] effects, double[][] directions, double logVolume, double[] gradient) {
        double[] values = scale.values(point);
        double[] byAll = new double[values.length];
        double joint = joint(tapes[0], values, effects, byAll);
        double[][] above = gradients(values, effects, directions, WIDE);
        double[][] below = gradients(values, effects, directions, -WIDE);
        Optional<double[][]> lower = root(information(directions, above, j -> below[j], 2 * WIDE));
        if (lower.isEmpty()) {
            return Double.NaN;
        }
        double[] total = byAll.clone();
        for (int j = 0; j < positions.length; j++) {
            Matrices.add(
                    total, 0.5 / (WIDE * WIDE), Matrices.add(Matrices.add(above[j].clone(), -2, byAll), 1, below[j]));
        }
        double[] stretch = new double[point.length];
        scale.toValues(point, new double[values.length], stretch);
        double[][] slopes = new double[point.length][positions.length];
        for (int i = 0; i < point.length; i++) {
            int own = scale.position(i);
            for (int j = 0; j < positions.length; j++) {
                Matrices.add(slopes[i], stretch[i] * (above[j][own] - below[j][own]) / (2 * WIDE), directions[j]);
            }
        }
        Hidden hidden = new Hidden(positions, effects, slopes, directions);
        double[] indirect = hidden.through(total);
        Arrays.setAll(gradient, i -> stretch[i] * total[scale.position(i)] + indirect[i]);
        double value = joint + positions.length * Math.log(2 * Math.PI) / 2 + logVolume - logDeterminant(lower.get());
        last = new Mode(point.clone(), value, hidden, logVolume);
        if (learns && value > known.value()) {
            known = last;
        }
        return value;
    }
}
