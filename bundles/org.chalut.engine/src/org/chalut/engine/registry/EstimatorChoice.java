package org.chalut.engine.registry;

import java.util.List;
import java.util.Set;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.Field;
import org.chalut.api.setting.Schema;
import org.chalut.api.statistics.Capability;
import org.chalut.api.statistics.Estimator;
import org.chalut.api.statistics.Fit;
import org.chalut.api.statistics.Problem;

/** An estimator, with its settings read from text. Their names start with its id, as in "nuts.chains". */
public final class EstimatorChoice {
    private final Contribution<Estimator<?>> contribution;

    EstimatorChoice(Contribution<Estimator<?>> contribution) {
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

    /** Its settings, whose parent is its id. */
    public List<Field> fields() {
        return contribution.call(estimator -> Schema.of(estimator.settings()).fields());
    }

    /** Whether a model with some capabilities has all that it needs. One that is broken is offered, and says so when used. */
    boolean suits(Set<Capability> capabilities) {
        try {
            return capabilities.containsAll(contribution.call(Estimator::needs));
        } catch (Refusal broken) {
            return true;
        }
    }

    /** Whether a setting is one of this estimator's. */
    public boolean owns(String setting) {
        return setting.startsWith(id() + ".");
    }

    /** The symbolic name and version of its bundle. */
    public Assignment bundleVersion() {
        return new Assignment(contribution.bundle(), contribution.version());
    }

    private <S extends Record> S parse(Estimator<S> estimator, List<Assignment> all) {
        return Schema.of(estimator.settings())
                .parse(
                        id(),
                        all.stream().filter(setting -> owns(setting.name())).toList());
    }

    /** Its own among some settings, with the defaults filled in. */
    List<Assignment> complete(List<Assignment> all) {
        return contribution.call(estimator -> describe(estimator, all)).stream()
                .map(setting -> new Assignment(id() + "." + setting.name(), setting.value()))
                .toList();
    }

    private <S extends Record> List<Assignment> describe(Estimator<S> estimator, List<Assignment> all) {
        return Schema.of(estimator.settings()).describe(parse(estimator, all));
    }

    void check(Problem problem, List<Assignment> all, Findings findings) {
        contribution.call(estimator -> check(estimator, problem, all, findings));
    }

    private <S extends Record> S check(
            Estimator<S> estimator, Problem problem, List<Assignment> all, Findings findings) {
        S settings = parse(estimator, all);
        estimator.check(problem, settings, findings);
        return settings;
    }

    /** Fits a problem. */
    Result fit(Problem problem, List<Assignment> all, RunContext context, Findings findings) {
        Findings ordered = new Findings();
        Fit fit = contribution.call(estimator -> estimate(estimator, problem, all, context, ordered));
        Result.Builder result = Result.builder().converged(fit.converged());
        problem.description().add(fit, result, findings);
        fit.addTo(result);
        fit.joint().ifPresent(joint -> joint.addTo(result));
        ordered.addAll(findings.list());
        return result.findings(ordered.list()).build();
    }

    private <S extends Record> Fit estimate(
            Estimator<S> estimator, Problem problem, List<Assignment> all, RunContext context, Findings findings) {
        S settings = check(estimator, problem, all, findings);
        findings.refuseIfErrors();
        return estimator.estimate(problem, settings, context, findings);
    }
}
