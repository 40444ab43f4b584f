package org.chalut.study.uncertainty.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.Replicate;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Event;
import org.chalut.api.study.Tally;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/** A few changed copies of a chain, run and laid beside the original. */
final class Cases {
    private final Outputs outputs;
    private final String original;
    private final List<String> names;
    private final List<Replicate> runs;
    private final double[] base;
    private final Tally tally;

    /**
     * Runs the cases. All meet the same random numbers.
     *
     * @param original what the unchanged chain is called
     */
    Cases(Reruns reruns, String original, Map<String, Supplier<Chain>> cases, RunContext context, Findings findings) {
        this.outputs = reruns.outputs();
        this.original = original;
        names = List.copyOf(cases.keySet());
        base = outputs.base();

        runs = context.replicates(
                names.size(),
                i -> reruns.run(cases.get(names.get(i)), context.inner(context.seed()), new ArrayList<>()));
        tally = new Tally(findings);
        IntStream.range(0, names.size()).forEach(i -> tally.add(names.get(i), List.of(runs.get(i))));
    }

    int size() {
        return names.size();
    }

    double value(int number, int position) {
        return runs.get(number).values()[position];
    }

    /** The cases that give the very figures of the original. */
    List<String> unchanged() {
        return IntStream.range(0, size())
                .filter(i -> Arrays.equals(runs.get(i).values(), base))
                .mapToObj(names::get)
                .toList();
    }

    /** In percent of the original. */
    double change(int number, int position) {
        return 100 * (value(number, position) / base[position] - 1);
    }

    /** Adds the table "cases" of the focus, and a sentence on the case that moves it most. */
    void addFocus(Result.Builder result) {
        int focus = outputs.focus();
        OptionalInt most = IntStream.range(0, size())
                .filter(i -> Double.isFinite(change(i, focus)))
                .reduce((a, b) -> Math.abs(change(b, focus)) > Math.abs(change(a, focus)) ? b : a);
        long failed = runs.stream().filter(run -> Event.leavesOut(run.events())).count();
        result.statement(
                Section.SUMMARY,
                outputs.focusTitle() + " is " + outputs.focusAmount(base[focus]) + "."
                        + (most.isEmpty()
                                ? ""
                                : " The largest change is to " + outputs.focusAmount(value(most.getAsInt(), focus))
                                        + " ("
                                        + (change(most.getAsInt(), focus) > 0 ? "+" : "")
                                        + Numbers.rounded(change(most.getAsInt(), focus), 2)
                                        + " %), in the case \"" + names.get(most.getAsInt()) + "\".")
                        + (failed == 0 ? "" : " " + failed + " of the " + size() + " cases FAILED."));
        result.table(
                Section.SUMMARY,
                "cases",
                outputs.focusTitle() + " in each case",
                table(List.of(), outputs.focusOutput(), focus, 1));
    }

    private Table table(List<Axis> axes, Output output, int offset, int cells) {
        int rows = (size() + 1) * cells;
        IntToDoubleFunction value =
                row -> row < cells ? base[offset + row] : value(row / cells - 1, offset + row % cells);
        IntToDoubleFunction ratio = row -> value.applyAsDouble(row) / base[offset + row % cells];
        return Table.of(
                Grids.withLabels(
                        axes,
                        "case",
                        Stream.concat(Stream.of(original), names.stream()).toList(),
                        true),
                Grids.column("value", output.title(), output.unit(), rows, value),
                Grids.column("change", "Change", "%", rows, row -> 100 * (ratio.applyAsDouble(row) - 1)),
                Grids.column("log-ratio", "Log ratio", "", rows, row -> Math.log(ratio.applyAsDouble(row))));
    }

    /** Adds a table of each output, a chart of each that is a curve, and the table "runs". */
    void addOutputs(Result.Builder result, boolean withLogRatios) {
        for (Output output : outputs.all()) {
            Table table = table(output.axes(), output, outputs.offset(output), output.size());
            result.table(Section.SUPPORT, outputs.name(output), output.title(), table);
            output.curve().ifPresent(axis -> {
                result.chart(
                        Section.SUMMARY,
                        Curves.chart(
                                "cases-" + outputs.name(output), output.title(), output, lines(table, axis, "value")));
                if (withLogRatios) {
                    result.chart(
                            Section.DIAGNOSTICS,
                            new Chart(
                                    "ratio-" + outputs.name(output),
                                    output.title() + " against the full analysis",
                                    Curves.scale(axis),
                                    Scale.of("Log ratio", "").fromZero(),
                                    lines(table, axis, "log-ratio")));
                }
            });
        }
        addRuns(result);
    }

    void addRuns(Result.Builder result) {
        tally.addTo(result);
    }

    private static List<Series> lines(Table table, Axis axis, String column) {
        Axis cases = table.axes().getFirst();
        return IntStream.range(0, cases.size())
                .mapToObj(i -> Series.of(
                        Series.Mark.LINE,
                        cases.key(i),
                        Grids.keys(axis),
                        table.slice(cases.name(), cases.key(i)).column(column).toArray()))
                .toList();
    }
}
