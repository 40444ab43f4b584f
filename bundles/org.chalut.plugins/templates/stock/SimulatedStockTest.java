package org.example.template;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.chalut.api.model.Inputs;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.junit.jupiter.api.Test;

class SimulatedStockTest {
    @Test
    void theCatchFallsByTotalMortalityAlongACohort() {
        Dataset catches = Inputs.byRole(new SimulatedStock().datasets())
                .dataset(Roles.CATCH_NUMBERS)
                .orElseThrow();
        assertEquals(
                0.4 + 0.2,
                Math.log(catches.table().at(2005, 2) / catches.table().at(2006, 3)),
                1e-12);
    }
}
