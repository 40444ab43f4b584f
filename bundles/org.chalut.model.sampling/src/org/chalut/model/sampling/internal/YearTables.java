package org.chalut.model.sampling.internal;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;

/** Lays out figures by sampled year. Samples that state no year have no such axis. */
record YearTables(List<Integer> years, Ages ages) {
    boolean dated() {
        return years.getFirst() != 0;
    }

    /** The axis of the years, if there is one, and then others. */
    List<Axis> axes(Axis... others) {
        Stream<Axis> year = dated()
                ? Stream.of(Axis.numbers(
                        Axis.YEAR,
                        "",
                        years.stream().mapToDouble(Integer::doubleValue).toArray()))
                : Stream.empty();
        return Stream.concat(year, Stream.of(others)).toList();
    }

    Column column(String name, String title, String unit, IntFunction<double[]> ofYear) {
        return Column.of(name, unit, Vectors.concat(years.stream().map(ofYear::apply)))
                .titled(title);
    }

    /** Such as " in 1988", for the last year. */
    String inLastYear() {
        return dated() ? " in " + years.getLast() : "";
    }

    /** A chart of lines or bars over the ages. */
    Chart chart(String name, String title, Scale scale, Series.Mark mark, Map<String, double[]> byLabel) {
        return new Chart(
                name,
                title + inLastYear(),
                Scale.of("Age", ""),
                scale.fromZero(),
                byLabel.entrySet().stream()
                        .map(entry -> Series.of(mark, entry.getKey(), ages.numbers(), entry.getValue()))
                        .toList());
    }

    /** The signed root of the relative covariance, in percent. Its diagonal is the CV. */
    static double[] covariation(double[] numbers, double[] covariance) {
        int size = numbers.length;
        return IntStream.range(0, covariance.length)
                .mapToDouble(cell -> {
                    double product = numbers[cell / size] * numbers[cell % size];
                    return product > 0
                            ? Math.copySign(100 * Math.sqrt(Math.abs(covariance[cell]) / product), covariance[cell])
                            : Double.NaN;
                })
                .toArray();
    }
}
