package org.chalut.model.historical.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.result.FittedIndex;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.statistics.Fit;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/** The statements, tables and warnings of a fit. */
record HistoricalTables(Community community, Fit fit) {
    static final String GROUPS = "groups";

    /** The top tenth of the range of N0 starts here. */
    private static final double NEAR_BOUND = 0.9;
    /** More draws than this in it, in %, bring a warning. */
    private static final double MOST_NEAR_BOUND = 5;

    void addTo(Result.Builder result, Findings findings) {
        Table groups = groups();
        Table abundance = abundance();
        Table index = index();
        result.statement(Section.SUMMARY, statement(groups))
                .table(
                        Section.SUMMARY,
                        GROUPS,
                        "The groups at the start of " + community.years().first() + ", with 95 % intervals",
                        groups)
                .table(Section.DIAGNOSTICS, "group-parameters", "Parameters by group", parameters())
                .table(
                        Section.DETAIL,
                        HistoricalRoles.ABUNDANCE,
                        "Numbers at the start of each year, with 95 % intervals",
                        abundance)
                .table(Section.DETAIL, "index", "Observed and fitted CPUE", index);
        FittedIndex.addTo(
                result,
                community.groups().stream()
                        .map(group -> FittedIndex.of(
                                        group.name(),
                                        HistoricalCharts.keys(community.years()),
                                        group.index(),
                                        HistoricalCharts.of(index, group.name(), "fitted"))
                                .additive()
                                .observedIn(HistoricalRoles.SERIES, GroupSeries.CPUE))
                        .toList());
        HistoricalCharts.addTo(result, abundance, index);
        for (int s = 0; s < size(); s++) {
            Group group = community.groups().get(s);
            if (nearBound(s) > MOST_NEAR_BOUND) {
                findings.warning(
                        Place.input(HistoricalRoles.PRIORS.id()),
                        "The upper bound on N0 of " + group.name()
                                + " shapes the answer for every group with the same catchability: "
                                + (fit.draws(Community.name("N0", s)).length == 0
                                        ? "the estimate lies"
                                        : Numbers.rounded(nearBound(s), 2) + " % of its draws lie")
                                + " in the top tenth of its range.",
                        "Run it again with bound-factor="
                                + Numbers.exact(2 * community.settings().boundFactor())
                                + " and n0-prior=log-uniform, and compare.");
            }
        }
    }

    private int size() {
        return community.groups().size();
    }

    /** The share of the draws of N0 in the top tenth of its range, in %. */
    private double nearBound(int s) {
        double edge = NEAR_BOUND * community.groups().get(s).bound();
        return Arrays.stream(draws(Community.name("N0", s)))
                .map(draw -> draw > edge ? 100 : 0)
                .average()
                .orElseThrow();
    }

    private String statement(Table groups) {
        double[] left = groups.column("depletion").toArray();
        int worst = IntStream.range(0, size())
                .boxed()
                .min(Comparator.comparingDouble(s -> left[s]))
                .orElseThrow();
        return "At the start of " + community.years().first() + " there were "
                + Numbers.rounded(fit.estimate("total"), 3)
                + " fish (95 % interval " + Numbers.rounded(fit.quantile("total", Quantiles.LOW), 3) + " to "
                + Numbers.rounded(fit.quantile("total", Quantiles.HIGH), 3) + "). By the end of "
                + community.years().last() + ", "
                + community.groups().get(worst).name() + (size() > 1 ? ", the most depleted group," : "") + " stood at "
                + Numbers.rounded(100 * left[worst], 2) + " % of its first numbers.";
    }

    private List<Column> withInterval(String name, String title, String unit, int cells, IntFunction<String> quantity) {
        return List.of(
                HistoricalRoles.column(name, title, unit, cells, i -> fit.estimate(quantity.apply(i))),
                HistoricalRoles.column(
                        name + "-low", "2.5 %", unit, cells, i -> fit.quantile(quantity.apply(i), Quantiles.LOW)),
                HistoricalRoles.column(
                        name + "-high", "97.5 %", unit, cells, i -> fit.quantile(quantity.apply(i), Quantiles.HIGH)));
    }

    private double estimate(String quantity, int s) {
        return fit.estimate(Community.name(quantity, s));
    }

    private Table groups() {
        List<Column> columns = new ArrayList<>(withInterval("n0", "N0", "fish", size(), s -> Community.name("N0", s)));
        columns.add(HistoricalRoles.column(
                "biomass",
                "Biomass",
                "t",
                size(),
                s -> estimate("N0", s) * community.groups().get(s).weight() / TotalLandings.KG_PER_TONNE));
        columns.add(
                HistoricalRoles.column("share", "Share", "%", size(), s -> size() == 1 ? 100 : estimate("share", s)));
        columns.addAll(withInterval("depletion", "Left at the end", "", size(), s -> Community.name("depletion", s)));
        return Table.of(List.of(community.axis()), columns);
    }

    private Table parameters() {
        return Table.of(
                List.of(community.axis()),
                HistoricalRoles.column("number", "Number", "", size(), s -> s + 1),
                HistoricalRoles.column(
                        "q",
                        "q",
                        "",
                        size(),
                        s -> fit.estimate(community.classOf(s).name())),
                HistoricalRoles.column("m", "M", "per year", size(), s -> estimate("M", s)),
                HistoricalRoles.column("variance", "Process variance", "", size(), s -> estimate("var_p", s)),
                HistoricalRoles.column(
                        MeanWeights.WEIGHT,
                        "Mean weight",
                        "kg",
                        size(),
                        s -> community.groups().get(s).weight()),
                HistoricalRoles.column(
                        "bound",
                        "Bound on N0",
                        "fish",
                        size(),
                        s -> community.groups().get(s).bound()),
                HistoricalRoles.column("near-bound", "Draws near it", "%", size(), this::nearBound));
    }

    private Table abundance() {
        Axis years = Axis.range(
                Axis.YEAR, community.years().first(), community.years().last() + 1);
        int n = years.size();
        return Table.of(
                List.of(community.axis(), years),
                withInterval("numbers", "Numbers", "fish", size() * n, i -> Community.name("N", i / n, i % n)));
    }

    private Table index() {
        int n = community.years().size();
        return Table.of(
                List.of(community.axis(), community.years()),
                HistoricalRoles.column(
                        "observed",
                        "Observed",
                        "",
                        size() * n,
                        i -> community.groups().get(i / n).index()[i % n]),
                HistoricalRoles.column("fitted", "Fitted", "", size() * n, i -> fitted(i / n, i % n)));
    }

    private double fitted(int s, int t) {
        double[] q = draws(community.classOf(s).name());
        double[] before = draws(Community.name("N", s, t));
        double[] after = draws(Community.name("N", s, t + 1));
        return Quantiles.median(IntStream.range(0, q.length).mapToDouble(i -> q[i] * (before[i] + after[i]) / 2));
    }

    /** An estimate counts as one draw. */
    private double[] draws(String quantity) {
        double[] draws = fit.draws(quantity);
        return draws.length == 0 ? new double[] {fit.estimate(quantity)} : draws;
    }
}
