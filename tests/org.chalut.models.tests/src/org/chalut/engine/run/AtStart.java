package org.chalut.engine.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Setting;
import org.chalut.api.statistics.Estimator;
import org.chalut.api.statistics.Fit;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.api.statistics.Quantity;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;
import org.chalut.numerics.Expr;
import org.chalut.numerics.Tape;

/**
 * An estimator that fits nothing. It gives the log density and every quantity at the starting values, so a test sees in
 * a moment whether a datum bears on a statistical model, and is not misled by tables that only repeat the data.
 */
public final class AtStart implements Estimator<AtStart.Settings> {
    static final String TABLE = "at-start";

    /** Its settings. */
    public record Settings(
            @Setting(name = "converged", byDefault = "true", meaning = "What it says of its fit")
            boolean converged) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public void check(Problem problem, Settings settings, Findings findings) {
        // Any problem can be evaluated.
    }

    @Override
    public Fit estimate(Problem problem, Settings settings, RunContext context, Findings findings) {
        List<String> names = problem.quantities().stream().map(Quantity::name).toList();
        Tape tape = problem.tape(Expr.concat(Stream.concat(
                        problem.quantities().stream().map(Quantity::value),
                        Stream.of(problem.logLikelihood(), problem.logPrior()))
                .toList()));
        tape.evaluate(
                problem.parameters().stream().mapToDouble(Parameter::start).toArray());
        double[] values = IntStream.range(0, names.size() + 2)
                .mapToDouble(tape::value)
                .map(value -> Double.isFinite(value) ? value : Double.NaN)
                .toArray();
        Map<String, Double> byName = new HashMap<>();
        IntStream.range(0, names.size()).forEach(i -> byName.put(names.get(i), values[i]));
        return new Fit() {
            @Override
            public double estimate(String quantity) {
                return byName.get(quantity);
            }

            @Override
            public double quantile(String quantity, double share) {
                return Double.NaN;
            }

            @Override
            public double[] draws(String quantity) {
                return new double[0];
            }

            @Override
            public boolean converged() {
                return settings.converged();
            }

            @Override
            public void addTo(Result.Builder result) {
                result.table(
                        Section.DETAIL,
                        TABLE,
                        "Values at the start",
                        Table.of(List.of(Axis.range("row", 1, values.length)), Column.of("value", "", values)));
            }
        };
    }
}
