package org.chalut.study.uncertainty.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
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

/** Counts what befell the runs of a study, and shows it. */
final class Tally {
    private static final double WORRYING_SHARE = 0.05;

    private final List<String> batches = new ArrayList<>();
    private final List<String> outcomes = new ArrayList<>();
    private final List<String> rules = new ArrayList<>();
    private final List<Double> counts = new ArrayList<>();
    private final List<Double> shares = new ArrayList<>();
    private final Findings findings;

    Tally(Findings findings) {
        this.findings = findings;
    }

    /** Counts the runs of one method or case. */
    Tally add(String batch, List<Replicate> runs) {
        Map<String, Integer> byEvent = new TreeMap<>();
        runs.forEach(run -> run.events().forEach(event -> byEvent.merge(event, 1, Integer::sum)));
        long kept = runs.stream().filter(run -> !Reruns.isLeftOut(run)).count();
        row(batch, "Completed", "Kept", kept, runs.size());
        byEvent.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .forEach(entry -> {
                    Event kind = Event.kindOf(entry.getKey());
                    String detail = Event.detailOf(entry.getKey());
                    row(batch, kind.title() + ": " + detail, kind.rule(), entry.getValue(), runs.size());
                    boolean grave = kind.leavesOut()
                            || kind == Event.UNCONVERGED
                            || entry.getValue() >= WORRYING_SHARE * runs.size();
                    findings.add(new Finding(
                            grave ? Severity.WARNING : Severity.NOTE,
                            Place.WHOLE,
                            batch + (runs.size() > 1 ? ", " + entry.getValue() + " of " + runs.size() : "") + ". "
                                    + kind.title() + ": " + detail.replaceFirst("\\.$", "") + ". Rule: "
                                    + kind.rule().toLowerCase(Locale.ROOT) + ".",
                            remedy(kind, runs.size() > 1)));
                });
        return this;
    }

    private static String remedy(Event kind, boolean several) {
        return switch (kind) {
            case REDRAWN, CLIPPED, OUT_OF_RANGE ->
                "This shifts the mean of that input. A lognormal error is never negative.";
            case FAILED, UNCONVERGED_DROPPED, MISSING -> several ? "The rest may understate the spread." : "";
            case ROUGH -> "Tighten the model's tolerance, or rely on Monte Carlo.";
            default -> "";
        };
    }

    private void row(String batch, String outcome, String rule, double count, int of) {
        batches.add(batch);
        outcomes.add(outcome);
        rules.add(rule);
        counts.add(count);
        shares.add(100 * count / of);
    }

    /** Adds the table "runs". */
    void addTo(Result.Builder result) {
        result.table(
                Section.DIAGNOSTICS,
                "runs",
                "What became of the runs",
                Table.of(
                        List.of(Axis.range("row", 1, batches.size())),
                        Column.ofText("batch", batches).titled("Runs of"),
                        Column.ofText("outcome", outcomes).titled("Outcome"),
                        Grids.column("count", "Count", "", counts.size(), counts::get),
                        Grids.column("share", "Share", "%", shares.size(), shares::get),
                        Column.ofText("rule", rules).titled("Rule")));
    }
}
