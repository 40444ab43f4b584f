package org.chalut.model.sampling.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.chart.Chart;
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
import org.chalut.api.setting.Subject;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Role;
import org.chalut.api.table.Table;
import org.chalut.fisheries.Recruits;

/** Coming recruitment, from survey indices and the past mean (Pelletier 1991, chapter 4, section 2.2). */
public final class RecruitmentIndex implements DirectModel<RecruitmentIndex.Settings> {
    static final Role INDEX =
            Role.of("recruit-index", "Survey indices of recruits", "").forTablesWith("year", "recruit_index");

    private static final int FEWEST_PAIRS = 3;
    private static final String PAST = "Past mean";

    /** The settings of {@link RecruitmentIndex}. */
    public record Settings(
            @Setting(
                    name = "weights",
                    label = "Weighting",
                    byDefault = "variance",
                    meaning =
                            "The surveys and the past mean are weighted inversely to their variance, or to their standard deviation")
            Weights weights,

            @Setting(name = "years", refersTo = Subject.YEARS, meaning = "Assessed years to learn from. Unset: all")
            Optional<Span> years,

            @Setting(
                    name = "ahead",
                    label = "Years to predict",
                    byDefault = "3",
                    min = 1,
                    max = 100,
                    unit = "years",
                    meaning = "Years to predict")
            int ahead) {}

    /** What the weights are the inverse of. */
    public enum Weights {
        VARIANCE,
        SD
    }

    /** A prediction of log recruits. */
    private record Guess(double mean, double variance) {}

    /** A survey's log index by the year in which those fish recruit, and its line to log recruits. */
    private record Survey(String name, Map<Integer, Double> logIndex, SimpleRegression line, double meanIndex) {
        Optional<Guess> predict(int year) {
            return Optional.ofNullable(logIndex.get(year))
                    .map(x -> new Guess(
                            line.predict(x),
                            line.getMeanSquareError()
                                    * (1 + 1.0 / line.getN() + Math.pow(x - meanIndex, 2) / line.getXSumSquares())));
        }
    }

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public List<Input> inputs() {
        return List.of(AgeAssessment.INPUT, Input.dataset(INDEX).optional());
    }

    @Override
    public List<Role> supplies() {
        return List.of(Recruits.FORECAST);
    }

    @Override
    public Result run(Inputs inputs, Settings settings, RunContext context) {
        Findings findings = new Findings();
        AgeAssessment assessment =
                AgeAssessment.from(inputs.result(AgeAssessment.INPUT.name()).orElseThrow());
        Span years = settings.years().orElse(assessment.data().years());
        if (!assessment.data().years().contains(years)
                || years.size() < FEWEST_PAIRS
                || IntStream.rangeClosed(years.first(), years.last())
                        .anyMatch(year -> !(assessment.recruits(year) > 0))) {
            throw new Refusal(
                    Place.setting("years"),
                    "The years to learn from must be at least " + FEWEST_PAIRS + ", within "
                            + assessment.data().years() + ", and all have recruits.",
                    "Choose others.");
        }
        SortedMap<Integer, Double> past = new TreeMap<>();
        IntStream.rangeClosed(years.first(), years.last())
                .forEach(year -> past.put(year, Math.log(assessment.recruits(year))));
        List<Survey> surveys = inputs.dataset(INDEX)
                .map(dataset -> surveys(dataset, past, findings))
                .orElse(List.of());
        double[] logs = past.values().stream().mapToDouble(Double::doubleValue).toArray();
        Guess usual = new Guess(StatUtils.mean(logs), StatUtils.variance(logs));
        int first = assessment.data().years().last() + 1;
        Axis ahead = Axis.range(Axis.YEAR, first, first + settings.ahead() - 1);
        double[] idle = surveys.stream()
                .flatMap(survey -> survey.logIndex().keySet().stream())
                .filter(year -> !years.contains(year) && ahead.positionOf(year) < 0)
                .mapToDouble(Integer::doubleValue)
                .distinct()
                .sorted()
                .toArray();
        if (idle.length > 0) {
            findings.note(
                    Place.input(INDEX.id()),
                    "The indices of " + Numbers.ranges(idle)
                            + " are not used: those years are neither learnt from nor predicted.",
                    "");
        }
        List<Guess> combined = IntStream.rangeClosed(first, ahead.last())
                .mapToObj(year -> combine(
                        surveys.stream()
                                .flatMap(survey -> survey.predict(year).stream())
                                .toList(),
                        usual,
                        settings.weights()))
                .toList();
        Result.Builder result = describe(ahead, combined, surveys, usual);
        addRegressions(result, surveys, past);
        return result.findings(findings.list()).build();
    }

