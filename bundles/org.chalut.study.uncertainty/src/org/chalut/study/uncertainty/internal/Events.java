package org.chalut.study.uncertainty.internal;

import org.chalut.api.study.Event;

/** What else can happen to a rerun of these studies, each with the rule that is followed. */
final class Events {
    private static final String SHIFTS = "This shifts the mean of that input. A lognormal error is never negative.";

    static final Event UNCONVERGED_DROPPED =
            new Event(Event.NOT_CONVERGED.title(), "Left out", Event.Effect.LEFT_OUT, "");
    static final Event MISSING = new Event(
            "No value",
            "Left out of that figure only",
            Event.Effect.MINOR,
            "The other runs may understate the spread.");
    static final Event REDRAWN = new Event("Drawn out of range", "Drawn again", Event.Effect.MINOR, SHIFTS);
    static final Event CLIPPED = new Event("Drawn out of range", "Moved to the bound", Event.Effect.MINOR, SHIFTS);
    static final Event OUT_OF_RANGE = new Event("Drawn out of range", "Left out", Event.Effect.LEFT_OUT, SHIFTS);
    static final Event ROUGH = new Event(
            "Not smooth",
            "Mean slope over a wider step",
            Event.Effect.MINOR,
            "Tighten the model's tolerance, or rely on Monte Carlo.");
    static final Event ONE_SIDED = new Event("Refused on one side", "Slope of the other side", Event.Effect.MINOR, "");

    private Events() {}
}
