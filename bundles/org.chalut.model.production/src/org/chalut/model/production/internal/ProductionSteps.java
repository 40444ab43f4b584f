package org.chalut.model.production.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.chalut.api.statistics.StepForm;

/**
 * The model of {@link Dynamics} step by step: the start of each year, the end of the last, and the shocks of the
 * projections. A state holds the log of biomass over K or a shock, and what was left before the guard.
 *
 * @param positions of the parameters, by name
 */
record ProductionSteps(Fishery fishery, Production.Settings settings, Map<String, Integer> positions)
        implements StepForm {
    private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

    @Override
    public int steps() {
        return fishery.length() + 1 + (settings.processError() ? settings.horizon() : 0);
    }

    @Override
    public int stateSize() {
        return 2;
    }

    @Override
    public void record(int step, double[] state, double[] parameters) {
        if (step > 0 && settings.processError()) {
            int ahead = step - fishery.length() - 1;
            parameters[positions.get(ahead < 0 ? Dynamics.name("state", step - 1) : Dynamics.name("future", ahead))] =
                    state[0];
        }
    }

    @Override
    public Walk at(double[] parameters) {
        ToDoubleFunction<String> value = name -> parameters[positions.get(name)];
        int count = fishery.indices().size();
        double k = value.applyAsDouble("K");
        return new YearWalk(
                this,
                value.applyAsDouble("r"),
                k,
                positions.containsKey("shape") ? value.applyAsDouble("shape") : settings.form().shape,
                settings.processError() ? value.applyAsDouble("sigma-process") : 0,
                IntStream.range(0, count)
                        .mapToObj(i -> Arrays.stream(fishery.indices().get(i).values())
                                .map(index ->
                                        Math.log(index / (k * value.applyAsDouble(Dynamics.ofIndex("q", i, count)))))
                                .toArray())
                        .toArray(double[][]::new),
                IntStream.range(0, count)
                        .mapToDouble(i -> value.applyAsDouble(Dynamics.ofIndex("sigma", i, count)))
                        .toArray());
    }

    /** The log shares are those of K that each index shows in each year. */
    private record YearWalk(
            ProductionSteps form,
            double r,
            double k,
            double shape,
            double processSd,
            double[][] logShares,
            double[] sigma)
            implements Walk {
        @Override
        public void move(int step, double[] state, RandomGenerator random) {
            if (step == 0) {
                state[0] = Math.log(form.settings.initialDepletion());
                state[1] = 1;
            } else if (step > form.fishery.length()) {
                state[0] = random.nextGaussian();
                state[1] = 1;
            } else {
                double crowding = shape == 1 ? state[0] : Math.expm1((shape - 1) * state[0]) / (shape - 1);
                state[1] =
                        Math.exp(state[0]) * (1 - r * crowding) - form.fishery.catches()[step - 1] / k;
                state[0] = Math.log(Curve.guarded(state[1])) + (processSd == 0 ? 0 : processSd * random.nextGaussian());
            }
        }

        @Override
        public double weigh(int step, double[] state) {
            double sum = state[1] < Curve.FLOOR ? -Math.pow(Math.log(2 - state[1] / Curve.FLOOR), 2) : 0;
            for (int i = 0; step < form.fishery.length() && i < sigma.length; i++) {
                if (!Double.isNaN(logShares[i][step])) {
                    double residual = (logShares[i][step] - state[0]) / sigma[i];
                    sum -= residual * residual / 2 + Math.log(sigma[i]) + LOG_ROOT_TWO_PI;
                }
            }
            return sum;
        }
    }
}
