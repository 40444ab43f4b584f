package org.chalut.estimator.standard.internal;

import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.numerics.Differentiable;
import org.chalut.numerics.Expr;

/** Updates the coordinates of a posterior in turn: in blocks, by Gibbs steps, or by proposals from the process. */
final class SweepChain extends Chain {
    private static final double[] NO_GRADIENT = {};
    private static final double PROBE = 1e-2;
    private static final int MOST_WIDTHS = 20;

    private final int[] blocks;
    private final Metropolis.Updates updates;
    private final FreeScale scale;
    private final Differentiable process;

    /** For each block, the log of the length of its own steps. */
    private final double[] logSteps;

    private double[] point;
    private double logDensity;
    private int sweeps;

    /** A normal proposal for one coordinate. */
    private record Proposal(double mean, double sd) {
        double logDensity(double value) {
            return -Math.log(sd) - Math.pow((value - mean) / sd, 2) / 2;
        }
    }

    /** Only block updates have blocks of more than one coordinate. */
    SweepChain(AutomaticPosterior posterior, Metropolis.Updates updates, int blockSize, RandomGenerator random) {
        super(
                posterior,
                blocks(posterior.scale().dimension(), updates == Metropolis.Updates.BLOCK ? blockSize : 1),
                0,
                random);
        this.updates = updates;
        blocks = blocks(dimension, updates == Metropolis.Updates.BLOCK ? blockSize : 1);
        scale = posterior.scale();
        Problem problem = posterior.problem();
        process = scale.onScale(problem.tape(problem.components().getOrDefault("latent", Expr.constant(0))), false);
        logSteps = new double[blocks.length];
    }

    private static int[] blocks(int dimension, int size) {
        return IntStream.iterate(dimension, left -> left > 0, left -> left - size)
                .map(left -> Math.min(size, left))
                .toArray();
    }

    /** Each block tunes its own steps, so that the common step size has nothing to follow. */
    @Override
    double targetAcceptance() {
        return 1;
    }

    @Override
    void reset() {
        point = point();
        logDensity = density.valueAt(point, NO_GRADIENT);
        sweeps = 0;
    }

    @Override
    double move(double stepSize) {
        sweeps++;
        for (int block = 0, first = 0; block < blocks.length; first += blocks[block++]) {
            boolean hidden = scale.parameter(first).kind() == Parameter.Kind.LATENT;
            if (updates == Metropolis.Updates.GIBBS) {
                slice(first);
            } else if (updates == Metropolis.Updates.HYBRID && hidden) {
                fromTheProcess(first);
            } else {
                walk(block, first);
            }
        }
        return 1;
    }

    private double densityAt(double[] whitened, double[] into) {
        metric.toPoint(whitened, into);
        double value = density.valueAt(into, NO_GRADIENT);
        return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
    }

    /** Accepts a move or not, and gives its chance. */
    private double judge(double[] proposal, double logHastings) {
        double[] moved = new double[dimension];
        double proposed = densityAt(proposal, moved);
        double chance = Math.min(1, Math.exp(proposed - logDensity + logHastings));
        if (random.nextDouble() < chance) {
            System.arraycopy(proposal, 0, position, 0, dimension);
            point = moved;
            logDensity = proposed;
        }
        return chance;
    }

    private void walk(int block, int first) {
        double[] proposal = position.clone();
        for (int i = first; i < first + blocks[block]; i++) {
            proposal[i] += Math.exp(logSteps[block]) * random.nextGaussian();
        }
        double chance = judge(proposal, 0);
        if (tuning) {
            logSteps[block] += 2 * (chance - 0.234 - 0.206 / blocks[block]) / Math.sqrt(sweeps);
        }
    }

    /** A draw from the full conditional, by slice sampling with stepping out (Neal 2003). */
    private void slice(int coordinate) {
        double[] trial = position.clone();
        double[] moved = new double[dimension];
        DoubleUnaryOperator along = value -> {
            trial[coordinate] = value;
            return densityAt(trial, moved);
        };
        double level = logDensity + Math.log1p(-random.nextDouble());
        double width = 2;
        double low = position[coordinate] - width * random.nextDouble();
        double high = low + width;
        int left = random.nextInt(MOST_WIDTHS);
        for (int right = MOST_WIDTHS - 1 - left; right > 0 && along.applyAsDouble(high) > level; right--) {
            high += width;
        }
        for (; left > 0 && along.applyAsDouble(low) > level; left--) {
            low -= width;
        }
        while (high - low > 1e-12) {
            double value = low + (high - low) * random.nextDouble();
            double found = along.applyAsDouble(value);
            if (found >= level) {
                position[coordinate] = value;
                point = moved;
                logDensity = found;
                return;
            } else if (value < position[coordinate]) {
                low = value;
            } else {
                high = value;
            }
        }
    }

    /**
     * Proposes a random effect from the process alone, given the others. Where that is normal, only the data decide, as
     * in equation 57 of Drouineau (2008). Elsewhere the ratio of the two proposals keeps the chain exact.
     */
    private void fromTheProcess(int coordinate) {
        double[] proposal = position.clone();
        proposal[coordinate] += 1;
        double[] moved = new double[dimension];
        metric.toPoint(proposal, moved);
        double unit = moved[coordinate] - point[coordinate];
        Proposal forward = conditional(coordinate, point[coordinate], unit);
        double value = forward.mean() + forward.sd() * random.nextGaussian();
        proposal[coordinate] = position[coordinate] + (value - point[coordinate]) / unit;
        judge(proposal, conditional(coordinate, value, unit).logDensity(point[coordinate]) - forward.logDensity(value));
    }

    /** The normal that matches the process density at a value; failing that, a step of the usual size. */
    private Proposal conditional(int coordinate, double value, double unit) {
        double[] at = point.clone();
        double step = PROBE * unit;
        double[] logs = new double[3];
        for (int k = 0; k < logs.length; k++) {
            at[coordinate] = value + (k - 1) * step;
            logs[k] = process.valueAt(at, NO_GRADIENT);
        }
        double precision = (2 * logs[1] - logs[0] - logs[2]) / (step * step);
        return precision * unit * unit > 1e-4 && Double.isFinite(precision)
                ? new Proposal(value + (logs[2] - logs[0]) / (2 * step * precision), 1 / Math.sqrt(precision))
                : new Proposal(value, unit);
    }
}
