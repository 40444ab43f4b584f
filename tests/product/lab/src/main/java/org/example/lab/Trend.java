package org.example.lab;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.KeyOutput;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Setting;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.api.statistics.StatisticalModel;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Table;
import org.chalut.numerics.Distribution;
import org.chalut.numerics.Expr;

/** An index that changes at a constant rate: log I = level + rate (year - middle year) + a normal error. */
public final class Trend implements StatisticalModel<Trend.Settings> {
    /** A role of the plug-in's own. The platform needs no change to store it. */
    static final Role INDEX =
            Role.of("lab-index", "Survey index", "kg per haul").within(0, Double.POSITIVE_INFINITY);

    /** The form and --set derive from this record. */
    public record Settings(
            @Setting(name = "rate-sd", byDefault = "1", above = 0, meaning = "Spread of the normal prior of the rate")
            double rateSd) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public List<Input> inputs() {
        return List.of(Input.dataset(INDEX));
    }

    @Override
    public List<KeyOutput> keyOutputs(Settings settings) {
        return KeyOutput.of("trend.index");
    }

    @Override
    public Problem define(Inputs inputs, Settings settings, Findings findings) {
        Dataset survey = inputs.dataset(INDEX).orElseThrow();
        double[] index = survey.table().column(Column.VALUE).toArray();
        Optional<Axis> axis = survey.table().findAxis(Axis.YEAR).filter(one -> one.size() == index.length);
        if (axis.isEmpty() || index.length < 4 || !Arrays.stream(index).allMatch(value -> value > 0)) {
            throw new Refusal(
                    Place.dataset(survey.name()),
                    "A trend needs four years or more, each with one index above zero.",
                    "Complete the survey.");
        }
        double[] years =
                IntStream.range(0, index.length).mapToDouble(axis.get()::number).toArray();
        double middle = Arrays.stream(years).average().orElseThrow();

        Problem.Builder problem = Problem.builder();
        Expr level =
                problem.parameter(Parameter.of("level", Math.log(index[0])).withPrior(Distribution.normal(0, 100)));
        Expr rate = problem.parameter(Parameter.of("rate", 0).withPrior(Distribution.normal(0, settings.rateSd())));
        Expr sd = problem.parameter(Parameter.of("sd", 0.3).withPrior(Distribution.uniform(0, 3)));
        Expr expected = level.plus(rate.times(Expr.constant(years).minus(middle)));
        problem.likelihood(Expr.constant(index).log().normalLogDensity(expected, sd.square()), index.length);
        return problem.describedBy((fit, result, more) -> {
                    double[] fitted = Arrays.stream(years)
                            .map(year -> Math.exp(fit.estimate("level") + fit.estimate("rate") * (year - middle)))
                            .toArray();
                    result.table(
                            Section.SUMMARY,
                            "trend",
                            "Fitted index",
                            Table.of(List.of(axis.get()), Column.of("index", INDEX.unit(), fitted)));
                    result.chart(
                            Section.SUMMARY,
                            new Chart(
                                    "trend",
                                    "The survey and its trend",
                                    Scale.of("Year", ""),
                                    Scale.of("Index", INDEX.unit()),
                                    List.of(
                                            Series.of(Series.Mark.POINTS, "Survey", years, index),
                                            Series.of(Series.Mark.LINE, "Trend", years, fitted))));
                })
                .build();
    }
}
