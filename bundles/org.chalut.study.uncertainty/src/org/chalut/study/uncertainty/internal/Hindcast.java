package org.chalut.study.uncertainty.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.FittedIndex;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Setting;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Rerun;
import org.chalut.api.study.Study;
import org.chalut.api.study.Tally;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/**
 * Refits a model without the last years of its indices, and compares its predictions of them with what was observed
 * (Kell and others 2021). All other data, such as the catches, are kept.
 *
 * <p>The mean absolute scaled error is MASE = mean |y − ŷ| / mean |y − y₀|, where y is an observation, ŷ its prediction
 * and y₀ the last observation that the refit saw, all on the scale of the errors. It has no unit. Below 1, the model
 * predicts better than "no change" does.
 */
public final class Hindcast implements Study<Hindcast.Settings> {
    /** The mean of fewer errors says little. */
    private static final int FEWEST = 3;

    /** The settings of {@link Hindcast}. */
    public record Settings(
            @Setting(
                    name = "peels",
                    label = "Years to predict",
                    byDefault = "5",
                    min = 1,
                    max = 100,
                    meaning = "How many of the last years are predicted, each by a refit")
            int peels,

            @Setting(
                    name = "horizon",
                    label = "Years ahead",
                    byDefault = "1",
                    min = 1,
                    max = 20,
                    unit = "years",
                    meaning = "How far each prediction lies after the last index that its refit sees")
            int horizon) {}

    /** An observation, with its prediction by the model and by no change. */
    private record Prediction(double time, double observed, double predicted, double naive) {}

    /** The predictions of one index. */
    private record Skill(FittedIndex index, List<Prediction> predictions) {
        double error(ToDoubleFunction<Prediction> guess) {
            return predictions.stream()
                    .mapToDouble(one -> Math.abs(index.scaled(one.observed) - index.scaled(guess.applyAsDouble(one))))
                    .average()
                    .orElse(Double.NaN);
        }

        double mase() {
            return error(Prediction::predicted) / error(Prediction::naive);
        }

        String verdict() {
            return predictions.isEmpty() ? "not predicted" : mase() < 1 ? "skill" : "no skill";
        }
    }

    /**
     * What is refitted.
     *
     * @param chain it ends at the analysis that has the indices
     * @param last the last year in which one was observed
     */
    private record Setup(Chain chain, Indices indices, int last) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public void check(Chain chain, Settings settings, Findings findings) {
        prepare(chain, settings);
    }

    private static Setup prepare(Chain whole, Settings settings) {
        Indices indices = Indices.of(whole);
        Chain chain = whole.upTo(indices.link().name());
        for (FittedIndex index : indices.all()) {
            List<Table> holders = read(chain).values().stream()
                    .flatMap(List::stream)
                    .filter(dataset ->
                            dataset.table().columns().stream().anyMatch(column -> index.isObservedIn(dataset, column)))
                    .map(Dataset::table)
                    .toList();
            if (holders.isEmpty()
                    || holders.stream()
                            .anyMatch(table ->
                                    Peels.lastWithValue(table, Axis.YEAR).isEmpty())) {
                throw new Refusal(
                        Place.input("analysis"),
                        "\"" + chain.name() + "\" cannot predict its index " + index.name()
                                + " for years that are left out of its data.",
                        "A hindcast needs a model that does so, and indices that are datasets by year. Use retrospective or runs-test instead.");
            }
        }
        IntSummaryStatistics years = indices.all().stream()
                .flatMapToInt(index -> observations(index).map(i -> year(index.times()[i])))
                .summaryStatistics();
        int span = years.getCount() == 0 ? 0 : years.getMax() - years.getMin() + 1;
        if (span - settings.peels() - settings.horizon() + 1 < FEWEST) {
            throw new Refusal(
                    Place.setting("peels"),
                    "The indices span " + span + " years, so the earliest refit would see fewer than " + FEWEST
                            + " of them.",
                    "Predict fewer years, or less far ahead.");
        }
        return new Setup(chain, indices, years.getMax());
    }

    /** The datasets that the last analysis reads, by input. */
    private static Map<String, List<Dataset>> read(Chain chain) {
        return chain.datasets().stream()
                .map(dataset -> dataset.role().id())
                .distinct()
                .collect(
                        Collectors.toMap(input -> input, chain.links().getLast().inputs()::datasets));
    }

    private static int year(double time) {
        return (int) Math.floor(time);
    }

