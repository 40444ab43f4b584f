package org.chalut.model.depletion.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.ReferenceLine;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.KeyOutput;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Setting;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;
import org.chalut.numerics.RandomStreams;

/** The chance that too few animals survive the rest of a season, for each proposed catch (after Robert 2008). */
public final class InSeason implements DirectModel<InSeason.Settings> {
    private static final int OPTIONS = 20;
    private static final int MOST_PATHS = 10_000_000;
    /** With fewer draws than this over the risk, too few lie in the tail to measure it. */
    private static final int DRAWS_IN_TAIL = 10;

    /** Its settings. */
    public record Settings(
            @Setting(
                    name = "steps-left",
                    min = 1,
                    max = 1000,
                    meaning = "Steps from the end of the fit to the end of the season")
            int stepsLeft,

            @Setting(
                    name = "threshold",
                    label = "Escapement wanted",
                    above = 0,
                    meaning = "The fewest survivors wanted at the end, in the unit of the catch")
            OptionalDouble threshold,

            @Setting(
                    name = "threshold-share",
                    label = "Escapement as a share",
                    above = 0,
                    max = 1,
                    meaning = "Or that number as a share of the main recruitment")
            OptionalDouble thresholdShare,

            @Setting(
                    name = "risk",
                    label = "Highest risk",
                    byDefault = "0.05",
                    above = 0,
                    below = 1,
                    meaning = "The highest chance of falling below the threshold that is accepted")
            double risk,

            @Setting(
                    name = "catches",
                    label = "Proposed catches",
                    min = 0,
                    meaning =
                            "Proposed catches, each a total for the steps left. Unset: from none to about the present stock")
            List<Double> catches,

            @Setting(
                    name = "pattern",
                    label = "Catch by step",
                    min = 0,
                    meaning = "Relative catch in each step left. Unset: equal")
            List<Double> pattern,

            @Setting(name = "season", meaning = "The season of the fit to project. Unset: the last")
            Optional<String> season,

            @Setting(
                    name = "repeats",
                    label = "Projections for each draw",
                    byDefault = "10",
                    min = 1,
                    max = 1000,
                    meaning = "Projections of each posterior draw")
            int repeats,

            @Setting(name = "", meaning = "Mortality and second recruitment, for the whole season")
            Schedule.Settings schedule) {}

    private record Option(double caught, Chance below, double exhausted, double low, double median, double high) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public List<Input> inputs() {
        return Stream.concat(Stream.of(StoredFit.INPUT), Schedule.INPUTS.stream())
                .toList();
    }

    @Override
    public void check(Inputs inputs, Settings settings, Findings findings) {
        projection(inputs, settings, new RandomStreams(0), findings);
    }

    private static Projection projection(Inputs inputs, Settings settings, RandomStreams random, Findings findings) {
        if (settings.threshold().isPresent() == settings.thresholdShare().isPresent()) {
            findings.error(
                    Place.setting("threshold"),
                    "One of threshold and threshold-share is needed, and only one.",
                    "Set one of them.");
        }
        List<Double> pattern =
                settings.pattern().isEmpty() ? Collections.nCopies(settings.stepsLeft(), 1.0) : settings.pattern();
        double sum = pattern.stream().mapToDouble(Double::doubleValue).sum();
        if (pattern.size() != settings.stepsLeft() || sum == 0) {
            findings.error(
                    Place.setting("pattern"),
                    "It needs a value for each of the " + settings.stepsLeft() + " steps left, not all zero.",
                    "Complete it, or leave it unset.");
        }
        findings.refuseIfErrors();
        StoredFit fit = StoredFit.read(inputs, findings);
        int season = settings.season()
                .map(fit.seasons()::positionOf)
                .orElse(fit.seasons().size() - 1);
        if (season < 0) {
            throw new Refusal(
                    Place.setting("season"),
                    "The fit has no such season: it has " + fit.seasons() + ".",
                    "Choose one of those.");
        }
        Projection projection = new Projection(
                fit,
                season,
                RestOfSeason.schedule(fit, season, settings.stepsLeft(), inputs, settings.schedule(), findings),
                pattern.stream().mapToDouble(part -> part / sum).toArray(),
                settings.repeats(),
                random);
        if ((long) projection.draws() * settings.repeats() > MOST_PATHS) {
            throw new Refusal(
                    Place.setting("repeats"),
                    "With " + projection.draws() + " draws, that is more than " + Amounts.of(MOST_PATHS)
                            + " projections.",
                    "Lower it.");
        }
        if (projection.draws() * settings.risk() < DRAWS_IN_TAIL) {
            findings.warning(
                    Place.setting("risk"),
                    "The fit stores " + projection.draws() + " draws, too few to measure so small a chance.",
                    "Store more, as with nuts.stored.");
        }
        return projection;
    }

