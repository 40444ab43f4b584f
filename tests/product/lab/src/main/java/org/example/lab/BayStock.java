package org.example.lab;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.chalut.api.stock.AnalysisPlan;
import org.chalut.api.stock.StockSource;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.numerics.RandomStreams;

/** A simulated survey and simulated catches at age, with the lab's models on them. */
public final class BayStock implements StockSource {
    @Override
    public String description() {
        return "Simulated: an index that falls by 5 % a year from 100, with lognormal errors of 0.1."
                + " Beside it are the catches of a steady stock of 1 million recruits, with F = 0.3 and M = 0.2 at all ages.";
    }

    @Override
    public List<Dataset> datasets() {
        RandomGenerator random = new RandomStreams(1).of("survey");
        double[] index = IntStream.range(0, 20)
                .mapToDouble(year -> 100 * Math.exp(-0.05 * year + 0.1 * random.nextGaussian()))
                .toArray();
        Axis years = Axis.range(Axis.YEAR, 2001, 2020);
        // The last of the 5 ages is a plus group, whose fish are caught in the end with the chance F / Z.
        double[] catches = IntStream.range(0, 100)
                .mapToDouble(cell -> 1000 * Math.exp(-0.5 * (cell % 5)) * 0.6 * (cell % 5 == 4 ? 1 : -Math.expm1(-0.5)))
                .toArray();
        return List.of(
                Dataset.of(Trend.INDEX, List.of(years), index),
                Dataset.of(
                        Roles.CATCH_NUMBERS,
                        List.of(years, Axis.range(Axis.AGE, 1, 5).withPlusGroup(true)),
                        catches),
                Dataset.of(Roles.NATURAL_MORTALITY, List.of(), 0.2),
                Dataset.of(Roles.CATCH_WEIGHTS, List.of(), 2),
                Dataset.of(Roles.STOCK_WEIGHTS, List.of(), 2),
                Dataset.of(Roles.MATURITY, List.of(), 1));
    }

    @Override
    public List<AnalysisPlan> analyses() {
        return List.of(
                AnalysisPlan.of("Trend", "lab-trend"),
                AnalysisPlan.of("Pope", "lab-pope", "terminal-f=0.3"),
                AnalysisPlan.of("Points", "per-recruit"),
                AnalysisPlan.of("Forecast", "forecast"),
                AnalysisPlan.of("Peels", "retrospective").reading("analysis", "Pope"),
                AnalysisPlan.of(
                                "Loop",
                                "closed-loop",
                                "runs=1",
                                "years=3",
                                "observation.level=exact",
                                "strategy.1.name=Steady",
                                "strategy.1.rules=constant-f(f=0.3)")
                        .reading("analysis", "Pope"));
    }
}
