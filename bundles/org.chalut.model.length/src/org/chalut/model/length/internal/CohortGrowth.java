package org.chalut.model.length.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chalut.api.assessment.LengthClasses;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.KeyOutput;
import org.chalut.api.model.Unused;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Setting;
import org.chalut.api.statistics.Fit;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.api.statistics.Simulator;
import org.chalut.api.statistics.StatisticalModel;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Role;
import org.chalut.length.Growth;
import org.chalut.numerics.Expr;

/** Fits K and C to the length frequencies of one cohort by least squares, through a growth matrix (Drouineau 2008, chapter 3). */
public final class CohortGrowth implements StatisticalModel<CohortGrowth.Settings> {
    static final String STEP = "step";
    static final Role LENGTHS =
            Role.of("cohort-lengths", "Lengths of a cohort", "").within(0, Double.POSITIVE_INFINITY);

    /** The settings of {@link CohortGrowth}. */
    public record Settings(
            @Setting(
                    name = "linf",
                    label = "Asymptotic length",
                    above = 0,
                    unit = "cm",
                    meaning = "Asymptotic length, which is held")
            double linf,

            @Setting(
                    name = "data-steps",
                    label = "Data steps in a year",
                    byDefault = "12",
                    min = 1,
                    max = 366,
                    meaning = "Steps of the data in a year")
            int dataSteps,

            @Setting(
                    name = "steps",
                    label = "Model steps in a year",
                    byDefault = "4",
                    min = 1,
                    max = 366,
                    meaning = "Steps of the model in a year. It fits the data at each")
            int steps,

            @Setting(
                    name = "width",
                    label = "Class width",
                    byDefault = "1",
                    above = 0,
                    unit = "cm",
                    meaning = "Width of the model's classes, into which the data are pooled")
            double width,

            @Setting(name = "", meaning = "Increments") LengthSettings.Increments increments) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public List<Input> inputs() {
        return List.of(Input.dataset(LENGTHS));
    }

    @Override
    public List<KeyOutput> keyOutputs(Settings settings) {
        return KeyOutput.of("parameters.estimate@K", "parameters.estimate@C");
    }

    @Override
    public Optional<Simulator<?>> simulator() {
        return Optional.of(new CohortSimulator());
    }

    @Override
    public Problem define(Inputs inputs, Settings settings, Findings findings) {
        Dataset data = inputs.dataset(LENGTHS).orElseThrow();
        Growth growth = settings.increments.on(classes(data, settings), settings.steps);
        double[][] observed = observed(data, settings, growth.classes());
        int first = data.table().axis(STEP).first();
        Unused.keys(data.table(), STEP, step -> (step - first) % (settings.dataSteps / settings.steps) == 0)
                .ifPresent(steps -> findings.note(
                        Place.dataset(data.name()),
                        "Its steps " + steps + " are not used, as they fall between those of the model.",
                        ""));
        IntStream.range(0, data.table().size())
                .filter(data.table().columns().getFirst()::isMissing)
                .findFirst()
                .ifPresent(cell -> findings.note(
                        Place.cell(data, cell), "This empty length class, and any other, is read as no fish.", ""));
        int n = (observed.length - 1) * growth.classes().count();
        double[] start = start(observed, growth, settings.linf);
        Problem.Builder problem = Problem.builder();
        Expr residuals = problem.parameters(List.of(
                        Parameter.of("K", start[0]).within(0.01, 2).withSpread(0.3),
                        Parameter.of("C", start[1]).within(0.001, 50)))
                .through(n + 1, () -> new CohortProjection(growth, settings.linf, observed));
        Expr squares = residuals.at(n).plus(Double.MIN_NORMAL);
        // The thesis's normal likelihood, whose variance is the sum of squares over n - 1.
        return problem.likelihood(
                        squares.log().times(-n / 2.0).plus(n / 2.0 * (Math.log((n - 1) / (2 * Math.PI)) - 1) + 0.5), n)
                .derived("squares", squares)
                .residuals(residuals
                        .at(IntStream.range(0, n).toArray())
                        .over(squares.times(1.0 / (n - 1)).sqrt()))
                .describedBy((fit, result, more) -> describe(fit, growth, settings, observed, result))
                .build();
    }

