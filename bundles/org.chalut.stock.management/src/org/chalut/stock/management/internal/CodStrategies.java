package org.chalut.stock.management.internal;

import java.util.List;
import java.util.Optional;
import org.chalut.api.stock.AnalysisPlan;
import org.chalut.api.stock.StockSource;
import org.chalut.api.table.Dataset;

/** The experiment of Pelletier (1991, chapter 5), with fewer runs. */
public final class CodStrategies implements StockSource {
    @Override
    public Optional<String> basedOn() {
        return Optional.of("north-sea-cod");
    }

    @Override
    public String description() {
        return "Status quo is mixed with Fmax by a weight λ from 0 to 1, and each mix is tried in a simulated closed loop with"
                + " plausible errors. The thesis made 100 runs, and this example makes 20.";
    }

    @Override
    public List<Dataset> datasets() {
        return List.of();
    }

    @Override
    public List<AnalysisPlan> analyses() {
        return List.of(
                AnalysisPlan.of(
                        "Advice by the mix",
                        "strategy-advice",
                        "rules=mixed(lambda=0.6)",
                        "interim-years=0",
                        "biology-years=1",
                        "recruitment-mean=arithmetic"),
                AnalysisPlan.of(
                                "Strategies",
                                "closed-loop",
                                "runs=20",
                                "strategy.1.name=Fmax mix",
                                "strategy.1.rules=mixed",
                                "strategy.1.vary=lambda",
                                "strategy.1.values=0,0.1,0.2,0.3,0.4,0.5,0.6,0.7,0.8,0.9,1",
                                "truth.biology-years=1",
                                "assessment.biology-years=1",
                                "assessment.window=10",
                                "assessment.set=tol=0.001")
                        .reading("analysis", "Tuned VPA"));
    }
}
