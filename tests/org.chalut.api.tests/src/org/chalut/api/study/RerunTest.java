package org.chalut.api.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.chalut.api.chart.ReferenceLine;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Assignment;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;
import org.junit.jupiter.api.Test;

class RerunTest {
    private static Result run(int number) {
        if (number < 2) {
            throw new Refusal(Place.setting("m"), "M is " + -(number + 1) + ".", "Raise it.");
        }
        Findings findings = new Findings();
        if (number == 2) {
            findings.notConverged(Place.WHOLE, "It ran away.", "");
        }
        findings.warning(Place.WHOLE, "F is " + number + ", so it may converge on nonsense.", "");
        return Result.builder()
                .converged(number > 2)
                .statement(Section.ADVICE, "Fish less.")
                .table(
                        Section.SUMMARY,
                        "f",
                        "F",
                        Table.of(
                                List.of(Axis.range(Axis.AGE, 1, 2).withPlusGroup(true)),
                                Column.of("f", "per year", number, Double.NaN)))
                .referenceLine(new ReferenceLine("f", "Fmsy", 0.3))
                .findings(findings.list())
                .build();
    }

    @Test
    void outcomesSurviveTheirStorageAndAreCountedByCode() {
        List<Rerun> reruns = Rerun.all(5, RunContext.QUIET, RerunTest::run);
        assertEquals(
                List.of("failed", "failed", "not converged", "done", "done"),
                reruns.stream().map(Rerun::status).toList());
        assertEquals("M is -2.", reruns.get(1).failure());
        assertEquals(run(2), reruns.get(2).result().orElseThrow());
        Result.Builder result = Result.builder();
        new Tally(new Findings()).add("Trial", "fit", reruns).addTo(result);
        // Completed, the warning, the failure, and the one that did not converge, whose own warning does not count
        // again.
        assertArrayEquals(
                new double[] {3, 3, 2, 1},
                result.build().table("runs").column("count").toArray());
    }

    @Test
    void settingsWithinASettingAreSplitOutsideBrackets() {
        assertEquals(
                List.of(new Assignment("a", "1,2"), new Assignment("rule", "r(b=1; c=2)")),
                Rerun.assignments(" a = 1,2 ;; rule=r(b=1; c=2);"));
        assertThrows(Refusal.class, () -> Rerun.assignments("a=1; b"));
    }
}
