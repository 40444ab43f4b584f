package org.chalut.study.uncertainty.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.result.FittedIndex;
import org.chalut.api.setting.Setting;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.api.statistics.StatisticalModel;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.numerics.Expr;
import org.chalut.testing.TrialStock;

/** ln I = ln(q × level) + e, with a known q and a known standard deviation of e. All about it has a closed form. */
public final class LevelModel implements StatisticalModel<LevelModel.Settings> {

    /** Its settings. */
    public record Settings(
            @Setting(name = "q", byDefault = "1", above = 0, meaning = "Catchability")
            double q,

            @Setting(name = "sd", byDefault = "0.2", above = 0, meaning = "That of e")
            double sd) {}

    /** A stock with this model, of an index from 2001 on that has some logs. */
    static TrialStock stock(double... logs) {
        return TrialStock.of(List.of(Dataset.of(
                        Roles.FLEET_BIOMASS,
                        List.of(Axis.range(Axis.YEAR, 2001, 2000 + logs.length)),
                        Arrays.stream(logs).map(Math::exp).toArray())))
                .add("test-level");
    }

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
        double[] index = inputs.dataset(Roles.FLEET_BIOMASS)
                .orElseThrow()
                .table()
                .column(Column.VALUE)
                .toArray();
        double[] logs =
                Arrays.stream(index).filter(Double::isFinite).map(Math::log).toArray();
        Problem.Builder problem = Problem.builder();
        Expr level = problem.parameter(Parameter.of("level", 1).within(0, Double.POSITIVE_INFINITY));
        return problem.likelihood(
                        Expr.constant(logs)
                                .normalLogDensity(
                                        level.times(settings.q()).log(), Expr.constant(settings.sd() * settings.sd())),
                        logs.length)
                .describedBy((fit, result, more) -> FittedIndex.addTo(
                        result,
                        List.of(FittedIndex.of(
                                        "Survey",
                                        IntStream.range(0, index.length)
                                                .mapToDouble(t -> 2001 + t)
                                                .toArray(),
                                        index,
                                        Arrays.stream(index)
                                                .map(any -> settings.q() * fit.estimate("level"))
                                                .toArray())
                                .observedIn(Roles.FLEET_BIOMASS, ""))))
                .build();
    }
}
