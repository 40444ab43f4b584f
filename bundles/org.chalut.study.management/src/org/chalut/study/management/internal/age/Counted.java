package org.chalut.study.management.internal.age;

import org.chalut.api.assessment.AgeData;
import org.chalut.fisheries.Projection;
import org.chalut.fisheries.Target;

/** What a TAC counts. */
public enum Counted {
    CATCH(Target.Kind.CATCH),
    LANDINGS(Target.Kind.LANDINGS);

    private final Target.Kind kind;

    Counted(Target.Kind kind) {
        this.kind = kind;
    }

    /** The aim of taking a TAC. */
    public Target target(double tac) {
        return new Target(kind, tac);
    }

    double of(Projection.Year year) {
        return this == CATCH ? year.catchWeight() : year.landings();
    }

    double of(AgeData data, int year) {
        return this == CATCH ? data.catchWeight(year) : data.landings(year);
    }
}
