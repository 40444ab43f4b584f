package org.chalut.model.sampling.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.stock.AnalysisPlan;
import org.chalut.api.stock.StockSource;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Table;
import org.chalut.numerics.RandomStreams;

/** The stock of {@link SimulatedMarket}, with its catch at age from age-length keys, and three surveys. */
public final class SimulatedSurveys implements StockSource {
    private static final double[] LENGTH = {42, 58, 72, 84, 93, 100, 107};
    private static final double CLASS_WIDTH = 5;
    private static final int MEASURED = 3000;
    private static final int AGED_IN_A_CLASS = 25;
    private static final RandomStreams STREAMS = new RandomStreams(1999);

    @Override
    public String description() {
        return "A simulated cod-like stock, 2009-23. Its length samples, its three surveys and its past forecasts are drawn from a known"
                + " truth: they are not observations. The catchability of the trawlers creeps up by 3 % a year.";
    }

    @Override
    public List<Dataset> datasets() {
        double[][] numbers = SimulatedMarket.numbers();
        List<Dataset> all =
                new ArrayList<>(List.of(new Dataset(KeySamples.COUNTS.id(), KeySamples.COUNTS, keys(numbers))));
        all.addAll(SimulatedMarket.biology());
        Map<String, Double> creep = new TreeMap<>(Map.of("North survey", 1.0, "South survey", 1.0, "Trawlers", 1.03));
        creep.forEach((name, factor) -> all.addAll(SimulatedMarket.survey(name, numbers, factor, STREAMS.of(name))));
        RandomGenerator random = STREAMS.of("forecasts");
        List<double[]> record = IntStream.range(0, SimulatedMarket.YEARS.size())
                .mapToObj(year -> {
                    double tonnes = SimulatedMarket.weigh(SimulatedMarket.caught(numbers, year));
                    return DoubleStream.of(
                                    SimulatedMarket.YEARS.first() + year,
                                    tonnes,
                                    1.1 * tonnes * SimulatedMarket.noise(random, 0.2),
                                    tonnes * SimulatedMarket.noise(random, 0.08))
                            .map(Math::rint)
                            .toArray();
                })
                .toList();
        all.add(new Dataset(
                AdviceRecord.PAST.id(),
                AdviceRecord.PAST,
                SimulatedMarket.list(List.of(Axis.YEAR, "landings", "forecast", "update"), record)));
        return all;
    }

    /** Each year, so many fish are measured, and the first few of each class are aged. */
    private static Table keys(double[][] numbers) {
        List<double[]> rows = new ArrayList<>();
        for (int year = 0; year < SimulatedMarket.YEARS.size(); year++) {
            RandomGenerator random = STREAMS.of("lengths", year);
            double[] caught = SimulatedMarket.caught(numbers, year);
            Map<Double, double[]> byClass = new TreeMap<>();
            for (int fish = 0; fish < MEASURED; fish++) {
                double[] age = Vectors.multinomial(1, caught, random);
                double length = IntStream.range(0, age.length)
                                .mapToDouble(i -> age[i] * LENGTH[i])
                                .sum()
                        * SimulatedMarket.noise(random, 0.09);
                double[] row = byClass.computeIfAbsent(
                        CLASS_WIDTH * Math.floor(length / CLASS_WIDTH), key -> new double[1 + age.length]);
                for (int i = 0; row[0] < AGED_IN_A_CLASS && i < age.length; i++) {
                    row[1 + i] += age[i];
                }
                row[0]++;
            }
            double[] stratum = {SimulatedMarket.YEARS.first() + year, Math.rint(1000 * Vectors.sum(caught))};
            byClass.forEach((length, row) -> rows.add(Vectors.concat(Stream.of(stratum, new double[] {length}, row))));
        }
        return SimulatedMarket.list(SimulatedMarket.withAges(Axis.YEAR, "fish-landed", "length", "measured"), rows);
    }

    @Override
    public List<AnalysisPlan> analyses() {
        return List.of(
                AnalysisPlan.of("Keys", "age-length-key", "class-width=5", "plus-group=7", "replicates=100"),
                AnalysisPlan.of("Pseudo-cohort", "pseudo-cohort", "terminal-f=0.4", "years=2019-2023", "fbar=2-5"),
                AnalysisPlan.of("Past advice", "advice-record"),
                AnalysisPlan.of("XSA", "xsa", "qage=3", "maxit=200", "fbar=2-5"),
                AnalysisPlan.of("Without each fleet", "leave-one-out"));
    }
}
