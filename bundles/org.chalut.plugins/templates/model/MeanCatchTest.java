package org.example.template;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Schema;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.junit.jupiter.api.Test;

class MeanCatchTest {
    private final Inputs inputs = Inputs.byRole(
            List.of(Dataset.of(Roles.CATCH, List.of(Axis.range(Axis.YEAR, 2001, 2004)), 900, 100, 200, 300)));

    private Result run(String... settings) {
        return new MeanCatch().run(inputs, Schema.of(MeanCatch.Settings.class).parse(settings), RunContext.QUIET);
    }

    @Test
    void itAdvisesAShareOfTheLastYears() {
        assertEquals(
                0.5 * (100 + 200 + 300) / 3,
                run("share=0.5").table("advice").column("catch").number(0),
                1e-9);
    }

    @Test
    void itRefusesTooShortASeries() {
        assertThrows(Refusal.class, () -> run("years=5"));
    }
}
