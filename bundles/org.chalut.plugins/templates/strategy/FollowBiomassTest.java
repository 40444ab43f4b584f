package org.example.template;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.chalut.api.setting.Schema;
import org.chalut.api.strategy.Decision;
import org.junit.jupiter.api.Test;

class FollowBiomassTest {
    private final FollowBiomass.Settings settings =
            Schema.of(FollowBiomass.Settings.class).parse("rate=0.25", "reserve=1000");

    @Test
    void itTakesItsShareOfTheSurplus() {
        assertEquals(
                0.25 * (5000 - 1000),
                FollowBiomass.decide(5000, Decision.NONE, settings).tac().orElseThrow());
    }

    @Test
    void itClosesTheFisheryBelowTheReserve() {
        assertEquals(0, FollowBiomass.decide(800, Decision.NONE, settings).tac().orElseThrow());
    }
}
