package org.example.lab;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.chalut.api.stock.AnalysisPlan;
import org.chalut.api.stock.StockSource;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.numerics.RandomStreams;

/** A simulated survey, with the lab's model on it. */
public final class BayStock implements StockSource {
    @Override
    public String description() {
        return "Simulated: an index that falls by 5 % a year from 100, with lognormal errors of 0.1.";
    }

    @Override
    public List<Dataset> datasets() {
        RandomGenerator random = new RandomStreams(1).of("survey");
        double[] index = IntStream.range(0, 20)
                .mapToDouble(year -> 100 * Math.exp(-0.05 * year + 0.1 * random.nextGaussian()))
                .toArray();
        return List.of(Dataset.of(Trend.INDEX, List.of(Axis.range(Axis.YEAR, 2001, 2020)), index));
    }

    @Override
    public List<AnalysisPlan> analyses() {
        return List.of(AnalysisPlan.of("Trend", "lab-trend"));
    }
}
