package org.chalut.model.production.internal;

import java.util.List;
import org.chalut.api.model.Inputs;
import org.chalut.api.result.Result;
import org.chalut.api.statistics.Simulator;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.numerics.RandomStreams;
import org.chalut.testing.Platform;
import org.chalut.testing.Reference;

/** Small fisheries for the tests, from 2001 on. */
final class Cases {
    private Cases() {}

    static Inputs of(double[] catches, Role role, double... values) {
        return Inputs.byRole(List.of(catches(catches), fleet(role, "Trawl", values)));
    }

    static Dataset catches(double... values) {
        return Dataset.of(Roles.CATCH, List.of(Axis.range(Axis.YEAR, 2001, 2000 + values.length)), values);
    }

    static Dataset fleet(Role role, String name, double... values) {
        return Dataset.of(
                        role,
                        List.of(
                                Axis.labels(Axis.FLEET, List.of(name)),
                                Axis.range(Axis.YEAR, 2001, 2000 + values.length)),
                        values)
                .qualified(name);
    }

    static Simulator.Simulation simulated(double shape, double sigma, double process, double depletion, Double... q) {
        return new ProductionSimulator()
                .simulate(
                        new ProductionSimulator.Truth(
                                0.4, 10_000, shape, List.of(q), sigma, process, depletion, 30, 1.8),
                        new RandomStreams(7));
    }

    static Inputs ordinary() {
        return simulated(2, 0.1, 0, 1, 1e-3).inputs();
    }

    static Inputs reference(String stock) {
        return Inputs.byRole(Platform.datasets(Reference.path("production/" + stock + ".csv")));
    }

    static double estimate(Result result, String name) {
        return Platform.row(result, "parameters", name, "estimate");
    }
}