    /** The positions of the observations that have a value on the scale of the errors. */
    private static IntStream observations(FittedIndex index) {
        double[] observed = index.observed();
        return IntStream.range(0, observed.length).filter(i -> !Double.isNaN(index.scaled(observed[i])));
    }

    /** The chain in which the fit sees no index after a year. Earlier analyses, which may prepare its catches, stay as they are. */
    private static Chain withheld(Setup setup, int lastSeen) {
        Inputs inputs = setup.indices.link().inputs();
        for (Map.Entry<String, List<Dataset>> input : read(setup.chain).entrySet()) {
            inputs = inputs.withDatasets(
                    input.getKey(),
                    input.getValue().stream()
                            .map(dataset -> withheld(dataset, setup.indices, lastSeen))
                            .toList());
        }
        return setup.chain.reading(inputs);
    }

    private static Dataset withheld(Dataset dataset, Indices indices, int lastSeen) {
        Table table = dataset.table();
        for (Column column : dataset.table().columns()) {
            if (indices.all().stream().anyMatch(index -> index.isObservedIn(dataset, column))) {
                table = table.with(column.withValues(IntStream.range(0, column.size())
                        .mapToDouble(cell ->
                                year(yearOf(dataset.table(), cell)) > lastSeen ? Double.NaN : column.number(cell))
                        .toArray()));
            }
        }
        return new Dataset(dataset.name(), dataset.role(), table);
    }

    private static double yearOf(Table table, int cell) {
        return table.findAxis(Axis.YEAR).isPresent()
                ? Grids.key(table, cell, Axis.YEAR)
                : table.column(Axis.YEAR).number(cell);
    }

    @Override
    public Result run(Chain chain, Settings settings, RunContext context) {
        Setup setup = prepare(chain, settings);
        IntUnaryOperator lastSeen = peel -> setup.last - peel - settings.horizon();
        List<Rerun> refits = Rerun.all(settings.peels(), context, peel -> {
            Result refit = withheld(setup, lastSeen.applyAsInt(peel)).run(context.inner(context.seed()));
            Result.Builder kept = Result.builder().converged(refit.converged());
            FittedIndex.addTo(kept, FittedIndex.of(refit));
            return kept.build();
        });
        Findings findings = new Findings();
        Tally tally = new Tally(findings);
        List<Skill> skills = setup.indices.all().stream()
                .map(index -> new Skill(index, new ArrayList<>()))
                .toList();
        for (int peel = settings.peels() - 1; peel >= 0; peel--) {
            int seen = lastSeen.applyAsInt(peel);
            tally.add("Indices to " + seen, setup.chain.name(), List.of(refits.get(peel)));
            for (FittedIndex refitted :
                    refits.get(peel).result().map(FittedIndex::of).orElse(List.of())) {
                skills.stream()
                        .filter(skill -> skill.index.name().equals(refitted.name()))
                        .forEach(skill -> skill.predictions.addAll(
                                predictions(skill.index, refitted, seen, seen + settings.horizon())));
            }
        }
        if (skills.stream().allMatch(skill -> skill.predictions.isEmpty())) {
            throw new Refusal(
                    Place.WHOLE,
                    ("No refit predicted an observation. " + refits.getFirst().failure()).strip(),
                    "Predict fewer years, or check the analysis.");
        }
        Result.Builder result = describe(setup.indices, skills, settings, findings);
        tally.addTo(result);
        return result.findings(findings.list()).build();
    }

    private static List<Prediction> predictions(FittedIndex index, FittedIndex refitted, int lastSeen, int target) {
        double[] times = index.times();
        double[] observed = index.observed();
        List<Prediction> found = new ArrayList<>();
        observations(index).filter(i -> year(times[i]) == target).forEach(i -> {
            int at = Arrays.binarySearch(refitted.times(), times[i]);
            // An index with several seasons is compared with the same season.
            OptionalInt before = observations(index)
                    .filter(j ->
                            year(times[j]) <= lastSeen && Math.abs(Math.IEEEremainder(times[i] - times[j], 1)) < 1e-6)
                    .max();
            if (at >= 0 && !Double.isNaN(refitted.observed()[at])) {
                throw new Refusal(
                        Place.WHOLE,
                        "The refit still saw " + index.name() + " in " + target
                                + ", so its prediction would prove nothing.",
                        "This is a fault of the model, which names the wrong data as its observations. Report it to its authors.");
            } else if (at >= 0 && before.isPresent() && !Double.isNaN(index.scaled(refitted.fitted()[at]))) {
                found.add(new Prediction(times[i], observed[i], refitted.fitted()[at], observed[before.getAsInt()]));
            }
        });
        return found;
    }

