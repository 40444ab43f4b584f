package org.chalut.api.finding;

import static org.junit.jupiter.api.Assertions.assertEquals;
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
    void aFloodIsCountedAndHidesNoError() {
        Findings findings = new Findings();
        IntStream.range(0, 1500).forEach(i -> findings.warning(Place.WHOLE, "Warning " + i + ".", ""));
        findings.error(Place.WHOLE, "Late.", "");
        assertEquals("Late.", findings.list().getFirst().cause());
        assertEquals("500 more are not listed.", findings.list().getLast().cause());
    }
}
