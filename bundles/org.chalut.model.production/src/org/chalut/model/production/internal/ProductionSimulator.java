package org.chalut.model.production.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Inputs;
import org.chalut.api.setting.Setting;
import org.chalut.api.statistics.Simulator;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.numerics.RandomStreams;

/** Simulates a fishery whose harvest rate rises to a peak and then eases. It shares no equation with the fit's code. */
final class ProductionSimulator implements Simulator<ProductionSimulator.Truth> {
    private static final int FIRST_YEAR = 1991;
    private static final double PEAK_AT = 0.55;
    private static final double EASED_TO = 0.25;

    /** The truth. */
    public record Truth(
            @Setting(
                    name = "r",
                    label = "Growth rate r",
                    byDefault = "0.4",
                    above = 0,
                    below = 2,
                    unit = "per year",
                    meaning = "Growth rate")
            double r,

            @Setting(
                    name = "k",
                    label = "Carrying capacity K",
                    byDefault = "10000",
                    above = 0,
                    unit = "t",
                    meaning = "Unfished biomass")
            double k,

            @Setting(
                    name = "shape",
                    byDefault = "2",
                    min = 0.2,
                    max = 10,
                    meaning = "2 for Schaefer's curve, 1 for Fox's")
            double shape,

            @Setting(
                    name = "q",
                    label = "Catchability",
                    byDefault = "0.001",
                    above = 0,
                    meaning = "Catchability of each index")
            List<Double> q,

            @Setting(
                    name = "sigma",
                    label = "Log SD of indices",
                    byDefault = "0.1",
                    min = 0,
                    meaning = "Standard deviation of the log indices")
            double sigma,

            @Setting(
                    name = "sigma-process",
                    label = "Log SD of process",
                    byDefault = "0",
                    min = 0,
                    max = 1,
                    meaning = "That of the log process error")
            double process,

            @Setting(name = "initial-depletion", byDefault = "1", min = 0.01, max = 1, meaning = "First biomass over K")
            double initialDepletion,

            @Setting(
                    name = "length",
                    label = "Years",
                    byDefault = "30",
                    min = 6,
                    max = 1000,
                    unit = "years",
                    meaning = "Length of the series")
            int length,

            @Setting(
                    name = "peak",
                    label = "Highest F over Fmsy",
                    byDefault = "1.8",
                    above = 0,
                    meaning = "Highest F over Fmsy")
            double peak) {}

    @Override
    public Class<Truth> settings() {
        return Truth.class;
    }

    @Override
    public Simulation simulate(Truth truth, RandomStreams random) {
        int n = truth.length();
        double p = truth.shape() - 1;
        double fmsy = truth.r() / truth.shape();
        double bmsy = truth.k() * Math.exp(p == 0 ? -1 : -Math.log1p(p) / p);
        double[] biomass = new double[n + 1];
        double[] catches = new double[n];
        biomass[0] = truth.initialDepletion() * truth.k();
        RandomGenerator process = random.of("process");
        for (int t = 0; t < n; t++) {
            double time = (t + 1.0) / n;
            double level = Math.min(time / PEAK_AT, 1 - (1 - EASED_TO) * (time - PEAK_AT) / (1 - PEAK_AT));
            catches[t] = level * truth.peak() * fmsy * biomass[t];
            double log = Math.log(biomass[t] / truth.k());
            double growth = -truth.r() * biomass[t] * (p == 0 ? log : Math.expm1(p * log) / p);
            biomass[t + 1] = (biomass[t] + growth - catches[t]) * Math.exp(truth.process() * process.nextGaussian());
            if (!(biomass[t + 1] > 0)) {
                throw new Refusal(Place.setting("peak"), "The simulated stock dies out.", "Lower peak or r.");
            }
        }
        Axis years = Axis.range(Axis.YEAR, FIRST_YEAR, FIRST_YEAR + n - 1);
        List<Dataset> datasets = new ArrayList<>(List.of(Dataset.of(Roles.CATCH, List.of(years), catches)));
        Map<String, Double> values = new LinkedHashMap<>();
        values.put("msy", fmsy * bmsy);
        values.put("r", truth.r());
        values.put("K", truth.k());
        values.put("bmsy", bmsy);
        values.put("fmsy", fmsy);
        values.put("b-bmsy", biomass[n - 1] / bmsy);
        values.put("f-fmsy", catches[n - 1] / biomass[n - 1] / fmsy);
        for (int i = 0; i < truth.q().size(); i++) {
            double q = truth.q().get(i);
            RandomGenerator error = random.of("observation", i);
            String fleet = "simulated " + (i + 1);
            datasets.add(Dataset.of(
                            Roles.FLEET_BIOMASS,
                            List.of(Axis.labels(Axis.FLEET, List.of(fleet)), years),
                            Band.each(n, t -> q * biomass[t] * Math.exp(truth.sigma() * error.nextGaussian())))
                    .qualified(fleet));
            values.put(Dynamics.ofIndex("q", i, truth.q().size()), q);
            values.put(Dynamics.ofIndex("sigma", i, truth.q().size()), truth.sigma());
        }
        return new Simulation(Inputs.byRole(datasets), values);
    }
}
