package org.chalut.engine.registry;

import java.util.List;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.Input;
import org.chalut.api.model.Model;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.Schema;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Study;

/** A study in the shape of a model with one input, so that projects and the faces treat both alike. */
record StudyModel<S extends Record>(Study<S> study) implements Model<S> {
    @Override
    public Class<S> settings() {
        return study.settings();
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                Input.result("analysis", Method.ANY_ANALYSIS, "The analysis to rerun, with those that it is built on"));
    }

    Findings check(Chain chain, List<Assignment> settings, Findings findings) {
        study.check(chain, Schema.of(settings()).parse(settings), findings);
        return findings;
    }

    Result run(Chain chain, List<Assignment> settings, RunContext context) {
        return study.run(chain, Schema.of(settings()).parse(settings), context);
    }
}
