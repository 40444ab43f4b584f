package org.chalut.model.inout.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.chalut.api.setting.Span;

/**
 * β*, at which the CPUE of the In/Out model has a slope of 1 against that of a production model.
 *
 * @param grid the multipliers, across those observed, at which the two are compared
 * @param slopes for each split
 * @param beta NaN if the observed CPUE does not fall with effort
 * @param closest the β of the least squared distance between the two curves
 */
record BetaEstimate(
        double[] years,
        double[] multipliers,
        double[] observed,
        ProductionCurve curve,
        double r2,
        double[] grid,
        double[] slopes,
        double beta,
        boolean clipped,
        double closest) {
    static final int FEWEST_YEARS = 4;

    private static final int POINTS = 15;

    /**
     * The estimate; empty if too few years have an effort, or the reference years have none.
     *
     * @param splits in the order of their β, from 0 to 1. Between two of them, curves are interpolated
     */
    static Optional<BetaEstimate> of(
            List<Split> splits,
            EffortSeries series,
            InOutSettings.Estimate settings,
            Span assessed,
            int referenceYears) {
        int k = settings.averaging();
        double reference = IntStream.range(0, referenceYears)
                        .mapToDouble(back -> series.averaged(assessed.last() - back, k))
                        .sum()
                / referenceYears;
        Span fitted = settings.years().orElse(assessed);
        int[] years = IntStream.rangeClosed(fitted.first(), fitted.last())
                .filter(year -> series.averaged(year, k) / reference > 0)
                .toArray();
        double[] multipliers = IntStream.of(years)
                .mapToDouble(year -> series.averaged(year, k) / reference)
                .toArray();
        double low = Arrays.stream(multipliers).min().orElse(0);
        double high = Arrays.stream(multipliers).max().orElse(0);
        if (years.length < FEWEST_YEARS || high - low < 1e-6) {
            return Optional.empty();
        }
        int divisor = settings.reading() == InOutSettings.Reading.AVERAGED ? k : 1;
        double[] observed = IntStream.of(years)
                .mapToDouble(year -> series.tonnes().get(year) * reference / series.averaged(year, divisor))
                .toArray();
        ProductionCurve curve = ProductionCurve.fit(settings.form(), multipliers, observed);
        double mean = Arrays.stream(observed).average().orElseThrow();
        double r2 = 1
                - curve.squares()
                        / Arrays.stream(observed)
                                .map(value -> (value - mean) * (value - mean))
                                .sum();
        double[] grid = IntStream.range(0, POINTS)
                .mapToDouble(i -> low + (high - low) * i / (POINTS - 1))
                .toArray();
        double[] target = Arrays.stream(grid).map(curve::cpue).toArray();
        List<double[]> curves = splits.stream()
                .map(split -> Arrays.stream(grid).map(split::cpue).toArray())
                .toList();
        double[] betas = splits.stream().mapToDouble(Split::beta).toArray();
        double[] slopes = curves.stream().mapToDouble(own -> slope(target, own)).toArray();
        OptionalDouble crossing = IntStream.range(1, slopes.length)
                .filter(i -> (slopes[i - 1] - 1) * (slopes[i] - 1) <= 0)
                .mapToDouble(i ->
                        betas[i - 1] + (betas[i] - betas[i - 1]) * (1 - slopes[i - 1]) / (slopes[i] - slopes[i - 1]))
                .findFirst();
        boolean falls = curve.rate() < 0;
        double end = Math.abs(slopes[0] - 1) < Math.abs(slopes[slopes.length - 1] - 1) ? 0 : 1;
        return Optional.of(new BetaEstimate(
                IntStream.of(years).asDoubleStream().toArray(),
                multipliers,
                observed,
                curve,
                r2,
                grid,
                slopes,
                falls ? crossing.orElse(end) : Double.NaN,
                falls && crossing.isEmpty(),
                falls ? closest(betas, curves, target) : Double.NaN));
    }

    private static double slope(double[] x, double[] y) {
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, x.length).forEach(i -> line.addData(x[i], y[i]));
        return line.getSlope();
    }

    /** Between two splits the distance is a parabola in β, whose lowest point has a closed form. */
    private static double closest(double[] betas, List<double[]> curves, double[] target) {
        double best = Double.NaN;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < betas.length; i++) {
            double[] from = curves.get(i - 1);
            double[] to = curves.get(i);
            double share = Math.clamp(
                    sum(j -> (target[j] - from[j]) * (to[j] - from[j]))
                            / sum(j -> (to[j] - from[j]) * (to[j] - from[j])),
                    0,
                    1);
            double distance = sum(j -> Math.pow(from[j] + share * (to[j] - from[j]) - target[j], 2));
            if (distance < least) {
                least = distance;
                best = betas[i - 1] + share * (betas[i] - betas[i - 1]);
            }
        }
        return best;
    }

    private static double sum(IntToDoubleFunction ofPoint) {
        return IntStream.range(0, POINTS).mapToDouble(ofPoint).sum();
    }
}
