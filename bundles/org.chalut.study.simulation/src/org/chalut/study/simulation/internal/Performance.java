package org.chalut.study.simulation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.study.Rerun;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;

/** The tables and charts of a simulate-and-refit study. A failed fit is left out of the means; an unconverged one is not. */
final class Performance {
    /** The replicates of a scenario whose posteriors are drawn. */
    static final int MOST_DRAWN = 10;

    private static final int BINS = 24;

    private final Axis scenarios;
    private final int replicates;
    private final List<Rerun> outcomes;
    private final List<Optional<Refit>> refits;
    private final Axis quantities;
    private final Result.Builder result = Result.builder();

    /** The outcomes run scenario by scenario. */
    Performance(Axis scenarios, int replicates, List<Rerun> outcomes) {
        this.scenarios = scenarios;
        this.replicates = replicates;
        this.outcomes = outcomes;
        refits = outcomes.stream()
                .map(outcome -> outcome.result().map(Refit::of))
                .toList();
        quantities = Axis.labels(
                "parameter",
                refits.stream()
                        .flatMap(Optional::stream)
                        .flatMap(fit -> fit.estimates().keySet().stream())
                        .distinct()
                        .toList());
    }

    private List<Refit> fits(int scenario) {
        return refits.subList(scenario * replicates, (scenario + 1) * replicates).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    private double[] values(int scenario, String quantity, ToDoubleFunction<Refit.Estimate> measure) {
        return fits(scenario).stream()
                .flatMap(fit -> Stream.ofNullable(fit.estimates().get(quantity)))
                .mapToDouble(measure)
                .filter(Double::isFinite)
                .toArray();
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(Double.NaN);
    }

    /** The Monte Carlo error of a mean. */
    private static double error(double[] values) {
        double mean = mean(values);
        return values.length < 2
                ? Double.NaN
                : Math.sqrt(Arrays.stream(values)
                                .map(value -> (value - mean) * (value - mean))
                                .sum()
                        / (values.length - 1)
                        / values.length);
    }

    private Column measure(
            String name, String title, ToDoubleFunction<Refit.Estimate> ofFit, ToDoubleFunction<double[]> overFits) {
        return Column.of(
                        name,
                        "",
                        IntStream.range(0, scenarios.size() * quantities.size())
                                .mapToDouble(cell -> overFits.applyAsDouble(values(
                                        cell / quantities.size(), quantities.key(cell % quantities.size()), ofFit)))
                                .map(value -> Double.isFinite(value) ? value : Double.NaN)
                                .toArray())
                .titled(title);
    }

    Result result() {
        Table table = Table.of(
                List.of(scenarios, quantities),
                measure("truth", "Truth", Refit.Estimate::truth, Performance::mean),
                measure("bias", "Bias", estimate -> estimate.centre() - estimate.truth(), Performance::mean),
                measure("mre", "Mean relative error", Refit.Estimate::relativeError, Performance::mean),
                measure("mre-se", "Its Monte Carlo error", Refit.Estimate::relativeError, Performance::error),
                measure("mse", "Mean squared error", Refit.Estimate::squaredError, Performance::mean),
                measure("mse-se", "Its Monte Carlo error", Refit.Estimate::squaredError, Performance::error),
                measure("coverage", "Coverage of the 95 % interval", Refit.Estimate::covers, Performance::mean));
        result.table(Section.DETAIL, "performance", "Performance", table);
        addFits();
        addReplicates();
        String first = quantities.key(0);
        if (scenarios.size() > 1) {
            List<String> names = IntStream.range(0, scenarios.size())
                    .mapToObj(scenarios::key)
                    .toList();
            double[] positions =
                    IntStream.range(0, names.size()).asDoubleStream().toArray();
            result.chart(
                    Section.SUMMARY,
                    new Chart(
                            "mse",
                            "Mean squared error of " + first,
                            Scale.of("Scenario", "").withCategories(names),
                            Scale.of("Mean squared error", "").logarithmic(),
                            List.of(Series.of(
                                    Series.Mark.POINTS,
                                    first,
                                    positions,
                                    table.slice("parameter", first)
                                            .column("mse")
                                            .toArray()))));
        }
        IntStream.range(0, scenarios.size()).forEach(this::addPosteriors);
        return result.build();
    }

    private void addFits() {
        Function<IntToDoubleFunction, double[]> each =
                value -> IntStream.range(0, scenarios.size()).mapToDouble(value).toArray();
        double[] failed = each.apply(scenario -> replicates - fits(scenario).size());
        double[] unconverged = each.apply(scenario ->
                fits(scenario).stream().filter(fit -> !fit.converged()).count());
        result.table(
                Section.SUMMARY,
                "fits",
                "Fits",
                Table.of(
                        List.of(scenarios),
                        Column.of("fits", "", each.apply(scenario -> replicates))
                                .titled("Fits"),
                        Column.of("failed", "", failed).titled("Failed"),
                        Column.of("unconverged", "", unconverged).titled("Not converged"),
                        Column.of(
                                        "ess",
                                        "",
                                        each.apply(scenario -> fits(scenario).stream()
                                                .mapToDouble(Refit::ess)
                                                .min()
                                                .orElse(Double.NaN)))
                                .titled("Lowest bulk ESS")));
        long failures = Math.round(Arrays.stream(failed).sum());
        long shortfalls = Math.round(Arrays.stream(unconverged).sum());
        result.statement(
                Section.SUMMARY,
                "Of " + outcomes.size() + " fits to simulated data, " + failures + " failed and " + shortfalls
                        + " did not converge.");
        Findings findings = new Findings();
        outcomes.stream()
                .filter(Rerun::failed)
                .findFirst()
                .ifPresent(outcome -> findings.warning(
                        Place.WHOLE,
                        failures + " fits failed, and are left out of the means, which may flatter them. The first: "
                                + outcome.failure(),
                        "See the table replicates."));
        if (shortfalls > 0) {
            findings.warning(
                    Place.WHOLE,
                    shortfalls + " fits did not converge. They are counted as they are.",
                    "Give the estimator more room, with the setting assume.");
        }
        result.findings(findings.list());
    }

    private void addReplicates() {
        List<Axis> axes = List.of(scenarios, Axis.range("replicate", 1, replicates));
        result.table(
                Section.SUPPORT,
                "replicates",
                "How each fit ended",
                Table.of(
                        axes,
                        Column.ofText(
                                "status",
                                outcomes.stream()
                                        .map(outcome ->
                                                outcome.status() + (outcome.failed() ? ": " + outcome.failure() : ""))
                                        .toList()),
                        Column.of(
                                "ess",
                                "",
                                refits.stream()
                                        .mapToDouble(
                                                refit -> refit.map(Refit::ess).orElse(Double.NaN))
                                        .toArray())));
        BiFunction<String, ToDoubleFunction<Refit.Estimate>, Column> column = (name, value) -> Column.of(
                name,
                "",
                IntStream.range(0, outcomes.size() * quantities.size())
                        .mapToDouble(cell -> refits.get(cell / quantities.size())
                                .map(fit -> fit.estimates().get(quantities.key(cell % quantities.size())))
                                .map(value::applyAsDouble)
                                .orElse(Double.NaN))
                        .toArray());
        result.table(
                Section.SUPPORT,
                "estimates",
                "The estimates of each fit",
                Table.of(
                        List.of(scenarios, axes.getLast(), quantities),
                        column.apply("estimate", Refit.Estimate::centre),
                        column.apply("q2.5", Refit.Estimate::low),
                        column.apply("q97.5", Refit.Estimate::high)));
    }

    /** The posteriors of the first quantity, each as a smoothed histogram, with the truth. */
    private void addPosteriors(int scenario) {
        List<Refit> drawn =
                fits(scenario).stream().filter(fit -> fit.draws().length > 0).toList();
        if (drawn.isEmpty()) {
            return;
        }
        List<Series> series = new ArrayList<>(
                drawn.stream().map(fit -> histogram(fit.draws())).toList());
        Map.Entry<String, Refit.Estimate> first =
                drawn.getFirst().estimates().entrySet().iterator().next();
        double top = series.stream()
                .flatMapToDouble(line -> Arrays.stream(line.y()))
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        series.add(Series.of(
                Series.Mark.LINE,
                "Truth",
                new double[] {first.getValue().truth(), first.getValue().truth()},
                new double[] {0, top}));
        result.chart(
                Section.DIAGNOSTICS,
                new Chart(
                        "posteriors/" + scenarios.key(scenario),
                        "Posteriors in scenario " + scenarios.key(scenario),
                        Scale.of(first.getKey(), ""),
                        Scale.of("Density", "").fromZero(),
                        series));
    }

    private static Series histogram(double[] draws) {
        double[] sorted = Arrays.stream(draws).sorted().toArray();
        double low = sorted[sorted.length / 200];
        double width = (sorted[sorted.length - 1 - sorted.length / 200] - low) / BINS;
        double[] height = new double[BINS + 7];
        double[] weights = {1, 4, 6, 4, 1};
        for (double draw : sorted) {
            long bin = Math.round((draw - low) / width);
            for (int i = 0; bin >= 0 && bin <= BINS && i < weights.length; i++) {
                height[(int) bin + 1 + i] += weights[i] / (16 * width * sorted.length);
            }
        }
        return Series.of(
                Series.Mark.LINE,
                "Posteriors",
                IntStream.range(0, height.length)
                        .mapToDouble(bin -> low + (bin - 3) * width)
                        .toArray(),
                height);
    }
}
