package org.chalut.model.depletion.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The share of simulated paths on which something happens, and its Monte Carlo standard error. */
record Chance(double value, double error) {
    private static final int BATCHES = 20;

    /**
     * The chance over paths that lie draw after draw. Paths of one draw are alike, and so may be those of successive
     * draws. So the error is the larger of those from the means of draws and of batches of draws.
     */
    static Chance of(int paths, int draws, IntPredicate happens) {
        int repeats = paths / draws;
        double[] byDraw = new double[draws];
        Arrays.setAll(
                byDraw,
                draw -> IntStream.range(draw * repeats, (draw + 1) * repeats)
                                .filter(happens)
                                .count()
                        / (double) repeats);
        double[] byBatch = new double[Math.min(BATCHES, draws)];
        Arrays.setAll(
                byBatch,
                batch -> Arrays.stream(byDraw, batch * draws / byBatch.length, (batch + 1) * draws / byBatch.length)
                        .average()
                        .orElseThrow());
        return new Chance(
                Arrays.stream(byDraw).average().orElseThrow(),
                Math.sqrt(Math.max(StatUtils.variance(byDraw) / draws, StatUtils.variance(byBatch) / byBatch.length)));
    }
}
