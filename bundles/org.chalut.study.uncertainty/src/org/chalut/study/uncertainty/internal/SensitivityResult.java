package org.chalut.study.uncertainty.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/** The statements, tables and charts of a sensitivity analysis. */
final class SensitivityResult {
    private static final int MOST_MAPS = 4;
    private static final int MOST_LISTED = 15;

    private final Outputs outputs;
    private final List<Elasticities> sources;
    private final List<String> together;
    private final double[] base;
    private final int focus;
    private final List<Elasticities> ranked;
    private final Result.Builder result = Result.builder();

    private record Cell(String name, double elasticity) {}

    SensitivityResult(Outputs outputs, List<Elasticities> sources, List<String> together) {
        this.outputs = outputs;
        this.sources = sources;
        this.together = together;
        base = outputs.base();
        focus = outputs.focus();
        ranked = sources.stream()
                .sorted(Comparator.comparingDouble(
                        source -> -source.sum(focus, base[focus] == 0 ? 1 : base[focus], Math::abs)))
                .toList();
    }

    Result.Builder describe() {
        addRanking();
        addElasticities();
        outputs.all().forEach(this::addGlobal);
        return result;
    }

    private static List<String> names(List<Elasticities> some) {
        return some.stream().map(source -> source.source().name()).toList();
    }

    private List<Column> sums(List<Elasticities> some, int offset, int cells) {
        Function<DoubleUnaryOperator, IntToDoubleFunction> sum =
                of -> row -> some.get(row / cells).sum(offset + row % cells, base[offset + row % cells], of);
        int rows = some.size() * cells;
        return List.of(
                Grids.column("global", "Global sensitivity", "", rows, sum.apply(Math::abs)),
                Grids.column("signed", "Sum with signs", "", rows, sum.apply(value -> value)),
                Grids.column("squares", "Sum of squares", "", rows, sum.apply(value -> value * value)),
                Grids.column(
                        "slope",
                        "Change for all 100 % higher",
                        "",
                        rows,
                        row -> some.get(row / cells).sum(offset + row % cells, 1, value -> value)));
    }

    private void addRanking() {
        Table table = Table.of(List.of(Axis.labels("source", names(ranked))), sums(ranked, focus, 1))
                .with(Column.ofText(
                                "by",
                                ranked.stream()
                                        .map(source -> source.exact() ? "exact derivatives" : "differences")
                                        .toList())
                        .titled("Worked out by"));
        String title = "Sensitivity of " + outputs.focusTitle();
        result.statement(
                Section.SUMMARY,
                outputs.focusTitle() + " is most sensitive to " + names(ranked).getFirst()
                        + (table.column("global").isMissing(0)
                                ? ". It has no elasticities, as it is zero or its slopes are unknown: see the derivatives."
                                : ": errors of 1 % in its values can change it by "
                                        + Numbers.rounded(table.column("global").number(0), 2)
                                        + " %, and all being 1 % higher changes it by "
                                        + Numbers.rounded(
                                                Math.rint(1e3
                                                                * table.column("signed")
                                                                        .number(0))
                                                        / 1e3,
                                                2) + " %."));
        result.table(Section.SUMMARY, "ranking", title, table);
        Map<String, double[]> bars = new LinkedHashMap<>();
        Stream.of("global", "signed").map(table::column).forEach(column -> bars.put(column.title(), column.toArray()));
        result.chart(
                Section.SUMMARY,
                Curves.bars("ranking", title, Scale.of("Sum of elasticities", ""), names(ranked), bars));
    }

