package org.chalut.engine.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Refusal;
import org.chalut.api.finding.Severity;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.testing.Expect;
import org.chalut.testing.SimulatedStock;
import org.chalut.testing.TrialStock;
import org.junit.jupiter.api.Test;

/** A new name changes no figure, so the expected values are those of the same stock before the renaming. */
class RenamingTest {
    private static double[] biomass(Result result) {
        return result.table("summary").column("ssb").toArray();
    }

    private static List<String> settings(TrialStock stock) {
        return stock.plan().steps().stream()
                .flatMap(step -> step.analysis().settings().stream())
                .map(Assignment::toString)
                .toList();
    }

    @Test
    void aZoneIsRenamedInDataSettingsParametersAndStrategies() {
        TrialStock stock = TrialStock.ready("synthetic-hake")
                .set("Fit", "mle.fix.1.parameter=R.biscay-shelf.2001")
                .add(
                        "strategy-advice-length",
                        "rules=constant-f(f=0.2) + closure(zones=celtic-shelf,biscay-shelf; months=1-3)")
                .add("sensitivity", "outputs=by-zone.ssb@biscay-shelf@2005")
                .add("scenario-grid", "vary.1.setting=nursery.1.zone", "vary.1.values=biscay-shelf,biscay-slope");
        Result before = stock.run("Truth");
        assertTrue(before.findings().stream().noneMatch(finding -> finding.severity() == Severity.WARNING));

        List<Finding> warnings = stock.rename("zone", "biscay-shelf", "Golfe, côte");

        assertArrayEquals(biomass(before), biomass(stock.run("Truth")), 1e-9);
        assertTrue(
                settings(stock)
                        .containsAll(List.of(
                                "mle.fix.1.parameter=R.Golfe, côte.2001",
                                "outputs=by-zone.ssb@Golfe\\, côte@2005",
                                "rules=constant-f(f=0.2) + closure(zones=celtic-shelf,Golfe\\, côte; months=1-3)")),
                settings(stock)::toString);
        assertEquals(1, warnings.size());
        Expect.finding(warnings, "warning", "vary.1.values", "still holds \"biscay-shelf\"");
    }

    @Test
    void aFleetIsRenamedInTheNamesOfItsDatasets() {
        TrialStock stock = TrialStock.of(SimulatedStock.typical(0.2).datasets())
                .add("xsa", "fleets=S2", "trim.1.fleet=S2", "trim.1.ages=2-5");
        double[] before = biomass(stock.run("xsa"));
        assertEquals(List.of(), stock.rename("fleet", "S2", "IBTS Q1"));
        assertArrayEquals(before, biomass(stock.run("xsa")), 0);
        assertFalse(settings(stock).toString().contains("S2"));
    }

    @Test
    void twoZonesAreNeverMerged() {
        TrialStock stock = TrialStock.ready("synthetic-hake");
        List<String> before = settings(stock);
        Expect.finding(
                assertThrows(Refusal.class, () -> stock.rename("zone", "biscay-shelf", "biscay-slope"))
                        .findings(),
                "already has a zone");
        Expect.finding(
                assertThrows(Refusal.class, () -> stock.rename("zone", "north", "south"))
                        .findings(),
                "no zone \"north\"",
                "celtic-slope");
        assertEquals(before, settings(stock));
    }
}
