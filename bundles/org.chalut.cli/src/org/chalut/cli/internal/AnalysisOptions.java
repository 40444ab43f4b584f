package org.chalut.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Input;
import org.chalut.api.setting.Assignment;
import org.chalut.engine.project.Edits;
import org.chalut.engine.registry.Method;
import org.chalut.workspace.model.Analysis;
import org.chalut.workspace.model.Stock;
import picocli.CommandLine.Option;

/** The options that define an analysis. */
final class AnalysisOptions {
    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            order = 1,
            description = "A setting; \"chalut methods METHOD\" lists them. Repeatable.")
    List<String> settings = new ArrayList<>();

    @Option(
            names = "--input",
            paramLabel = "INPUT=SOURCE",
            order = 2,
            description =
                    "The dataset or analysis that an input reads; with no source, the input is left out. Repeat it for several sources.")
    List<String> inputs = new ArrayList<>();

    @Option(
            names = "--estimator",
            paramLabel = "ID",
            order = 3,
            description = "How a statistical model is fitted. \"chalut methods METHOD\" lists the choices.")
    String estimator;

    @Option(
            names = "--seed",
            paramLabel = "N",
            order = 4,
            description = "The seed of a method that draws random numbers. Default: 1.")
    Long seed;

    /** Whether a finding points at an input that these options chose. */
    boolean chose(Place place) {
        return place instanceof Place.InInput input
                && inputs.stream()
                        .anyMatch(text -> Assignment.parse(text).name().equals(input.name()));
    }

    /** Ends the command if the options, on top of some earlier settings, cannot apply to a method, whatever the data. */
    void validate(Subcommand command, Method method, List<Assignment> earlier) {
        if (estimator != null && method.estimators().isEmpty()) {
            throw command.wrongUsage(method.id() + " computes its result directly, so it takes no --estimator.");
        }
        List<String> names = method.inputs().stream().map(Input::name).toList();
        for (String text : inputs) {
            String name = command.pair("--input", text).name();
            if (!names.contains(name)) {
                throw command.wrongUsage(method.id() + " has no input \"" + name + "\". Its inputs are: "
                        + String.join(", ", names) + ".");
            }
        }
        settings.forEach(text -> command.pair("--set", text));
        List<Assignment> given = assignments();
        Stream<Assignment> kept = earlier.stream()
                .filter(old -> given.stream().noneMatch(now -> now.name().equals(old.name())));
        try {
            method.complete(Stream.concat(kept, given.stream()).toList());
        } catch (Refusal refusal) {
            throw command.wrongUsage(refusal.getMessage().replaceFirst("^error: ", ""));
        }
    }

    /** The estimator is stored as a setting like any other. */
    private List<Assignment> assignments() {
        return Stream.concat(
                        settings.stream().map(Assignment::parse),
                        Stream.ofNullable(estimator).map(id -> new Assignment(Method.ESTIMATOR, id)))
                .toList();
    }

    /** Gives an analysis of a stock these options. */
    void applyTo(Analysis analysis, Stock stock) {
        if (seed != null) {
            analysis.setSeed(seed);
        }
        assignments().forEach(setting -> Edits.set(analysis, setting.name(), setting.value()));
        Map<String, List<String>> sources = inputs.stream()
                .map(Assignment::parse)
                .collect(Collectors.groupingBy(
                        Assignment::name, Collectors.mapping(Assignment::value, Collectors.toList())));
        sources.forEach((input, names) -> Edits.bind(
                analysis,
                input,
                Edits.idsOf(
                        stock, names.stream().filter(name -> !name.isEmpty()).toList())));
    }
}
