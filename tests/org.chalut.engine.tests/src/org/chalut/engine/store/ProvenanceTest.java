package org.chalut.engine.store;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.chalut.api.setting.Assignment;
import org.junit.jupiter.api.Test;

class ProvenanceTest {
    private static Provenance with(String... settings) {
        return new Provenance(
                "model", 1, Stream.of(settings).map(Assignment::parse).toList(), List.of(), List.of());
    }

    @Test
    void aSettingOfALaterReleaseIsAChangeOnlyIfTheUserSetsIt() {
        Provenance old = with("starts=5");
        assertEquals(List.of(), old.changesIn(with("starts=5", "finish=true"), List.of()));
        assertEquals(
                List.of("setting finish changed"),
                old.changesIn(with("starts=5", "finish=false"), List.of(new Assignment("finish", "false"))));
        assertEquals(List.of("setting starts changed"), old.changesIn(with("starts=1"), List.of()));
    }
}
