package org.chalut.engine.run;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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
    private final Map<String, StoredResult> fresh = new HashMap<>();

    private StockState(Plan plan, ResultStore store) {
        this.plan = plan;
        this.dataFindings = DataChecks.of(plan.stock().datasets().values());
        for (Step step : plan.steps()) {
            AnalysisState state = examine(step, store);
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
     * these give one label several values, each line's label also names its analysis. A line that is lent by a result
     * that did not converge says so.
     */
    public List<ReferenceLine> referenceLinesFor(String analysisId) {
        Map<ReferenceLine, AnalysisState> lines = new LinkedHashMap<>();
        for (AnalysisState state : states.values()) {
            boolean builtOnIt = state.status() == Status.FRESH
                    && plan.chainOf(List.of(state.id())).stream()
                            .anyMatch(step -> step.id().equals(analysisId));
            if (builtOnIt || state.id().equals(analysisId)) {
                state.stored()
                        .ifPresent(stored ->
                                stored.result().referenceLines().forEach(line -> lines.putIfAbsent(line, state)));
            }
        }
        return lines.keySet().stream()
                .map(line -> {
                    AnalysisState giver = lines.get(line);
                    boolean rivalled = lines.keySet().stream().anyMatch(other -> rivals(line, other));
                    boolean doubtful = !giver.converged() && !giver.id().equals(analysisId);
                    return new ReferenceLine(
                            line.quantity(),
                            line.label()
                                    + (rivalled ? " (" + giver.name() + ")" : "")
                                    + (doubtful ? AnalysisState.NOT_CONVERGED : ""),
                            line.value());
                })
                .toList();
    }

    private static boolean rivals(ReferenceLine line, ReferenceLine other) {
        return !line.equals(other)
                && line.quantity().equals(other.quantity())
                && line.label().equals(other.label());
    }

    /** Whether a result would be fresh if it were the stored one of a stale analysis. */
    public boolean wouldBeFresh(AnalysisState state, StoredResult result) {
        return state.status() == Status.STALE && changes(state.step(), result).isEmpty();
    }

    /**
     * What stands in the way of an analysis that is not yet part of the stock, as far as its method can tell without a run.
     *
     * @param with this stock, with that analysis added
     * @return empty if the method cannot be asked, because a result that it reads is not fresh
     */
    public Optional<List<Finding>> objectionsTo(String analysisId, StockSnapshot with) {
        Plan trial = Plan.of(with, plan.registry());
        Step step = trial.chainOf(List.of(analysisId)).getLast();
        List<Finding> errors =
                check(trial, step).stream().filter(Finding::isError).toList();
        return errors.isEmpty() && !waitingFor(trial, step).isEmpty() ? Optional.empty() : Optional.of(errors);
    }

    private List<String> waitingFor(Plan within, Step step) {
        return within.upstreamOf(step).stream()
                .filter(id -> !fresh.containsKey(id))
                .toList();
    }

    private List<Finding> check(Plan within, Step step) {
        Findings findings = new Findings();
        findings.addAll(step.findings());
        if (step.canRun()) {
            within.checkDatasets(step).stream().filter(Finding::isError).forEach(findings::add);
        }
        if (!findings.hasErrors() && waitingFor(within, step).isEmpty()) {
            findings.addAll(within.check(step, fresh));
        }
        return findings.list();
    }

    private List<String> changes(Step step, StoredResult stored) {
        List<String> waiting = waitingFor(plan, step);
        return waiting.isEmpty()
                ? stored.provenance()
                        .changesIn(
                                plan.provenanceOf(step, fresh), step.analysis().settings())
                : waiting.stream()
                        .map(id -> plan.stock().nameOf(id) + " is not fresh")
                        .toList();
    }

    private AnalysisState examine(Step step, ResultStore store) {
        Findings findings = new Findings();
        findings.addAll(check(plan, step));
        Optional<StoredResult> stored = Optional.empty();
        String absence = "it has no result yet";
        try {
            stored = store.read(plan.stock().id(), step.id());
        } catch (Refusal damaged) {
            absence = "its stored result was changed or is damaged";
            damaged.findings()
                    .forEach(finding -> findings.warning(finding.place(), finding.cause(), "Run the analysis again."));
        }
        if (step.method().isEmpty()) {
            return state(step, Status.UNAVAILABLE, "its plug-in is missing", stored, findings);
        } else if (findings.hasErrors()) {
            return state(step, Status.INVALID, "its settings or inputs have errors", stored, findings);
        } else if (stored.isEmpty()) {
            return state(step, Status.NOT_RUN, absence, stored, findings);
        }
        List<String> changes = changes(step, stored.get());
        return state(
                step, changes.isEmpty() ? Status.FRESH : Status.STALE, String.join("; ", changes), stored, findings);
    }

    /** Results of format 1 do not say that they are built on a fit that did not converge, so the chain is asked. */
    private AnalysisState state(
            Step step, Status status, String reason, Optional<StoredResult> stored, Findings findings) {
        List<String> unconverged = plan.upstreamOf(step).stream()
                .map(states::get)
                .filter(source -> !source.converged()
                        && (status == Status.FRESH
                                || stored.filter(own -> read(own, source)).isPresent()))
                .flatMap(source ->
                        source.unconverged().isEmpty() ? Stream.of(source.name()) : source.unconverged().stream())
                .distinct()
                .toList();
        return new AnalysisState(step, status, reason, stored, findings.list(), unconverged);
    }

    private static boolean read(StoredResult reader, AnalysisState source) {
        String digest = source.stored().orElseThrow().digest();
        return reader.provenance().inputs().stream()
                .anyMatch(input -> input.digest().equals(digest));
    }
}
