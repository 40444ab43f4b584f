package org.example.template;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.result.FittedIndex;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Setting;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.api.statistics.StatisticalModel;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Roles;
import org.chalut.numerics.Distribution;
import org.chalut.numerics.Expr;

/**
 * An index that changes at a constant rate: ln I(y) = level + rate × (y − last year) + e, where e is normal with the
 * standard deviation sigma. The model only states this. The user chooses the estimator, and Chalut works out the
 * gradients and the intervals.
 */
public final class IndexTrend implements StatisticalModel<IndexTrend.Settings> {
    /** The form, the checks, the help and --set all derive from this record. */
    public record Settings(
            @Setting(
                    name = "ahead",
                    label = "Years ahead",
                    byDefault = "1",
                    min = 0,
                    max = 20,
                    unit = "years",
                    meaning = "How far the index is projected")
            int ahead) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public List<Input> inputs() {
        return List.of(Input.dataset(Roles.FLEET_BIOMASS));
    }

    @Override
    public Problem define(Inputs inputs, Settings settings, Findings findings) {
        Dataset index = inputs.dataset(Roles.FLEET_BIOMASS).orElseThrow();
        Axis axis = index.table().axis(Axis.YEAR);
        double[] observed = index.table().column(Column.VALUE).toArray();
        int[] seen = IntStream.range(0, observed.length)
                .filter(t -> !Double.isNaN(observed[t]))
                .toArray();
        if (observed.length != axis.size()
                || seen.length < 3
                || IntStream.of(seen).anyMatch(t -> observed[t] <= 0)) {
            throw new Refusal(
                    Place.dataset(index.name()),
                    "It must be one series of at least 3 values, all above 0.",
                    "Give one fleet, and leave unknown years empty.");
        }
        double[] years =
                IntStream.range(0, axis.size()).mapToDouble(axis::number).toArray();
        double[] logs =
                IntStream.of(seen).mapToDouble(t -> Math.log(observed[t])).toArray();
        int last = axis.last();

        Problem.Builder problem = Problem.builder();
        Expr rate = problem.parameter(Parameter.of("rate", 0));
        Expr level = problem.parameter(Parameter.of("level", logs[logs.length - 1]));
        Expr sigma = problem.parameter(Parameter.of("sigma", 0.3).withPrior(Distribution.uniform(0, 5)));
        Expr expected = level.plus(rate.times(Expr.constant(years).minus(last)));
        problem.likelihood(Expr.constant(logs).normalLogDensity(expected.at(seen), sigma.square()), seen.length);
        problem.derived("projected", level.plus(rate.times(settings.ahead())).exp());

        // Studies call this again at drawn values of the parameters, so it must read them from the fit alone.
        return problem.describedBy((fit, result, more) -> {
                    double[] fitted = Arrays.stream(years)
                            .map(year -> Math.exp(fit.estimate("level") + fit.estimate("rate") * (year - last)))
                            .toArray();
                    // This opens the model to the runs test and to hindcasts.
                    FittedIndex.addTo(
                            result,
                            List.of(FittedIndex.of(index.name(), years, observed, fitted)
                                    .observedIn(Roles.FLEET_BIOMASS, Column.VALUE)));
                    result.statement(
                            Section.SUMMARY,
                            "The index changes by " + Numbers.rounded(100 * Math.expm1(fit.estimate("rate")), 2)
                                    + " % a year.");
                })
                .build();
    }
}
