package org.chalut.study.management.internal.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Numbers;

/** The charts that compare strategies: one criterion against another, and criteria along each sweep. */
record TradeOffs(Trials trials, Result.Builder result) {
    void add() {
        if (trials.contenders().size() > 1) {
            addPair(
                    "long",
                    "Yield against its variability, long term",
                    Criterion.YIELD_VARIABILITY_LONG,
                    Criterion.YIELD_LONG);
            addPair(
                    "short",
                    "Yield against its variability, short term",
                    Criterion.YIELD_VARIABILITY_SHORT,
                    Criterion.YIELD_SHORT);
            addPair(
                    "effort",
                    "Variability of effort against that of yield, long term",
                    Criterion.YIELD_VARIABILITY_LONG,
                    Criterion.EFFORT_VARIABILITY_LONG);
            addPair("biomass", "Yield against biomass, long term", Criterion.BIOMASS_LONG, Criterion.YIELD_LONG);
        }
        trials.sweeps().forEach((name, members) -> {
            addSweep(
                    name,
                    members,
                    "yield",
                    Scale.of("Yield", trials.unit()),
                    Criterion.YIELD_SHORT,
                    Criterion.YIELD_LONG);
            addSweep(
                    name,
                    members,
                    "yield-variability",
                    Scale.of("Yield variability", trials.unit()),
                    Criterion.YIELD_VARIABILITY_SHORT,
                    Criterion.YIELD_VARIABILITY_LONG);
            addSweep(
                    name,
                    members,
                    "effort-variability",
                    Scale.of("Effort variability", "%"),
                    Criterion.EFFORT_VARIABILITY_SHORT,
                    Criterion.EFFORT_VARIABILITY_LONG);
            addSweep(name, members, "risk", Scale.of("Risk", "%"), Criterion.RISK_COLLAPSE, Criterion.RISK_LIMIT);
        });
    }

    private double[] values(Criterion criterion, List<Integer> members) {
        return members.stream()
                .mapToDouble(member -> trials.expected(criterion, member))
                .toArray();
    }

    /** A sweep is a line through its points. Its two ends have marks of their own, to show which way it runs. */
    private void addPair(String name, String title, Criterion x, Criterion y) {
        List<Series> series = new ArrayList<>();
        trials.families().forEach((family, members) -> {
            if (members.size() > 1) {
                series.add(Series.of(Series.Mark.LINE, family, values(x, members), values(y, members)));
                series.add(Series.of(Series.Mark.POINTS, family, values(x, members), values(y, members)));
            }
            Stream.of(members.getFirst(), members.getLast())
                    .distinct()
                    .forEach(end -> series.add(Series.of(
                            Series.Mark.POINTS,
                            trials.contenders().get(end).name(),
                            values(x, List.of(end)),
                            values(y, List.of(end)))));
        });
        result.chart(Section.SUMMARY, new Chart("trade-off/" + name, title, x.scale(trials), y.scale(trials), series));
    }

    private void addSweep(String family, List<Integer> members, String name, Scale scale, Criterion... criteria) {
        List<String> labels =
                members.stream().map(member -> trials.swept(member).value()).toList();
        boolean numeric = labels.stream().allMatch(label -> Numbers.parse(label).isPresent());
        List<Integer> ordered = numeric
                ? members.stream()
                        .sorted(Comparator.comparingDouble(member ->
                                Double.parseDouble(trials.swept(member).value())))
                        .toList()
                : members;
        double[] x = IntStream.range(0, ordered.size())
                .mapToDouble(i -> numeric
                        ? Double.parseDouble(trials.swept(ordered.get(i)).value())
                        : i)
                .toArray();
        Scale along = Scale.of(trials.swept(members.getFirst()).name(), "");
        result.chart(
                Section.SUMMARY,
                new Chart(
                        "sweep-" + name + "/" + family,
                        scale.title() + ": " + family,
                        numeric ? along : along.withCategories(labels),
                        scale.fromZero(),
                        Stream.of(criteria)
                                .map(criterion -> Series.of(
                                        numeric ? Series.Mark.LINE : Series.Mark.POINTS,
                                        criterion.title(),
                                        x,
                                        values(criterion, ordered)))
                                .toList()));
    }
}
