package org.chalut.model.depletion.internal;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.statistics.StepForm;

/**
 * The model of {@link Density} step by step, one season after another. A state holds y = ln(q N) at the end of its step
 * and the log of the mean of q N over it; then, for each index, its log catchability, deviation and sum of deviations.
 */
final class DepletionSteps implements StepForm {
    private static final int Y = 0;
    private static final int MIDDLE = 1;
    private static final int LOG_Q = 2;
    private static final double LOG_TWO_PI = Math.log(2 * Math.PI);

    private final Layout layout;
    private final int deviations;
    private final int sums;

    /** For each step, its season and its position there. */
    private final int[] seasons;

    private final int[] times;

    DepletionSteps(Layout layout) {
        this.layout = layout;
        deviations = LOG_Q + layout.indices;
        sums = deviations + layout.indices;
        int[] lengths = layout.seasons.stream().mapToInt(Season::length).toArray();
        seasons = IntStream.range(0, lengths.length)
                .flatMap(s -> IntStream.generate(() -> s).limit(lengths[s]))
                .toArray();
        times = IntStream.of(lengths)
                .flatMap(length -> IntStream.range(0, length))
                .toArray();
    }

    @Override
    public int steps() {
        return times.length;
    }

    @Override
    public int stateSize() {
        return sums + layout.indices;
    }

    @Override
    public Walk at(double[] parameters) {
        return new SeasonWalk(parameters.clone());
    }

    @Override
    public void record(int step, double[] state, double[] parameters) {
        int s = seasons[step];
        parameters[layout.states[s] + times[step] + 1] = state[Y];
        if (layout.deviation[s] >= 0) {
            System.arraycopy(state, deviations, parameters, layout.deviation[s], layout.indices);
        }
    }

    private final class SeasonWalk implements Walk {
        private final double[] values;

        /** What all particles of a step share, worked out for the first of them. */
        private int prepared = -1;

        private double survival;
        private double removed;
        private double inflow;
        private double lowest;
        private double processSd;
        private double variance;
        private double[] logIndices;

        SeasonWalk(double[] values) {
            this.values = values;
        }

        private void prepare(int step) {
            int s = seasons[step];
            int t = times[step];
            Season season = layout.seasons.get(s);
            Schedule schedule = layout.schedules.get(s);
            double first = Math.exp(values[layout.states[s]]);
            prepared = step;
            survival = schedule.survival(t);
            removed = season.catches()[t] * schedule.catchSurvival(t);
            inflow = layout.alpha[s] < 0 ? 0 : values[layout.alpha[s]] * first * schedule.inflow(t);
            lowest = layout.settings.floor() * first;
            variance = Math.exp(values[layout.logVariance[s]]);
            processSd = Math.sqrt(Math.log1p(Math.expm1(variance) * Math.pow(layout.settings.cvRatio(), 2)));
            logIndices = Stream.of(season.indices())
                    .mapToDouble(index -> Math.log(index[t]))
                    .toArray();
        }

        private void open(int s, double[] state, RandomGenerator random) {
            state[Y] = values[layout.states[s]];
            for (int k = 0; k < layout.indices; k++) {
                state[LOG_Q + k] = values[layout.logQ[s] + k];
                if (layout.deviation[s] >= 0) {
                    boolean walks = layout.settings.variant() == DepletionSettings.Variant.RANDOM_WALK;
                    state[deviations + k] = random.nextGaussian();
                    state[sums + k] = state[deviations + k] + (walks ? state[sums + k] : 0);
                    state[LOG_Q + k] += state[sums + k] * values[layout.spread];
                }
            }
        }

        @Override
        public void move(int step, double[] state, RandomGenerator random) {
            if (step != prepared) {
                prepare(step);
            }
            if (times[step] == 0) {
                open(seasons[step], state, random);
            }
            double before = Math.exp(state[Y]);
            double expected = Math.max(lowest, before * survival - Math.exp(state[LOG_Q]) * removed + inflow);
            state[Y] = Math.log(expected) + processSd * random.nextGaussian();
            state[MIDDLE] = Math.log((before + Math.exp(state[Y])) / 2);
        }

        @Override
        public double weigh(int step, double[] state) {
            if (step != prepared) {
                prepare(step);
            }
            double sum = 0;
            for (int k = 0; k < logIndices.length; k++) {
                if (!Double.isNaN(logIndices[k])) {
                    double residual = logIndices[k] - state[MIDDLE] + state[LOG_Q] - state[LOG_Q + k];
                    sum -= (residual * residual / variance + values[layout.logVariance[seasons[step]]] + LOG_TWO_PI)
                            / 2;
                }
            }
            return sum;
        }
    }
}