    private static Result.Builder describe(Indices indices, List<Skill> skills, Settings settings, Findings findings) {
        int size = skills.size();
        IntPredicate predicted = i -> !skills.get(i).predictions.isEmpty();
        IntPredicate unskilled = predicted.and(i -> !(skills.get(i).mase() < 1));
        IntPredicate few = predicted.and(i -> skills.get(i).predictions.size() < FEWEST);
        long count = IntStream.range(0, size).filter(predicted).count();
        long failures = IntStream.range(0, size).filter(unskilled).count();
        if (failures > 0) {
            findings.warning(
                    Place.WHOLE,
                    "The model predicts these no better than their last observation does: " + indices.named(unskilled)
                            + ".",
                    "Look at their charts. An index that hardly changes is hard to beat, but a steady error points to a fault of the model.");
        }
        if (count < size) {
            findings.note(
                    Place.WHOLE,
                    "These were not observed, or not predicted, in those years: " + indices.named(predicted.negate())
                            + ".",
                    "");
        }
        if (IntStream.range(0, size).anyMatch(few)) {
            findings.note(
                    Place.setting("peels"),
                    "These have fewer than " + FEWEST + " predictions, so their MASE says little: " + indices.named(few)
                            + ".",
                    "Predict more years.");
        }
        Result.Builder result = Result.builder()
                .statement(
                        Section.SUMMARY,
                        "\"" + indices.link().name() + "\" predicts " + (count - failures) + " of " + count
                                + (count == 1 ? " index" : " indices")
                                + " better than the last observation does, " + settings.horizon()
                                + (settings.horizon() == 1 ? " year" : " years") + " ahead (MASE below 1)."
                                + (failures == 0 ? "" : " It has no such skill for: " + indices.named(unskilled) + "."))
                .table(Section.SUMMARY, "skill", "Hindcast skill", table(indices, skills));
        List<Prediction> all =
                skills.stream().flatMap(skill -> skill.predictions.stream()).toList();
        result.table(
                Section.SUPPORT,
                "predictions",
                "Predictions of the indices",
                Table.of(
                        List.of(Axis.range("row", 1, all.size())),
                        Column.ofText(
                                "index",
                                skills.stream()
                                        .flatMap(skill ->
                                                skill.predictions.stream().map(one -> skill.index.name()))
                                        .toList()),
                        Column.of("time", "", values(all, Prediction::time)),
                        Column.of("observed", "", values(all, Prediction::observed)),
                        Column.of("predicted", "", values(all, Prediction::predicted)),
                        Column.of("naive", "", values(all, Prediction::naive))));
        IntStream.range(0, size)
                .filter(predicted)
                .forEach(i -> result.chart(indices.chartSection(), chart(skills.get(i))));
        return result;
    }

    private static double[] values(List<Prediction> predictions, ToDoubleFunction<Prediction> value) {
        return predictions.stream().mapToDouble(value).toArray();
    }

    private static Chart chart(Skill skill) {
        FittedIndex index = skill.index;
        return new Chart(
                "hindcast/" + index.name(),
                index.name() + ": hindcast, "
                        + (Double.isFinite(skill.mase())
                                ? "MASE " + Numbers.rounded(skill.mase(), 2)
                                : skill.verdict()),
                Indices.timeScale(index),
                Scale.of("Index", "").fromZero(),
                List.of(
                        Series.of(Series.Mark.LINE, "Fitted to all years", index.times(), index.fitted()),
                        Series.of(Series.Mark.POINTS, "Observed", index.times(), index.observed()),
                        Series.of(
                                Series.Mark.POINTS,
                                "Predicted",
                                values(skill.predictions, Prediction::time),
                                values(skill.predictions, Prediction::predicted))));
    }

    private static Table table(Indices indices, List<Skill> skills) {
        int size = skills.size();
        return Table.of(
                List.of(indices.axis()),
                Grids.column(
                        "predictions",
                        "Predictions",
                        "",
                        size,
                        i -> skills.get(i).predictions.size()),
                Grids.column("error", "Mean error", "", size, i -> skills.get(i).error(Prediction::predicted)),
                Grids.column(
                        "naive-error",
                        "That of no change",
                        "",
                        size,
                        i -> skills.get(i).error(Prediction::naive)),
                Grids.column("mase", "MASE", "", size, i -> skills.get(i).mase()),
                Column.ofText("verdict", skills.stream().map(Skill::verdict).toList())
                        .titled("Verdict"));
    }
}
