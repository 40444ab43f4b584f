package org.chalut.api.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Severity;
import org.chalut.api.model.Replicate;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;

/** Counts the {@linkplain Event events} of a study's runs, and shows them as findings and as a table. For one thread. */
public final class Tally {
    private static final double WORRYING_SHARE = 0.05;
    private static final Pattern NUMBER_OR_QUOTE =
            Pattern.compile("(\"[^\"]*\")|(?<![A-Za-z.\\d])\\d+(?:[.,]\\d+)*(?:e-?\\d+)?");

    private final List<Row> rows = new ArrayList<>();
    private final Findings findings;

    private record Row(String batch, String outcome, String rule, double count, double share) {}

    /** The runs that had one event, with the detail of the first. */
    private record Count(Event event, String first, int runs) {
        /** Many runs have other values than the first, so these are left out. */
        String outcome(boolean many) {
            return event.title() + ": "
                    + (many
                            ? NUMBER_OR_QUOTE
                                    .matcher(first)
                                    .replaceAll(match ->
                                            match.group(1) == null ? "…" : Matcher.quoteReplacement(match.group(1)))
                            : first);
        }
    }

    /** A tally that gives a finding for each event. */
    public Tally(Findings findings) {
        this.findings = findings;
    }

    /**
     * Counts a batch of runs, such as the replicates of one method, or one case.
     *
     * @param runs whose events are texts that {@link Event} made
     */
    public Tally add(String batch, List<Replicate> runs) {
        return count(batch, runs.stream().map(Replicate::events).toList());
    }

    /** Counts the failures, the fits that did not converge and the warnings of a batch of reruns of an analysis. */
    public Tally add(String batch, String analysis, List<Rerun> reruns) {
        return count(
                batch, reruns.stream().map(rerun -> events(analysis, rerun)).toList());
    }

    private static List<String> events(String analysis, Rerun rerun) {
        if (rerun.failed()) {
            return List.of(Event.FAILED.of("", rerun.error().orElseThrow()));
        }
        return Stream.concat(
                        Stream.of(Event.NOT_CONVERGED.of(analysis)).filter(event -> !rerun.converged()),
                        rerun.findings().stream()
                                .filter(finding -> finding.severity() == Severity.WARNING
                                        && !finding.code().equals(Finding.NOT_CONVERGED))
                                .map(finding -> Event.WARNED.of(analysis, finding)))
                .toList();
    }

    private Tally count(String batch, List<List<String>> runs) {
        Map<Event.Case, Count> counts = new LinkedHashMap<>();
        int kept = 0;
        for (List<String> events : runs) {
            kept += Event.leavesOut(events) ? 0 : 1;
            Set<Event.Case> seen = new HashSet<>();
            for (String text : events) {
                Event.Case one = Event.Case.parse(text);
                Event.Case kind = new Event.Case(one.event(), one.key(), runs.size() > 1 ? "" : one.detail());
                if (seen.add(kind)) {
                    counts.merge(
                            kind,
                            new Count(one.event(), one.detail(), 1),
                            (old, next) -> new Count(old.event, old.first, old.runs + 1));
                }
            }
        }
        rows.add(new Row(batch, "Completed", "Kept", kept, 100.0 * kept / runs.size()));
        counts.values().stream()
                .sorted(Comparator.comparingInt(Count::runs).reversed().thenComparing(Count::first))
                .forEach(count -> report(batch, count, runs.size()));
        return this;
    }

    private void report(String batch, Count count, int runs) {
        Event event = count.event;
        rows.add(new Row(batch, count.outcome(runs > 1), event.rule(), count.runs, 100.0 * count.runs / runs));
        boolean grave = event.effect() != Event.Effect.MINOR || count.runs >= WORRYING_SHARE * runs;
        boolean varies = count.runs > 1 && !count.outcome(true).equals(count.outcome(false));
        findings.add(new Finding(
                grave ? Severity.WARNING : Severity.NOTE,
                Place.WHOLE,
                batch + (runs > 1 ? ", in " + count.runs + " of " + runs + " runs" : "") + ". "
                        + count.outcome(false).replaceFirst("\\.$", "") + (varies ? " (the first of them)" : "")
                        + ". What was done: " + event.rule().toLowerCase(Locale.ROOT) + ".",
                event.remedy().isEmpty() && event.effect() == Event.Effect.LEFT_OUT && count.runs < runs
                        ? "The other runs may understate the spread."
                        : event.remedy()));
    }

    /** Adds the table "runs", with a row for each batch and event. At least one batch must have been counted. */
    public void addTo(Result.Builder result) {
        result.table(
                Section.DIAGNOSTICS,
                "runs",
                "What became of the runs",
                Table.of(
                        List.of(Axis.range("row", 1, rows.size())),
                        Column.ofText("batch", rows.stream().map(Row::batch).toList())
                                .titled("Runs of"),
                        Column.ofText("outcome", rows.stream().map(Row::outcome).toList())
                                .titled("Outcome"),
                        Column.of(
                                        "count",
                                        "",
                                        rows.stream().mapToDouble(Row::count).toArray())
                                .titled("Count"),
                        Column.of(
                                        "share",
                                        "%",
                                        rows.stream().mapToDouble(Row::share).toArray())
                                .titled("Share"),
                        Column.ofText("rule", rows.stream().map(Row::rule).toList())
                                .titled("Rule")));
    }
}
