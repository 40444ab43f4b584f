package org.chalut.model.depletion.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Severity;
import org.chalut.api.model.Inputs;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.api.stock.AnalysisPlan;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.junit.jupiter.api.Test;

/** The example's whole chain, against the truth that it was simulated from. */
class SimulatedOctopusTest {
    @Test
    void theChainRecoversTheTruthAndWarnsOnlyOfChanceCorrelations() {
        SimulatedOctopus stock = new SimulatedOctopus();
        Map<String, Result> results = new LinkedHashMap<>();
        Inputs inputs = Inputs.byRole(stock.datasets());
        for (AnalysisPlan plan : stock.analyses()) {
            Result result = Platform.run(
                    plan.method(),
                    inputs.withResults(
                            "fit",
                            plan.inputs().getOrDefault("fit", List.of()).stream()
                                    .map(results::get)
                                    .toList()),
                    plan.settings().stream().map(Assignment::toString).toArray(String[]::new));
            results.put(plan.name(), result);
            inputs = inputs.withResults("prepared", List.of(results.get("Monthly data")));
        }
        assertEquals(
                List.of("Chance correlations come easily from 12 autocorrelated years and 7 lags."),
                results.values().stream()
                        .flatMap(result -> result.findings().stream())
                        .filter(finding -> finding.severity() == Severity.WARNING)
                        .map(Finding::cause)
                        .toList());
        OctopusFishery truth = new OctopusFishery();
        Result all = results.get("All seasons");
        for (int year = 2001; year <= 2012; year++) {
            Expect.relative(truth.recruitment(year), Platform.at(all, "seasons", "N1", year), 0.25, "N1 of " + year);
        }
        Expect.relative(OctopusFishery.CATCHABILITY, Platform.at(all, "seasons", "q", 2001), 0.15, "q");
        Result upwelling = results.get("Upwelling");
        assertEquals(
                0.5,
                Platform.row(upwelling, "regressions", "linear U", "estimate"),
                3 * Platform.row(upwelling, "regressions", "linear U", "se-total"));
    }
}
