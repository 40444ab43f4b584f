package org.chalut.stock.scenarios.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.stock.AnalysisPlan;
import org.chalut.api.stock.StockSource;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Roles;

/** A simulated season of octopus, and the 23 scenarios under which Robert (2008, table 2) tested the depletion model. */
public final class DepletionScenarios implements StockSource {
    /** Simulated under scenario 20. */
    private static final double[] CATCHES = {
        24381992, 17243498, 11553797, 9503386, 6535175, 5898326, 6312755, 5807231, 4828725, 2878381, 1451673, 676555
    };

    private static final double[] INDEX = {
        9.6729, 6.4954, 4.6668, 3.7743, 2.4028, 2.2212, 2.249, 2.2925, 1.5159, 0.98956, 0.49489, 0.23661
    };

    private static final String WEAK = "harvest=0.05";
    private static final String THREE_INDICES = "q=1e-7,1e-8,1e-6";
    /** The mode and the CV of five other priors on N1. */
    private static final List<String> PRIORS =
            List.of("1e8; n1-cv=1", "1e7; n1-cv=1", "1e9; n1-cv=1", "1e7; n1-cv=10", "1e9; n1-cv=10");

    /** Changes to the reference scenario. */
    private record Scenario(String truth, String assume) {}

    @Override
    public String description() {
        return "One simulated fishing season, not an observed one, and the 23 scenarios of Robert (2008), each simulated and refitted ten"
                + " times. The thesis does not give the harvest rates of S3, the mortality curves of S17 to S19 or the timing of the"
                + " second recruitment: those here follow its descriptions.";
    }

    @Override
    public List<Dataset> datasets() {
        List<Axis> steps = List.of(Axis.range("step", 1, CATCHES.length));
        return List.of(Dataset.of(Roles.STEP_CATCH, steps, CATCHES), Dataset.of(Roles.STEP_INDEX, steps, INDEX));
    }

    private static List<Scenario> scenarios() {
        List<Scenario> all = new ArrayList<>();
        Consumer<String> truth = changes -> all.add(new Scenario(changes, ""));
        Stream.of("", WEAK, "harvest=0.4,0.35,0.25,0.15,0.1,0.1,0.2,0.25,0.2,0.15,0.1,0.1", "cv=0.05", "cv=0.3")
                .forEach(truth);
        Stream.of("", WEAK)
                .forEach(depletion -> PRIORS.forEach(prior -> all.add(new Scenario(depletion, "n1-mode=" + prior))));
        String linear = IntStream.rangeClosed(1, CATCHES.length)
                .mapToObj(month -> Numbers.rounded(0.02438542 * month, 7))
                .collect(Collectors.joining(","));
        Stream.of("m=0.2", "m-midpoint=8.023578", "m-midpoint=12.572623", "m=" + linear)
                .forEach(truth);
        // An empty pulse gives back that of the octopus.
        all.add(new Scenario("alpha=0.333333", "pulse="));
        all.add(new Scenario("", "steps=6"));
        Stream.of(THREE_INDICES, THREE_INDICES + "; " + WEAK).forEach(truth);
        return all;
    }

    @Override
    public List<AnalysisPlan> analyses() {
        List<String> study = new ArrayList<>(List.of("assume=pulse=0; nuts.draws=1000"));
        List<Scenario> all = scenarios();
        for (int i = 1; i <= all.size(); i++) {
            Scenario scenario = all.get(i - 1);
            study.add("scenario." + i + ".name=S" + i);
            if (!scenario.truth().isEmpty()) {
                study.add("scenario." + i + ".truth=" + scenario.truth());
            }
            if (!scenario.assume().isEmpty()) {
                study.add("scenario." + i + ".assume=" + scenario.assume());
            }
        }
        return List.of(
                AnalysisPlan.of("Depletion", "depletion", "priors=robert2008", "octopus=true"),
                AnalysisPlan.of("23 scenarios", "simulate-refit", study.toArray(String[]::new)));
    }
}
