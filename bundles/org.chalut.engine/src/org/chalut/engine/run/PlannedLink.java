package org.chalut.engine.run;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.KeyOutput;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.api.study.Link;
import org.chalut.engine.registry.EstimatorChoice;
import org.chalut.engine.registry.Method;
import org.chalut.engine.registry.PreparedModel;

/**
 * One analysis of a chain.
 *
 * @param model with the settings of this chain
 * @param changed whether those differ from the settings of the stored result
 */
record PlannedLink(Step step, PreparedModel model, boolean changed, Inputs inputs, Result result) implements Link {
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
    public List<KeyOutput> keyOutputs() {
        return model.keyOutputs();
    }

    /** A copy with these settings alone. */
    PlannedLink withSettings(List<Assignment> settings) {
        return new PlannedLink(step, model.with(settings), true, inputs, result);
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
