package org.chalut.stock.management.internal;

import java.util.List;
import java.util.Optional;
import org.chalut.api.stock.AnalysisPlan;
import org.chalut.api.stock.StockSource;
import org.chalut.api.table.Dataset;

/** Strategies on a stock that has only catches and indices. */
public final class ProductionStrategies implements StockSource {
    @Override
    public Optional<String> basedOn() {
        return Optional.of("simulated-production");
    }

    @Override
    public String description() {
        return "The MSY rule is tried against a constant catch in a simulated closed loop, in which the production model is fitted anew each year."
                + " This example makes 5 runs, and risks need hundreds.";
    }

    @Override
    public List<Dataset> datasets() {
        return List.of();
    }

    @Override
    public List<AnalysisPlan> analyses() {
        return List.of(
                AnalysisPlan.of(
                                "Advice by the MSY rule",
                                "strategy-advice-biomass",
                                "rules=msy-rule",
                                "interim-years=0")
                        .reading("assessment", "Schaefer"),
                AnalysisPlan.of(
                                "Strategies",
                                "closed-loop",
                                "runs=5",
                                "years=10",
                                "strategy.1.rules=msy-rule",
                                "strategy.2.rules=constant-catch(tac=800)",
                                "truth.set=sigma-process=0.1",
                                "observation.catch-cv=0.05",
                                "assessment.set=mle.starts=1; mle.identifiability=false")
                        .reading("analysis", "Schaefer"));
    }
}
