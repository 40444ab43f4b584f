package org.chalut.model.depletion.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.chalut.api.result.FittedIndex;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.statistics.Fit;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/** The statements and tables of a fitted depletion, by season and by step. */
record DepletionTables(Layout layout, Fit fit) {
    /** The season's catch over both its recruitments. */
    static double exploitation(Layout layout, Fit fit, int s) {
        double recruits = layout.alpha[s] < 0 ? 0 : fit.estimate(layout.name("R", s));
        return layout.seasons.get(s).totalCatch() / (fit.estimate(layout.name("N1", s)) + recruits);
    }

    /** The index that a fit expects in a step. */
    static double fitted(Layout layout, Fit fit, int s, int index, int t) {
        String q = layout.catchability("q", s, index);
        double[] catchability = fit.draws(q);
        if (catchability.length == 0) {
            return fit.estimate(q)
                    * (fit.estimate(layout.name("N", s, t)) + fit.estimate(layout.name("N", s, t + 1)))
                    / 2;
        }
        double[] before = fit.draws(layout.name("N", s, t));
        double[] after = fit.draws(layout.name("N", s, t + 1));
        double sum = 0;
        int count = 0;
        for (int draw = 0; draw < before.length; draw += 1 + before.length / 1000, count++) {
            sum += Math.log(catchability[draw] * (before[draw] + after[draw]) / 2);
        }
        return Math.exp(sum / count);
    }

    /** The seasons by their numbers where they have some, as years are; otherwise by their labels. */
    static Axis seasonAxis(Layout layout) {
        List<String> labels = layout.seasons.stream()
                .map(season -> season.label().isEmpty() ? "1" : season.label())
                .toList();
        double[] numbers = labels.stream()
                .mapToDouble(label -> Numbers.parse(label).orElse(Double.NaN))
                .toArray();
        boolean increasing = IntStream.range(0, numbers.length)
                .allMatch(i -> numbers[i] > (i == 0 ? Double.NEGATIVE_INFINITY : numbers[i - 1]));
        return increasing ? Axis.numbers("season", "", numbers) : Axis.labels("season", labels);
    }

    /** Adds them, for catches in a unit that may be empty. */
    void addTo(Result.Builder result, String unit) {
        int last = layout.seasons.size() - 1;
        String n1 = layout.name("N1", last);
        result.statement(
                Section.SUMMARY,
                "The stock started" + layout.seasons.get(last).where() + " at " + Amounts.of(fit.estimate(n1), unit)
                        + (Double.isNaN(fit.quantile(n1, 0.025))
                                ? ""
                                : " (95 % interval " + Amounts.of(fit.quantile(n1, 0.025)) + " to "
                                        + Amounts.of(fit.quantile(n1, 0.975)) + ")")
                        + Amounts.unstated(unit) + ". The fishery took "
                        + Numbers.rounded(100 * exploitation(layout, fit, last), 2) + " % of its recruitment.");
        addSeasons(result);
        addSteps(result);
        result.table(
                Section.SUPPORT,
                "conventions",
                "Conventions of the fit",
                Table.of(
                        List.of(),
                        Column.ofText("model", List.of(layout.settings.variant().toString())),
                        Column.of("cv-ratio", "", layout.settings.cvRatio()),
                        Column.of("floor", "", layout.settings.floor()),
                        Column.ofText("unit", List.of(unit))));
    }

    private Column bySeason(String name, String title, IntToDoubleFunction value) {
        return Column.of(
                        name,
                        "",
                        IntStream.range(0, layout.seasons.size())
                                .mapToDouble(value)
                                .toArray())
                .titled(title);
    }

