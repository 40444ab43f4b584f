package org.chalut.study.management.internal.loop;

import java.util.Optional;
import java.util.OptionalDouble;

/** Observes the true stock of one run, and assesses what it has seen. */
public interface Assessor {
    /**
     * What is known before the next year is fished. Failures are counted among the events.
     *
     * @return empty if no assessment has ever succeeded
     */
    Optional<Outlook> assess(OptionalDouble previousTac, Events events);

    /** The yield of the year that was fished last, as it was reported. */
    double reported();
}