    /** No catch is always among them, to show what fishing adds to the risk. */
    private static double[] catches(Settings settings, double stock) {
        double step =
                BigDecimal.valueOf(stock / OPTIONS).round(new MathContext(1)).doubleValue();
        DoubleStream proposed = settings.catches().isEmpty()
                ? IntStream.rangeClosed(1, OPTIONS)
                        .mapToDouble(i -> BigDecimal.valueOf(step)
                                .multiply(BigDecimal.valueOf(i))
                                .doubleValue())
                : settings.catches().stream().mapToDouble(caught -> caught + 0.0);
        return DoubleStream.concat(DoubleStream.of(0), proposed)
                .sorted()
                .distinct()
                .toArray();
    }

    @Override
    public List<KeyOutput> keyOutputs(Settings settings) {
        return KeyOutput.of("options.survivors", "options.chance");
    }

    @Override
    public Result run(Inputs inputs, Settings settings, RunContext context) {
        Findings findings = new Findings();
        Projection projection = projection(inputs, settings, new RandomStreams(context.seed()), findings);
        double[] catches = catches(settings, projection.medianNow());
        IntToDoubleFunction threshold = path -> settings.threshold()
                .orElseGet(() -> settings.thresholdShare().getAsDouble() * projection.initial(path));
        List<Option> options = new ArrayList<>();
        for (double caught : catches) {
            context.progress((double) options.size() / catches.length);
            Projection.Outcome outcome = projection.under(caught);
            double[] survivors = outcome.survivors();
            options.add(new Option(
                    caught,
                    Chance.of(
                            survivors.length,
                            projection.draws(),
                            path -> survivors[path] < threshold.applyAsDouble(path)),
                    outcome.exhausted(),
                    StoredFit.quantile(survivors, 0.025),
                    StoredFit.quantile(survivors, 0.5),
                    StoredFit.quantile(survivors, 0.975)));
        }
        Result.Builder result = Result.builder()
                .statement(
                        Section.ADVICE,
                        advice(
                                options,
                                settings,
                                projection.medianNow(),
                                new StoredFit(inputs.result(StoredFit.INPUT.name())
                                                .orElseThrow())
                                        .unit(),
                                findings));
        addOptions(result, options, settings);
        return result.findings(findings.list()).build();
    }

    /** A catch that the stock often cannot supply is no advice, even if later recruits make up the survivors. */
    private static boolean isAccepted(Option option, double risk) {
        return option.below.value() <= risk && option.exhausted <= risk;
    }

