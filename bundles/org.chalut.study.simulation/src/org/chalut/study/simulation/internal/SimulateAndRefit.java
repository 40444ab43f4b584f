package org.chalut.study.simulation.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.Setting;
import org.chalut.api.statistics.Simulator;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Rerun;
import org.chalut.api.study.Study;
import org.chalut.api.table.Axis;
import org.chalut.numerics.RandomStreams;

/** Fits an analysis to data simulated from a known truth, and measures how near it comes (Robert 2008, section 3). */
public final class SimulateAndRefit implements Study<SimulateAndRefit.Settings> {
    /** The settings of {@link SimulateAndRefit}. */
    public record Settings(
            @Setting(
                    name = "replicates",
                    byDefault = "10",
                    min = 2,
                    max = 100_000,
                    meaning = "Data sets for each scenario")
            int replicates,

            @Setting(
                    name = "truth",
                    meaning =
                            "Settings of the model's simulator, as NAME=VALUE with semicolons between them. Unset: its defaults. If the model simulates from its fit, they are values of its parameters")
            Optional<String> truth,

            @Setting(
                    name = "assume",
                    label = "Assumptions of the fit",
                    meaning = "Changes to the settings of the analysis, likewise. Unset: it is fitted as it is")
            Optional<String> assume,

            @Setting(name = "scenario", meaning = "Scenarios, each a further change. All meet the same random numbers")
            List<Scenario> scenarios) {

        List<Scenario> orPlain() {
            return scenarios.isEmpty()
                    ? List.of(new Scenario("As set", Optional.empty(), Optional.empty()))
                    : scenarios;
        }

        /** The truth of a scenario: the common one, with its own settings in place of those of the same names. */
        List<Assignment> truthOf(Scenario scenario) {
            List<Assignment> own = Rerun.assignments(scenario.truth().orElse(""));
            return Stream.concat(
                            Rerun.assignments(truth.orElse("")).stream()
                                    .filter(common -> own.stream()
                                            .noneMatch(one -> one.name().equals(common.name()))),
                            own.stream())
                    .toList();
        }

        Chain assumedIn(Scenario scenario, Chain chain) {
            return chain.with(Rerun.assignments(assume.orElse("")))
                    .with(Rerun.assignments(scenario.assume().orElse("")));
        }
    }

    /** A truth, and what the fit assumes. */
    public record Scenario(
            @Setting(name = "name", meaning = "Its name") String name,

            @Setting(name = "truth", meaning = "Changes to the truth")
            Optional<String> truth,

            @Setting(name = "assume", label = "Assumptions of the fit", meaning = "Changes to what the fit assumes")
            Optional<String> assume) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public void check(Chain chain, Settings settings, Findings findings) {
        Set<String> names = new HashSet<>();
        List<Scenario> scenarios = settings.orPlain();
        for (int i = 0; i < scenarios.size(); i++) {
            Scenario scenario = scenarios.get(i);
            String item = "scenario." + (i + 1) + ".";
            if (!names.add(scenario.name())) {
                findings.error(
                        Place.setting(item + "name"),
                        "Two scenarios are named \"" + scenario.name() + "\".",
                        "Rename one.");
            }
            Rerun.check(
                    scenario.truth().isPresent() ? item + "truth" : "truth",
                    findings,
                    () -> chain.simulate(settings.truthOf(scenario), new RandomStreams(0)));
            Rerun.check(
                    scenario.assume().isPresent() ? item + "assume" : "assume",
                    findings,
                    () -> settings.assumedIn(scenario, chain));
        }
    }

    @Override
    public Result run(Chain chain, Settings settings, RunContext context) {
        List<Scenario> scenarios = settings.orPlain();
        List<Chain> chains = scenarios.stream()
                .map(scenario -> settings.assumedIn(scenario, chain))
                .toList();
        int replicates = settings.replicates();
        RandomStreams streams = new RandomStreams(context.seed());
        List<Rerun> outcomes = Rerun.all(Math.multiplyExact(scenarios.size(), replicates), context, number -> {
            int replicate = number % replicates;
            Simulator.Simulation data = chain.simulate(
                    settings.truthOf(scenarios.get(number / replicates)), streams.within("data", replicate));
            Result fit = chains.get(number / replicates)
                    .reading(data.inputs())
                    .run(context.inner(streams.within("fit", replicate).seed()));
            return Refit.reduce(fit, data.truth(), replicate < Performance.MOST_DRAWN);
        });
        if (outcomes.stream().allMatch(Rerun::failed)) {
            throw new Refusal(
                    Place.WHOLE,
                    "Every fit failed. The first: " + outcomes.getFirst().failure(),
                    "The simulator gives only the data: state the rest with the setting assume.");
        }
        return new Performance(
                        Axis.labels(
                                "scenario",
                                scenarios.stream().map(Scenario::name).toList()),
                        replicates,
                        outcomes)
                .result();
    }
}
