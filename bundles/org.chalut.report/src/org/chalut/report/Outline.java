package org.chalut.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.ReferenceLine;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.finding.Severity;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.engine.run.AnalysisState;
import org.chalut.engine.run.Status;
import org.chalut.engine.run.StockState;
import org.chalut.engine.store.Provenance;
import org.chalut.report.Block.Charts;
import org.chalut.report.Block.Drawing;
import org.chalut.report.Block.Grid;
import org.chalut.report.Block.Text;

/** Decides what a report says of one stock, and in which order. */
final class Outline {
    private static final int MOST_WARNINGS_ON_TOP = 5;
    private static final int MOST_PRINTED_CELLS = 20_000;
    private static final int MOST_SHEET_CELLS = 100_000;
    private static final int MOST_COLUMNS_IN_HALF_A_PAGE = 15;
    private static final String DATA = "Data";

    private final StockState stock;
    private final ReportFormat format;
    private final Findings findings;
    private final List<AnalysisState> fresh = new ArrayList<>();
    private final List<String> absent = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();

    private Outline(StockState stock, ReportFormat format, Findings findings) {
        this.stock = stock;
        this.format = format;
        this.findings = findings;
        stock.analyses().forEach(this::admit);
    }

    /**
     * The whole report.
     *
     * @throws Refusal if a result is not fresh, or there is none
     */
    static List<Block> of(String title, List<StockState> stocks, ReportFormat format, Findings findings) {
        List<Outline> outlines = stocks.stream()
                .map(stock -> new Outline(stock, format, findings))
                .toList();
        if (!findings.hasErrors() && outlines.stream().allMatch(outline -> outline.fresh.isEmpty())) {
            findings.error(Place.WHOLE, "There is no result to report.", "Add an analysis and run it.");
        }
        findings.refuseIfErrors();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Text(Look.TITLE, title));
        blocks.add(new Text(Look.SMALL, "Written on " + LocalDate.now() + " from stored results."));
        for (Outline outline : outlines) {
            if (stocks.size() > 1 || !outline.stock.stock().name().equals(title)) {
                blocks.add(new Text(Look.STOCK, outline.stock.stock().name()));
            }
            blocks.addAll(outline.write());
        }
        return blocks;
    }

    private void admit(AnalysisState state) {
        String who = "Analysis \"" + state.name() + "\" of " + stock.stock().name();
        if (state.status() == Status.FRESH) {
            fresh.add(state);
        } else if (state.status() == Status.UNAVAILABLE || readsAbsent(state)) {
            String why = state.status() == Status.UNAVAILABLE
                    ? "the plug-in of method \"" + state.step().analysis().method() + "\" is missing"
                    : "it is built on an analysis whose plug-in is missing";
            absent.add(state.name());
            findings.warning(Place.WHOLE, who + " is left out: " + why + ".", "Install the plug-in and report again.");
            blocks.add(new Text(Look.WARNING, state.name() + ": left out of this report, because " + why + "."));
        } else {
            findings.error(
                    Place.WHOLE,
                    who + " is " + state.status().label() + ": " + state.reason() + ".",
                    state.status() == Status.INVALID
                            ? "Mend what \"chalut check\" lists and run it, or remove it."
                            : "Run it first, with \"chalut run\" or in the workbench.");
        }
    }

    private boolean readsAbsent(AnalysisState state) {
        Stream<String> now = state.step().sourceIds().stream().map(stock.stock()::nameOf);
        Stream<String> lastTime = state.stored().stream()
                .filter(stored -> state.status() == Status.INVALID)
                .flatMap(stored -> stored.provenance().inputs().stream())
                .map(Provenance.Source::name);
        return Stream.concat(now, lastTime).anyMatch(absent::contains);
    }

    private List<Block> write() {
        for (AnalysisState state : fresh) {
            state.convergenceWarning().ifPresent(warning -> {
                add(Look.WARNING, state.name() + ". " + warning);
                findings.warning(Place.WHOLE, state.name() + ". " + warning, "");
            });
        }
        Map<String, List<Finding>> remarks = remarks();
        remarks.forEach(this::warn);
        if (!blocks.isEmpty()) {
            blocks.addFirst(new Text(Look.WARNING_HEADING, "Warnings: read these before using the figures"));
        }
        if (!stock.stock().description().isBlank()) {
            blocks.addFirst(new Text(Look.BODY, stock.stock().description()));
        }
        if (fresh.isEmpty()) {
            add(Look.BODY, "This stock has no result.");
            return blocks;
        }
        Map<Boolean, List<AnalysisState>> studies = fresh.stream()
                .collect(Collectors.partitioningBy(
                        state -> state.step().method().orElseThrow().isStudy()));
        section(
                Section.ADVICE,
                "Advice",
                Stream.concat(studies.get(false).reversed().stream(), studies.get(true).stream())
                        .toList());
        section(Section.SUMMARY, "Summary", fresh);
        section(Section.DIAGNOSTICS, "Diagnostics", fresh);
        section(Section.DETAIL, "Tables", fresh);
        if (format == ReportFormat.XLSX) {
            section(Section.SUPPORT, "Supporting tables", fresh);
        }
        add(Look.SECTION, "Settings and provenance");
        for (AnalysisState state : fresh) {
            add(Look.ANALYSIS, state.name());
            blocks.addAll(Appendix.of(state));
        }
        blocks.addAll(Appendix.of(remarks));
        return blocks;
    }

    private static Result resultOf(AnalysisState state) {
        return state.shown();
    }

    /** The findings of each analysis, last built first, and then those on the data that no analysis repeats. */
    private Map<String, List<Finding>> remarks() {
        Map<String, List<Finding>> remarks = new LinkedHashMap<>();
        fresh.reversed()
                .forEach(state -> remarks.put(
                        state.name(),
                        Stream.concat(resultOf(state).findings().stream(), state.step().findings().stream())
                                .distinct()
                                .toList()));
        List<Finding> onData = new ArrayList<>(stock.dataFindings());
        remarks.values().forEach(onData::removeAll);
        remarks.merge(
                DATA,
                onData,
                (one, other) -> Stream.concat(one.stream(), other.stream()).toList());
        return remarks;
    }

    private static List<Finding> grave(List<Finding> all) {
        return all.stream()
                .filter(finding -> finding.severity() != Severity.NOTE)
                .toList();
    }

    private void warn(String source, List<Finding> all) {
        List<Finding> grave = grave(all);
        grave.stream()
                .limit(MOST_WARNINGS_ON_TOP)
                .forEach(finding -> add(Look.WARNING, source + ": " + Appendix.sentence(finding)));
        if (grave.size() > MOST_WARNINGS_ON_TOP) {
            add(
                    Look.WARNING,
                    source + ": " + (grave.size() - MOST_WARNINGS_ON_TOP)
                            + " more are listed under \"All warnings and notes\".");
        }
    }

    private void section(Section section, String heading, List<AnalysisState> analyses) {
        int start = blocks.size();
        for (AnalysisState state : analyses) {
            Result result = resultOf(state);
            int first = blocks.size();
            result.statements().stream()
                    .filter(part -> part.section() == section)
                    .forEach(part -> add(Look.BODY, part.text()));
            if (section == Section.ADVICE) {
                tables(state, section);
                charts(state, section);
            } else {
                charts(state, section);
                tables(state, section);
            }
            if (blocks.size() > first) {
                if (section == Section.ADVICE || section == Section.SUMMARY) {
                    blocks.add(first, new Text(Look.SMALL, origin(state)));
                }
                state.convergenceWarning().ifPresent(warning -> blocks.add(first, new Text(Look.WARNING, warning)));
                blocks.add(first, new Text(Look.ANALYSIS, state.name()));
            }
        }
        if (blocks.size() > start) {
            blocks.add(start, new Text(Look.SECTION, heading));
        }
    }

    private String origin(AnalysisState state) {
        List<AnalysisState> chain = stock.plan().chainOf(List.of(state.id())).stream()
                .map(step -> stock.analysis(step.id()).orElseThrow())
                .toList();
        String bases = names(chain.stream().filter(other -> !other.id().equals(state.id())));
        String warned = names(chain.stream()
                .filter(other -> !grave(resultOf(other).findings()).isEmpty()));
        return "Method: " + state.step().method().orElseThrow().name() + "."
                + (bases.isEmpty() ? "" : " Built on " + bases + ".")
                + (warned.isEmpty() ? "" : " The warnings above on " + warned + " apply here.");
    }

    private static String names(Stream<AnalysisState> states) {
        return states.map(state -> "“" + state.name() + "”").collect(Collectors.joining(", "));
    }

    private void tables(AnalysisState state, Section section) {
        for (Result.NamedTable table : resultOf(state).tables()) {
            if (table.section() != section) {
                continue;
            }
            long cells = (long) table.table().size() * table.table().columns().size();
            if (cells > (format == ReportFormat.XLSX ? MOST_SHEET_CELLS : MOST_PRINTED_CELLS)) {
                String cause = "The table \"" + table.title() + "\" of " + state.name() + " is left out: its " + cells
                        + " values are too many for a report.";
                findings.warning(Place.WHOLE, cause, "\"chalut export\" writes it in full.");
                add(Look.WARNING, cause);
            } else {
                List<Grid> grids = Grids.of(table.name(), table.title(), table.table());
                blocks.addAll(grids.isEmpty() ? List.of(new Text(Look.SMALL, table.title() + ": no values.")) : grids);
            }
        }
    }

    private void charts(AnalysisState state, Section section) {
        List<ReferenceLine> lines = stock.referenceLinesFor(state.id());
        for (Result.Figure figure : resultOf(state).figures()) {
            if (figure.section() == section) {
                Drawing drawing = new Drawing(figure.chart(), lines);
                if (!blocks.isEmpty()
                        && blocks.getLast() instanceof Charts last
                        && last.drawings().size() == 1
                        && resultOf(state)
                                .figures()
                                .contains(new Result.Figure(
                                        section, last.drawings().getFirst().chart()))
                        && isNarrow(last.drawings().getFirst().chart())
                        && isNarrow(figure.chart())) {
                    blocks.set(
                            blocks.size() - 1,
                            new Charts(List.of(last.drawings().getFirst(), drawing)));
                } else {
                    blocks.add(new Charts(List.of(drawing)));
                }
            }
        }
    }

    private static boolean isNarrow(Chart chart) {
        return chart.series().stream()
                        .filter(series -> series.mark() == Series.Mark.BUBBLES)
                        .flatMapToDouble(series -> Arrays.stream(series.x()))
                        .distinct()
                        .count()
                <= MOST_COLUMNS_IN_HALF_A_PAGE;
    }

    private void add(Look look, String text) {
        blocks.add(new Text(look, text));
    }
}
