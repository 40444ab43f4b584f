package org.chalut.model.production.internal;

import java.util.List;
import java.util.stream.Stream;
import org.chalut.api.model.Inputs;
import org.chalut.api.stock.AnalysisPlan;
import org.chalut.api.stock.StockSource;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.numerics.RandomStreams;

/** An example of both production methods, on a simulated stock. */
public final class ExampleStock implements StockSource {
    @Override
    public String description() {
        return "SIMULATED data of no real fishery: 30 years of catches and two indices, from a Schaefer stock with"
                + " r = 0.4, K = 10,000 t and an MSY of 1,000 t. It is overfished, and then recovers.";
    }

    @Override
    public List<Dataset> datasets() {
        Inputs inputs = new ProductionSimulator()
                .simulate(
                        new ProductionSimulator.Truth(0.4, 10_000, 2, List.of(1e-3, 0.05), 0.1, 0, 1, 30, 1.8),
                        new RandomStreams(1))
                .inputs();
        return Stream.of(Roles.CATCH, Roles.FLEET_BIOMASS)
                .flatMap(role -> inputs.datasets(role.id()).stream())
                .toList();
    }

    @Override
    public List<AnalysisPlan> analyses() {
        String index = Roles.FLEET_BIOMASS.id();
        return List.of(
                AnalysisPlan.of("Equilibrium", "equilibrium-production", "averaging=5")
                        .reading(index, index + "/simulated 1"),
                AnalysisPlan.of("Schaefer", "production", "catches=600,900,1200"),
                AnalysisPlan.of(
                        "Other forms",
                        "compare-fits",
                        "alternative.1.name=Fox",
                        "alternative.1.set=form=fox",
                        "alternative.2.name=Pella-Tomlinson",
                        "alternative.2.set=form=pella-tomlinson",
                        "alternative.2.nested=true"),
                AnalysisPlan.of("Runs test", "runs-test").reading("analysis", "Schaefer"),
                AnalysisPlan.of("Hindcast", "hindcast").reading("analysis", "Schaefer"));
    }
}
