package org.chalut.model.sampling.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.KeyOutput;
import org.chalut.api.model.Resampler;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Subject;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.numerics.RandomStreams;

/** Proportions at age from a length sample and an aged subsample of it. */
public final class AgeLengthKey implements DirectModel<AgeLengthKey.Settings> {
    /** The settings of {@link AgeLengthKey}. */
    public record Settings(
            @Setting(
                    name = "class-width",
                    byDefault = "1",
                    above = 0,
                    meaning = "Width of a length class, in the unit of the lengths. Classes start at its multiples")
            double classWidth,

            @Setting(
                    name = "unaged",
                    label = "Classes with no ages",
                    byDefault = "nearest",
                    meaning =
                            "A class with fish but no ages takes those of the nearest class, is dropped, or is refused")
            Unaged unaged,

            @Setting(
                    name = "plus-group",
                    refersTo = Subject.AGES,
                    min = 0,
                    meaning = "Last age; older fish are folded into it. Unset: the oldest read")
            OptionalInt plusGroup,

            @Setting(
                    name = "where",
                    label = "Rows to use",
                    meaning = "Conditions on the rows to use, such as year=2020")
            List<String> where,

            @Setting(
                    name = "replicates",
                    byDefault = "500",
                    min = 10,
                    max = 100_000,
                    meaning = "Replicates of the bootstrap, which rebuilds the key each time")
            int replicates) {}

    /** The rules for a class with no ages. */
    public enum Unaged {
        NEAREST,
        DROP,
        REFUSE
    }

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                Input.dataset(KeySamples.FISH).optional(),
                Input.dataset(KeySamples.COUNTS).optional(),
                SuppliedCatch.HISTORY);
    }

    @Override
    public List<Role> supplies() {
        return List.of(Roles.CATCH_NUMBERS);
    }

    @Override
    public List<KeyOutput> keyOutputs(Settings settings) {
        return KeyOutput.of("proportions.proportion");
    }

    @Override
    public void check(Inputs inputs, Settings settings, Findings findings) {
        KeySamples.read(inputs, settings, findings);
    }

    @Override
    public Result run(Inputs inputs, Settings settings, RunContext context) {
        Findings findings = new Findings();
        KeySamples samples = KeySamples.read(inputs, settings, findings);
        Ages ages = samples.ages();
        SortedMap<Integer, SuppliedCatch.Year> years = byYear(samples);
        SortedMap<Integer, SuppliedCatch.Year> redrawn = new TreeMap<>();
        years.forEach((year, estimate) -> {
            context.progress((double) redrawn.size() / years.size());
            RandomGenerator random = new RandomStreams(context.seed()).of("bootstrap", year);
            List<double[]> replicates = Stream.generate(
                            () -> estimate.bootstrap().apply(random))
                    .limit(settings.replicates())
                    .toList();
            double[] covariance = Vectors.times(1.0 / replicates.size(), Vectors.scatter(replicates, ages.size()));
            redrawn.put(year, new SuppliedCatch.Year(estimate.numbers(), covariance, estimate.bootstrap()));
        });
        Result.Builder result = describe(
                samples,
                years.get(years.lastKey()),
                redrawn.get(years.lastKey()).covariance(),
                years.lastKey());
        if (years.lastKey() == 0) {
            findings.note(
                    Place.WHOLE,
                    "With the columns year and fish-landed, the key would also give catch numbers to a cohort model.",
                    "");
        } else {
            // Fish of one day resemble each other, which only the bootstrap sees.
            new SuppliedCatch(ages, samples.byDay() ? redrawn : years, inputs.dataset(Roles.CATCH_NUMBERS))
                    .addTo(result, findings);
        }
        return result.findings(findings.list()).build();
    }

    @Override
    public Optional<Resampler> resampler(Role role, Inputs inputs, Settings settings) {
        KeySamples samples = KeySamples.read(inputs, settings, new Findings());
        return Optional.of(
                new SuppliedCatch(samples.ages(), byYear(samples), inputs.dataset(Roles.CATCH_NUMBERS)).resampler());
    }

    private static SortedMap<Integer, SuppliedCatch.Year> byYear(KeySamples samples) {
        SortedMap<Integer, SuppliedCatch.Year> years = new TreeMap<>();
        samples.strata().stream()
                .collect(Collectors.groupingBy(KeyStratum::year))
                .forEach((year, strata) -> years.put(
                        year,
                        new SuppliedCatch.Year(
                                sum(strata, KeyStratum::numbers),
                                sum(strata, KeyStratum::covariance),
                                random -> sum(strata, stratum -> stratum.bootstrap(random)))));
        return years;
    }

    private static double[] sum(List<KeyStratum> strata, Function<KeyStratum, double[]> value) {
        return strata.stream()
                .map(value)
                .reduce((sum, one) -> Vectors.add(sum, 1, one))
                .orElseThrow();
    }

    private static Result.Builder describe(KeySamples samples, SuppliedCatch.Year last, double[] bootstrap, int year) {
        Ages ages = samples.ages();
        YearTables layout = new YearTables(List.of(year), ages);
        double all = Vectors.sum(last.numbers());
        double[] proportions = Vectors.times(1 / all, last.numbers());
        UnaryOperator<double[]> se = covariance -> Arrays.stream(Vectors.diagonal(covariance, ages.size()))
                .map(variance -> Math.sqrt(variance) / all)
                .toArray();
        Key key = samples.strata().stream()
                .filter(stratum -> stratum.year() == year)
                .map(KeyStratum::pooled)
                .reduce(Key::plus)
                .orElseThrow();
        double[] shares =
                Vectors.concat(IntStream.range(0, key.classes().length).mapToObj(key::shares));
        double[] counts = Vectors.concat(Stream.of(key.aged()));
        double[] x = IntStream.range(0, shares.length)
                .mapToDouble(cell -> ages.axis().number(cell % ages.size()))
                .toArray();
        double[] y = IntStream.range(0, shares.length)
                .mapToDouble(cell -> key.classes()[cell / ages.size()])
                .toArray();
        return Result.builder()
                .statement(
                        Section.SUMMARY,
                        "The key" + layout.inLastYear() + " rests on " + Numbers.exact(Vectors.sum(key.measured()))
                                + " fish measured in " + key.classes().length + " length classes, of which "
                                + Numbers.exact(Vectors.sum(counts)) + " were aged.")
                .table(
                        Section.SUMMARY,
                        "proportions",
                        "Proportions at age" + layout.inLastYear(),
                        Table.of(
                                List.of(ages.axis()),
                                Column.of("proportion", "", proportions).titled("Proportion"),
                                Column.of("se", "", se.apply(last.covariance())).titled("Standard error"),
                                Column.of("se-bootstrap", "", se.apply(bootstrap))
                                        .titled("By the bootstrap")))
                .table(
                        Section.SUPPORT,
                        "key",
                        "The key" + layout.inLastYear(),
                        Table.of(
                                List.of(Axis.numbers("length", "", key.classes()), ages.axis()),
                                Column.of("share", "", shares),
                                Column.of("aged", "fish", counts)))
                .chart(
                        Section.SUMMARY,
                        layout.chart(
                                "proportions",
                                "Proportions at age",
                                Scale.of("Proportion", ""),
                                Series.Mark.BARS,
                                Map.of("Proportion", proportions)))
                .chart(
                        Section.DIAGNOSTICS,
                        new Chart(
                                "key",
                                "Share of each age at length",
                                Scale.of("Age", ""),
                                Scale.of("Length", ""),
                                List.of(Series.of(Series.Mark.TILES, "Share", x, y, shares))));
    }
}
