package org.chalut.engine.registry;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.Model;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.Field;
import org.chalut.api.setting.Schema;

/** Something that an analysis can name: a model with its settings read from text. All calls may throw a refusal. */
public final class Method {
    private final Contribution<Model<?>> contribution;

    Method(Contribution<Model<?>> contribution) {
        this.contribution = contribution;
    }

    public String id() {
        return contribution.id();
    }

    public String name() {
        return contribution.name();
    }

    public String summary() {
        return contribution.summary();
    }

    public String bundle() {
        return contribution.bundle();
    }

    public String version() {
        return contribution.version();
    }

    public List<Input> inputs() {
        return contribution.call(model -> List.copyOf(model.inputs()));
    }

    /** The kinds of result that it gives. */
    public Set<String> produces() {
        return contribution.call(model -> Set.copyOf(model.produces()));
    }

    /** Its settings, for forms and help. */
    public List<Field> fields() {
        return contribution.call(model -> Schema.of(model.settings()).fields());
    }

    /** All settings in their normal spelling, with the defaults filled in. */
    public List<Assignment> complete(List<Assignment> settings) {
        return contribution.call(model -> complete(Schema.of(model.settings()), settings));
    }

    private static <S extends Record> List<Assignment> complete(Schema<S> schema, List<Assignment> settings) {
        return schema.describe(schema.parse(settings));
    }

    /** The faults that the model can see without running. It throws no refusal, but lists its findings. */
    public List<Finding> check(Inputs inputs, List<Assignment> settings) {
        Findings findings = new Findings();
        try {
            contribution.call(model -> check(model, inputs, settings, findings));
        } catch (Refusal refusal) {
            findings.addAll(refusal.findings());
        }
        return findings.list();
    }

    private static <S extends Record> Findings check(
            Model<S> model, Inputs inputs, List<Assignment> settings, Findings findings) {
        model.check(inputs, Schema.of(model.settings()).parse(settings), findings);
        return findings;
    }

    /** Runs the model. */
    public Result run(Inputs inputs, List<Assignment> settings, RunContext context) {
        return contribution.call(model -> Objects.requireNonNull(run(model, inputs, settings, context), "no result"));
    }

    private static <S extends Record> Result run(
            Model<S> model, Inputs inputs, List<Assignment> settings, RunContext context) {
        if (model instanceof DirectModel<S> direct) {
            return direct.run(inputs, Schema.of(model.settings()).parse(settings), context);
        }
        throw new IllegalStateException(model.getClass().getName() + " is of no kind of model that Chalut can run");
    }
}
