package org.chalut.model.depletion.internal;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.table.Axis;

/**
 * Log recruitments, each with the environmental index of so many years before.
 *
 * @param medians the log of each median recruitment
 * @param draws for each posterior draw, the log recruitments
 */
record Pairs(int lag, int[] years, double[] index, double[] medians, double[][] draws) {
    static final int FEWEST = 5;

    /**
     * The seasons that have both.
     *
     * @param recruits for each season, its draws; none if it has no such recruitment
     */
    static Pairs of(int lag, Axis seasons, double[] medians, double[][] recruits, Anomaly anomaly) {
        int[] kept = IntStream.range(0, seasons.size())
                .filter(s -> recruits[s].length > 0 && !Double.isNaN(anomaly.at((int) seasons.number(s) - lag)))
                .toArray();
        int[] years = Arrays.stream(kept).map(s -> (int) seasons.number(s)).toArray();
        double[][] draws = new double[kept.length == 0 ? 0 : recruits[kept[0]].length][];
        Arrays.setAll(
                draws,
                draw -> Arrays.stream(kept)
                        .mapToDouble(s -> Math.log(recruits[s][draw]))
                        .toArray());
        return new Pairs(
                lag,
                years,
                Arrays.stream(years).mapToDouble(year -> anomaly.at(year - lag)).toArray(),
                Arrays.stream(kept).mapToDouble(s -> Math.log(medians[s])).toArray(),
                draws);
    }

    boolean isEnough() {
        return years.length >= FEWEST && Arrays.stream(index).distinct().count() > 2;
    }

    String leader() {
        return lag == 0 ? "neither" : lag > 0 ? "environment" : "recruitment";
    }

    double pearson(double[] logs) {
        return isEnough() ? new PearsonsCorrelation().correlation(index, logs) : Double.NaN;
    }

    double spearman(double[] logs) {
        return isEnough() ? new SpearmansCorrelation().correlation(index, logs) : Double.NaN;
    }

    /** A quantile of some statistic of the log recruitments, over the draws. */
    double quantile(ToDoubleFunction<double[]> statistic, double share) {
        return StoredFit.quantile(Arrays.stream(draws).mapToDouble(statistic).toArray(), share);
    }

    /**
     * The p-value of Pearson's correlation. Autocorrelations a and b at one year cut the number of years by the factor
     * (1 - ab) / (1 + ab) (Bartlett 1935).
     */
    double p() {
        if (!isEnough()) {
            return Double.NaN;
        }
        double product = Math.max(0, autocorrelation(index) * autocorrelation(medians));
        double freedom = years.length * (1 - product) / (1 + product) - 2;
        double r = pearson(medians);
        return freedom > 0 ? LeastSquares.twoSided(r * Math.sqrt(freedom / Math.max(0, 1 - r * r)), freedom) : 1;
    }

    private double autocorrelation(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        return IntStream.range(1, values.length)
                        .filter(i -> years[i] == years[i - 1] + 1)
                        .mapToDouble(i -> (values[i] - mean) * (values[i - 1] - mean))
                        .sum()
                / Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum();
    }

    /** The powers of a value, from 0 to a degree. */
    static double[] powers(double value, int degree) {
        return IntStream.rangeClosed(0, degree)
                .mapToDouble(power -> Math.pow(value, power))
                .toArray();
    }

    /** The polynomial regression of log recruitments on the index. */
    LeastSquares regression(double[] logs, int degree) {
        return LeastSquares.of(
                        logs,
                        Arrays.stream(index)
                                .mapToObj(value -> powers(value, degree))
                                .toArray(double[][]::new))
                .orElseThrow(() -> new Refusal(
                        Place.input(Anomaly.ROLE.id()), "The index hardly varies between years.", "Check its values."));
    }
}
