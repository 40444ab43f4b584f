package org.example.template;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.junit.jupiter.api.Test;

class ScaledDataTest {
    @Test
    void scalingKeepsTheYearsAndTheGaps() {
        List<Axis> years = List.of(Axis.range(Axis.YEAR, 2001, 2003));
        assertEquals(
                Dataset.of(Roles.CATCH, years, 150, Double.NaN, 30),
                ScaledData.scaled(Dataset.of(Roles.CATCH, years, 100, Double.NaN, 20), 1.5));
    }
}
