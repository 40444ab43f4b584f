package org.chalut.study.uncertainty.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.model.Replicate;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Numbers;

/** The distribution of the focus, and a fan for each output that is a curve. */
record PropagationCharts(
        Outputs outputs,
        double percent,
        SortedMap<Propagation.Way, List<Spread>> spreads,
        SortedMap<Propagation.Way, List<Replicate>> replicates) {
    private static final int BINS = 30;

    void addTo(Result.Builder result) {
        addDistribution(result);
        for (Output output : outputs.all()) {
            output.curve().ifPresent(axis -> result.chart(Section.SUMMARY, fan(output, axis)));
        }
    }

    private void addDistribution(Result.Builder result) {
        Spread widest = spreads.get(spreads.lastKey()).get(outputs.focus());
        double reach = widest.high() - widest.low();
        if (!(reach > 0)) {
            return;
        }
        double from = widest.low() > 0 ? Math.max(0, widest.low() - 0.5 * reach) : widest.low() - 0.5 * reach;
        double width = (widest.high() + 0.7 * reach - from) / BINS;
        List<Series> series = new ArrayList<>();
        replicates.forEach((way, runs) -> {
            double[] values = Spread.values(runs, outputs.focus());
            double[] heights = new double[BINS];
            Arrays.stream(values)
                    .map(value -> Math.floor((value - from) / width))
                    .filter(bin -> bin >= 0 && bin < BINS)
                    .forEach(bin -> heights[(int) bin] += 100.0 / values.length);
            double[] x = IntStream.range(0, 2 * BINS)
                    .mapToDouble(i -> from + width * ((i + 1) / 2))
                    .toArray();
            double[] y = IntStream.range(0, 2 * BINS)
                    .mapToDouble(i -> heights[i / 2])
                    .toArray();
            if (way == replicates.lastKey()) {
                series.addFirst(Series.of(Series.Mark.BAND, way.title(), x, new double[x.length], y));
            } else {
                series.add(Series.of(Series.Mark.LINE, way.title(), x, y));
            }
        });
        if (spreads.containsKey(Propagation.Way.DELTA)) {
            Spread normal = spreads.get(Propagation.Way.DELTA).get(outputs.focus());
            double[] x = IntStream.rangeClosed(0, 4 * BINS)
                    .mapToDouble(i -> from + width * i / 4)
                    .toArray();
            double[] y = Arrays.stream(x)
                    .map(value -> 100
                            * width
                            * Math.exp(-Math.pow((value - normal.mean()) / normal.sd(), 2) / 2)
                            / (normal.sd() * Math.sqrt(2 * Math.PI)))
                    .toArray();
            series.add(Series.of(Series.Mark.LINE, Propagation.Way.DELTA.title(), x, y));
        }
        series.add(Series.of(
                Series.Mark.POINTS, "Undisturbed", new double[] {outputs.base()[outputs.focus()]}, new double[] {0}));
        result.chart(
                Section.ADVICE,
                new Chart(
                        "distribution",
                        "Distribution of " + outputs.focusTitle(),
                        Scale.of(outputs.focusTitle(), outputs.focusOutput().unit()),
                        Scale.of("Share in each class", "%").fromZero(),
                        series));
    }

    private Chart fan(Output output, Axis axis) {
        Propagation.Way way = spreads.lastKey();
        List<Series> series = new ArrayList<>();
        double[] x = Grids.keys(axis);
        for (double level : percent > 50 ? List.of(percent, 50.0) : List.of(percent)) {
            List<Spread> band = IntStream.range(outputs.offset(output), outputs.offset(output) + output.size())
                    .mapToObj(i -> level == percent ? spreads.get(way).get(i) : inner(way, i))
                    .toList();
            series.add(Series.of(
                    Series.Mark.BAND,
                    (percent > 50 ? "50 and " : "") + Numbers.exact(percent) + " % intervals",
                    x,
                    band.stream().mapToDouble(Spread::low).toArray(),
                    band.stream().mapToDouble(Spread::high).toArray()));
        }
        series.add(Series.of(
                Series.Mark.LINE, "Undisturbed", x, Grids.only(output.base()).toArray()));
        return Curves.chart(
                "fan-" + outputs.name(output),
                output.title() + ", by " + way.title().toLowerCase(Locale.ROOT).replace("monte carlo", "Monte Carlo"),
                output,
                series);
    }

    private Spread inner(Propagation.Way way, int position) {
        Spread outer = spreads.get(way).get(position);
        return way == Propagation.Way.DELTA
                ? Spread.normal(outer.mean(), outer.sd() * outer.sd(), 0.5, OptionalDouble.empty())
                : Spread.of(replicates.get(way), position, 0.5, OptionalDouble.empty());
    }
}
