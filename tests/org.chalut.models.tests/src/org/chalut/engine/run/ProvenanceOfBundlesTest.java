package org.chalut.engine.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.chalut.testing.TrialStock;
import org.junit.jupiter.api.Test;

/** A result names every bundle whose code made it. */
class ProvenanceOfBundlesTest {
    private static List<String> bundles(TrialStock stock, String analysis) {
        return stock.stored(analysis, 2).provenance().bundles().stream()
                .map(bundle -> bundle.name().replace("org.chalut.", ""))
                .toList();
    }

    @Test
    void aModelThatAnotherRunsIsRecorded() {
        assertEquals(
                List.of("engine", "model.inout", "model.cohort"),
                bundles(TrialStock.ready("simulated-local"), "In/Out"));
    }

    @Test
    void strategiesAndRerunModelsAreRecorded() {
        TrialStock stock = TrialStock.ready("north-sea-cod")
                .add("closed-loop", "runs=1", "years=1", "strategy.1.rules=mixed(lambda=0.5)")
                .bind("closed-loop", "analysis", "Tuned VPA");
        assertEquals(
                List.of("engine", "study.management", "model.cohort", "strategy.standard"),
                bundles(stock, "closed-loop"));
        assertEquals(List.of("engine", "model.advice"), bundles(stock, "Catch options"));
    }
}
