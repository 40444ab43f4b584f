package org.chalut.engine.registry;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.chalut.api.assessment.OperatingModel;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.Derivatives;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.InstalledModel;
import org.chalut.api.model.KeyOutput;
import org.chalut.api.model.Model;
import org.chalut.api.model.Resampler;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.Schema;
import org.chalut.api.statistics.Problem;
import org.chalut.api.statistics.StatisticalModel;
import org.chalut.api.table.Role;

/** A model with its settings read once, for many runs. Safe for several threads. All calls may throw a refusal. */
public final class PreparedModel implements InstalledModel {
    private final Method method;
    private final Contribution<Model<?>> contribution;
    private final List<Assignment> settings;
    private volatile Bound<?> bound;

    private record Bound<S extends Record>(Model<S> model, S settings, Optional<EstimatorChoice> estimator) {
        Result run(Inputs inputs, List<Assignment> all, RunContext context) {
            if (model instanceof DirectModel<S> direct) {
                return Objects.requireNonNull(direct.run(inputs, settings, context), "no result");
            } else if (model instanceof StatisticalModel) {
                Findings findings = new Findings();
                return estimator.orElseThrow().fit(define(inputs, findings), all, context, findings);
            }
            throw new IllegalStateException(model.getClass().getName() + " is of no kind of model that Chalut can run");
        }

        Problem define(Inputs inputs, Findings findings) {
            Problem problem = ((StatisticalModel<S>) model).define(inputs, settings, findings);
            findings.refuseIfErrors();
            return problem;
        }

        /** The findings that a run would not give by itself. */
        List<Finding> check(Inputs inputs) {
            if (!(model instanceof DirectModel<S> direct) || direct.runIncludesCheck()) {
                return List.of();
            }
            Findings findings = new Findings();
            model.check(inputs, settings, findings);
            findings.refuseIfErrors();
            return findings.list();
        }

        List<KeyOutput> keyOutputs() {
            return List.copyOf(model.keyOutputs(settings));
        }

        Optional<OperatingModel<?>> operatingModel(Inputs inputs, Result fit) {
            return model.operatingModel(inputs, settings, fit);
        }

        Optional<Derivatives> derivatives(Inputs inputs) {
            return model instanceof DirectModel<S> direct ? direct.derivatives(inputs, settings) : Optional.empty();
        }

        Optional<Resampler> resampler(Role role, Inputs inputs) {
            return model instanceof DirectModel<S> direct ? direct.resampler(role, inputs, settings) : Optional.empty();
        }
    }

    PreparedModel(Method method, Contribution<Model<?>> contribution, List<Assignment> settings) {
        this.method = method;
        this.contribution = contribution;
        this.settings = settings;
    }

    private Bound<?> bound() {
        if (bound == null) {
            bound = contribution.call(this::bind);
        }
        return bound;
    }

    private <S extends Record> Bound<?> bind(Model<S> model) {
        Optional<EstimatorChoice> estimator = method.estimator(settings);
        estimator.ifPresent(choice -> choice.complete(settings));
        return new Bound<>(model, Schema.of(model.settings()).parse(method.own(settings)), estimator);
    }

    /** The settings as they were given. */
    public List<Assignment> settings() {
        return settings;
    }

    @Override
    public List<Input> inputs() {
        return method.inputs();
    }

    @Override
    public Set<String> produces() {
        return method.produces();
    }

    @Override
    public PreparedModel with(List<Assignment> others) {
        PreparedModel copy = method.prepare(others);
        copy.bound();
        return copy;
    }

    @Override
    public Result run(Inputs inputs, RunContext context) {
        List<Finding> objections = contribution.call(model -> bound().check(inputs));
        Result result = runUnchecked(inputs, context);
        if (objections.isEmpty()) {
            return result;
        }
        Findings all = new Findings();
        all.addAll(result.findings());
        all.addAll(objections);
        return result.withFindings(all.list());
    }

    Result runUnchecked(Inputs inputs, RunContext context) {
        Result result = contribution.call(model -> bound().run(inputs, settings, context));
        return result.converged() ? result : NotConverged.marked(result, List.of());
    }

    /** Whether an estimator fits it. */
    public boolean isStatistical() {
        return contribution.call(StatisticalModel.class::isInstance);
    }

    /** Whether it has a simulator with settings of its own. */
    public boolean hasSimulator() {
        return contribution.call(model -> model instanceof StatisticalModel<?> statistical
                && statistical.simulator().isPresent());
    }

    /** The inputs that a statistical model treats as observations. */
    public Set<String> observations() {
        return contribution.call(model -> Set.copyOf(((StatisticalModel<?>) model).observations()));
    }

    /** The problem of a statistical model for some inputs. */
    public Problem define(Inputs inputs) {
        return contribution.call(model -> bound().define(inputs, new Findings()));
    }

    /** Does work that calls the model's code, so that a fault in it names its plug-in. */
    public <T> T guarded(Supplier<T> work) {
        return contribution.call(model -> work.get());
    }

    public List<KeyOutput> keyOutputs() {
        return contribution.call(model -> bound().keyOutputs());
    }

    /** The true stock that goes on from its fit to some inputs, if it offers one. */
    public Optional<OperatingModel<?>> operatingModel(Inputs inputs, Result fit) {
        return contribution.call(model -> bound().operatingModel(inputs, fit));
    }

    /** Its exact derivatives at some inputs, if it has them. */
    public Optional<Derivatives> derivatives(Inputs inputs) {
        return contribution.call(model -> bound().derivatives(inputs));
    }

    /** The bootstrap of a dataset that it supplies, if it has one. */
    public Optional<Resampler> resampler(Role role, Inputs inputs) {
        return contribution.call(model -> bound().resampler(role, inputs));
    }
}
