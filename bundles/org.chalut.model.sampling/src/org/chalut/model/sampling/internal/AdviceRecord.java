package org.chalut.model.sampling.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Role;
import org.chalut.api.table.Table;

/** Compares the catch forecasts that were really made with the landings that followed (Pelletier 1991, table 5.1). */
public final class AdviceRecord implements DirectModel<AdviceRecord.Settings> {
    static final Role PAST =
            Role.of("past-forecasts", "Past forecasts and landings", "").forTablesWith("year", "landings", "forecast");

    private static final Map<String, String> FORECASTS =
            new TreeMap<>(Map.of("forecast", "A year ahead", "update", "During the year"));

    /** The settings of {@link AdviceRecord}. */
    public record Settings(
            @Setting(name = "years", meaning = "Years to judge. Unset: all")
            Optional<Span> years) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public List<Input> inputs() {
        return List.of(Input.dataset(PAST));
    }

    @Override
    public Result run(Inputs inputs, Settings settings, RunContext context) {
        Findings findings = new Findings();
        Rows rows = new Rows(inputs.dataset(PAST).orElseThrow(), findings, Axis.YEAR, "landings", "forecast");
        SortedMap<Integer, Integer> rowOf = new TreeMap<>();
        for (int row = 0; row < rows.size(); row++) {
            int year = rows.year(row);
            if (settings.years().map(span -> span.contains(year)).orElse(true) && rowOf.put(year, row) != null) {
                findings.error(rows.place(row), "The year " + year + " is there twice.", "Keep one row.");
            }
        }
        Function<String, double[]> read = column -> rowOf.values().stream()
                .mapToDouble(row -> rows.amount(column, row))
                .toArray();
        double[] landings = read.apply("landings");
        double[] years =
                rowOf.keySet().stream().mapToDouble(Integer::doubleValue).toArray();
        double[] known = Arrays.stream(landings).filter(value -> value > 0).toArray();
        if (known.length == 0) {
            findings.error(rows.place(), "None of the chosen years has landings.", "Check the setting years.");
        }
        findings.refuseIfErrors();
        Result.Builder result = Result.builder()
                .statement(
                        Section.SUMMARY,
                        "The landings have a CV of "
                                + Numbers.rounded(
                                        100 * Math.sqrt(StatUtils.populationVariance(known)) / StatUtils.mean(known), 3)
                                + " %. A forecast is worth making if its errors are well below that.");
        List<Column> columns =
                new ArrayList<>(List.of(Column.of("landings", "", landings).titled("Landings")));
        List<Series> series = new ArrayList<>();
        FORECASTS.forEach((column, title) -> {
            double[] forecast = read.apply(column);
            double[] errors = IntStream.range(0, years.length)
                    .mapToDouble(i -> landings[i] > 0 ? 100 * (forecast[i] - landings[i]) / landings[i] : Double.NaN)
                    .toArray();
            double[] made = Arrays.stream(errors).filter(Double::isFinite).toArray();
            if (made.length > 0) {
                columns.add(
                        Column.of("error-" + column, "%", errors).titled("Error " + title.toLowerCase(Locale.ROOT)));
                series.add(Series.of(Series.Mark.LINE, title, years, errors));
                result.statement(
                        Section.SUMMARY,
                        title + ", the " + made.length + " forecasts erred by "
                                + Numbers.rounded(StatUtils.mean(made), 3)
                                + " % on average, and by "
                                + Numbers.rounded(Math.sqrt(StatUtils.sumSq(made) / made.length), 3)
                                + " % in root mean square.");
            }
        });
        rows.nameUnread();
        if (known.length < rows.size()) {
            findings.note(
                    rows.place(),
                    (rows.size() - known.length)
                            + " rows are left out, as they have no landings or lie outside the setting years.",
                    "");
        }
        return result.table(
                        Section.DETAIL,
                        "errors",
                        "Errors of past forecasts",
                        Table.of(List.of(Axis.numbers(Axis.YEAR, "", years)), columns))
                .chart(
                        Section.SUMMARY,
                        new Chart(
                                "errors",
                                "Errors of past forecasts",
                                Scale.of("Year", ""),
                                Scale.of("Error", "%").fromZero(),
                                series))
                .findings(findings.list())
                .build();
    }
}
