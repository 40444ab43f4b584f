package org.example.template;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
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
import org.chalut.numerics.Tape;

/** Maximises the likelihood by steps along each parameter in turn, which halve when none of them gains. */
public final class CompassSearch implements Estimator<CompassSearch.Settings> {
    /** Users write these after the estimator's id and a dot. */
    public record Settings(
            @Setting(name = "tol", byDefault = "1e-7", above = 0, meaning = "Relative step at which it stops")
            double tolerance,

            @Setting(name = "maxit", byDefault = "100000", min = 1, meaning = "Most rounds of steps")
            int rounds) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public void check(Problem problem, Settings settings, Findings findings) {
        if (problem.parameters().stream().anyMatch(one -> one.kind() == Parameter.Kind.LATENT)) {
            findings.error(
                    Place.WHOLE, "A compass search cannot integrate random effects out.", "Choose another estimator.");
        }
    }

    @Override
    public Fit estimate(Problem problem, Settings settings, RunContext context, Findings findings) {
        List<Parameter> parameters = problem.parameters();
        Tape likelihood = problem.tape(problem.logLikelihood());
        double[] point = parameters.stream().mapToDouble(Parameter::start).toArray();
        double best = valueAt(likelihood, point);
        double step = 0.5;
        for (int round = 0; round < settings.rounds() && step > settings.tolerance(); round++) {
            context.progress(Math.min(1, Math.log(step) / Math.log(settings.tolerance())));
            double before = best;
            for (int move = 0; move < 2 * point.length; move++) {
                Parameter parameter = parameters.get(move / 2);
                double[] trial = point.clone();
                double size = parameter.start() == 0 ? 1 : Math.abs(parameter.start());
                trial[move / 2] += (move % 2 == 0 ? step : -step) * size;
                boolean allowed = parameter.kind() != Parameter.Kind.FIXED
                        && trial[move / 2] > parameter.lower()
                        && trial[move / 2] < parameter.upper();
                double value = allowed ? valueAt(likelihood, trial) : Double.NaN;
                if (value > best) {
                    best = value;
                    point = trial;
                }
            }
            step = best > before ? step : step / 2;
        }
        boolean converged = step <= settings.tolerance() && Double.isFinite(best);
        if (!converged) {
            findings.warning(Place.WHOLE, "The search found no maximum.", "Raise maxit, or start from other values.");
        }
        Map<String, Double> values = new HashMap<>();
        for (Quantity quantity : problem.quantities()) {
            values.put(quantity.name(), valueAt(problem.tape(quantity.value()), point));
        }
        List<String> listed = problem.quantities().stream()
                .filter(Quantity::listed)
                .map(Quantity::name)
                .toList();
        return new PointFit(values, listed, converged);
    }

    private static double valueAt(Tape tape, double[] point) {
        tape.evaluate(point);
        return tape.value(0);
    }

    private record PointFit(Map<String, Double> values, List<String> listed, boolean converged) implements Fit {
        @Override
        public double estimate(String quantity) {
            return values.get(quantity);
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
        public void addTo(Result.Builder result) {
            Column estimates = Column.of(
                    "estimate", "", listed.stream().mapToDouble(this::estimate).toArray());
            result.table(
                    Section.SUMMARY,
                    "parameters",
                    "Estimates",
                    Table.of(List.of(Axis.labels("parameter", listed)), estimates));
        }
    }
}