    private static List<Survey> surveys(Dataset dataset, Map<Integer, Double> past, Findings findings) {
        Rows rows = new Rows(dataset, findings, Axis.YEAR, INDEX.id());
        Map<String, Map<Integer, Double>> series = new LinkedHashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            String name = rows.has("survey")
                    ? rows.text("survey", row)
                    : rows.has(Axis.FLEET) ? rows.text(Axis.FLEET, row) : "Survey";
            double index = rows.amount(INDEX.id(), row);
            if (index == 0) {
                findings.warning(rows.place(row), "An index of zero has no log, and is left out.", "");
            } else if (index > 0
                    && series.computeIfAbsent(name, key -> new TreeMap<>()).put(rows.year(row), Math.log(index))
                            != null) {
                findings.error(
                        rows.place(row),
                        name + " has this year twice.",
                        "Keep one row, or name each survey in a column survey.");
            }
        }
        findings.refuseIfErrors();
        rows.nameUnread();
        List<Survey> surveys = new ArrayList<>();
        series.forEach((name, logIndex) -> {
            SimpleRegression line = new SimpleRegression();
            List<Integer> shared =
                    logIndex.keySet().stream().filter(past::containsKey).toList();
            shared.forEach(year -> line.addData(logIndex.get(year), past.get(year)));
            if (shared.size() < FEWEST_PAIRS || !(line.getSlope() > 0)) {
                findings.warning(
                        rows.place(),
                        name + " is left out: it shares fewer than " + FEWEST_PAIRS
                                + " years with the assessment, or does not rise with recruitment.",
                        "Date each index by the year in which its fish recruit.");
            } else {
                surveys.add(new Survey(
                        name,
                        logIndex,
                        line,
                        shared.stream().mapToDouble(logIndex::get).average().orElseThrow()));
            }
        });
        return surveys;
    }

    private static Guess combine(List<Guess> predictions, Guess usual, Weights weights) {
        if (predictions.isEmpty()) {
            return usual;
        }
        double count = predictions.size();
        double mean = predictions.stream().mapToDouble(Guess::mean).sum() / count;
        double variance = predictions.stream().mapToDouble(Guess::variance).sum() / (count * count);
        double power = weights == Weights.VARIANCE ? 1 : 0.5;
        double share =
                Math.pow(usual.variance(), power) / (Math.pow(usual.variance(), power) + Math.pow(variance, power));
        return new Guess(
                share * mean + (1 - share) * usual.mean(),
                share * share * variance + (1 - share) * (1 - share) * usual.variance());
    }

    private static Result.Builder describe(Axis ahead, List<Guess> combined, List<Survey> surveys, Guess usual) {
        int size = ahead.size();
        double[] recruits =
                combined.stream().mapToDouble(guess -> Math.exp(guess.mean())).toArray();
        double[] covariance = new double[size * size];
        for (int i = 0; i < size; i++) {
            covariance[i * size + i] =
                    recruits[i] * recruits[i] * Math.expm1(combined.get(i).variance());
        }
        List<String> names = new ArrayList<>(surveys.stream().map(Survey::name).toList());
        names.addAll(List.of(PAST, "Combined"));
        List<Guess> all = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            int year = ahead.first() + i;
            surveys.forEach(survey -> all.add(survey.predict(year).orElse(new Guess(Double.NaN, Double.NaN))));
            all.addAll(List.of(usual, combined.get(i)));
        }
        String role = Recruits.FORECAST.id();
        return Result.builder()
                .statement(
                        Section.SUMMARY,
                        "Recruitment in " + ahead.first() + " is predicted at " + Numbers.rounded(recruits[0], 3)
                                + " thousand, with a CV of "
                                + Numbers.rounded(100 * Math.sqrt(covariance[0]) / recruits[0], 2)
                                + " %. The past geometric mean is "
                                + Numbers.rounded(Math.exp(usual.mean()), 3) + " thousand.")
                .table(
                        Section.DETAIL,
                        "predictions",
                        "Predicted recruits",
                        Table.of(
                                List.of(ahead, Axis.labels("source", names)),
                                Column.of(
                                                "recruits",
                                                "thousands",
                                                all.stream()
                                                        .mapToDouble(guess -> Math.exp(guess.mean()))
                                                        .toArray())
                                        .titled("Recruits"),
                                Column.of(
                                                "log-sd",
                                                "",
                                                all.stream()
                                                        .mapToDouble(guess -> Math.sqrt(guess.variance()))
                                                        .toArray())
                                        .titled("Sd of the log")))
                .table(
                        Section.SUPPORT,
                        role,
                        "Recruits to forecast with",
                        Table.of(List.of(ahead), Column.of(Column.VALUE, "thousands", recruits)))
                .table(
                        Section.SUPPORT,
                        role + "-covariance",
                        "Covariance of the recruits",
                        Table.of(
                                List.of(ahead, Axis.range("with", ahead.first(), ahead.last())),
                                Column.of(Column.VALUE, "thousands²", covariance)));
    }

    private static void addRegressions(Result.Builder result, List<Survey> surveys, Map<Integer, Double> past) {
        if (surveys.isEmpty()) {
            return;
        }
        Function<ToDoubleFunction<SimpleRegression>, double[]> each =
                value -> surveys.stream().map(Survey::line).mapToDouble(value).toArray();
        result.table(
                Section.DIAGNOSTICS,
                "regressions",
                "Log recruits on the log index",
                Table.of(
                        List.of(Axis.labels(
                                "survey", surveys.stream().map(Survey::name).toList())),
                        Column.of("intercept", "", each.apply(SimpleRegression::getIntercept))
                                .titled("Intercept"),
                        Column.of("slope", "", each.apply(SimpleRegression::getSlope))
                                .titled("Slope"),
                        Column.of("r2", "", each.apply(SimpleRegression::getRSquare))
                                .titled("R²"),
                        Column.of("years", "", each.apply(SimpleRegression::getN))
                                .titled("Years")));
        List<Series> series = new ArrayList<>();
        for (Survey survey : surveys) {
            List<Integer> shared = survey.logIndex().keySet().stream()
                    .filter(past::containsKey)
                    .toList();
            series.add(Series.of(
                    Series.Mark.POINTS,
                    survey.name(),
                    shared.stream()
                            .mapToDouble(year -> Math.exp(
                                    survey.line().predict(survey.logIndex().get(year))))
                            .toArray(),
                    shared.stream()
                            .mapToDouble(year -> Math.exp(past.get(year)))
                            .toArray()));
        }
        double[] range = {Math.exp(Collections.min(past.values())), Math.exp(Collections.max(past.values()))};
        series.add(Series.of(Series.Mark.LINE, "Equal", range, range));
        result.chart(
                Section.DIAGNOSTICS,
                new Chart(
                        "regressions",
                        "Recruits as the surveys predict them",
                        Scale.of("Predicted", "thousands").logarithmic(),
                        Scale.of("Assessed", "thousands").logarithmic(),
                        series));
    }
}
