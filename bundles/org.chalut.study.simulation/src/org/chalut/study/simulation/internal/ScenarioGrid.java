package org.chalut.study.simulation.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.finding.Severity;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.Setting;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Rerun;
import org.chalut.api.study.Study;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;

/** Reruns a chain for every combination of the values of some settings. */
public final class ScenarioGrid implements Study<ScenarioGrid.Settings> {
    private static final int MOST_SCENARIOS = 10_000;
    private static final int MOST_OVERLAID = 12;

    /** The settings of {@link ScenarioGrid}. */
    public record Settings(
            @Setting(name = "vary", meaning = "Settings to vary")
            List<Factor> factors,

            @Setting(
                    name = "table",
                    meaning =
                            "The table of the result to compare. Unset: its first of advice, failing that of the summary, failing that its first")
            Optional<String> table) {}

    /** One setting and its values. */
    public record Factor(
            @Setting(name = "setting", meaning = "Its name; for an earlier analysis of the chain, ANALYSIS:NAME")
            String setting,

            @Setting(name = "values", meaning = "Its values. Write a comma within one as \\,")
            List<String> values) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public void check(Chain chain, Settings settings, Findings findings) {
        double count = 1;
        for (int i = 0; i < settings.factors().size(); i++) {
            Factor factor = settings.factors().get(i);
            String item = "vary." + (i + 1);
            if (factor.values().isEmpty()
                    || Set.copyOf(factor.values()).size() < factor.values().size()) {
                findings.error(
                        Place.setting(item + ".values"), "It has no value, or has one twice.", "List each value once.");
            }
            if (settings.factors().stream()
                    .limit(i)
                    .anyMatch(earlier -> earlier.setting().equals(factor.setting()))) {
                findings.error(
                        Place.setting(item + ".setting"),
                        factor.setting() + " is varied twice.",
                        "List its values in one item.");
            }
            count *= factor.values().size();
        }
        if (settings.factors().isEmpty() || count > MOST_SCENARIOS) {
            findings.error(
                    Place.setting("vary"),
                    "A grid needs from 1 to " + MOST_SCENARIOS + " scenarios.",
                    "Give vary.1.setting and vary.1.values, and so on.");
        }
        if (!findings.hasErrors()) {
            combinations(settings).forEach(changes -> Rerun.check("vary", findings, () -> chain.with(changes)));
        }
    }

    private static List<List<Assignment>> combinations(Settings settings) {
        List<List<Assignment>> all = List.of(List.of());
        for (Factor factor : settings.factors()) {
            all = all.stream()
                    .flatMap(start -> factor.values().stream()
                            .map(value -> Stream.concat(
                                            start.stream(), Stream.of(new Assignment(factor.setting(), value)))
                                    .toList()))
                    .toList();
        }
        return all;
    }

