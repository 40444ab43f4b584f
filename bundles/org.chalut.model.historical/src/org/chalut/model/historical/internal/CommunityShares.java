package org.chalut.model.historical.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.RunContext;
import org.chalut.api.model.Unused;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Setting;
import org.chalut.api.statistics.FitResult;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;
import org.chalut.numerics.support.Quantile;

/** Sets the shares of the groups in a past community beside those in a modern survey. */
public final class CommunityShares implements DirectModel<CommunityShares.Settings> {
    /** The settings of {@link CommunityShares}. */
    public record Settings(
            @Setting(
                    name = "survey-column",
                    byDefault = "survey_share",
                    meaning = "Column with the survey's shares, or its amounts in any unit")
            String surveyColumn,

            @Setting(
                    name = "basis",
                    byDefault = "numbers",
                    meaning = "What the survey measures, and so what is taken from the fit")
            Basis basis,

            @Setting(
                    name = "past-column",
                    meaning = "Column of the same table with the past shares. Unset: those of the fit")
            Optional<String> pastColumn) {}

    /** What shares are of. */
    public enum Basis {
        NUMBERS,
        WEIGHT
    }

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                Input.dataset(HistoricalRoles.SURVEY).meaning("A row for each group"),
                HistoricalRoles.earlier(HistoricalRoles.ABUNDANCE, "The fit that gives the past community"));
    }

    @Override
    public Result run(Inputs inputs, Settings settings, RunContext context) {
        Findings findings = new Findings();
        GroupRecords records = GroupRecords.of(inputs, HistoricalRoles.SURVEY, findings);
        Map<String, double[]> survey = stated(records, settings.surveyColumn());
        Map<String, double[]> past =
                settings.pastColumn().map(column -> stated(records, column)).orElseGet(() -> fitted(inputs, settings));
        Unused.columns(inputs.dataset(HistoricalRoles.SURVEY).orElseThrow(), records::wasRead, findings);
        List<String> groups = past.keySet().stream().filter(survey::containsKey).toList();
        Place place = Place.input(HistoricalRoles.SURVEY.id());
        Stream.concat(past.keySet().stream(), survey.keySet().stream())
                .filter(group -> !groups.contains(group))
                .forEach(group -> findings.warning(
                        place,
                        group + " has a value on one side only, and is left out of both sets of shares.",
                        "Spell it alike on both sides, and give 0 if the survey caught none."));
        if (groups.size() < 2
                || Stream.of(past, survey)
                        .anyMatch(side -> groups.stream().allMatch(group -> side.get(group)[0] == 0))) {
            findings.error(
                    place,
                    "Fewer than two groups are on both sides, or one side has only zeros.",
                    "Check the names and values of the groups.");
        }
        findings.refuseIfErrors();
        double[] now = shares(survey, groups)[0];
        double[][] then = shares(past, groups);
        double[] distances = Stream.of(then)
                .mapToDouble(draw -> IntStream.range(0, now.length)
                                .mapToDouble(s -> Math.abs(draw[s] - now[s]))
                                .sum()
                        / 200)
                .toArray();
        List<Column> columns = new ArrayList<>(summary(
                "past",
                "Past",
                "%",
                now.length,
                s -> Stream.of(then).mapToDouble(draw -> draw[s]).toArray()));
        columns.add(Column.of("survey", "%", now).titled("Survey"));
        Table shares = Table.of(List.of(Axis.labels(GroupRecords.GROUP, groups)), columns);
        List<Column> distance = summary("distance", "Distance", "", 1, i -> distances);
        return Result.builder()
                .statement(
                        Section.SUMMARY,
                        "The Bray-Curtis distance between the past community and the survey is "
                                + Numbers.rounded(distance.getFirst().number(0), 3)
                                + (then.length > 1
                                        ? " (95 % interval "
                                                + Numbers.rounded(
                                                        distance.get(1).number(0), 3) + " to "
                                                + Numbers.rounded(
                                                        distance.get(2).number(0), 3) + ")"
                                        : "")
                                + ", where 0 means the same shares and 1 no group in common.")
                .table(Section.SUMMARY, "shares", "Shares of the groups", shares)
                .table(Section.DETAIL, "distance", "Bray-Curtis distance", Table.of(List.of(), distance))
                .chart(Section.SUMMARY, chart(groups, shares))
                .findings(findings.list())
                .build();
    }

    private static Chart chart(List<String> groups, Table shares) {
        return new Chart(
                "community",
                "The past community and the survey",
                Scale.of("", "").withCategories(List.of("Past", "Survey")),
                Scale.of("Share", "%").fromZero(),
                IntStream.range(0, groups.size())
                        .mapToObj(s -> Series.of(Series.Mark.BARS, groups.get(s), new double[] {0, 1}, new double[] {
                            shares.column("past").number(s),
                            shares.column("survey").number(s)
                        }))
                        .toList());
    }

    /** The median of some draws, and their 95 % interval if there are several. */
    private static List<Column> summary(String name, String title, String unit, int size, IntFunction<double[]> draws) {
        double known = draws.apply(0).length > 1 ? 1 : Double.NaN;
        return List.of(
                HistoricalRoles.column(name, title, unit, size, i -> Quantiles.median(Arrays.stream(draws.apply(i)))),
                HistoricalRoles.column(
                        name + "-low",
                        "2.5 %",
                        unit,
                        size,
                        i -> known * Quantile.of(Arrays.stream(draws.apply(i)), Quantiles.LOW)),
                HistoricalRoles.column(
                        name + "-high",
                        "97.5 %",
                        unit,
                        size,
                        i -> known * Quantile.of(Arrays.stream(draws.apply(i)), Quantiles.HIGH)));
    }

    /** In %, by draw and group. */
    private static double[][] shares(Map<String, double[]> amounts, List<String> groups) {
        return IntStream.range(0, amounts.get(groups.getFirst()).length)
                .mapToObj(draw -> {
                    double total = groups.stream()
                            .mapToDouble(group -> amounts.get(group)[draw])
                            .sum();
                    return groups.stream()
                            .mapToDouble(group -> 100 * amounts.get(group)[draw] / total)
                            .toArray();
                })
                .toArray(double[][]::new);
    }

    private static Map<String, double[]> stated(GroupRecords records, String column) {
        records.require(column);
        Map<String, double[]> amounts = new LinkedHashMap<>();
        for (String group : records.groups()) {
            double amount = records.amount(records.row(group), column);
            if (!Double.isNaN(amount)) {
                amounts.put(group, new double[] {amount});
            }
        }
        return amounts;
    }

    /** The draws of each group's N0 or biomass; its estimate alone if the fit was not sampled. */
    private static Map<String, double[]> fitted(Inputs inputs, Settings settings) {
        Result fit = inputs.result(HistoricalRoles.ABUNDANCE)
                .orElseThrow(() -> new Refusal(
                        Place.input(HistoricalRoles.ABUNDANCE),
                        "There is no past community to compare.",
                        "Read an analysis of historical-abundance, or set past-column."));
        Table groups = fit.table(HistoricalTables.GROUPS);
        Map<String, double[]> amounts = new LinkedHashMap<>();
        for (int s = 0; s < groups.size(); s++) {
            String group = groups.axis(GroupRecords.GROUP).key(s);
            String name = Community.name("N0", s);
            double estimate = groups.column("n0").number(s);
            double each = settings.basis() == Basis.NUMBERS
                    ? 1
                    : groups.column("biomass").number(s) / estimate;
            if (Double.isNaN(each)) {
                throw new Refusal(
                        Place.setting("basis"),
                        group + " has no mean weight in the fit.",
                        "Give its mean_weight_kg, or compare numbers.");
            }
            double[] draws = FitResult.of(fit)
                    .map(found -> found.draws(name))
                    .filter(found -> found.length > 0)
                    .orElse(new double[] {estimate});
            amounts.put(group, Arrays.stream(draws).map(draw -> draw * each).toArray());
        }
        return amounts;
    }
}
