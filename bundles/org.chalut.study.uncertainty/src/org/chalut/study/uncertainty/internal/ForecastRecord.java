package org.chalut.study.uncertainty.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Subject;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Link;
import org.chalut.api.study.Study;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/** The forecasts that a chain would have made in past years, against today's figures (Pelletier 1991, chapter 5). */
public final class ForecastRecord implements Study<ForecastRecord.Settings> {
    /** The settings of {@link ForecastRecord}. */
    public record Settings(
            @Setting(
                    name = "peels",
                    byDefault = "5",
                    min = 1,
                    max = 100,
                    meaning = "How many past years to forecast from")
            int peels,

            @Setting(
                    name = "forecast",
                    refersTo = Subject.OUTPUT,
                    meaning =
                            "What is forecast, by year, such as projection.catch@Status quo. Unset: each chief figure that runs past the data")
            Optional<String> forecast,

            @Setting(
                    name = "actual",
                    refersTo = Subject.OUTPUT,
                    meaning =
                            "What it is compared with, such as summary.catch. Unset: the column of its name in the assessment")
            Optional<String> actual) {}

    /**
     * A figure that is forecast.
     *
     * @param forecast on the years that the peels may forecast
     */
    private record Pair(Output forecast, Output actual) {}

    private record Setup(List<Pair> pairs, int last, int horizon) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public void check(Chain chain, Settings settings, Findings findings) {
        new Peels(chain, Axis.YEAR, prepare(chain, settings).last()).check();
    }

    private static boolean isByYear(Output output) {
        return output.axes().size() == 1
                && output.axes().getFirst().name().equals(Axis.YEAR)
                && output.axes().getFirst().isNumeric();
    }

    private static Output byYear(String text, List<Link> links, String setting) {
        Output output = Output.parse(text, links, OptionalDouble.empty(), Place.setting(setting));
        if (!isByYear(output)) {
            throw new Refusal(
                    Place.setting(setting),
                    "It goes by " + output.axes() + ", and not by year alone.",
                    "Narrow its other axes with @KEY.");
        }
        return output;
    }

    private static Setup prepare(Chain chain, Settings settings) {
        List<Link> links = chain.links();
        List<Output> declared = Outputs.declared(links).stream()
                .filter(ForecastRecord::isByYear)
                .toList();
        Optional<Output> given = settings.actual().map(text -> byYear(text, links, "actual"));
        Optional<Output> assessed = given.or(
                () -> Retrospective.assessed(declared, Axis.YEAR).stream().findFirst());
        int last = Math.min(
                assessed.map(output -> output.axes().getFirst().last()).orElse(Integer.MAX_VALUE),
                Peels.lastOfData(chain, Peels.axisOf(chain, Optional.of(Axis.YEAR)))
                        .orElseThrow());
        List<Output> forecasts =
                settings.forecast().map(text -> List.of(byYear(text, links, "forecast"))).orElse(declared).stream()
                        .filter(output -> output.axes().getFirst().last() > last)
                        .limit(given.isPresent() ? 1 : Long.MAX_VALUE)
                        .toList();
        List<Pair> pairs = new ArrayList<>();
        for (Output forecast : forecasts) {
            Optional<Output> actual = given.or(() -> assessed.filter(output -> output.origin()
                                    .table()
                                    .findColumn(forecast.column())
                                    .isPresent()
                            && output.isWhole())
                    .map(output -> byYear(
                            links.get(output.link()).name() + ":"
                                    + output.origin().name() + "." + forecast.column(),
                            links,
                            "actual")));
            actual.ifPresent(known -> pairs.add(new Pair(
                    forecast.on(List.of(Axis.range(
                            Axis.YEAR,
                            last - settings.peels() + 1,
                            forecast.axes().getFirst().last()))),
                    known)));
        }
        if (pairs.isEmpty()) {
            throw new Refusal(
                    Place.setting("forecast"),
                    "The chain forecasts nothing by year that can be compared with what happened.",
                    "Choose an analysis that ends in a forecast, or name the two figures with forecast and actual.");
        }
        return new Setup(
                pairs,
                last,
                Math.min(
                        settings.peels(), forecasts.getFirst().axes().getFirst().last() - last));
    }

