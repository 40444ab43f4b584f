package org.chalut.estimator.standard.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.statistics.HandWrittenPosterior;
import org.chalut.numerics.Differentiable;

/** One Markov chain on one posterior, which it explores in whitened coordinates. For one thread at a time. */
abstract class Chain {
    private static final int MOST_STARTS = 100;
    private static final int MOST_CUTS = 8;
    private static final double CUT = 0.8;
    private static final double FIRST_BUFFER = 0.075;
    private static final double LAST_BUFFER = 0.15;
    private static final double FIRST_WINDOW = 0.025;

    final RandomGenerator random;
    final Differentiable density;
    final Whitening metric;
    final int dimension;
    /** Where the chain is, in whitened coordinates. */
    final double[] position;

    /**
     * A chain at a random start where the density is finite.
     *
     * @param gradientSize the dimension, or 0 if the chain uses no gradient
     */
    Chain(HandWrittenPosterior posterior, int[] blocks, int gradientSize, RandomGenerator random) {
        this.random = random;
        density = posterior.density();
        dimension = Arrays.stream(blocks).sum();
        position = new double[dimension];
        double[] gradient = new double[gradientSize];
        metric = new Whitening(
                blocks,
                Stream.generate(() -> posterior.start(random))
                        .limit(MOST_STARTS)
                        .filter(start -> Double.isFinite(density.valueAt(start, gradient)
                                + Arrays.stream(gradient).sum()))
                        .findFirst()
                        .orElseThrow(
                                () -> new Refusal(
                                        Place.WHOLE,
                                        "The posterior is zero or undefined at each of " + MOST_STARTS
                                                + " starting points.",
                                        "Check that the priors, their bounds and any held parameter allow values that fit the data.")));
    }

    /** Moves once, and gives the mean chance of acceptance. */
    abstract double move(double stepSize);

    /** Reads the density at the position again, after the metric has changed. */
    abstract void reset();

    /** The mean chance of acceptance that the step size is tuned to. */
    abstract double targetAcceptance();

    /** The moves that went wrong since the warm-up. */
    int divergences;
    /** The moves that were cut short since the warm-up. */
    int saturated;

    /** Whether it is still warming up. */
    boolean tuning = true;

    private double stepSize = 1;

    /** Writes whatever a draw holds beside its point into the values of all the parameters. */
    void complete(double[] parameters) {
        // Most chains have all their unknowns in the point.
    }

    double[] point() {
        double[] point = new double[dimension];
        metric.toPoint(position, point);
        return point;
    }

    /** Tunes the step size throughout, and the metric in windows of doubling length between two buffers. */
    final void warmUp(int iterations, Runnable tick) {
        int lastLearning = (int) (iterations * (1 - LAST_BUFFER));
        int window = Math.max(10, (int) (iterations * FIRST_WINDOW));
        int from = (int) (iterations * FIRST_BUFFER);
        List<double[]> draws = new ArrayList<>();
        StepSize tuner = new StepSize(stepSize, targetAcceptance());
        reset();
        for (int iteration = 0; iteration < iterations; iteration++) {
            tick.run();
            tuner.update(move(tuner.current()));
            if (iteration >= from && iteration < lastLearning) {
                draws.add(point());
            }
            boolean roomForAnother = iteration + 2 * window < lastLearning;
            if (draws.size() >= window && roomForAnother || iteration == lastLearning - 1 && draws.size() > 1) {
                metric.learn(draws, point());
                Arrays.fill(position, 0);
                reset();
                tuner = new StepSize(tuner.settled(), targetAcceptance());
                draws.clear();
                window *= 2;
            }
        }
        stepSize = tuner.settled();
        tuning = false;
        shortenWhileDiverging(iterations / 2, tick);
        divergences = 0;
        saturated = 0;
    }

    /** A step that suits the bulk of a posterior can be too long for a narrow corner, which a trial run finds. */
    private void shortenWhileDiverging(int trial, Runnable tick) {
        divergences = 0;
        for (int clean = 0, cuts = 0; clean < trial && cuts < MOST_CUTS; clean++) {
            tick.run();
            move(stepSize);
            if (divergences > 0) {
                stepSize *= CUT;
                cuts++;
                clean = 0;
                divergences = 0;
            }
        }
    }

    /** Moves so many times, and gives the point reached. */
    final double[] draw(int moves) {
        for (int i = 0; i < moves; i++) {
            move(stepSize);
        }
        return point();
    }
}
