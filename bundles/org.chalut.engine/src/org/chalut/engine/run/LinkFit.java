package org.chalut.engine.run;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Inputs;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.api.statistics.FitResult;
import org.chalut.api.statistics.JointEstimate;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.api.statistics.Simulator;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Numbers;
import org.chalut.engine.registry.NotConverged;
import org.chalut.engine.registry.PreparedModel;
import org.chalut.numerics.RandomStreams;

/** A statistical fit, which can be rebuilt at other values of its parameters and can simulate data. Safe for several threads. */
final class LinkFit {
    /** The part of a source's name that follows that of the analysis. */
    static final String PART = "estimates";

    private final String name;
    private final PreparedModel model;
    private final Inputs inputs;
    private final Result result;
    private Optional<JointEstimate> joint;
    private Problem problem;

    /** Nothing is read or defined until it is needed. */
    LinkFit(String name, PreparedModel model, Inputs inputs, Result result) {
        this.name = name;
        this.model = model;
        this.inputs = inputs;
        this.result = result;
    }

    synchronized Optional<JointEstimate> joint() {
        if (joint == null) {
            joint = FitResult.of(result).flatMap(FitResult::joint);
        }
        return joint;
    }

    private JointEstimate required() {
        return joint().orElseThrow(
                        () -> new Refusal(
                                Place.WHOLE,
                                "The result of \"" + name
                                        + "\" does not hold all its parameters. An earlier release stored it, or its estimator does not give them.",
                                "Run that analysis again, with --again on the command line. If that does not help, fit it with mle, laplace or nuts."));
    }

    private synchronized Problem problem() {
        if (problem == null) {
            problem = model.define(inputs);
        }
        return problem;
    }

    private void requireParameters(List<String> names) {
        if (names.isEmpty()
                || !Axis.labels(required().names().name(), names)
                        .equals(required().names())) {
            throw new Refusal(
                    Place.WHOLE,
                    "The model of \"" + name + "\" now has other parameters than its stored fit.",
                    "Run that analysis again, with --again on the command line.");
        }
    }

    private void requireWithinBounds(double[] values) {
        required().outside(values).ifPresent(i -> {
            throw new Refusal(
                    Place.WHOLE,
                    required().names().key(i) + " of \"" + name + "\" cannot be " + Numbers.rounded(values[i], 4) + ".",
                    "Keep it within its bounds.");
        });
    }

    private List<String> parameterNames() {
        return problem().parameters().stream().map(Parameter::name).toList();
    }

    /** Its result at other values of the parameters. */
    Result at(double[] values) {
        requireParameters(parameterNames());
        requireWithinBounds(values);
        return model.guarded(() -> FitResult.of(result).orElseThrow().at(problem(), values));
    }

    /** The result of a refit, with its parameters moved as far as some values lie from those of this fit. */
    Result shifted(LinkFit refit, double[] values) {
        requireParameters(refit.parameterNames());
        requireWithinBounds(values);
        Result moved = refit.at(refit.required().shiftedLike(required(), values));
        Findings findings = new Findings();
        findings.addAll(refit.result.findings());
        findings.addAll(moved.findings());
        Result all = moved.withFindings(findings.list());
        return refit.result.converged() ? all : NotConverged.marked(all, List.of());
    }

    /** Whether its model simulates from it. */
    boolean simulates() {
        return model.isStatistical()
                && !model.hasSimulator()
                && problem().simulator().isPresent();
    }

    /** New data, whose truth is this fit with some parameters changed. */
    Simulator.Simulation simulate(List<Assignment> changes, RandomStreams random) {
        requireParameters(parameterNames());
        double[] values = required().values();
        for (Assignment change : changes) {
            int position = required().names().positionOf(change.name());
            Place place = Place.setting(change.name());
            if (position < 0) {
                throw new Refusal(
                        place,
                        "The truth is the fit of \"" + name + "\", which has no such parameter.",
                        "Choose among: "
                                + problem().parameters().stream()
                                        .filter(one -> one.kind() == Parameter.Kind.ESTIMATED
                                                || one.kind() == Parameter.Kind.FIXED)
                                        .map(Parameter::name)
                                        .collect(Collectors.joining(", "))
                                + ".");
            }
            values[position] = Numbers.parse(change.value())
                    .orElseThrow(() -> new Refusal(place, "\"" + change.value() + "\" is no number.", "Correct it."));
        }
        requireWithinBounds(values);
        return model.guarded(() -> {
            Inputs data = problem().simulator().orElseThrow().simulate(values, random);
            double[] quantities = problem().quantitiesAt(values);
            Map<String, Double> truth = new LinkedHashMap<>();
            problem().quantities().forEach(quantity -> truth.put(quantity.name(), quantities[truth.size()]));
            return new Simulator.Simulation(data, Collections.unmodifiableMap(truth));
        });
    }
}
