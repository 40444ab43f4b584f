package org.chalut.study.experiment.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;
import org.chalut.numerics.support.Quantile;

/** The tables and charts of an experiment's runs. */
final class Explanation {
    private static final int MOST_TERMS_DRAWN = 12;
    private static final int MOST_LEVELS_DRAWN = 10;

    private final Factorial.Settings settings;
    private final int[][] levels;
    /** By response and run. */
    private final double[][] responses;

    private final Axis names;

    /** Both arrays are by run. */
    Explanation(Factorial.Settings settings, int[][] levels, double[][] values) {
        this.settings = settings;
        this.levels = levels;
        names = Axis.labels(
                "response", settings.responses().stream().map(Response::label).toList());
        responses = IntStream.range(0, names.size())
                .mapToObj(k -> Stream.of(values).mapToDouble(run -> run[k]).toArray())
                .toArray(double[][]::new);
    }

    void addTo(Result.Builder result, Findings findings) {
        try {
            addEffects(result, new LinearModel(settings.factors(), levels, settings.interactions()));
        } catch (NonPositiveDefiniteMatrixException tooFew) {
            findings.warning(
                    Place.WHOLE,
                    "The runs that are left do not determine every effect, so there is no linear model.",
                    "Remove the levels that fail, or set interactions=false.");
        }
        addTree(result);
        addLevels(result);
    }

