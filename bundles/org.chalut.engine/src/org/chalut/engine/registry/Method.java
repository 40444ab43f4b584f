package org.chalut.engine.registry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.Model;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.Field;
import org.chalut.api.setting.Schema;
import org.chalut.api.statistics.Simulator;
import org.chalut.api.statistics.StatisticalModel;
import org.chalut.api.strategy.Strategies;
import org.chalut.api.study.Chain;
import org.chalut.api.table.Role;
import org.chalut.numerics.RandomStreams;

/**
 * Something that an analysis can name: a model, with an estimator if it needs one, and with its settings read from
 * text. All calls may throw a refusal.
 */
public final class Method {
    /** The setting that chooses the estimator of a statistical model. */
    public static final String ESTIMATOR = "estimator";

    /** The kind of result that a study asks for: that of any model. */
    public static final String ANY_ANALYSIS = "analysis";

    private final Contribution<Model<?>> contribution;
    private final List<EstimatorChoice> installed;

    Method(Contribution<Model<?>> contribution, List<EstimatorChoice> installed) {
        this.contribution = contribution;
        this.installed = installed;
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

    public MethodGroup group() {
        return contribution.group();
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

    /** The roles of the datasets that its results hold. */
    public List<Role> supplies() {
        return contribution.call(model -> List.copyOf(model.supplies()));
    }

    /** The model's own settings, for forms and help. */
    public List<Field> fields() {
        return contribution.call(model -> Schema.of(model.settings()).fields());
    }

    private Optional<String> defaultEstimator() {
        return contribution.call(model -> model instanceof StatisticalModel<?> statistical
                ? Optional.of(statistical.defaultEstimator())
                : Optional.empty());
    }

    /** The estimators that apply, the default first; none for a direct model. */
    public List<EstimatorChoice> estimators() {
        return defaultEstimator()
                .map(id -> installed.stream()
                        .filter(choice -> choice.id().equals(id)
                                || choice.suits(
                                        contribution.call(model -> ((StatisticalModel<?>) model).capabilities())))
                        .sorted(Comparator.comparing(choice -> !choice.id().equals(id)))
                        .toList())
                .orElse(List.of());
    }

    /** The estimator that some settings choose; empty for a direct model. */
    public Optional<EstimatorChoice> estimator(List<Assignment> settings) {
        return defaultEstimator().map(otherwise -> {
            List<String> chosen = settings.stream()
                    .filter(setting -> setting.name().equals(ESTIMATOR))
                    .map(Assignment::value)
                    .toList();
            String id = chosen.isEmpty() ? otherwise : String.join(" and ", chosen);
            return installed.stream()
                    .filter(choice -> choice.id().equals(id))
                    .findFirst()
                    .orElseThrow(() -> new Refusal(
                            Place.setting(ESTIMATOR),
                            "There is no estimator \"" + id + "\".",
                            "Choose one of: "
                                    + estimators().stream()
                                            .map(EstimatorChoice::id)
                                            .collect(Collectors.joining(", ")) + "."));
        });
    }

    /** The symbolic name and version of each bundle that a run with some settings uses. */
    public List<Assignment> bundles(List<Assignment> settings) {
        return Stream.concat(
                        Stream.of(new Assignment(bundle(), version())),
                        estimator(settings).map(EstimatorChoice::bundleVersion).stream())
                .distinct()
                .toList();
    }

    /** The settings that are the model's own. Those of an estimator that is not in use are refused. */
    List<Assignment> own(List<Assignment> settings) {
        Optional<EstimatorChoice> used = estimator(settings);
        if (used.isEmpty()) {
            return settings;
        }
        for (Assignment setting : settings) {
            if (!used.get().owns(setting.name()) && installed.stream().anyMatch(other -> other.owns(setting.name()))) {
                throw new Refusal(
                        Place.setting(setting.name()),
                        "It belongs to another estimator than " + used.get().id() + ".",
                        "Choose that estimator, or remove the setting.");
            }
        }
        return settings.stream()
                .filter(setting ->
                        !setting.name().equals(ESTIMATOR) && !used.get().owns(setting.name()))
                .toList();
    }

    /** All settings in their normal spelling, with the defaults filled in. */
    public List<Assignment> complete(List<Assignment> settings) {
        List<Assignment> all =
                new ArrayList<>(contribution.call(model -> complete(Schema.of(model.settings()), own(settings))));
        estimator(settings).ifPresent(choice -> {
            all.add(new Assignment(ESTIMATOR, choice.id()));
            all.addAll(choice.complete(settings));
        });
        return List.copyOf(all);
    }

    private static <S extends Record> List<Assignment> complete(Schema<S> schema, List<Assignment> settings) {
        return schema.describe(schema.parse(settings));
    }

    /** Whether it is a study, which reads the chain of an analysis in place of inputs. */
    public boolean isStudy() {
        return contribution.call(StudyModel.class::isInstance);
    }

    /** Whether it runs management strategies. */
    public boolean runsStrategies() {
        return contribution.call(
                model -> (model instanceof StudyModel<?> wrapped ? wrapped.study() : model) instanceof Strategies.User);
    }

    /** The faults of a study that can be seen without running. */
    public List<Finding> check(Chain chain, List<Assignment> settings) {
        Findings findings = new Findings();
        try {
            contribution.call(model -> ((StudyModel<?>) model).check(chain, settings, findings));
        } catch (Refusal refusal) {
            findings.addAll(refusal.findings());
        }
        return findings.list();
    }

    /** Runs a study. */
    public Result run(Chain chain, List<Assignment> settings, RunContext context) {
        return contribution.call(model -> ((StudyModel<?>) model).run(chain, settings, context));
    }

    /** Simulates data for the model, from the settings of a truth. */
    public Simulator.Simulation simulate(List<Assignment> truth, RandomStreams random) {
        return contribution.call(model -> simulate(
                (model instanceof StatisticalModel<?> statistical
                                ? statistical.simulator()
                                : Optional.<Simulator<?>>empty())
                        .orElseThrow(() -> new Refusal(
                                Place.WHOLE,
                                "The method \"" + id() + "\" has no simulator.",
                                "Choose an analysis whose method has one.")),
                truth,
                random));
    }

    private static <T extends Record> Simulator.Simulation simulate(
            Simulator<T> simulator, List<Assignment> truth, RandomStreams random) {
        return simulator.simulate(Schema.of(simulator.settings()).parse(truth), random);
    }

    /** The settings of the truth that its simulator takes; none if it has no simulator. */
    public List<Field> truthFields() {
        return contribution.call(model -> model instanceof StatisticalModel<?> statistical
                ? statistical
                        .simulator()
                        .map(simulator -> Schema.of(simulator.settings()).fields())
                        .orElse(List.of())
                : List.of());
    }

    /** The faults that can be seen without running. It throws no refusal, but lists its findings. */
    public List<Finding> check(Inputs inputs, List<Assignment> settings) {
        Findings findings = new Findings();
        try {
            contribution.call(model -> check(model, inputs, settings, findings));
        } catch (Refusal refusal) {
            findings.addAll(refusal.findings());
        }
        return findings.list();
    }

    private <S extends Record> Findings check(
            Model<S> model, Inputs inputs, List<Assignment> settings, Findings findings) {
        S parsed = Schema.of(model.settings()).parse(own(settings));
        if (model instanceof StatisticalModel<S> statistical) {
            estimator(settings).orElseThrow().check(statistical.define(inputs, parsed, findings), settings, findings);
        } else {
            model.check(inputs, parsed, findings);
        }
        return findings;
    }

    /** Runs the model. */
    public Result run(Inputs inputs, List<Assignment> settings, RunContext context) {
        return prepare(settings).runUnchecked(inputs, context);
    }

    /** The model with some settings, which are read when it is first used. */
    public PreparedModel prepare(List<Assignment> settings) {
        return new PreparedModel(this, contribution, List.copyOf(settings));
    }
}
