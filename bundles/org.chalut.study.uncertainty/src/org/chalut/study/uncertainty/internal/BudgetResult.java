package org.chalut.study.uncertainty.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.model.Replicate;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/**
 * The statements, tables and charts of an uncertainty budget.
 *
 * @param variances by group and output, by the delta method
 * @param runs those of the Sobol indices, replicate by replicate
 */
record BudgetResult(Outputs outputs, List<String> groups, double[][] variances, List<Replicate> runs) {
    private double total(int position) {
        return Stream.of(variances).mapToDouble(group -> group[position]).sum();
    }

    private Sobol sobol(int group, int position) {
        int width = groups.size() + 2;
        IntFunction<double[]> ofRun = run -> IntStream.range(0, runs.size() / width)
                .mapToDouble(i -> runs.get(i * width + run).values()[position])
                .toArray();
        return Sobol.of(ofRun.apply(0), ofRun.apply(1), ofRun.apply(group + 2));
    }

    /** A row for each of some cells and each of some groups. */
    private Table table(List<Axis> axes, int offset, int cells, List<Integer> order) {
        int rows = cells * order.size();
        double[] base = outputs.base();
        IntUnaryOperator position = row -> offset + row / order.size();
        IntToDoubleFunction variance = row -> variances[order.get(row % order.size())][position.applyAsInt(row)];
        List<Sobol> indices = IntStream.range(0, rows)
                .mapToObj(row -> sobol(order.get(row % order.size()), position.applyAsInt(row)))
                .toList();
        return Table.of(
                axes,
                Grids.column(
                        "share",
                        "Share, delta method",
                        "%",
                        rows,
                        row -> 100 * variance.applyAsDouble(row) / total(position.applyAsInt(row))),
                Grids.column(
                        "cv",
                        "CV from it alone",
                        "%",
                        rows,
                        row -> 100 * Math.sqrt(variance.applyAsDouble(row)) / Math.abs(base[position.applyAsInt(row)])),
                Grids.column(
                        "cv-without",
                        "CV if it were exact",
                        "%",
                        rows,
                        row -> 100
                                * Math.sqrt(Math.max(0, total(position.applyAsInt(row)) - variance.applyAsDouble(row)))
                                / Math.abs(base[position.applyAsInt(row)])),
                Grids.column(
                        "first",
                        "Sobol, alone",
                        "%",
                        rows,
                        row -> 100 * indices.get(row).first()),
                Grids.column(
                        "first-error",
                        "Its error",
                        "%",
                        rows,
                        row -> 100 * indices.get(row).firstError()),
                Grids.column(
                        "total",
                        "Sobol, in all",
                        "%",
                        rows,
                        row -> 100 * indices.get(row).total()),
                Grids.column(
                        "total-error",
                        "Its error",
                        "%",
                        rows,
                        row -> 100 * indices.get(row).totalError()));
    }

    Result.Builder describe() {
        int focus = outputs.focus();
        List<Integer> all = IntStream.range(0, groups.size()).boxed().toList();
        List<Integer> ranked = all.stream()
                .sorted(Comparator.comparingDouble(group -> -variances[group][focus]))
                .toList();
        List<String> names = ranked.stream().map(groups::get).toList();
        Table budget = table(List.of(Axis.labels("source", names)), focus, 1, ranked);
        Map<String, double[]> shares = new LinkedHashMap<>(
                Map.of("Delta method", budget.column("share").toArray()));
        if (!runs.isEmpty()) {
            shares.put("Sobol, alone", budget.column("first").toArray());
            shares.put("Sobol, in all", budget.column("total").toArray());
        }
        String title = "What makes " + outputs.focusTitle() + " uncertain";
        Result.Builder result = Result.builder()
                .statement(Section.ADVICE, verdict(budget, names.getFirst()))
                .table(Section.ADVICE, "budget", title, budget)
                .chart(
                        Section.ADVICE,
                        Curves.bars("budget", title, Scale.of("Share of the variance", "%"), names, shares));
        for (Output output : outputs.all()) {
            Table table = table(
                    Grids.withLabels(output.axes(), "source", groups, false),
                    outputs.offset(output),
                    output.size(),
                    all);
            result.table(Section.SUPPORT, "budget-" + outputs.name(output), "Budget of " + output.title(), table);
            output.curve()
                    .filter(axis -> axis.size() > 3 && groups.size() > 1)
                    .ifPresent(axis -> result.chart(Section.DIAGNOSTICS, stacked(output, axis, table)));
        }
        return result;
    }

    private String verdict(Table budget, String largest) {
        double cv = 100 * Math.sqrt(total(outputs.focus())) / Math.abs(outputs.base()[outputs.focus()]);
        if (!(cv > 0) || Double.isInfinite(cv)) {
            return outputs.focusTitle()
                    + " has no CV by the delta method: no source moves it, its slopes are unknown, or it is zero.";
        }
        Function<String, String> top =
                column -> Numbers.rounded(budget.column(column).number(0), 2);
        return outputs.focusTitle() + " has a CV of " + Numbers.rounded(cv, 2)
                + " % by the delta method. The largest part of its variance, "
                + top.apply("share") + " %, comes from " + largest
                + (budget.column("total").isMissing(0)
                        ? ""
                        : " (" + top.apply("total") + " ± " + top.apply("total-error") + " % by its total Sobol index)")
                + ". If that were known exactly, the CV would be " + top.apply("cv-without") + " %.";
    }

    private Chart stacked(Output output, Axis axis, Table table) {
        String by = table.axes().getLast().name();
        return new Chart(
                "budget-" + outputs.name(output),
                "Budget of " + output.title(),
                Curves.scale(axis),
                Scale.of("Share of the variance", "%").fromZero(),
                groups.stream()
                        .map(group -> Series.of(
                                Series.Mark.BARS,
                                group,
                                Grids.keys(axis),
                                table.slice(by, group).column("share").toArray()))
                        .toList());
    }
}