    private void addElasticities() {
        Set<String> taken = new HashSet<>();
        List<Cell> cells = new ArrayList<>();
        for (Elasticities source : ranked) {
            String name = "elasticity-" + Grids.slug(source.source().name(), taken);
            String title = "Elasticity of " + outputs.focusTitle() + " to "
                    + source.source().name();
            Table table = source.table(focus, base[focus], together);
            result.table(Section.SUPPORT, name, title, table);
            if (taken.size() <= MOST_MAPS && source.sum(focus, 1, Math::abs) > 0) {
                Curves.map(name, title, table.select("elasticity"))
                        .ifPresent(chart -> result.chart(Section.DIAGNOSTICS, chart));
            }
            IntStream.range(0, table.size())
                    .filter(cell -> !Grids.only(table).isMissing(cell))
                    .forEach(cell -> cells.add(new Cell(
                            Grids.named(source.source().name(), Grids.describe(table, cell, axis -> axis.size() > 1)),
                            Grids.only(table).number(cell))));
        }
        if (cells.isEmpty()) {
            return;
        }
        List<Cell> largest = cells.stream()
                .sorted(Comparator.comparingDouble(cell -> -Math.abs(cell.elasticity())))
                .limit(MOST_LISTED)
                .toList();
        result.table(
                Section.DETAIL,
                "largest",
                "The values that " + outputs.focusTitle() + " depends on most",
                Table.of(
                        List.of(Axis.labels(
                                "value", largest.stream().map(Cell::name).toList())),
                        Grids.column(
                                "elasticity",
                                "Elasticity",
                                "",
                                largest.size(),
                                i -> largest.get(i).elasticity())));
        addHistogram(cells.stream()
                .mapToDouble(Cell::elasticity)
                .filter(value -> value != 0)
                .toArray());
    }

    /** The elasticities span many powers of ten, so each class is one of those. */
    private void addHistogram(double[] elasticities) {
        List<String> classes = List.of("below 0.0001", "to 0.001", "to 0.01", "to 0.1", "to 1", "above 1");
        double[] counts = new double[classes.size()];
        Arrays.stream(elasticities)
                .forEach(value ->
                        counts[Math.clamp((long) Math.ceil(Math.log10(Math.abs(value))) + 4, 0, counts.length - 1)]++);
        result.chart(
                Section.DIAGNOSTICS,
                Curves.bars(
                        "sizes",
                        "Sizes of the elasticities",
                        Scale.of("Values", ""),
                        classes,
                        Map.of("Values", counts)));
    }

    private void addGlobal(Output output) {
        String name = "global-" + outputs.name(output);
        String title = "Global sensitivity of " + output.title();
        Table table = Table.of(
                Grids.withLabels(output.axes(), "source", names(sources), true),
                sums(sources, outputs.offset(output), output.size()));
        result.table(Section.SUPPORT, name, title, table);
        Function<String, Table> of =
                source -> table.slice(table.axes().getFirst().name(), source).select("global");
        List<String> strongest = names(sources).stream()
                .filter(source ->
                        Arrays.stream(Grids.only(of.apply(source)).toArray()).anyMatch(value -> value > 0))
                .sorted(Comparator.comparingDouble(
                        source -> -Arrays.stream(Grids.only(of.apply(source)).toArray())
                                .filter(Double::isFinite)
                                .sum()))
                .limit(MOST_MAPS)
                .toList();
        if (output.curve().filter(axis -> axis.size() > 3).isPresent() && !strongest.isEmpty()) {
            Axis axis = output.curve().orElseThrow();
            List<Series> lines = strongest.stream()
                    .map(source -> Series.of(
                            Series.Mark.LINE,
                            source,
                            Grids.keys(axis),
                            Grids.only(of.apply(source)).toArray()))
                    .toList();
            result.chart(
                    Section.DIAGNOSTICS,
                    new Chart(
                            name,
                            title,
                            Curves.scale(axis),
                            Scale.of("Global sensitivity", "").fromZero(),
                            lines));
        } else if (output.axes().size() == 2) {
            strongest.forEach(source -> Curves.map(
                            name + "-" + strongest.indexOf(source), title + " to " + source, of.apply(source))
                    .ifPresent(chart -> result.chart(Section.DIAGNOSTICS, chart)));
        }
    }
}
