package org.chalut.model.historical.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.RunContext;
import org.chalut.api.model.Unused;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Setting;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;

/** Splits total landings among groups, in proportion to their catch rates in weight. */
public final class SplitLandings implements DirectModel<SplitLandings.Settings> {
    /** The settings of {@link SplitLandings}. */
    public record Settings(
            @Setting(
                    name = "fleet-share",
                    byDefault = "1",
                    above = 0,
                    max = 1,
                    meaning = "Share of the landings that came from the fleet of the CPUE")
            double fleetShare,

            @Setting(
                    name = "price",
                    above = 0,
                    unit = "per kg",
                    meaning =
                            "Turns value into weight. Unset: total value over total weight in the years that have both")
            OptionalDouble price,

            @Setting(
                    name = "interpolate",
                    byDefault = "false",
                    meaning = "Fill a missing CPUE linearly from the years around it")
            boolean interpolate) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                Input.dataset(HistoricalRoles.SERIES)
                        .meaning("CPUE in numbers of every group in the landings, modelled or not"),
                Input.dataset(Roles.LANDINGS).optional().meaning("Landed weight of all groups together"),
                Input.dataset(HistoricalRoles.VALUE).optional().meaning("Landed value, for years with no weight"),
                HistoricalRoles.earlier(HistoricalRoles.WEIGHTS, "Mean weight of each group"),
                Input.dataset(HistoricalRoles.PRIORS)
                        .optional()
                        .meaning("Its mean_weight_kg serves if no analysis gives the weights"));
    }

    @Override
    public Set<String> produces() {
        return Set.of(HistoricalRoles.kind(HistoricalRoles.CATCHES));
    }

    @Override
    public Result run(Inputs inputs, Settings settings, RunContext context) {
        Findings findings = new Findings();
        GroupSeries series = new GroupSeries(inputs, findings);
        List<String> groups = series.records.groups();
        TotalLandings landings =
                TotalLandings.read(inputs, series.yearsWith(GroupSeries.CPUE, groups), settings.price(), findings);
        Axis years = landings.years();
        double[] weights = weights(inputs, groups, findings);
        double[][] rates = groups.stream()
                .map(group -> rates(series, group, years, settings, findings))
                .toArray(double[][]::new);
        findings.refuseIfErrors();
        series.nameUnread();
        int n = years.size();
        double[] totalRate = new double[n];
        double[] effort = new double[n];
        for (int t = 0; t < n; t++) {
            for (int s = 0; s < weights.length; s++) {
                totalRate[t] += rates[s][t] * weights[s];
            }
            effort[t] = landings.kg()[t] == 0 ? 0 : settings.fleetShare() * landings.kg()[t] / totalRate[t];
            if (Double.isInfinite(effort[t])) {
                findings.error(
                        Place.input(HistoricalRoles.SERIES.id()),
                        "Every CPUE of " + years.key(t) + " is 0, yet fish were landed.",
                        "Correct them, or leave them empty and set interpolate.");
            }
        }
        findings.refuseIfErrors();
        Axis byGroup = Axis.labels(GroupRecords.GROUP, groups);
        int cells = groups.size() * n;
        Table catches = Table.of(
                List.of(byGroup, years),
                HistoricalRoles.column(
                        GroupSeries.CATCH, "Catch", "fish", cells, i -> effort[i % n] * rates[i / n][i % n]),
                HistoricalRoles.column(
                        "landed",
                        "Landed weight",
                        "t",
                        cells,
                        i -> effort[i % n] * rates[i / n][i % n] * weights[i / n] / TotalLandings.KG_PER_TONNE),
                HistoricalRoles.column(
                        "share",
                        "Share in weight",
                        "%",
                        cells,
                        i -> 100 * rates[i / n][i % n] * weights[i / n] / totalRate[i % n]));
        return Result.builder()
                .statement(Section.SUMMARY, statement(landings, catches, settings))
                .table(
                        Section.DETAIL,
                        "landings",
                        "Total landings",
                        landings.table().with(Column.of("effort", "", effort).titled("Implied effort")))
                .table(Section.DETAIL, HistoricalRoles.CATCHES, "Catch by group", catches)
                .table(
                        Section.SUPPORT,
                        HistoricalRoles.WEIGHTS,
                        "Mean weights",
                        Table.of(List.of(byGroup), Column.of(MeanWeights.WEIGHT, "kg", weights)))
                .chart(Section.SUMMARY, chart(catches))
                .findings(findings.list())
                .build();
    }

    private static String statement(TotalLandings landings, Table catches, Settings settings) {
        return "From " + landings.years().first() + " to " + landings.years().last() + " the fleet landed "
                + Numbers.rounded(
                        Arrays.stream(catches.column("landed").toArray()).sum(), 3) + " t, or "
                + Numbers.rounded(100 * settings.fleetShare(), 3) + " % of all landings."
                + (Double.isNaN(landings.price())
                        ? ""
                        : " Value was turned into weight at " + Numbers.rounded(landings.price(), 3) + " a kg.");
    }

    private static Chart chart(Table catches) {
        Axis groups = catches.axis(GroupRecords.GROUP);
        return new Chart(
                "landed-by-group",
                "Landed weight by group",
                Scale.of("Year", ""),
                Scale.of("Landed weight", "t").fromZero(),
                IntStream.range(0, groups.size())
                        .mapToObj(groups::key)
                        .map(group -> Series.of(
                                Series.Mark.BARS,
                                group,
                                HistoricalCharts.keys(catches.axis(Axis.YEAR)),
                                HistoricalCharts.of(catches, group, "landed")))
                        .toList());
    }

    private static double[] weights(Inputs inputs, List<String> groups, Findings findings) {
        Optional<Result> earlier = inputs.result(HistoricalRoles.WEIGHTS);
        if (earlier.isPresent()) {
            Unused.datasets(
                    inputs.datasets(HistoricalRoles.PRIORS.id()), "an analysis gives the mean weights", findings);
        }
        Optional<GroupRecords> stated = inputs.dataset(HistoricalRoles.PRIORS)
                .filter(dataset -> earlier.isEmpty())
                .map(dataset -> new GroupRecords(dataset, findings));
        double[] weights = new double[groups.size()];
        for (int s = 0; s < weights.length; s++) {
            String group = groups.get(s);
            weights[s] = earlier.map(result ->
                            HistoricalRoles.of(result.table(HistoricalRoles.WEIGHTS), group, MeanWeights.WEIGHT))
                    .or(() -> stated.filter(records -> !records.rows(group).isEmpty())
                            .map(records -> records.positive(records.row(group), Community.MEAN_WEIGHT, Double.NaN)))
                    .orElse(Double.NaN);
            if (Double.isNaN(weights[s])) {
                findings.error(
                        Place.input(HistoricalRoles.WEIGHTS),
                        group + " has a CPUE but no mean weight, so its part of the landings is unknown.",
                        "Read an analysis of mean-weights that has this group, or else give mean_weight_kg with the priors.");
            }
        }
        stated.ifPresent(records -> records.nameUnread(Community.PRIOR_HEADERS));
        return weights;
    }

    private static double[] rates(GroupSeries series, String group, Axis years, Settings settings, Findings findings) {
        double[] rates = series.over(years, group, GroupSeries.CPUE);
        int[] known = series.yearsWith(GroupSeries.CPUE, List.of(group));
        Place place = Place.input(HistoricalRoles.SERIES.id());
        for (int t = 0; t < rates.length; t++) {
            int year = years.first() + t;
            int next = -Arrays.binarySearch(known, year) - 1;
            boolean between = next > 0 && next < known.length;
            String gap = group + " has no CPUE in " + year;
            if (between && settings.interpolate()) {
                double before = series.at(group, known[next - 1], GroupSeries.CPUE);
                double after = series.at(group, known[next], GroupSeries.CPUE);
                rates[t] = before + (after - before) * (year - known[next - 1]) / (known[next] - known[next - 1]);
                findings.warning(
                        place,
                        gap + ". It is interpolated as " + Numbers.rounded(rates[t], 4)
                                + ", which bears on every group's catch.",
                        "Give a value if you can.");
            } else if (Double.isNaN(rates[t])) {
                findings.error(
                        place,
                        gap + ", so that year's shares are undefined.",
                        between
                                ? "Give a value, or set interpolate."
                                : "Give a value: there is none on one side to interpolate from.");
            }
        }
        return rates;
    }
}
