package org.chalut.engine.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.chalut.api.result.Result;
import org.chalut.api.table.Column;
import org.chalut.testing.Depth;
import org.chalut.testing.TrialStock;
import org.junit.jupiter.api.Test;

/** Leaving out the fleets of a model whose settings name them in nested lists and in parameters. */
class LeaveOneOutTest {
    /** The stock has 18 fleets and 3 surveys. The long profile fits all 21 cases. Otherwise one of each
     * kind is started: a fleet of a larger unit, a fleet that is its own unit, and the survey whose catchability is held.
     */
    @Test
    void everyFleetOfTheSpatialExampleCanBeLeftOut() {
        TrialStock stock = TrialStock.ready("synthetic-hake").set("Fit", "mle.identifiability=false", "mle.starts=1");
        if (!Depth.LONG) {
            stock.set("Fit", "mle.maxit=1");
        }
        Result study = stock.add("leave-one-out", "members=" + (Depth.LONG ? "" : "UP04FR,UP08FR,FR-EVHOE"))
                .bind("leave-one-out", "analysis", "Fit")
                .run("leave-one-out");
        Column values = study.table("cases").column("value");
        int cases = 1 + (Depth.LONG ? 21 : 3);
        assertEquals(cases, values.size());
        assertEquals(
                cases,
                Arrays.stream(values.toArray())
                        .filter(Double::isFinite)
                        .distinct()
                        .count(),
                study.findings()::toString);
    }
}