    private static LengthClasses classes(Dataset data, Settings settings) {
        List<Axis> axes = data.table().axes();
        if (!axes.stream().map(Axis::name).toList().equals(List.of(STEP, LengthClasses.AXIS))
                || !axes.getFirst().isRange()
                || !axes.getLast().isNumeric()
                || axes.getLast().size() < 2
                || axes.getLast().number(0) < 0
                || data.table().columns().size() > 1
                || !data.table().columns().getFirst().isNumeric()) {
            throw new Refusal(
                    Place.dataset(data.name()),
                    "The model cannot read " + data.table() + ".",
                    "Give numbers by step, with no gap, and then by the lower bound of each length class.");
        }
        if (settings.dataSteps % settings.steps != 0 || axes.getFirst().size() <= settings.dataSteps / settings.steps) {
            throw new Refusal(
                    Place.setting("steps"),
                    "A step of the model must be a whole number of steps of the data, and the data must last one.",
                    "Choose a divisor of data-steps.");
        }
        Axis lengths = axes.getLast();
        int last = lengths.size() - 1;
        double count = (2 * lengths.number(last) - lengths.number(last - 1) - lengths.number(0)) / settings.width;
        if (count >= 2 && count <= 500 && Math.abs(count - Math.rint(count)) < 1e-6) {
            LengthClasses classes = new LengthClasses(lengths.number(0), settings.width, (int) Math.rint(count));
            if (IntStream.range(0, classes.count()).allMatch(c -> lengths.positionOf(classes.lower(c)) >= 0)) {
                return classes;
            }
        }
        throw new Refusal(
                Place.setting("width"),
                "The classes of the data cannot be pooled into 2 to 500 of this width.",
                "Choose a multiple of their width that divides their range.");
    }

    /** Proportions at each step of the model, from the first. */
    private static double[][] observed(Dataset data, Settings settings, LengthClasses classes) {
        Axis lengths = data.table().axis(LengthClasses.AXIS);
        Bins bins = Bins.of(lengths, classes, true, Double.POSITIVE_INFINITY);
        double[] all = data.table().columns().getFirst().toArray();
        int stride = lengths.size() * settings.dataSteps / settings.steps;
        return IntStream.iterate(0, first -> first < all.length, first -> first + stride)
                .mapToObj(first -> {
                    double[] pooled = Arrays.stream(bins.pool(Arrays.copyOfRange(all, first, first + lengths.size())))
                            .map(value -> value > 0 ? value : 0)
                            .toArray();
                    double total = Arrays.stream(pooled).sum();
                    if (total == 0) {
                        throw new Refusal(
                                Place.cell(data, first),
                                "This step has no fish.",
                                "Give lengths at every step of the model, or make its steps longer.");
                    }
                    return Arrays.stream(pooled).map(value -> value / total).toArray();
                })
                .toArray(double[][]::new);
    }

    /** K and C from how the mean and the variance change over the first three years. */
    private static double[] start(double[][] observed, Growth growth, double linf) {
        double[] lengths = growth.classes().midpoints();
        int steps = Math.min(observed.length - 1, (int) Math.round(3 / growth.step()));
        double before = linf - Rows.dot(observed[0], lengths);
        double after = linf - Rows.dot(observed[steps], lengths);
        if (!(before > after && after > 0)) {
            throw new Refusal(
                    Place.setting("linf"), "The mean length does not grow towards it.", "Check it, and the data.");
        }
        double k = Math.log(before / after) / (steps * growth.step());
        double variance = Rows.dot(observed[steps], lengths, lengths) - Math.pow(linf - after, 2);
        double increment = after * -Math.expm1(-k * growth.step());
        double c = variance / (steps * increment * (growth.variance() == Growth.Variance.SQUARED ? increment : 1));
        return new double[] {Math.clamp(k, 0.02, 1.5), Math.clamp(c, 0.01, 10)};
    }

    private static void describe(
            Fit fit, Growth growth, Settings settings, double[][] observed, Result.Builder result) {
        CohortProjection projection = new CohortProjection(growth, settings.linf, observed);
        projection.project(fit.estimate("K"), fit.estimate("C"));
        double[] lengths = growth.classes().midpoints();
        List<Series> series = new ArrayList<>();
        IntStream.of(1, 3, 6, 10)
                .map(tenths -> Math.max(1, (observed.length - 1) * tenths / 10))
                .distinct()
                .forEach(step -> {
                    String label = "After " + Numbers.rounded(step * growth.step(), 3) + " yr";
                    series.add(Series.of(Series.Mark.POINTS, label, lengths, observed[step]));
                    series.add(Series.of(
                            Series.Mark.LINE,
                            label,
                            lengths,
                            Arrays.copyOf(projection.predicted[step], lengths.length)));
                });
        result.statement(
                        Section.SUMMARY,
                        "K is " + Numbers.rounded(fit.estimate("K"), 3) + " per year, and C "
                                + Numbers.rounded(fit.estimate("C"), 3)
                                + ". The standard errors take all cells as independent, so they are too low.")
                .chart(
                        Section.SUMMARY,
                        new Chart(
                                "frequencies",
                                "Observed and fitted lengths",
                                ProcessReport.lengthScale(),
                                Scale.of("Share", "").fromZero(),
                                series));
    }
}
