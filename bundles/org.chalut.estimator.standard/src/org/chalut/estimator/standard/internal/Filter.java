package org.chalut.estimator.standard.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.statistics.Problem;
import org.chalut.api.statistics.StepForm;
import org.chalut.numerics.RandomStreams;

/** The bootstrap particle filter (Gordon, Salmond and Smith 1993). With no resampling it is direct Monte Carlo. For one thread. */
final class Filter {
    private static final int REPEATS = 20;
    private static final long MOST_NUMBERS = 100_000_000;

    private final StepForm form;
    private final Optional<FilterSettings.Resampling> resampling;

    /** By step and particle. */
    private final double[][][] states;

    private final int[][] parents;
    private final double[] logWeights;
    private final double[] weights;
    private double lowestSize;

    Filter(StepForm form, int particles, Optional<FilterSettings.Resampling> resampling) {
        this.form = form;
        this.resampling = resampling;
        states = new double[form.steps()][particles][form.stateSize()];
        parents = new int[form.steps()][particles];
        logWeights = new double[particles];
        weights = new double[particles];
    }

    /** Reports a problem that has no steps, or too many for so many particles. */
    static void check(Problem problem, int particles, String setting, Findings findings) {
        if (problem.steps().isEmpty()) {
            findings.error(
                    Requirements.CHOICE,
                    "This estimator needs a model that goes step by step, and this one does not.",
                    "Use laplace or nuts.");
        } else if ((long) particles
                        * problem.steps().get().steps()
                        * (problem.steps().get().stateSize() + 3)
                > MOST_NUMBERS) {
            findings.error(Place.setting(setting), "So many paths would not fit in memory.", "Take fewer.");
        }
    }

    /** An estimate of the log likelihood, whose exponential is unbiased; -∞ if all weights vanish. */
    double run(double[] parameters, RandomGenerator random) {
        StepForm.Walk walk = form.at(parameters);
        int count = weights.length;
        double sum = 0;
        lowestSize = count;
        Arrays.fill(logWeights, 0);
        for (int step = 0; step < states.length; step++) {
            if (step > 0 && resampling.isPresent()) {
                choose(parents[step], random);
                Arrays.fill(logWeights, 0);
            } else {
                Arrays.setAll(parents[step], i -> i);
            }
            for (int i = 0; i < count; i++) {
                double[] state = states[step][i];
                if (step == 0) {
                    Arrays.fill(state, 0);
                } else {
                    System.arraycopy(states[step - 1][parents[step][i]], 0, state, 0, state.length);
                }
                walk.move(step, state, random);
                logWeights[i] += walk.weigh(step, state);
            }
            if (resampling.isPresent() || step == states.length - 1) {
                System.arraycopy(logWeights, 0, weights, 0, count);
                sum += Matrices.normalise(weights);
                lowestSize = Math.min(lowestSize, Matrices.effectiveSize(weights));
                if (lowestSize == 0) {
                    return Double.NEGATIVE_INFINITY;
                }
            }
        }
        return sum;
    }

    /** Picks particles by their weights, at evenly spaced points of their sum or at sorted random ones. */
    private void choose(int[] chosen, RandomGenerator random) {
        boolean even = resampling.equals(Optional.of(FilterSettings.Resampling.SYSTEMATIC));
        double offset = random.nextDouble();
        double at = 0;
        double reached = weights[0];
        int particle = 0;
        for (int i = 0; i < chosen.length; i++) {
            at = even
                    ? (i + offset) / chosen.length
                    : 1 - (1 - at) * Math.pow(random.nextDouble(), 1.0 / (chosen.length - i));
            while (reached <= at && particle < weights.length - 1) {
                reached += weights[++particle];
            }
            chosen[i] = particle;
        }
    }

    /** Writes the random effects of one path of the last run, picked by its weight, into the values of all parameters. */
    double[] path(double[] parameters, RandomGenerator random) {
        double left = random.nextDouble();
        int particle = 0;
        while (particle < weights.length - 1 && left >= weights[particle]) {
            left -= weights[particle++];
        }
        for (int step = states.length - 1; step >= 0; step--) {
            form.record(step, states[step][particle], parameters);
            particle = parents[step][particle];
        }
        return parameters;
    }

    /**
     * The weights of a few runs at the same parameters.
     *
     * @throws Refusal if they collapse
     */
    Weights examine(double[] parameters, RandomStreams streams, String setting) {
        double[] values = new double[REPEATS];
        double[] sizes = new double[REPEATS];
        for (int i = 0; i < REPEATS; i++) {
            values[i] = run(parameters, streams.of("examine", i));
            sizes[i] = lowestSize;
        }
        Arrays.sort(sizes);
        Weights.require(
                Double.isFinite(Arrays.stream(values).sum()) ? sizes[REPEATS / 2] : 0,
                weights.length,
                "paths",
                setting);
        double mean = Arrays.stream(values).average().orElseThrow();
        double noise = Math.sqrt(Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (REPEATS - 1));
        return new Weights(sizes[REPEATS / 2], weights.length, noise);
    }
}
