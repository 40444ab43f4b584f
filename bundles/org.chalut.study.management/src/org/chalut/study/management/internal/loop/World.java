package org.chalut.study.management.internal.loop;

import java.util.OptionalDouble;
import java.util.function.Function;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.RunContext;
import org.chalut.numerics.RandomStreams;

/** A true stock with its observation and assessment, under one scenario. Safe for several threads. */
public interface World {
    /** The parts of one run. */
    record Parts(TrueStock truth, Assessor assessor) {}

    /** The first year under management. */
    int firstYear();

    /** What a perfect assessment knows before that year. */
    Outlook perfect(OptionalDouble previousTac);

    /** The same in the terms of the assessment that the loop uses, to check that strategies can decide from it. */
    default Outlook forChecks(OptionalDouble previousTac) {
        return perfect(previousTac);
    }

    /**
     * Makes ready what needs a running platform, and gives the maker of runs. Equal streams give equal noise.
     *
     * @throws Refusal if the assessment fails even on exact data
     */
    Function<RandomStreams, Parts> prepare(RunContext context, Findings findings);

    /** What the truth assumes, in a sentence or two. */
    String description();
}
