package org.chalut.model.depletion.internal;

import java.util.List;
import org.chalut.api.stock.AnalysisPlan;
import org.chalut.api.stock.StockSource;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;

/** An example of every depletion method, on a simulated stock. */
public final class SimulatedOctopus implements StockSource {
    @Override
    public String description() {
        return "SIMULATED data of no real fishery: the trips, catches and sea temperatures of an octopus-like stock over twelve seasons."
                + " The true catchability is " + Numbers.exact(OctopusFishery.CATCHABILITY)
                + " a day, and cold springs raise recruitment."
                + " The advice is that which would have been given after six months of the last season.";
    }

    @Override
    public List<Dataset> datasets() {
        return new OctopusFishery().datasets();
    }

    @Override
    public List<AnalysisPlan> analyses() {
        String fit = StoredFit.INPUT.name();
        return List.of(
                AnalysisPlan.of("Monthly data", "depletion-data", "start-months=11", "length=10"),
                AnalysisPlan.of("Regression", "depletion-regression", "octopus=true", "season=2010", "steps=4"),
                AnalysisPlan.of("All seasons", "depletion", "model=3", "octopus=true", "nuts.draws=1000"),
                AnalysisPlan.of("Upwelling", "recruitment-environment", "upwelling=true")
                        .reading(fit, "All seasons"),
                AnalysisPlan.of(
                        "First six months",
                        "depletion",
                        "model=3",
                        "octopus=true",
                        "seasons=2008-2012",
                        "steps=6",
                        "nuts.draws=1000"),
                AnalysisPlan.of(
                                "In-season advice",
                                "in-season",
                                "octopus=true",
                                "steps-left=4",
                                "threshold-share=0.1",
                                "catches=4e6,8e6,12e6,16e6,20e6,24e6")
                        .reading(fit, "First six months"));
    }
}
