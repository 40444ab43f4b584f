package org.chalut.model.depletion.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.assessment.OperatingModel;
import org.chalut.api.assessment.StockStatus;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.KeyOutput;
import org.chalut.api.result.Result;
import org.chalut.api.statistics.Capability;
import org.chalut.api.statistics.Problem;
import org.chalut.api.statistics.Simulator;
import org.chalut.api.statistics.StatisticalModel;
import org.chalut.api.table.Roles;

/** The Bayesian state-space depletion model of Robert (2008), with hierarchical catchability added. */
public final class Depletion implements StatisticalModel<DepletionSettings> {
    /** The kind of its result. */
    static final String KIND = "depletion-fit";

    private static final int FEWEST_OBSERVATIONS = 3;

    @Override
    public Class<DepletionSettings> settings() {
        return DepletionSettings.class;
    }

    @Override
    public List<Input> inputs() {
        return Stream.concat(Seasons.INPUTS.stream(), Schedule.INPUTS.stream()).toList();
    }

    @Override
    public Set<String> produces() {
        return Set.of(KIND, StockStatus.KIND);
    }

    @Override
    public Optional<OperatingModel<?>> operatingModel(Inputs inputs, DepletionSettings settings, Result fit) {
        return Optional.of(new DepletionTruth(inputs, settings, new StoredFit(fit)));
    }

    @Override
    public List<KeyOutput> keyOutputs(DepletionSettings settings) {
        return KeyOutput.of("parameters.estimate", "parameters.q50", "seasons.N1", "seasons.exploitation");
    }

    @Override
    public String defaultEstimator() {
        return "nuts";
    }

    @Override
    public Set<String> observations() {
        return Seasons.INPUTS.stream()
                .map(Input::name)
                .filter(name -> !name.equals(Roles.STEP_CATCH.id()))
                .collect(Collectors.toSet());
    }

    @Override
    public Optional<Simulator<?>> simulator() {
        return Optional.of(new DepletionSimulator());
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.GRADIENT, Capability.RANDOM_EFFECTS, Capability.STEPS);
    }

    @Override
    public Problem define(Inputs inputs, DepletionSettings settings, Findings findings) {
        List<Season> seasons = Seasons.read(inputs, settings.selection(), findings);
        List<Schedule> schedules = IntStream.range(0, seasons.size())
                .mapToObj(s -> Schedule.of(seasons.get(s), s, seasons.size(), inputs, settings.schedule(), findings))
                .toList();
        check(seasons, settings, findings);
        findings.refuseIfErrors();
        Layout layout = new Layout(settings, seasons, schedules, new Priors(settings, seasons, findings));
        Problem.Builder problem = Density.of(layout);
        DepletionCharts.plotted(layout, findings).forEach(problem::plot);
        return problem.handWritten(() -> {
                    List<FastPosterior> posteriors = FastPosterior.of(layout);
                    return posteriors.stream().allMatch(FastPosterior::isClearOfWalls)
                            ? List.copyOf(posteriors)
                            : List.of();
                })
                .describedBy((fit, result, more) -> {
                    new DepletionWarnings(layout, fit, more).report();
                    new DepletionTables(layout, fit).addTo(result, Amounts.unit(inputs));
                    new DepletionCharts(layout, fit).addTo(result);
                    List<Course> courses = Course.fitted(layout, fit);
                    UsualSeason.of(courses)
                            .status(courses, Amounts.unit(inputs), false)
                            .addTo(result);
                })
                .build();
    }

    private static void check(List<Season> seasons, DepletionSettings settings, Findings findings) {
        Place place = Place.input(Roles.STEP_INDEX.id());
        int indices = seasons.getFirst().indices().length;
        for (Season season : seasons) {
            for (double[] index : season.indices()) {
                IntStream.range(0, index.length)
                        .filter(t -> index[t] == 0)
                        .forEach(t -> findings.error(
                                place,
                                "An index is zero at step " + season.steps().get(t) + season.where()
                                        + ", which a lognormal error cannot give.",
                                "Leave it missing if the fishery was closed, or merge steps."));
            }
            if (IntStream.range(0, indices).map(k -> season.observed(k).length).sum() < FEWEST_OBSERVATIONS
                    || season.totalCatch() == 0) {
                findings.error(
                        place,
                        "There is no catch, or fewer than " + FEWEST_OBSERVATIONS + " values of the indices"
                                + season.where() + ".",
                        "Complete the data, or choose other seasons.");
            }
        }
        for (int k = 0; k < indices; k++) {
            int index = k;
            if (seasons.stream().allMatch(season -> season.observed(index).length == 0)) {
                findings.error(
                        place,
                        "Index " + (k + 1) + " has no value in the seasons that are fitted.",
                        "Leave it out of this input.");
            }
        }
        if (settings.variant().hasDeviations() && seasons.size() < FEWEST_OBSERVATIONS) {
            findings.error(
                    Place.setting("model"),
                    "Catchability can vary between seasons only if there are at least " + FEWEST_OBSERVATIONS + ".",
                    "Choose model 1.");
        }
    }
}
