package org.chalut.study.management.internal.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;
import org.chalut.study.management.internal.loop.Track;

/** The course of the runs over the years: percentiles, fans and single runs. The charts show the first scenario. */
record Trajectories(Trials trials, Result.Builder result) {
    private static final int SINGLE_RUNS = 3;
    private static final int RUNS_DRAWN = 2;
    private static final List<Track.Quantity> DRAWN =
            List.of(Track.Quantity.YIELD, Track.Quantity.BIOMASS, Track.Quantity.FBAR);

    void add() {
        Axis years = Axis.range(
                Axis.YEAR,
                trials.firstYear() - 1,
                trials.firstYear() + trials.settings().years() - 1);
        List<Column> percentiles = new ArrayList<>();
        for (Track.Quantity quantity : DRAWN) {
            for (int percent : new int[] {5, 25, 50, 75, 95}) {
                percentiles.add(quantity.column(
                        "-q" + percent,
                        trials.unit(quantity.unit()),
                        joined(trial -> Arrays.stream(trial.percentile(quantity, percent)))));
            }
        }
        result.table(
                Section.SUPPORT,
                "trajectories",
                "Percentiles over the runs",
                Table.of(List.of(trials.scenarioAxis(), trials.strategyAxis(), years), percentiles));
        int runs = Math.min(SINGLE_RUNS, trials.settings().runs());
        result.table(
                Section.SUPPORT,
                "runs",
                "The first runs",
                Table.of(
                        List.of(trials.scenarioAxis(), trials.strategyAxis(), Axis.range("run", 1, runs), years),
                        Stream.of(Track.Quantity.values())
                                .map(quantity -> quantity.column(
                                        "",
                                        trials.unit(quantity.unit()),
                                        joined(trial -> IntStream.range(0, runs)
                                                .mapToObj(run -> trial.single(quantity, run))
                                                .flatMapToDouble(Arrays::stream))))
                                .toList()));
        addCharts(
                IntStream.rangeClosed(years.first(), years.last())
                        .asDoubleStream()
                        .toArray(),
                runs);
    }

    private double[] joined(Function<Trial, DoubleStream> ofTrial) {
        return trials.trials().stream().flatMapToDouble(ofTrial).toArray();
    }

    private void addCharts(double[] years, int runs) {
        int last = trials.contenders().size() - 1;
        List<String> show = trials.settings().show();
        int[] shown = (show.isEmpty()
                        ? IntStream.of(0, last / 2, last)
                        : show.stream().mapToInt(trials.strategyAxis()::positionOf))
                .distinct()
                .toArray();
        String where = trials.scenarios().size() > 1
                ? " (" + trials.scenarios().getFirst().name() + ")"
                : "";
        for (Track.Quantity quantity : DRAWN) {
            String id = quantity.name().toLowerCase(Locale.ROOT);
            Scale scale = Scale.of(
                            quantity == Track.Quantity.BIOMASS ? trials.biomassTitle() : quantity.title(),
                            trials.unit(quantity.unit()))
                    .fromZero();
            result.chart(
                    Section.SUMMARY,
                    new Chart(
                            "median/" + id,
                            scale.title() + ": medians" + where,
                            Scale.of("Year", ""),
                            scale,
                            IntStream.of(shown)
                                    .mapToObj(one -> Series.of(
                                            Series.Mark.LINE,
                                            trials.contenders().get(one).name(),
                                            years,
                                            trials.at(0, one).percentile(quantity, 50)))
                                    .toList()));
            for (int i = 0; i < shown.length && runs > 1; i++) {
                String name = trials.contenders().get(shown[i]).name();
                result.chart(
                        Section.DIAGNOSTICS,
                        new Chart(
                                "fan-" + id + "/" + name,
                                scale.title() + ": " + name + where,
                                Scale.of("Year", ""),
                                scale,
                                fan(trials.at(0, shown[i]), quantity, years, runs)));
            }
        }
    }

    private static List<Series> fan(Trial trial, Track.Quantity quantity, double[] years, int runs) {
        String label = "Median, with 50 % and 90 % of runs";
        List<Series> series = new ArrayList<>(List.of(
                Series.of(
                        Series.Mark.BAND, label, years, trial.percentile(quantity, 5), trial.percentile(quantity, 95)),
                Series.of(
                        Series.Mark.BAND, label, years, trial.percentile(quantity, 25), trial.percentile(quantity, 75)),
                Series.of(Series.Mark.LINE, label, years, trial.percentile(quantity, 50))));
        IntStream.range(0, Math.min(runs, RUNS_DRAWN))
                .forEach(run -> series.add(
                        Series.of(Series.Mark.LINE, "Run " + (run + 1), years, trial.single(quantity, run))));
        return series;
    }
}
