package org.chalut.model.depletion.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Inputs;
import org.chalut.api.setting.Setting;
import org.chalut.api.statistics.Simulator;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.numerics.RandomStreams;

/** Simulates one season under given harvest rates (Robert 2008, equations 9, 10 and 13). */
final class DepletionSimulator implements Simulator<DepletionSimulator.Truth> {
    private static final double FLOOR = 1e-6;

    /** The truth. Its defaults are the reference scenario of the thesis. */
    public record Truth(
            @Setting(
                    name = "n1",
                    label = "Initial abundance",
                    byDefault = "1e8",
                    above = 0,
                    meaning = "Abundance at the start")
            double n1,

            @Setting(
                    name = "q",
                    label = "Catchability",
                    byDefault = "1e-7",
                    above = 0,
                    meaning = "Catchability of each index")
            List<Double> q,

            @Setting(name = "cv", label = "CV", byDefault = "0.1", min = 0, meaning = "CV of the indices")
            double cv,

            @Setting(
                    name = "cv-ratio",
                    label = "Process CV over index CV",
                    byDefault = "1",
                    min = 0,
                    meaning = "CV of the process error over that of the indices")
            double cvRatio,

            @Setting(name = "steps", byDefault = "12", min = 3, max = 10_000, meaning = "Steps in the season")
            int steps,

            @Setting(
                    name = "harvest",
                    label = "Harvest rate",
                    byDefault = "0.25",
                    min = 0,
                    below = 1,
                    meaning = "Share of the stock caught: one value, or one for each step")
            List<Double> harvest,

            @Setting(
                    name = "alpha",
                    label = "Second recruitment",
                    byDefault = "0",
                    min = 0,
                    meaning = "The second recruitment over N1")
            double alpha,

            @Setting(
                    name = "pulse",
                    label = "Timing of second recruitment",
                    min = 0,
                    max = 1,
                    meaning = "Its share in each step from the first. Unset: that of the octopus")
            List<Double> pulse,

            @Setting(
                    name = "m",
                    label = "Natural mortality",
                    min = 0,
                    max = 20,
                    unit = "per step",
                    meaning = "Natural mortality: one value, or one for each step. Unset: that of the octopus")
            List<Double> m,

            @Setting(
                    name = "m-midpoint",
                    label = "Midpoint of mortality",
                    byDefault = "10",
                    unit = "steps",
                    meaning = "The step at which the octopus's mortality is half-way up")
            double midpoint) {}

    @Override
    public Class<Truth> settings() {
        return Truth.class;
    }

    @Override
    public Simulation simulate(Truth truth, RandomStreams random) {
        int n = truth.steps();
        if (truth.q().isEmpty()
                || truth.harvest().size() != 1 && truth.harvest().size() != n) {
            throw new Refusal(
                    Place.setting("harvest"),
                    "The truth needs a catchability, and one harvest rate or one for each of its " + n + " steps.",
                    "Complete it.");
        }
        Schedule schedule = schedule(truth);
        double[] numbers = new double[n + 1];
        double[] catches = new double[n];
        numbers[0] = truth.n1();
        // Each error has its own stream, so that scenarios which differ in other ways meet the same noise.
        RandomGenerator process = random.of("process");
        double processSd = Math.sqrt(Priors.logVariance(truth.cv() * truth.cvRatio()));
        for (int t = 0; t < n; t++) {
            catches[t] = truth.harvest().get(Math.min(t, truth.harvest().size() - 1))
                    * numbers[t]
                    * schedule.catchSurvival(t);
            numbers[t + 1] =
                    Math.max(FLOOR * truth.n1(), schedule.next(t, numbers[t], catches[t], truth.alpha() * truth.n1()))
                            * Math.exp(processSd * process.nextGaussian());
        }
        List<Axis> steps = List.of(Axis.range("step", 1, n));
        List<Dataset> datasets = new ArrayList<>(List.of(Dataset.of(Roles.STEP_CATCH, steps, catches)));
        Map<String, Double> values = new LinkedHashMap<>();
        values.put("logN1", Math.log(truth.n1()));
        values.put("N1", truth.n1());
        values.put("CV", truth.cv());
        if (truth.alpha() > 0) {
            values.put("R", truth.alpha() * truth.n1());
        }
        double sd = Math.sqrt(Priors.logVariance(truth.cv()));
        for (int k = 0; k < truth.q().size(); k++) {
            double q = truth.q().get(k);
            RandomGenerator error = random.of("observation", k);
            double[] index = IntStream.range(0, n)
                    .mapToDouble(t -> q * (numbers[t] + numbers[t + 1]) / 2 * Math.exp(sd * error.nextGaussian()))
                    .toArray();
            datasets.add(Dataset.of(Roles.STEP_INDEX, steps, index).qualified("simulated " + (k + 1)));
            values.put(truth.q().size() == 1 ? "q" : "q[" + (k + 1) + "]", q);
        }
        return new Simulation(Inputs.byRole(datasets), values);
    }

    private static Schedule schedule(Truth truth) {
        int n = truth.steps();
        List<Double> m = truth.m().isEmpty()
                ? IntStream.rangeClosed(1, n)
                        .mapToObj(month -> Schedule.octopusMortality(month, truth.midpoint()))
                        .toList()
                : truth.m();
        Season blank = new Season("", Collections.nCopies(n, ""), new double[n], new double[0][]);
        Findings findings = new Findings();
        Schedule schedule = Schedule.of(
                blank,
                0,
                1,
                Inputs.NONE,
                new Schedule.Settings(m, List.of(), truth.pulse(), true, List.of()),
                findings);
        findings.refuseIfErrors();
        return schedule;
    }
}
