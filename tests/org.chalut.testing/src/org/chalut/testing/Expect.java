package org.chalut.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Refusal;
import org.junit.jupiter.api.function.Executable;

/** Assertions on numbers and findings. */
public final class Expect {
    private Expect() {}

    /** Asserts that a value is within a share of the expected one. */
    public static void relative(double expected, double actual, double share, String what) {
        assertEquals(expected, actual, Math.abs(expected) * share, what);
    }

    /** Asserts that some finding, as people see it, holds all the given words. */
    public static void finding(List<Finding> findings, String... words) {
        assertTrue(
                findings.stream().anyMatch(finding -> Stream.of(words).allMatch(finding.toString()::contains)),
                () -> "No finding has " + List.of(words) + " among " + findings);
    }

    /** Asserts that some work is refused with a finding that holds all the given words. */
    public static Refusal refusal(Executable work, String... words) {
        Refusal refusal = assertThrows(Refusal.class, work);
        finding(refusal.findings(), words);
        return refusal;
    }
}
