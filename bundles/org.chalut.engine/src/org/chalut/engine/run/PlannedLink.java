package org.chalut.engine.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.chalut.api.assessment.OperatingModel;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.KeyOutput;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.References;
import org.chalut.api.study.Link;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;
import org.chalut.engine.registry.EstimatorChoice;
import org.chalut.engine.registry.Method;
import org.chalut.engine.registry.PreparedModel;

/**
 * One analysis of a chain.
 *
 * @param fed the inputs that have a source
 * @param model with the settings of this chain
 * @param changed whether those differ from the settings of the stored result
 * @param supplied by role, the values that stand for those of a dataset that it supplies
 * @param fit its stored fit, which only a statistical model has a use for
 * @param parameters the values that stand for the estimates of that fit
 */
record PlannedLink(
        Step step,
        List<Input> fed,
        PreparedModel model,
        boolean changed,
        Map<String, double[]> supplied,
        Inputs inputs,
        Result result,
        LinkFit fit,
        Optional<double[]> parameters)
        implements Link {
    static PlannedLink of(Step step, Inputs inputs, Result result) {
        Method method = step.method().orElseThrow();
        List<Input> fed = method.inputs().stream()
                .filter(input -> !step.sources().get(input.name()).isEmpty())
                .toList();
        PreparedModel model = method.prepare(step.analysis().settings());
        return new PlannedLink(
                step,
                fed,
                model,
                false,
                Map.of(),
                inputs,
                result,
                new LinkFit(step.analysis().name(), model, inputs, result),
                Optional.empty());
    }

    @Override
    public String name() {
        return step.analysis().name();
    }

    @Override
    public String method() {
        return step.analysis().method();
    }

    @Override
    public Set<String> produces() {
        return model.produces();
    }

    @Override
    public List<Assignment> settings() {
        return model.settings();
    }

    @Override
    public References references() {
        return References.of(step.method().orElseThrow().fields());
    }

    @Override
    public List<KeyOutput> keyOutputs() {
        return model.keyOutputs();
    }

    @Override
    public Optional<OperatingModel<?>> operatingModel(Result fit) {
        return model.operatingModel(inputs, fit);
    }

    /** A copy with these settings alone. */
    PlannedLink withSettings(List<Assignment> settings) {
        return new PlannedLink(step, fed, model.with(settings), true, supplied, inputs, result, fit, parameters);
    }

    /** A copy that supplies other values for a role. */
    PlannedLink supplying(String role, double[] values) {
        Map<String, double[]> all = new HashMap<>(supplied);
        all.put(role, values.clone());
        return new PlannedLink(step, fed, model, changed, all, inputs, result, fit, parameters);
    }

    /** A copy in which other values stand for the estimates of its fit. */
    PlannedLink estimating(double[] values) {
        return new PlannedLink(step, fed, model, changed, supplied, inputs, result, fit, Optional.of(values.clone()));
    }

    /** Its result for some inputs. Other values of the estimates need no refit, unless the inputs or settings differ too. */
    Result run(Inputs given, RunContext context) {
        if (parameters.isEmpty()) {
            return model.run(given, context);
        } else if (given == inputs && !changed) {
            context.stopIfCancelled();
            return fit.at(parameters.get());
        }
        return fit.shifted(new LinkFit(name(), model, given, model.run(given, context)), parameters.get());
    }

    /** One of its results, with each supplied dataset moved as far as its values here lie from the stored ones. */
    Result shifted(Result own) {
        Result moved = own;
        for (Map.Entry<String, double[]> entry : supplied.entrySet()) {
            Table stored = result.table(entry.getKey());
            Table now = own.table(entry.getKey());
            if (!now.axes().equals(stored.axes())) {
                throw new Refusal(Place.WHOLE, "\"" + name() + "\" now supplies " + now + ", not " + stored + ".", "");
            }
            Column before = stored.columns().getFirst();
            Column after = now.columns().getFirst();
            double[] values = entry.getValue().clone();
            Arrays.setAll(values, cell -> values[cell] + (after.number(cell) - before.number(cell)));
            moved = moved.withTable(entry.getKey(), now.with(after.withValues(values)));
        }
        return moved;
    }

    /** A copy in which some settings are replaced or added. A new estimator leaves the old one's settings behind. */
    PlannedLink with(List<Assignment> given) {
        Optional<EstimatorChoice> dropped = step.method()
                .orElseThrow()
                .estimator(settings())
                .filter(old -> given.stream()
                        .anyMatch(one -> one.name().equals(Method.ESTIMATOR)
                                && !one.value().equals(old.id())));
        Stream<Assignment> kept = settings().stream()
                .filter(old -> given.stream().noneMatch(one -> one.name().equals(old.name()))
                        && dropped.filter(choice -> choice.owns(old.name())).isEmpty());
        return withSettings(Stream.concat(kept, given.stream()).toList());
    }
}
