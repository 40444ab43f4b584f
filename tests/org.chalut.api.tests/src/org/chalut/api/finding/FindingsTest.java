package org.chalut.api.finding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FindingsTest {
    @Test
    void errorsComeFirstAndReadAsPlaceCauseRemedy() {
        Findings findings = new Findings();
        findings.note(Place.WHOLE, "Noted.", "");
        findings.error(Place.line(Path.of("cn.dat"), 12), "Too short.", "Complete it.");
        assertEquals(
                "[error: cn.dat:12: Too short. Complete it., note: Noted.]",
                findings.list().toString());
        assertEquals(
                findings.list(),
                assertThrows(Refusal.class, findings::refuseIfErrors).findings());
    }

    @Test
    void casesOfOneFaultShareACodeAndANamedCodeStays() {
        Finding first = new Finding(Severity.NOTE, Place.WHOLE, "Age 10+ of \"Q1\" has -1.5e-3 in \"cpue\".", "");
        Finding second = new Finding(Severity.ERROR, Place.WHOLE, "Age 2 of \"Trawl\" has 12 in \"cpue\".", "");
        Finding otherColumn = new Finding(Severity.ERROR, Place.WHOLE, "Age 2 of \"Trawl\" has 12 in \"days\".", "");
        assertEquals(first.code(), second.code());
        assertNotEquals(second.code(), otherColumn.code());
        assertEquals("not-used", first.withCode(Finding.NOT_USED).code());
        assertEquals(first, first.withCode(Finding.NOT_USED));
    }

    @Test
    void aFloodIsCountedAndHidesNoError() {
        Findings findings = new Findings();
        IntStream.range(0, 1500).forEach(i -> findings.warning(Place.WHOLE, "Warning " + i + ".", ""));
        findings.error(Place.WHOLE, "Late.", "");
        assertEquals("Late.", findings.list().getFirst().cause());
        assertEquals("500 more are not listed.", findings.list().getLast().cause());
    }
}
