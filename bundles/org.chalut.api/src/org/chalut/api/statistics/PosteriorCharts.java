package org.chalut.api.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.numerics.Distribution;
import org.chalut.numerics.support.DrawSummary;

/** The trace of a quantity, and its posterior under its prior. */
final class PosteriorCharts {
    private static final int TRACE_POINTS = 200;
    private static final int GRID = 100;

    private PosteriorCharts() {}

    static Chart trace(String name, double[][] chains) {
        int length = chains[0].length;
        int points = Math.min(TRACE_POINTS, length);
        int[] shown = IntStream.range(0, points)
                .map(i -> (int) ((long) i * length / points))
                .toArray();
        List<Series> lines = IntStream.range(0, chains.length)
                .mapToObj(chain -> Series.of(
                        Series.Mark.LINE,
                        "Chain " + (chain + 1),
                        Arrays.stream(shown).mapToDouble(draw -> draw + 1).toArray(),
                        Arrays.stream(shown)
                                .mapToDouble(draw -> chains[chain][draw])
                                .toArray()))
                .toList();
        return new Chart("trace/" + name, "Trace of " + name, Scale.of("Draw", ""), Scale.of(name, ""), lines);
    }

    /** A kernel estimate of the density, reflected at the prior's bounds, over the middle 99 % of the draws and a margin. */
    static Chart density(String name, DrawSummary summary, Optional<Distribution> prior) {
        double[] sorted = summary.sorted();
        double lower = prior.map(Distribution::lower).orElse(sorted[0] >= 0 ? 0 : Double.NEGATIVE_INFINITY);
        double upper = prior.map(Distribution::upper).orElse(Double.POSITIVE_INFINITY);
        double margin = (summary.quantile(0.995) - summary.quantile(0.005)) / 4;
        double from = Math.max(lower, summary.quantile(0.005) - margin);
        double step = (Math.min(upper, summary.quantile(0.995) + margin) - from) / GRID;
        double[] counts = new double[GRID + 1];
        for (double value : sorted) {
            long bin = Math.round((value - from) / step);
            if (bin >= 0 && bin <= GRID) {
                counts[(int) bin]++;
            }
        }
        // Silverman's rule, but no narrower than the grid.
        double width = Math.max(
                step,
                0.9
                        * Math.min(summary.sd(), (summary.quantile(0.75) - summary.quantile(0.25)) / 1.34)
                        * Math.pow(sorted.length, -0.2));
        double[] x =
                IntStream.rangeClosed(0, GRID).mapToDouble(i -> from + i * step).toArray();
        DoubleUnaryOperator kernel =
                distance -> Math.abs(distance) > 5 * width ? 0 : Math.exp(-distance * distance / (2 * width * width));
        double[] height = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            for (int bin = 0; bin < x.length; bin++) {
                height[i] += counts[bin]
                        * (kernel.applyAsDouble(x[i] - x[bin])
                                + kernel.applyAsDouble(x[i] + x[bin] - 2 * lower)
                                + kernel.applyAsDouble(x[i] + x[bin] - 2 * upper))
                        / (sorted.length * width * Math.sqrt(2 * Math.PI));
            }
        }
        List<Series> series =
                new ArrayList<>(List.of(Series.of(Series.Mark.BAND, "Posterior", x, new double[x.length], height)));
        prior.ifPresent(law -> series.add(Series.of(
                Series.Mark.LINE,
                "Prior",
                x,
                Arrays.stream(x)
                        .map(value -> Math.exp(law.logDensity(Math.clamp(value, lower, upper))))
                        .toArray())));
        return new Chart(
                "posterior/" + name,
                "Posterior of " + name,
                Scale.of(name, ""),
                Scale.of("Density", "").fromZero(),
                series);
    }
}
