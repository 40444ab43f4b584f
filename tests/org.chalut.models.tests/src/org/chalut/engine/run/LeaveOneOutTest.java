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
    /** The stock has 18 fleets and 3 surveys. Only the long profile fits each case. */
    @Test
    void everyFleetOfTheSpatialExampleCanBeLeftOut() {
        TrialStock stock = TrialStock.ready("synthetic-hake").set("Fit", "mle.identifiability=false", "mle.starts=1");
        if (!Depth.LONG) {
            stock.set("Fit", "mle.maxit=1");
        }
        Result study = stock.add("leave-one-out")
                .bind("leave-one-out", "analysis", "Fit")
                .run("leave-one-out");
        Column values = study.table("cases").column("value");
        assertEquals(1 + 18 + 3, values.size());
        assertEquals(
                1 + 18 + 3,
                Arrays.stream(values.toArray())
                        .filter(Double::isFinite)
                        .distinct()
                        .count(),
                study.findings()::toString);
    }
}