    @Override
    public Result run(Chain chain, Settings settings, RunContext context) {
        Findings findings = new Findings();
        Setup setup = prepare(chain, settings);
        List<Output> forecasts = setup.pairs().stream().map(Pair::forecast).toList();
        Outputs outputs = new Outputs(forecasts, forecasts.getFirst());
        Reruns reruns = new Reruns(chain, outputs, false, false);
        Cases cases = new Cases(
                reruns,
                "All data",
                new Peels(reruns.chain(), Axis.YEAR, setup.last()).cases(settings.peels()),
                context,
                findings);
        Result.Builder result = Result.builder();
        List<Table> records = setup.pairs().stream()
                .map(pair -> record(pair, outputs.offset(pair.forecast()), cases, setup))
                .toList();
        for (int i = 0; i < records.size(); i++) {
            String name = outputs.name(forecasts.get(i));
            result.table(
                    Section.DETAIL,
                    name,
                    "Past forecasts of " + forecasts.get(i).title(),
                    records.get(i));
            result.chart(Section.SUMMARY, chart(name, setup.pairs().get(i), records.get(i)));
        }
        Table summary = summary(forecasts, records, setup.horizon());
        result.statement(
                Section.SUMMARY,
                summary.column("count").number(0) == 0
                        ? "No past forecast could be made."
                        : "A year ahead, the " + summary.column("count").text(0) + " past forecasts of "
                                + forecasts.getFirst().title() + " erred by "
                                + Numbers.rounded(summary.column("mean").number(0), 2) + " % on average, and by "
                                + Numbers.rounded(summary.column("rms").number(0), 2) + " % in root mean square.");
        result.table(Section.SUMMARY, "errors", "Errors of past forecasts", summary);
        cases.addRuns(result);
        return result.findings(findings.list()).build();
    }

    /** By the last year of data and the years ahead of it. */
    private static Table record(Pair pair, int offset, Cases cases, Setup setup) {
        int horizon = setup.horizon();
        int rows = cases.size() * horizon;
        IntUnaryOperator year = row -> setup.last() - cases.size() + row / horizon + row % horizon + 1;
        IntToDoubleFunction forecast = row -> {
            int cell = pair.forecast().axes().getFirst().positionOf(year.applyAsInt(row));
            return cell < 0 ? Double.NaN : cases.value(cases.size() - 1 - row / horizon, offset + cell);
        };
        IntToDoubleFunction actual = row -> {
            int cell = pair.actual().axes().getFirst().positionOf(year.applyAsInt(row));
            return cell < 0 || year.applyAsInt(row) > setup.last()
                    ? Double.NaN
                    : pair.actual().base(cell);
        };
        String unit = pair.actual().unit();
        return Table.of(
                List.of(
                        Axis.range("data-to", setup.last() - cases.size(), setup.last() - 1),
                        Axis.range("ahead", 1, horizon)),
                Grids.column("forecast", "Forecast", unit, rows, forecast),
                Grids.column("actual", "Actual", unit, rows, actual),
                Grids.column(
                        "error",
                        "Error",
                        "%",
                        rows,
                        row -> 100 * (forecast.applyAsDouble(row) / actual.applyAsDouble(row) - 1)));
    }

    private static Table summary(List<Output> forecasts, List<Table> records, int horizon) {
        int rows = records.size() * horizon;
        IntFunction<DoubleStream> errors = row -> Arrays.stream(records.get(row / horizon)
                        .slice("ahead", Integer.toString(row % horizon + 1))
                        .column("error")
                        .toArray())
                .filter(Double::isFinite);
        return Table.of(
                List.of(
                        Axis.labels(
                                "output", forecasts.stream().map(Output::title).toList()),
                        Axis.range("ahead", 1, horizon)),
                Grids.column(
                        "mean",
                        "Mean error",
                        "%",
                        rows,
                        row -> errors.apply(row).average().orElse(Double.NaN)),
                Grids.column(
                        "rms",
                        "Root mean square",
                        "%",
                        rows,
                        row -> Math.sqrt(errors.apply(row)
                                .map(error -> error * error)
                                .average()
                                .orElse(Double.NaN))),
                Grids.column(
                        "count", "Forecasts", "", rows, row -> errors.apply(row).count()));
    }

    private static Chart chart(String name, Pair pair, Table record) {
        Axis origins = record.axes().getFirst();
        List<Series> series = new ArrayList<>(List.of(Series.of(
                Series.Mark.LINE,
                "Actual",
                Grids.keys(pair.actual().axes().getFirst()),
                Grids.only(pair.actual().base()).toArray())));
        for (double ahead : Grids.keys(record.axes().getLast())) {
            series.add(Series.of(
                    Series.Mark.POINTS,
                    "Forecast " + Numbers.exact(ahead) + (ahead == 1 ? " year" : " years") + " ahead",
                    Arrays.stream(Grids.keys(origins))
                            .map(origin -> origin + ahead)
                            .toArray(),
                    record.slice("ahead", Numbers.exact(ahead))
                            .column("forecast")
                            .toArray()));
        }
        return Curves.chart(
                "record-" + name, "Past forecasts of " + pair.forecast().title(), pair.actual(), series);
    }
}
