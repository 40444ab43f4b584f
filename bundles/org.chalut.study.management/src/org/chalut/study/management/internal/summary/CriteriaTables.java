package org.chalut.study.management.internal.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Span;
import org.chalut.api.strategy.Biomass;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;
import org.chalut.study.management.internal.loop.Judging;
import org.chalut.study.management.internal.loop.Track;

/** The tables of criteria: the headline, the decision table, the best of each sweep, and the full ones. */
record CriteriaTables(Trials trials, Result.Builder result) {
    private static final List<Criterion> ALL = List.of(Criterion.values());
    private static final List<Criterion> HEADLINE = List.of(
            Criterion.YIELD_SHORT,
            Criterion.YIELD_LONG,
            Criterion.YIELD_VARIABILITY_LONG,
            Criterion.EFFORT_VARIABILITY_LONG,
            Criterion.BIOMASS_LONG,
            Criterion.RISK_COLLAPSE,
            Criterion.RISK_LIMIT);

    void add() {
        boolean several = trials.scenarios().size() > 1;
        addStatements();
        result.table(
                Section.ADVICE,
                "strategies",
                several ? "The strategies, averaged over the scenarios" : "The strategies",
                table(List.of(trials.strategyAxis()), HEADLINE, (criterion, cell) -> trials.expected(criterion, cell)));
        if (several) {
            result.table(
                    Section.SUMMARY,
                    "decision",
                    "Decision table: the expected value over the scenarios, and the worst",
                    table(
                            List.of(trials.strategyAxis(), Axis.labels("case", List.of("expected", "worst"))),
                            ALL,
                            (criterion, cell) ->
                                    cell % 2 == 0 ? trials.expected(criterion, cell / 2) : worst(criterion, cell / 2)));
        }
        if (!trials.sweeps().isEmpty()) {
            addBest();
        }
        addFull(
                "criteria",
                "Criteria, from the true stock",
                (criterion, cell) -> trials.trials().get(cell).truly(criterion).value());
        addFull(
                "criteria-error",
                "Their Monte Carlo errors",
                (criterion, cell) -> trials.trials().get(cell).truly(criterion).error());
        addFull(
                "criteria-estimated",
                "Criteria, as the manager would see them",
                (criterion, cell) -> trials.trials().get(cell).asEstimated(criterion));
        if (!trials.exact().isEmpty()) {
            addFull(
                    "error-part",
                    "What errors add: the criteria less those with exact data",
                    (criterion, cell) ->
                            trials.trials().get(cell).truly(criterion).value()
                                    - trials.exact().get(cell).truly(criterion).value());
        }
        result.table(
                Section.DETAIL,
                "rules",
                "The strategies in full",
                Table.of(
                        List.of(trials.strategyAxis()),
                        Column.ofText(
                                        "rules",
                                        trials.contenders().stream()
                                                .map(one -> one.rules().toString())
                                                .toList())
                                .titled("Rules"),
                        Column.ofText(
                                        "plug-ins",
                                        trials.contenders().stream()
                                                .map(one -> one.rules().origins())
                                                .toList())
                                .titled("Plug-ins")));
    }

    private void addFull(String name, String title, ToDoubleBiFunction<Criterion, Integer> value) {
        result.table(Section.DETAIL, name, title, table(trials.grid(), ALL, value));
    }

    private Table table(List<Axis> axes, List<Criterion> criteria, ToDoubleBiFunction<Criterion, Integer> value) {
        int cells = axes.stream().mapToInt(Axis::size).reduce(1, Math::multiplyExact);
        return Table.of(
                axes,
                criteria.stream()
                        .map(criterion -> criterion.column(
                                trials,
                                IntStream.range(0, cells)
                                        .mapToDouble(cell -> value.applyAsDouble(criterion, cell))
                                        .toArray()))
                        .toList());
    }

    private double worst(Criterion criterion, int contender) {
        return criterion.merit(trials.likely()
                .mapToDouble(scenario -> criterion.merit(
                        trials.at(scenario, contender).truly(criterion).value()))
                .min()
                .orElseThrow());
    }

    private void addStatements() {
        Judging judging = trials.settings().judging();
        Function<Boolean, Span> calendar = early -> {
            Span term = judging.term(early, trials.settings().years());
            return new Span(trials.firstYear() + term.first() - 1, trials.firstYear() + term.last() - 1);
        };
        List<String> limits = IntStream.range(0, trials.scenarios().size())
                .mapToObj(scenario -> Numbers.rounded(
                        judging.limit()
                                .orElse(trials.at(scenario, 0)
                                        .tracks()
                                        .getFirst()
                                        .get(Track.Quantity.BIOMASS, 0)),
                        3))
                .toList();
        result.statement(
                Section.ADVICE,
                "The short term is " + calendar.apply(true) + ", and the long term " + calendar.apply(false)
                        + ". The biomass is the " + (trials.measure() == Biomass.SPAWNING ? "spawning" : "total")
                        + " one, and its limit is "
                        + (Set.copyOf(limits).size() == 1
                                ? (limits.getFirst() + " " + trials.unit()).strip()
                                : (String.join(", ", limits) + " " + trials.unit()).strip() + " in the scenarios")
                        + (judging.limit().isPresent() ? "." : ", as in " + (trials.firstYear() - 1) + "."));
    }

    private void addBest() {
        List<String> best = new ArrayList<>();
        List<String> near = new ArrayList<>();
        for (int scenario = 0; scenario < trials.scenarios().size(); scenario++) {
            for (List<Integer> members : trials.sweeps().values()) {
                for (Criterion criterion : ALL) {
                    addBest(scenario, members, criterion, best, near);
                }
            }
        }
        result.table(
                Section.SUMMARY,
                "best",
                "The best value of the swept setting, for each criterion",
                Table.of(
                        List.of(
                                trials.scenarioAxis(),
                                Axis.labels("sweep", List.copyOf(trials.sweeps().keySet())),
                                Axis.labels(
                                        "criterion",
                                        ALL.stream().map(Criterion::id).toList())),
                        Column.ofText("best", best).titled("Best"),
                        Column.ofText("near", near).titled("Within two Monte Carlo errors of it")));
    }

    private void addBest(
            int scenario, List<Integer> members, Criterion criterion, List<String> best, List<String> near) {
        ToDoubleFunction<Integer> merit = member ->
                criterion.merit(trials.at(scenario, member).truly(criterion).value());
        double top = members.stream()
                .mapToDouble(merit)
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
        List<Integer> winners = members.stream()
                .filter(member -> merit.applyAsDouble(member) == top)
                .toList();
        Function<Stream<Integer>, String> values =
                some -> some.map(member -> trials.swept(member).value()).collect(Collectors.joining(", "));
        best.add(values.apply(winners.stream()));
        near.add(values.apply(members.stream()
                .filter(member -> !winners.isEmpty()
                        && !winners.contains(member)
                        && trials.at(scenario, member).isNear(trials.at(scenario, winners.getFirst()), criterion))));
    }
}
