package org.chalut.model.sampling.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/** The statements, tables and charts of a catch at age from market samples. */
final class CatchAtAgeResult {
    private final MarketSamples samples;
    private final CatchAtAge.Settings settings;
    private final boolean corrected;
    private final Ages ages;
    private final SortedMap<Integer, List<Stratum>> strata;
    private final Map<Integer, double[]> numbers = new HashMap<>();
    private final Map<Integer, Variances> variances = new HashMap<>();
    private final YearTables layout;
    private final int last;
    private final Result.Builder result = Result.builder();

    CatchAtAgeResult(MarketSamples samples, CatchAtAge.Settings settings) {
        this.samples = samples;
        this.settings = settings;
        corrected = settings.samples().correctFish();
        ages = samples.ages();
        strata = samples.byYear();
        strata.forEach((year, own) -> {
            numbers.put(year, samples.estimate(own));
            variances.put(year, Variances.of(own, corrected));
        });
        layout = new YearTables(List.copyOf(strata.keySet()), ages);
        last = strata.lastKey();
    }

    Result.Builder describe() {
        addEstimates();
        addStrata();
        addDesigns();
        return result;
    }

    private double[] total(int year) {
        return Vectors.diagonal(variances.get(year).total(), ages.size());
    }

    private double[] share(int year, Function<Variances, double[]> stage) {
        double[] part = Vectors.diagonal(stage.apply(variances.get(year)), ages.size());
        double[] total = total(year);
        return IntStream.range(0, part.length)
                .mapToDouble(age -> total[age] > 0 ? 100 * part[age] / total[age] : Double.NaN)
                .toArray();
    }

    private void addEstimates() {
        result.table(
                Section.DETAIL,
                "estimates",
                "Catch at age, and the share of each stage in its variance",
                Table.of(
                        layout.axes(ages.axis()),
                        layout.column("number", "Caught", "fish", numbers::get),
                        layout.column(
                                "se",
                                "Standard error",
                                "fish",
                                year -> Arrays.stream(total(year))
                                        .map(Math::sqrt)
                                        .toArray()),
                        layout.column("cv", "CV", "%", year -> Vectors.cv(numbers.get(year), total(year))),
                        layout.column("days", "Between days", "%", year -> share(year, Variances::days)),
                        layout.column("boxes", "Between boxes", "%", year -> share(year, Variances::boxes)),
                        layout.column("fish", "Within boxes", "%", year -> share(year, Variances::fish))));
        result.table(
                Section.SUPPORT,
                "covariation",
                "Covariance between ages",
                Table.of(
                        layout.axes(ages.axis(), ages.with()),
                        layout.column(
                                "covariance",
                                "Covariance",
                                "fish²",
                                year -> variances.get(year).total()),
                        layout.column(
                                "covariation",
                                "Coefficient of covariation",
                                "%",
                                year -> YearTables.covariation(
                                        numbers.get(year), variances.get(year).total()))));
        Map<String, double[]> stages = new LinkedHashMap<>();
        stages.put("Between days", share(last, Variances::days));
        stages.put("Between boxes", share(last, Variances::boxes));
        stages.put("Within boxes", share(last, Variances::fish));
        result.chart(
                Section.SUMMARY,
                layout.chart(
                        "catch-at-age",
                        "Catch at age",
                        Scale.of("Caught", "fish"),
                        Series.Mark.BARS,
                        Map.of("Caught", numbers.get(last))));
        result.chart(
                Section.DIAGNOSTICS,
                layout.chart(
                        "stages",
                        "Where the variance arises",
                        Scale.of("Share of the variance", "%"),
                        Series.Mark.BARS,
                        stages));
    }

    private void addStrata() {
        List<Stratum> all = samples.strata();
        result.table(
                Section.SUPPORT,
                "strata",
                "Catch at age by stratum",
                Table.of(
                        List.of(
                                Axis.labels(
                                        "stratum",
                                        all.stream().map(Stratum::name).toList()),
                                ages.axis()),
                        Column.of("number", "fish", Vectors.concat(all.stream().map(Stratum::estimate))),
                        Column.of(
                                "cv",
                                "%",
                                Vectors.concat(all.stream()
                                        .map(one -> Vectors.cv(
                                                one.estimate(),
                                                Vectors.diagonal(
                                                        Variances.of(one, corrected)
                                                                .total(),
                                                        ages.size())))))));
    }

    private double[] cvUnder(DesignChange change) {
        double[] sum = new double[ages.size()];
        strata.get(last).forEach(stratum -> Vectors.add(sum, 1, change.variances(stratum, corrected)));
        return Vectors.cv(numbers.get(last), sum);
    }

    /** The mean of CVs at age, each weighted by its catch. */
    private double overall(double[] cv) {
        double[] caught = numbers.get(last);
        return IntStream.range(0, cv.length)
                        .filter(age -> caught[age] > 0)
                        .mapToDouble(age -> cv[age] * caught[age])
                        .sum()
                / Vectors.sum(caught);
    }

    private void addDesigns() {
        List<DesignChange> changes = new ArrayList<>(List.of(new DesignChange(1, 1, 1)));
        List<Double> factors = settings.effortFactors().stream()
                .filter(factor -> factor != 1)
                .distinct()
                .sorted()
                .toList();
        factors.forEach(factor -> changes.add(new DesignChange(factor, 1, 1)));
        factors.forEach(factor -> changes.add(new DesignChange(1, factor, 1)));
        factors.forEach(factor -> changes.add(new DesignChange(1, 1, factor)));
        result.table(
                Section.DIAGNOSTICS,
                "design",
                "CV" + layout.inLastYear() + " under other sampling efforts",
                Table.of(
                        List.of(
                                Axis.labels(
                                        "design",
                                        changes.stream().map(DesignChange::name).toList()),
                                ages.axis()),
                        Column.of("cv", "%", Vectors.concat(changes.stream().map(this::cvUnder)))
                                .titled("CV")));
        Map<String, double[]> doubled = new LinkedHashMap<>();
        Stream.of(changes.getFirst(), new DesignChange(2, 1, 1), new DesignChange(1, 2, 1), new DesignChange(1, 1, 2))
                .forEach(change -> doubled.put(change.name(), cvUnder(change)));
        result.chart(
                Section.DIAGNOSTICS,
                layout.chart(
                        "design", "Precision with twice the effort", Scale.of("CV", "%"), Series.Mark.LINE, doubled));
        double now = overall(Vectors.cv(numbers.get(last), total(last)));
        List<String> means = doubled.values().stream()
                .map(cv -> Numbers.rounded(overall(cv), 3))
                .toList();
        result.statement(
                Section.SUMMARY,
                "The catch" + layout.inLastYear() + " was " + Numbers.rounded(Vectors.sum(numbers.get(last)), 3)
                        + " fish. "
                        + (Double.isNaN(now)
                                ? "Its precision is unknown."
                                : "The CV at age, averaged over the fish caught, is " + Numbers.rounded(now, 3)
                                        + " %. It would be "
                                        + means.get(1) + " % with twice the days, " + means.get(2)
                                        + " % with twice the boxes, and "
                                        + means.get(3) + " % with twice the fish aged."));
    }
}
