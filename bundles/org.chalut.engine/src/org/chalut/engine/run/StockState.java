package org.chalut.engine.run;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chalut.api.chart.ReferenceLine;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Refusal;
import org.chalut.engine.data.DataChecks;
import org.chalut.engine.project.StockSnapshot;
import org.chalut.engine.registry.Registry;
import org.chalut.engine.store.ResultStore;
import org.chalut.engine.store.StoredResult;
import org.chalut.workspace.ProjectFile;

/** How a stock stands: the findings on its data, and the status of each analysis. Immutable. */
public final class StockState {
    private final Plan plan;
    private final List<Finding> dataFindings;
    private final Map<String, AnalysisState> states = new LinkedHashMap<>();

    private StockState(Plan plan, ResultStore store) {
        this.plan = plan;
        this.dataFindings = DataChecks.of(plan.stock().datasets().values());
        Map<String, StoredResult> fresh = new HashMap<>();
        for (Step step : plan.steps()) {
            AnalysisState state = examine(step, store, fresh);
            states.put(step.id(), state);
            if (state.status() == Status.FRESH) {
                fresh.put(step.id(), state.stored().orElseThrow());
            }
        }
    }

    /** Checks a stock and reads its stored results. It runs no analysis. */
    public static StockState of(Plan plan, ResultStore store) {
        return new StockState(plan, store);
    }

    /** The state of each stock of a project. Call it on the thread that edits the project. */
    public static List<StockState> of(ProjectFile file, Registry registry) {
        ResultStore store = new ResultStore(file.resultsFolder());
        return file.project().getStocks().stream()
                .map(stock -> of(Plan.of(StockSnapshot.of(stock, registry), registry), store))
                .toList();
    }

    public Plan plan() {
        return plan;
    }

    public StockSnapshot stock() {
        return plan.stock();
    }

    /** The findings on the datasets, alone and against each other. */
    public List<Finding> dataFindings() {
        return dataFindings;
    }

    /** The analyses, each after those whose results it reads. */
    public List<AnalysisState> analyses() {
        return List.copyOf(states.values());
    }

    public Optional<AnalysisState> analysis(String id) {
        return Optional.ofNullable(states.get(id));
    }

    /**
     * The reference lines for the charts of an analysis: its own, and those of the fresh results built on it. Where
     * these give one label several values, each line's label also names its analysis.
     */
    public List<ReferenceLine> referenceLinesFor(String analysisId) {
        Map<ReferenceLine, String> lines = new LinkedHashMap<>();
        for (AnalysisState state : states.values()) {
            boolean builtOnIt = state.status() == Status.FRESH
                    && plan.chainOf(List.of(state.id())).stream()
                            .anyMatch(step -> step.id().equals(analysisId));
            if (builtOnIt || state.id().equals(analysisId)) {
                state.stored()
                        .ifPresent(stored -> stored.result()
                                .referenceLines()
                                .forEach(line -> lines.putIfAbsent(line, state.name())));
            }
        }
        return lines.keySet().stream()
                .map(line -> lines.keySet().stream().anyMatch(other -> rivals(line, other))
                        ? new ReferenceLine(line.quantity(), line.label() + " (" + lines.get(line) + ")", line.value())
                        : line)
                .toList();
    }

    private static boolean rivals(ReferenceLine line, ReferenceLine other) {
        return !line.equals(other)
                && line.quantity().equals(other.quantity())
                && line.label().equals(other.label());
    }

    private AnalysisState examine(Step step, ResultStore store, Map<String, StoredResult> fresh) {
        Findings findings = new Findings();
        findings.addAll(step.findings());
        Optional<StoredResult> stored = Optional.empty();
        try {
            stored = store.read(plan.stock().id(), step.id());
        } catch (Refusal damaged) {
            damaged.findings()
                    .forEach(finding -> findings.warning(finding.place(), finding.cause(), "Run the analysis again."));
        }
        if (step.method().isEmpty()) {
            return new AnalysisState(step, Status.UNAVAILABLE, "its plug-in is missing", stored, findings.list());
        }
        List<String> waiting = plan.upstreamOf(step).stream()
                .filter(id -> !fresh.containsKey(id))
                .toList();
        if (step.canRun()) {
            plan.checkDatasets(step).stream().filter(Finding::isError).forEach(findings::add);
        }
        if (!findings.hasErrors() && waiting.isEmpty()) {
            findings.addAll(plan.check(step, fresh));
        }
        if (findings.hasErrors()) {
            return new AnalysisState(
                    step, Status.INVALID, "its settings or inputs have errors", stored, findings.list());
        }
        if (stored.isEmpty()) {
            return new AnalysisState(step, Status.NOT_RUN, "it has no result yet", stored, findings.list());
        }
        List<String> changes = waiting.isEmpty()
                ? stored.get()
                        .provenance()
                        .changesIn(
                                plan.provenanceOf(step, fresh), step.analysis().settings())
                : waiting.stream()
                        .map(id -> plan.stock().nameOf(id) + " is not fresh")
                        .toList();
        return new AnalysisState(
                step,
                changes.isEmpty() ? Status.FRESH : Status.STALE,
                String.join("; ", changes),
                stored,
                findings.list());
    }
}
