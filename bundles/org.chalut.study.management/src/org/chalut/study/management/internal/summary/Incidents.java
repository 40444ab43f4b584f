package org.chalut.study.management.internal.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;
import org.chalut.study.management.internal.loop.Events;
import org.chalut.study.management.internal.loop.LoopSettings;

/** Counts what went wrong in the runs, and which terms set the TAC. */
record Incidents(Trials trials, Result.Builder result, Findings findings) {
    /** A strategy that puts figures in its remarks would give a row for every year. */
    private static final int MOST_TERMS = 12;

    void add() {
        result.table(
                Section.DIAGNOSTICS,
                "incidents",
                "Incidents, in years out of " + yearsOfTrial(),
                Table.of(
                        trials.grid(),
                        counts("assessment-failed", "Assessment failed", Events.Kind.ASSESSMENT_FAILED),
                        counts("not-converged", "Not converged", Events.Kind.NOT_CONVERGED),
                        counts("strategy-failed", "Strategy failed", Events.Kind.STRATEGY_FAILED),
                        Column.of(
                                        "capped",
                                        "",
                                        trials.each(trial -> trial.capped().sum()))
                                .titled("F at its cap"),
                        Column.of(
                                        "runs-capped",
                                        "",
                                        trials.each(trial -> trial.capped()
                                                .filter(years -> years > 0)
                                                .count()))
                                .titled("Runs with F at its cap")));
        String fallback = trials.settings().onFailure() == LoopSettings.Fallback.CLOSE
                ? "the fishery was closed"
                : "the last decision was repeated";
        warn(
                Events.Kind.ASSESSMENT_FAILED,
                "The assessment failed",
                "The last good one was carried forward with the reported catches; before the first, " + fallback + ".");
        warn(Events.Kind.STRATEGY_FAILED, "A strategy failed", "Then " + fallback + ".");
        warn(Events.Kind.NOT_CONVERGED, "The assessment did not converge", "It was used as it stood.");
        warn(
                trial -> trial.capped().sum(),
                "The fleets could not take what they aimed at",
                "F was held at its cap, and those runs count as collapsed.");
        addTerms();
    }

    private long yearsOfTrial() {
        return (long) trials.settings().runs() * trials.settings().years();
    }

    private Column counts(String name, String title, Events.Kind kind) {
        return Column.of(name, "", trials.each(trial -> trial.events().count(kind)))
                .titled(title);
    }

    private void warn(Events.Kind kind, String what, String rule) {
        String first = trials.trials().stream()
                .flatMap(trial -> trial.events().first(kind).stream())
                .map(Events.Event::text)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .map(text -> " The first: " + text)
                .orElse("");
        warn(trial -> trial.events().count(kind), what, rule + first);
    }

    private void warn(ToDoubleFunction<Trial> count, String what, String rule) {
        long years = Math.round(Arrays.stream(trials.each(count)).sum());
        if (years > 0) {
            findings.warning(
                    Place.WHOLE,
                    what + " in " + years + " of "
                            + yearsOfTrial() * trials.trials().size() + " simulated years. " + rule,
                    "The table incidents says under which strategies.");
        }
    }

    private void addTerms() {
        List<List<String>> rows = new ArrayList<>();
        DoubleStream.Builder shares = DoubleStream.builder();
        int strategies = trials.contenders().size();
        for (int cell = 0; cell < trials.trials().size(); cell++) {
            for (Events.Kind kind : List.of(Events.Kind.SET_BY, Events.Kind.REMARK)) {
                Map<String, Integer> years = new LinkedHashMap<>();
                trials.trials().get(cell).events().counts().entrySet().stream()
                        .filter(entry -> entry.getKey().kind() == kind)
                        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                        .forEachOrdered(entry -> years.merge(
                                years.size() < MOST_TERMS ? entry.getKey().text() : "others",
                                entry.getValue(),
                                Integer::sum));
                for (Map.Entry<String, Integer> term : years.entrySet()) {
                    rows.add(List.of(
                            trials.scenarios().get(cell / strategies).name(),
                            trials.contenders().get(cell % strategies).name(),
                            kind == Events.Kind.SET_BY ? "set by" : "remark",
                            term.getKey()));
                    shares.add(100.0 * term.getValue() / yearsOfTrial());
                }
            }
        }
        IntFunction<List<String>> texts =
                column -> rows.stream().map(row -> row.get(column)).toList();
        result.table(
                Section.DETAIL,
                "terms",
                "What set the TAC, and what the strategies remarked",
                Table.of(
                        List.of(Axis.range("row", 1, rows.size())),
                        Column.ofText("scenario", texts.apply(0)).titled("Scenario"),
                        Column.ofText("strategy", texts.apply(1)).titled("Strategy"),
                        Column.ofText("kind", texts.apply(2)).titled("Kind"),
                        Column.ofText("term", texts.apply(3)).titled("Term"),
                        Column.of("years", "%", shares.build().toArray()).titled("Years")));
    }
}