    private void addSeasons(Result.Builder result) {
        result.table(
                Section.SUMMARY,
                "seasons",
                "Recruitment by season",
                Table.of(
                        List.of(seasonAxis(layout)),
                        bySeason("catch", "Catch", s -> layout.seasons.get(s).totalCatch()),
                        bySeason("N1", "Main recruitment", s -> fit.estimate(layout.name("N1", s))),
                        bySeason("N1-low", "2.5 %", s -> fit.quantile(layout.name("N1", s), 0.025)),
                        bySeason("N1-high", "97.5 %", s -> fit.quantile(layout.name("N1", s), 0.975)),
                        bySeason(
                                "R",
                                "Second recruitment",
                                s -> layout.alpha[s] < 0 ? Double.NaN : fit.estimate(layout.name("R", s))),
                        bySeason("q", "Catchability", s -> fit.estimate(layout.catchability("q", s, 0))),
                        bySeason("CV", "CV", s -> fit.estimate(layout.cv(s))),
                        bySeason("depletion", "Observed depletion", s -> {
                            double[] index = layout.seasons.get(s).observed(0);
                            return index.length < 2 ? Double.NaN : 1 - index[index.length - 1] / index[0];
                        }),
                        bySeason("exploitation", "Exploitation rate", s -> exploitation(layout, fit, s))));
    }

    private interface AtStep {
        double at(int season, int step);
    }

    /** A value for each season and step, missing after a season's last step, or so many more. */
    private Column byStep(String name, String title, int beyond, AtStep value) {
        int width = longest() + 1;
        return Column.of(
                        name,
                        "",
                        IntStream.range(0, layout.seasons.size() * width)
                                .mapToDouble(cell -> cell % width
                                                < layout.seasons
                                                                .get(cell / width)
                                                                .length()
                                                        + beyond
                                        ? value.at(cell / width, cell % width)
                                        : Double.NaN)
                                .toArray())
                .titled(title);
    }

    private int longest() {
        return layout.seasons.stream().mapToInt(Season::length).max().orElseThrow();
    }

    private void addSteps(Result.Builder result) {
        List<Axis> axes = List.of(seasonAxis(layout), Axis.range("step", 1, longest() + 1));
        result.table(
                layout.seasons.size() == 1 ? Section.DETAIL : Section.SUPPORT,
                "abundance",
                "Abundance at the start of each step",
                Table.of(
                        axes,
                        byStep("N", "Abundance", 1, (s, t) -> fit.estimate(layout.name("N", s, t))),
                        byStep("low", "2.5 %", 1, (s, t) -> fit.quantile(layout.name("N", s, t), 0.025)),
                        byStep("high", "97.5 %", 1, (s, t) -> fit.quantile(layout.name("N", s, t), 0.975))));
        List<Column> columns = new ArrayList<>(List.of(
                byStep("catch", "Catch", 0, (s, t) -> layout.seasons.get(s).catches()[t]),
                byStep(
                        "M",
                        "Natural mortality",
                        0,
                        (s, t) -> layout.schedules.get(s).m()[t]),
                byStep(
                        "M-recruits",
                        "Mortality of recruits",
                        0,
                        (s, t) -> layout.schedules.get(s).recruitM()[t]),
                byStep(
                        "lambda",
                        "Share of recruits",
                        0,
                        (s, t) -> layout.schedules.get(s).share()[t])));
        IntStream.range(0, layout.indices).forEach(k -> {
            columns.add(byStep(
                    "index" + (k + 1),
                    "Index " + (k + 1),
                    0,
                    (s, t) -> layout.seasons.get(s).indices()[k][t]));
            columns.add(
                    byStep("fitted" + (k + 1), "Fitted index " + (k + 1), 0, (s, t) -> fitted(layout, fit, s, k, t)));
        });
        result.table(Section.SUPPORT, "steps", "Data and fitted indices by step", Table.of(axes, columns));
        addIndices(result, Table.of(axes, columns));
    }

    /** The time of an index is its step or, with several seasons, the season and the share of it that has passed. */
    private void addIndices(Result.Builder result, Table steps) {
        Axis seasons = seasonAxis(layout);
        int width = longest() + 1;
        int[] cells = IntStream.range(0, steps.size())
                .filter(cell -> !steps.column("catch").isMissing(cell))
                .toArray();
        double[] times = Arrays.stream(cells)
                .mapToDouble(cell -> seasons.size() == 1
                        ? cell + 1
                        : Course.yearOf(seasons, cell / width) + (double) (cell % width) / width)
                .toArray();
        Function<String, double[]> values = column ->
                Arrays.stream(cells).mapToDouble(steps.column(column)::number).toArray();
        FittedIndex.addTo(
                result,
                IntStream.rangeClosed(1, layout.indices)
                        .mapToObj(k -> FittedIndex.of(
                                "Index " + k, times, values.apply("index" + k), values.apply("fitted" + k)))
                        .toList());
    }
}
