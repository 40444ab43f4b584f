package org.chalut.model.depletion.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The process and observation terms of one season, with their gradient by hand. For one thread. */
final class SeasonKernel {
    private final int n;
    private final double floor;
    private final double[] survival;
    private final double[] removed;
    private final double[] inflow;
    private final double[][] logIndex;
    private final double[] level;

    final int steps;
    final int observations;
    /** The sums of squared residuals at the last evaluation. */
    double processSquares;

    double observationSquares;
    /** The derivative by the second recruitment's share at the last evaluation. */
    double byAlpha;

    SeasonKernel(Season season, Schedule schedule, double floor) {
        this.floor = floor;
        n = season.length();
        steps = n;
        survival = IntStream.range(0, n).mapToDouble(schedule::survival).toArray();
        removed = IntStream.range(0, n)
                .mapToDouble(t -> season.catches()[t] * schedule.catchSurvival(t))
                .toArray();
        inflow = IntStream.range(0, n).mapToDouble(schedule::inflow).toArray();
        // The 2 is that of the mean of two states.
        logIndex = Stream.of(season.indices())
                .map(index ->
                        Arrays.stream(index).map(value -> Math.log(2 * value)).toArray())
                .toArray(double[][]::new);
        observations = IntStream.range(0, logIndex.length)
                .map(k -> season.observed(k).length)
                .sum();
        level = new double[n + 1];
    }

    /**
     * Sums the squared residuals, and writes the gradient of minus half their weighted sum.
     *
     * @param first the position of the season's first state in x and in its gradient
     * @param byLogQ receives the derivative by each log catchability
     */
    void evaluate(
            double[] x,
            double[] gradient,
            int first,
            double[] logQ,
            double[] byLogQ,
            double alpha,
            double processPrecision,
            double observationPrecision) {
        for (int t = 0; t <= n; t++) {
            level[t] = Math.exp(x[first + t]);
            gradient[first + t] = 0;
        }
        double q = Math.exp(logQ[0]);
        double recruits = alpha * level[0];
        double lowest = floor * level[0];
        double process = 0;
        double byQ = 0;
        double byRecruits = 0;
        for (int t = 0; t < n; t++) {
            double kept = level[t] * survival[t];
            double expected = kept - q * removed[t] + recruits * inflow[t];
            double residual = x[first + t + 1] - Math.log(expected > lowest ? expected : lowest);
            double pull = residual * processPrecision;
            process += residual * residual;
            gradient[first + t + 1] -= pull;
            if (expected > lowest) {
                double byExpected = pull / expected;
                gradient[first + t] += byExpected * kept;
                byQ -= byExpected * removed[t];
                byRecruits += byExpected * inflow[t];
            } else {
                gradient[first] += pull;
            }
        }
        gradient[first] += byRecruits * recruits;
        byAlpha = byRecruits * level[0];
        processSquares = process;
        byLogQ[0] = byQ * q;
        observe(gradient, first, logQ, byLogQ, observationPrecision);
    }

    private void observe(double[] gradient, int first, double[] logQ, double[] byLogQ, double precision) {
        double squares = 0;
        for (int k = 1; k < logIndex.length; k++) {
            byLogQ[k] = 0;
        }
        for (int t = 0; t < n; t++) {
            double sum = level[t] + level[t + 1];
            double logSum = Math.log(sum);
            double total = 0;
            for (int k = 0; k < logIndex.length; k++) {
                double residual = logIndex[k][t] - logSum - logQ[k] + logQ[0];
                if (!Double.isNaN(logIndex[k][t])) {
                    squares += residual * residual;
                    total += residual;
                    if (k > 0) {
                        byLogQ[k] += residual * precision;
                        byLogQ[0] -= residual * precision;
                    }
                }
            }
            double pull = total * precision / sum;
            gradient[first + t] += pull * level[t];
            gradient[first + t + 1] += pull * level[t + 1];
        }
        observationSquares = squares;
    }
}
