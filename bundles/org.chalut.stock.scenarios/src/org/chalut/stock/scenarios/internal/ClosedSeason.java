package org.chalut.stock.scenarios.internal;

import java.util.List;
import java.util.random.RandomGenerator;
import org.chalut.api.stock.AnalysisPlan;
import org.chalut.api.stock.StockSource;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.numerics.RandomStreams;

/** A simulated stock that only fishing depletes, which is what the regressions of Leslie and DeLury assume. */
public final class ClosedSeason implements StockSource {
    private static final double[] EFFORT = {90, 110, 120, 100, 130, 120, 80, 110, 100, 90};
    private static final double CATCHABILITY = 0.001;

    @Override
    public String description() {
        return "Simulated data of no real fishery: ten weeks of catch and effort on a closed stock of 50,000 animals, with a catchability of 0.001.";
    }

    @Override
    public List<Dataset> datasets() {
        RandomGenerator random = new RandomStreams(1939).of("catches");
        double[] catches = new double[EFFORT.length];
        double left = 50_000;
        for (int week = 0; week < catches.length; week++) {
            catches[week] = Math.rint(
                    -left * Math.expm1(-CATCHABILITY * EFFORT[week] * Math.exp(0.06 * random.nextGaussian())));
            left -= catches[week];
        }
        List<Axis> steps = List.of(Axis.range("step", 1, EFFORT.length));
        return List.of(Dataset.of(Roles.STEP_CATCH, steps, catches), Dataset.of(Roles.STEP_EFFORT, steps, EFFORT));
    }

    @Override
    public List<AnalysisPlan> analyses() {
        return List.of(
                AnalysisPlan.of("Leslie", "leslie", "half-step=true"),
                AnalysisPlan.of("DeLury", "delury", "half-step=true"));
    }
}