    private void addEffects(Result.Builder result, LinearModel model) {
        List<LinearModel.Solution> solutions =
                Stream.of(responses).map(model::solve).toList();
        List<String> terms = model.coefficients.stream()
                .skip(1)
                .map(LinearModel.Coefficient::term)
                .distinct()
                .toList();
        double[][] shares = solutions.stream()
                .map(solution -> terms.stream()
                        .mapToDouble(term -> IntStream.range(0, model.coefficients.size())
                                .filter(i -> model.coefficients.get(i).term().equals(term))
                                .mapToDouble(i -> 100 * solution.shares()[i])
                                .sum())
                        .toArray())
                .toArray(double[][]::new);
        for (int k = 0; k < shares.length; k++) {
            double[] own = shares[k];
            if (Double.isNaN(solutions.get(k).r2())) {
                result.statement(Section.SUMMARY, names.key(k) + " is the same in every run.");
                continue;
            }
            List<Integer> largest = IntStream.range(0, own.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> -own[i]))
                    .limit(MOST_TERMS_DRAWN)
                    .toList();
            result.statement(
                            Section.SUMMARY,
                            "The effects explain "
                                    + Numbers.rounded(100 * solutions.get(k).r2(), 3) + " % of the variance of "
                                    + names.key(k) + ", chiefly by "
                                    + largest.stream()
                                            .limit(3)
                                            .map(i -> terms.get(i) + " (" + Numbers.rounded(own[i], 2) + " %)")
                                            .collect(Collectors.joining(", "))
                                    + ".")
                    .chart(
                            Section.DIAGNOSTICS,
                            new Chart(
                                    "terms-" + (k + 1),
                                    "What explains " + names.key(k),
                                    Scale.of("Share of the variance", "%").fromZero(),
                                    Scale.of("", "")
                                            .withCategories(largest.reversed().stream()
                                                    .map(terms::get)
                                                    .toList()),
                                    List.of(Series.of(
                                            Series.Mark.POINTS,
                                            "Share",
                                            largest.reversed().stream()
                                                    .mapToDouble(i -> own[i])
                                                    .toArray(),
                                            IntStream.range(0, largest.size())
                                                    .asDoubleStream()
                                                    .toArray()))));
        }
        addTables(result, model, solutions, terms, shares);
    }

    private void addTables(
            Result.Builder result,
            LinearModel model,
            List<LinearModel.Solution> solutions,
            List<String> terms,
            double[][] shares) {
        Function<Function<LinearModel.Solution, double[]>, double[]> all = field ->
                solutions.stream().map(field).flatMapToDouble(Arrays::stream).toArray();
        result.table(
                        Section.SUPPORT,
                        "responses",
                        "Responses",
                        Table.of(
                                List.of(names),
                                Column.of(
                                        "mean",
                                        "",
                                        Stream.of(responses)
                                                .mapToDouble(values -> new DescriptiveStatistics(values).getMean())
                                                .toArray()),
                                Column.of(
                                        "r2",
                                        "",
                                        solutions.stream()
                                                .mapToDouble(LinearModel.Solution::r2)
                                                .toArray())))
                .table(
                        Section.SUPPORT,
                        "terms",
                        "Variance explained",
                        Table.of(
                                List.of(names, Axis.labels("term", terms)),
                                Column.of(
                                        "share",
                                        "%",
                                        Stream.of(shares)
                                                .flatMapToDouble(Arrays::stream)
                                                .toArray())))
                .table(
                        Section.DETAIL,
                        "effects",
                        "Main effects and interactions",
                        Table.of(
                                List.of(
                                        names,
                                        Axis.labels(
                                                "effect",
                                                model.coefficients.stream()
                                                        .map(LinearModel.Coefficient::name)
                                                        .toList())),
                                Column.of("estimate", "", all.apply(LinearModel.Solution::estimates))
                                        .titled("Estimate"),
                                Column.of("se", "", all.apply(LinearModel.Solution::errors))
                                        .titled("Standard error"),
                                Column.of("p", "", all.apply(LinearModel.Solution::p))));
    }

    private void addTree(Result.Builder result) {
        int[] used = IntStream.range(0, responses.length)
                .filter(k -> settings.responses().get(k).inTree()
                        && new DescriptiveStatistics(responses[k]).getStandardDeviation() > 0)
                .toArray();
        if (used.length == 0) {
            return;
        }
        double[][] standardised = Arrays.stream(used)
                .mapToObj(k -> {
                    DescriptiveStatistics statistics = new DescriptiveStatistics(responses[k]);
                    double mean = statistics.getMean();
                    double sd = statistics.getStandardDeviation();
                    return Arrays.stream(responses[k])
                            .map(value -> (value - mean) / sd)
                            .toArray();
                })
                .toArray(double[][]::new);
        List<Tree.Node> nodes = new Tree(settings.factors(), levels, standardised, settings.leaves())
                .root
                .all()
                .toList();
        List<Column> columns = new ArrayList<>(List.of(
                Column.of(
                                "parent",
                                "",
                                nodes.stream()
                                        .mapToDouble(node -> IntStream.range(0, nodes.size())
                                                .filter(i ->
                                                        nodes.get(i).children.contains(node))
                                                .mapToDouble(i -> i + 1)
                                                .findFirst()
                                                .orElse(Double.NaN))
                                        .toArray())
                        .titled("Parent"),
                Column.ofText("rule", nodes.stream().map(node -> node.rule).toList())
                        .titled("Rule"),
                Column.of(
                                "n",
                                "",
                                nodes.stream()
                                        .mapToDouble(node -> node.runs.length)
                                        .toArray())
                        .titled("Runs"),
                Column.of(
                                "deviance",
                                "",
                                nodes.stream()
                                        .mapToDouble(node -> node.deviance)
                                        .toArray())
                        .titled("Deviance")));
        List<Series> series = new ArrayList<>();
        for (int i = 0; i < used.length; i++) {
            int k = i;
            double[] means = nodes.stream()
                    .mapToDouble(node -> node.depth == 0 ? 0 : node.means[k])
                    .toArray();
            columns.add(Column.of("response-" + (used[i] + 1), "", means).titled(names.key(used[i])));
            series.add(Series.of(
                    Series.Mark.POINTS,
                    names.key(used[i]),
                    means,
                    IntStream.range(0, means.length)
                            .mapToDouble(row -> means.length - 1 - row)
                            .toArray()));
        }
        result.table(
                        Section.SUMMARY,
                        "tree",
                        "Regression tree, with the means of the standardised responses",
                        Table.of(List.of(Axis.range("node", 1, nodes.size())), columns))
                .chart(
                        Section.SUMMARY,
                        new Chart(
                                "tree",
                                "Nodes of the regression tree",
                                Scale.of("Standardised mean", ""),
                                Scale.of("", "")
                                        .withCategories(IntStream.range(0, nodes.size())
                                                .mapToObj(i -> nodes.get(i).rule + " (" + (i + 1) + ")")
                                                .toList()
                                                .reversed()),
                                series));
    }

    /** A box plot of each response by level, lying on its side. */
    private void addLevels(Result.Builder result) {
        List<String> labels = new ArrayList<>();
        List<int[]> groups = new ArrayList<>();
        for (int i = 0; i < settings.factors().size(); i++) {
            Factorial.Factor factor = settings.factors().get(i);
            for (int level = 0; level < factor.values().size(); level++) {
                int index = i;
                int own = level;
                labels.add(factor.label() + "=" + factor.values().get(level));
                groups.add(IntStream.range(0, levels.length)
                        .filter(run -> levels[run][index] == own)
                        .toArray());
            }
        }
        List<Column> columns = new ArrayList<>();
        for (int percent : new int[] {5, 25, 50, 75, 95}) {

            columns.add(Column.of(
                    "q" + percent,
                    "",
                    Stream.of(responses)
                            .flatMapToDouble(values -> groups.stream()
                                    .mapToDouble(group -> Quantile.of(
                                            Arrays.stream(group).mapToDouble(run -> values[run]), percent / 100.0)))
                            .toArray()));
        }
        Table table = Table.of(List.of(names, Axis.labels("level", labels)), columns);
        result.table(Section.SUPPORT, "levels", "Quantiles by level", table);
        for (int k = 0; k < responses.length; k++) {
            addBoxes(result, k, table.slice(names.name(), names.key(k)), labels);
        }
    }

    /** As many whole factors go in one chart as leave room for their labels. */
    private void addBoxes(Result.Builder result, int response, Table quantiles, List<String> labels) {
        List<Integer> starts = new ArrayList<>(List.of(0));
        int row = 0;
        for (Factorial.Factor factor : settings.factors()) {
            if (row > starts.getLast() && row + factor.values().size() - starts.getLast() > MOST_LEVELS_DRAWN) {
                starts.add(row);
            }
            row += factor.values().size();
        }
        starts.add(row);
        for (int i = 1; i < starts.size(); i++) {
            result.chart(
                    Section.DIAGNOSTICS,
                    new Chart(
                            "levels-" + (response + 1) + "-" + i,
                            names.key(response) + ": median, quartiles and 90 % range",
                            Scale.of(names.key(response), ""),
                            Scale.of("", "")
                                    .withCategories(labels.subList(starts.get(i - 1), starts.get(i))
                                            .reversed()),
                            boxes(quantiles, starts.get(i - 1), starts.get(i) - starts.get(i - 1))));
        }
    }

    private static List<Series> boxes(Table quantiles, int first, int count) {
        // One unbroken stroke runs along a whisker, round the box, and on; a gap parts it from the next level's.
        String[] corners = {"q5", "q25", "q25", "q75", "q75", "q95", "q75", "q75", "q25", "q25", "q25"};
        double[] offsets = {0, 0, 0.3, 0.3, 0, 0, 0, -0.3, -0.3, 0, Double.NaN};

        return List.of(
                Series.of(
                        Series.Mark.LINE,
                        "Runs",
                        IntStream.range(0, count * corners.length)
                                .mapToDouble(i -> quantiles
                                        .column(corners[i % corners.length])
                                        .number(first + i / corners.length))
                                .toArray(),
                        IntStream.range(0, count * corners.length)
                                .mapToDouble(i -> count - 1 - i / corners.length + offsets[i % corners.length])
                                .toArray()),
                Series.of(
                        Series.Mark.POINTS,
                        "Runs",
                        Arrays.copyOfRange(quantiles.column("q50").toArray(), first, first + count),
                        IntStream.range(0, count)
                                .mapToDouble(i -> count - 1 - i)
                                .toArray()));
    }
}