    @Override
    public Result run(Chain chain, Settings settings, RunContext context) {
        List<List<Assignment>> grid = combinations(settings);
        List<String> labels = grid.stream()
                .map(changes -> changes.stream().map(Assignment::value).collect(Collectors.joining(" / ")))
                .toList();
        // One seed for all, so that scenarios differ by their settings alone.
        List<Rerun> outcomes = Rerun.all(
                grid.size(),
                context,
                number -> keep(chain.with(grid.get(number)).run(context.inner(context.seed())), settings));
        Findings findings = new Findings();
        Map<String, Result> kept = new LinkedHashMap<>();
        Map<Finding, List<String>> warned = new LinkedHashMap<>();
        for (int i = 0; i < grid.size(); i++) {
            String label = labels.get(i);
            outcomes.get(i).result().ifPresent(one -> {
                kept.put(label, one);
                one.findings().stream()
                        .distinct()
                        .forEach(warning -> warned.computeIfAbsent(warning, same -> new ArrayList<>())
                                .add(label));
            });
            if (outcomes.get(i).failed()) {
                findings.warning(
                        Place.WHOLE,
                        "Scenario " + label + " failed, and has no values: "
                                + outcomes.get(i).failure(),
                        "");
            }
        }
        if (kept.isEmpty()) {
            throw new Refusal(
                    Place.WHOLE,
                    "Every scenario failed. The first: " + outcomes.getFirst().failure(),
                    "Correct the analysis or the values.");
        }
        warned.forEach((warning, where) -> findings.warning(
                Place.WHOLE,
                (where.size() == grid.size() ? "In every scenario: " : "In scenario " + String.join("; ", where) + ": ")
                        + warning.cause(),
                warning.remedy()));
        Axis scenarios = Axis.labels("scenario", labels);
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < settings.factors().size(); i++) {
            int factor = i;
            columns.add(Column.ofText(
                            "vary-" + (i + 1),
                            grid.stream()
                                    .map(changes -> changes.get(factor).value())
                                    .toList())
                    .titled(settings.factors().get(i).setting()));
        }
        columns.add(Column.ofText("status", outcomes.stream().map(Rerun::status).toList())
                .titled("Status"));
        Map<String, Table> tables = new LinkedHashMap<>();
        kept.forEach((label, one) -> tables.put(label, one.tables().getFirst().table()));
        Result.Builder result = Result.builder()
                .statement(
                        Section.SUMMARY,
                        "\"" + chain.name() + "\" was run under " + grid.size() + " scenarios, of which "
                                + (grid.size() - kept.size()) + " failed.")
                .table(Section.SUMMARY, "scenarios", "Scenarios", Table.of(List.of(scenarios), columns))
                .table(
                        Section.DETAIL,
                        "comparison",
                        kept.values().iterator().next().tables().getFirst().title() + ", by scenario",
                        Stacking.stack(scenarios, tables));
        overlay(kept, result, findings);
        return result.findings(findings.list()).build();
    }

    /** What is kept of one scenario: one table, the chief charts and the warnings. */
    private static Result keep(Result result, Settings settings) {
        Result.NamedTable table = result.tables().stream()
                .filter(one -> settings.table().map(one.name()::equals).orElse(true))
                .min(Comparator.comparing(
                        one -> one.section() == Section.ADVICE ? 0 : one.section() == Section.SUMMARY ? 1 : 2))
                .orElseThrow(() -> new Refusal(
                        Place.setting("table"),
                        "The result has no such table. It has: "
                                + result.tables().stream()
                                        .map(Result.NamedTable::name)
                                        .collect(Collectors.joining(", "))
                                + ".",
                        ""));
        Result.Builder kept = Result.builder()
                .converged(result.converged())
                .table(table.section(), table.name(), table.title(), table.table())
                .findings(result.findings().stream()
                        .filter(finding -> finding.severity() == Severity.WARNING)
                        .toList());
        result.figures().stream()
                .filter(figure -> figure.section().compareTo(Section.SUMMARY) <= 0)
                .forEach(figure -> kept.chart(figure.section(), figure.chart()));
        return kept.build();
    }

    /** Each chart of the advice or the summary that has one line, or one set of bars, with a line for each scenario. */
    private static void overlay(Map<String, Result> kept, Result.Builder result, Findings findings) {
        if (kept.size() > MOST_OVERLAID) {
            findings.note(Place.WHOLE, "The charts show only the first " + MOST_OVERLAID + " scenarios.", "");
        }
        for (Result.Figure figure : kept.values().iterator().next().figures()) {
            Chart pattern = figure.chart();
            List<Series> lines = new ArrayList<>();
            kept.entrySet().stream().limit(MOST_OVERLAID).forEach(scenario -> {
                List<Series> own = scenario.getValue().figures().stream()
                        .map(Result.Figure::chart)
                        .filter(chart -> chart.name().equals(pattern.name())
                                && chart.x().categories().equals(pattern.x().categories()))
                        .flatMap(chart -> chart.series().stream())
                        .filter(series -> series.mark() == Series.Mark.LINE || series.mark() == Series.Mark.BARS)
                        .toList();
                if (own.size() == 1) {
                    lines.add(Series.of(
                            pattern.x().categories().isEmpty() ? Series.Mark.LINE : Series.Mark.POINTS,
                            scenario.getKey(),
                            own.getFirst().x(),
                            own.getFirst().y()));
                }
            });
            if (!lines.isEmpty()) {
                result.chart(
                        Section.SUMMARY,
                        new Chart(
                                pattern.name(),
                                pattern.y().title() + ", by scenario",
                                pattern.x(),
                                pattern.y(),
                                lines));
            }
        }
    }
}
