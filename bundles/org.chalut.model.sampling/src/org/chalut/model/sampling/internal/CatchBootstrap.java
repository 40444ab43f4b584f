package org.chalut.model.sampling.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;
import org.chalut.numerics.RandomStreams;

/** The bootstrap of market samples, beside the formula and the naive bootstrap (Pelletier 1991, chapter 4). */
public final class CatchBootstrap implements DirectModel<CatchBootstrap.Settings> {
    /** The settings of {@link CatchBootstrap}. */
    public record Settings(
            @Setting(name = "replicates", byDefault = "2000", min = 10, max = 100_000, meaning = "Number of replicates")
            int replicates,

            @Setting(name = "years", meaning = "Years to bootstrap. Unset: the last")
            Optional<Span> years,

            @Setting(name = "", meaning = "Samples") SampleSettings samples) {}

    /** One year's estimate with its covariance by the formula, and its replicates. */
    private record Year(double[] numbers, double[] formula, List<double[]> design, List<double[]> naive) {
        double[] mean() {
            return Vectors.mean(design, numbers.length);
        }

        double[] covariance(List<double[]> replicates) {
            return Vectors.times(1.0 / replicates.size(), Vectors.scatter(replicates, numbers.length));
        }

        double[] cv(double[] covariance) {
            return Vectors.cv(numbers, Vectors.diagonal(covariance, numbers.length));
        }
    }

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public List<Input> inputs() {
        return List.of(Input.dataset(MarketSamples.ROLE));
    }

    @Override
    public void check(Inputs inputs, Settings settings, Findings findings) {
        chosen(MarketSamples.read(inputs, settings.samples(), findings), settings);
    }

    private static SortedMap<Integer, List<Stratum>> chosen(MarketSamples samples, Settings settings) {
        SortedMap<Integer, List<Stratum>> all = samples.byYear();
        Span years = settings.years().orElse(new Span(all.lastKey(), all.lastKey()));
        SortedMap<Integer, List<Stratum>> chosen = all.subMap(years.first(), years.last() + 1);
        if (chosen.isEmpty()) {
            throw new Refusal(Place.setting("years"), "No sample is of " + years + ".", "Choose sampled years.");
        }
        return chosen;
    }

    @Override
    public Result run(Inputs inputs, Settings settings, RunContext context) {
        Findings findings = new Findings();
        MarketSamples samples = MarketSamples.read(inputs, settings.samples(), findings);
        SortedMap<Integer, List<Stratum>> chosen = chosen(samples, settings);
        double[] others = samples.byYear().keySet().stream()
                .filter(year -> !chosen.containsKey(year))
                .mapToDouble(Integer::doubleValue)
                .toArray();
        if (others.length > 0) {
            findings.note(
                    Place.input(MarketSamples.ROLE.id()),
                    "The samples of " + Numbers.ranges(others) + " are not used.",
                    "The setting years chooses those to bootstrap.");
        }
        RandomStreams streams = new RandomStreams(context.seed());
        Map<Integer, Year> years = new HashMap<>();
        chosen.forEach((year, strata) -> {
            context.progress((double) years.size() / chosen.size());
            Bootstrap bootstrap = new Bootstrap(strata, settings.samples().rescale());
            double[] numbers = samples.estimate(strata);
            RandomGenerator random = streams.of("bootstrap", year);
            years.put(
                    year,
                    new Year(
                            numbers,
                            Variances.of(strata, settings.samples().correctFish())
                                    .total(),
                            Stream.generate(() -> bootstrap.byDesign(random))
                                    .limit(settings.replicates())
                                    .toList(),
                            Stream.generate(() -> bootstrap.naive(numbers, random))
                                    .limit(settings.replicates())
                                    .toList()));
        });
        long negative = years.values().stream()
                .flatMap(year -> year.design().stream())
                .filter(drawn -> Arrays.stream(drawn).anyMatch(number -> number < 0))
                .count();
        if (negative > 0) {
            findings.warning(
                    Place.setting("rescale"),
                    negative
                            + " rescaled replicates have a negative catch. They are kept here; a propagation takes it as zero.",
                    "Do not rescale with so few days.");
        }
        return describe(new YearTables(List.copyOf(chosen.keySet()), samples.ages()), years)
                .findings(findings.list())
                .build();
    }

    private static Result.Builder describe(YearTables layout, Map<Integer, Year> years) {
        Ages ages = layout.ages();
        Function<Function<Year, double[]>, IntFunction<double[]>> each = value -> year -> value.apply(years.get(year));
        Year last = years.get(layout.years().getLast());
        Map<String, double[]> cvs = new LinkedHashMap<>();
        cvs.put("Formula", last.cv(last.formula()));
        cvs.put("Design bootstrap", last.cv(last.covariance(last.design())));
        cvs.put("Naive bootstrap", last.cv(last.covariance(last.naive())));
        int most = IntStream.range(0, ages.size())
                .boxed()
                .max(Comparator.comparingDouble(age -> last.numbers()[age]))
                .orElseThrow();
        return Result.builder()
                .statement(
                        Section.SUMMARY,
                        "At age " + ages.axis().label(most) + ", the most caught" + layout.inLastYear() + ", the CV is "
                                + Numbers.rounded(cvs.get("Design bootstrap")[most], 3)
                                + " % by the bootstrap of the design. The naive"
                                + " bootstrap, which ignores days and boxes, gives "
                                + Numbers.rounded(cvs.get("Naive bootstrap")[most], 3) + " %.")
                .table(
                        Section.SUMMARY,
                        "bootstrap",
                        "The formula and the two bootstraps",
                        Table.of(
                                layout.axes(ages.axis()),
                                layout.column("number", "Caught", "fish", each.apply(Year::numbers)),
                                layout.column("mean", "Bootstrap mean", "fish", each.apply(Year::mean)),
                                layout.column("cv", "CV, formula", "%", each.apply(year -> year.cv(year.formula()))),
                                layout.column(
                                        "cv-design",
                                        "CV, design",
                                        "%",
                                        each.apply(year -> year.cv(year.covariance(year.design())))),
                                layout.column(
                                        "cv-naive",
                                        "CV, naive",
                                        "%",
                                        each.apply(year -> year.cv(year.covariance(year.naive()))))))
                .table(
                        Section.SUPPORT,
                        "covariation",
                        "Covariation between ages, by the design bootstrap",
                        Table.of(
                                layout.axes(ages.axis(), ages.with()),
                                layout.column(
                                        "covariation",
                                        "Coefficient of covariation",
                                        "%",
                                        each.apply(year ->
                                                YearTables.covariation(year.mean(), year.covariance(year.design()))))))
                .table(
                        Section.SUPPORT,
                        "replicates",
                        "The replicates of the design bootstrap",
                        Table.of(
                                layout.axes(Axis.range("draw", 1, last.design().size()), ages.axis()),
                                layout.column(
                                        Column.VALUE,
                                        "Caught",
                                        "fish",
                                        each.apply(year -> Vectors.concat(year.design().stream())))))
                .chart(
                        Section.SUMMARY,
                        layout.chart(
                                "cv", "Precision of the catch at age", Scale.of("CV", "%"), Series.Mark.LINE, cvs));
    }
}
