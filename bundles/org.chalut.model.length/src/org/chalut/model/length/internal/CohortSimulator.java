package org.chalut.model.length.internal;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.chalut.api.assessment.LengthClasses;
import org.chalut.api.model.Inputs;
import org.chalut.api.setting.Setting;
import org.chalut.api.statistics.Simulator;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.length.Growth;
import org.chalut.numerics.RandomStreams;

/** Grows single fish month by month, and counts them in classes of 1 cm. Nothing dies, and nothing is mismeasured. */
public final class CohortSimulator implements Simulator<CohortSimulator.Truth> {
    private static final int MONTHS = 12;

    /** The settings of {@link CohortSimulator}. */
    public record Truth(
            @Setting(
                    name = "k",
                    label = "Growth rate K",
                    byDefault = "0.2",
                    above = 0,
                    max = 2,
                    unit = "per year",
                    meaning = "Growth rate")
            double k,

            @Setting(
                    name = "c",
                    label = "Variance parameter C",
                    byDefault = "0.4",
                    min = 0.001,
                    max = 50,
                    meaning = "Squared CV of a monthly increment")
            double c,

            @Setting(
                    name = "law",
                    label = "Law of the increment",
                    byDefault = "gamma",
                    meaning = "Distribution of an increment. A negative one counts as 0")
            Growth.Law law,

            @Setting(
                    name = "linf",
                    label = "Asymptotic length",
                    byDefault = "110",
                    min = 10,
                    max = 500,
                    unit = "cm",
                    meaning = "Asymptotic length")
            int linf,

            @Setting(
                    name = "fish",
                    byDefault = "10000",
                    min = 1,
                    max = 1e6,
                    meaning = "Fish, which start at 5 cm with a standard deviation of 1")
            int fish,

            @Setting(name = "years", byDefault = "10", min = 1, max = 100, meaning = "Years of growth")
            int years) {}

    @Override
    public Class<Truth> settings() {
        return Truth.class;
    }

    @Override
    public Simulation simulate(Truth truth, RandomStreams streams) {
        RandomGenerator random = streams.of("increments");
        double logSd = Math.sqrt(Math.log1p(truth.c));
        DoubleSupplier overMean = switch (truth.law) {
            case GAMMA -> AhrensDieterMarsagliaTsangGammaSampler.of(random::nextLong, 1 / truth.c, truth.c)::sample;
            case NORMAL -> () -> Math.max(0, 1 + Math.sqrt(truth.c) * random.nextGaussian());
            case LOGNORMAL -> () -> Math.exp(logSd * (random.nextGaussian() - logSd / 2));
        };
        int steps = truth.years * MONTHS;
        double share = -Math.expm1(-truth.k / MONTHS);
        double[] counts = new double[(steps + 1) * truth.linf];
        for (int fish = 0; fish < truth.fish; fish++) {
            double length = 5 + random.nextGaussian();
            for (int step = 0; step <= steps; step++) {
                counts[step * truth.linf + Math.clamp((int) length, 0, truth.linf - 1)]++;
                length += Math.max(0, truth.linf - length) * share * overMean.getAsDouble();
            }
        }
        Dataset data = Dataset.of(
                CohortGrowth.LENGTHS,
                List.of(
                        Axis.range(CohortGrowth.STEP, 0, steps),
                        new LengthClasses(0, 1, truth.linf).axis(LengthClasses.AXIS)),
                counts);
        return new Simulation(Inputs.byRole(List.of(data)), Map.of("K", truth.k));
    }
}