    private static String advice(
            List<Option> options, Settings settings, double stock, String unit, Findings findings) {
        String threshold = settings.threshold().isPresent()
                ? Amounts.of(settings.threshold().getAsDouble(), unit)
                : Amounts.percent(settings.thresholdShare().getAsDouble()) + " of the main recruitment";
        int accepted = (int) options.stream()
                .takeWhile(option -> isAccepted(option, settings.risk()))
                .count();
        options.subList(Math.max(0, accepted - 1), Math.min(options.size(), accepted + 1)).stream()
                .filter(option -> Math.abs(option.below.value() - settings.risk()) < 2 * option.below.error())
                .forEach(option -> findings.note(
                        Place.setting("risk"),
                        "The chance at a catch of " + Amounts.of(option.caught, unit)
                                + " is within two Monte Carlo errors of the accepted risk.",
                        "Store more draws in the fit to tell on which side it lies."));
        Option best = options.get(Math.max(0, accepted - 1));
        String chance = "the chance that fewer than " + threshold + " survive is " + Amounts.percent(best.below.value())
                + (best.below.value() == 0
                        ? " in these projections."
                        : " (Monte Carlo error " + Amounts.percent(best.below.error()) + ").");
        String risk = "a risk of " + Amounts.percent(settings.risk());
        String rest = settings.stepsLeft() == 1 ? "the step left" : "the " + settings.stepsLeft() + " steps left";
        return "The stock is now about " + Amounts.of(stock, unit) + Amounts.unstated(unit) + ". "
                + (best.caught == 0
                        ? "No proposed catch keeps within " + risk + ". With no more fishing in " + rest + ", "
                        : "The largest proposed catch within " + risk + " is " + Amounts.of(best.caught, unit) + " in "
                                + rest + ". With it, ")
                + chance;
    }

    private static void addOptions(Result.Builder result, List<Option> options, Settings settings) {
        Function<ToDoubleFunction<Option>, double[]> each =
                value -> options.stream().mapToDouble(value).toArray();
        double[] catches = each.apply(Option::caught);
        double[] chance = each.apply(option -> option.below.value());
        result.table(
                Section.ADVICE,
                "options",
                "Catch options for the rest of the season",
                Table.of(
                        List.of(Axis.range("option", 1, catches.length)),
                        Column.of("catch", "", catches).titled("Catch"),
                        Column.of("chance", "", chance).titled("Chance of too few"),
                        Column.of("mcse", "", each.apply(option -> option.below.error()))
                                .titled("Monte Carlo error"),
                        Column.ofText(
                                        "accepted",
                                        options.stream()
                                                .map(option -> isAccepted(option, settings.risk()) ? "yes" : "no")
                                                .toList())
                                .titled("Within the risk"),
                        Column.of("survivors", "", each.apply(Option::median)).titled("Survivors"),
                        Column.of("low", "", each.apply(Option::low)).titled("2.5 %"),
                        Column.of("high", "", each.apply(Option::high)).titled("97.5 %"),
                        Column.of("exhausted", "", each.apply(Option::exhausted))
                                .titled("Chance stock runs out")));
        Scale caught = Scale.of("Catch in the rest of the season", "").fromZero();
        result.chart(
                Section.ADVICE,
                new Chart(
                        "risk",
                        "Chance of too few survivors",
                        caught,
                        Scale.of("Chance", "").fromZero().showing("risk"),
                        List.of(
                                Series.of(
                                        Series.Mark.BAND,
                                        "Chance",
                                        catches,
                                        each.apply(
                                                option -> Math.max(0, option.below.value() - 2 * option.below.error())),
                                        each.apply(option ->
                                                Math.min(1, option.below.value() + 2 * option.below.error()))),
                                Series.of(Series.Mark.LINE, "Chance", catches, chance),
                                Series.of(Series.Mark.POINTS, "Chance", catches, chance))));
        result.chart(
                Section.ADVICE,
                new Chart(
                        "survivors",
                        "Survivors, with their 95 % interval",
                        caught,
                        Scale.of("Survivors", "").fromZero().showing("survivors"),
                        List.of(
                                Series.of(
                                        Series.Mark.BAND,
                                        "Survivors",
                                        catches,
                                        each.apply(Option::low),
                                        each.apply(Option::high)),
                                Series.of(Series.Mark.LINE, "Survivors", catches, each.apply(Option::median)))));
        result.referenceLine(new ReferenceLine("risk", "Accepted risk", settings.risk()));
        settings.threshold()
                .ifPresent(level -> result.referenceLine(new ReferenceLine("survivors", "Threshold", level)));
    }
}
