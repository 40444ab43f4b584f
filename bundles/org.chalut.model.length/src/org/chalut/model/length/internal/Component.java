package org.chalut.model.length.internal;

import java.util.Arrays;
import java.util.List;
import org.chalut.api.assessment.LengthRoles;
import org.chalut.api.table.Role;

/**
 * One kind of data of one fleet or survey, with its likelihood. Immutable.
 *
 * @param index the position of its fleet or, if it sees the stock itself, of its survey
 * @param observed the values of all its samples, end to end; NaN where one is left out
 */
record Component(
        Kind kind, String source, int index, boolean survey, List<Sample> samples, double[] observed, ErrorLaw law) {
    /** What is observed. */
    enum Kind {
        LANDINGS("landings", "Landings"),
        /** The landings that a conditioned fleet must take. They count only where it cannot. */
        TARGET("shortfall", "Landings taken"),
        /** The landings of a fleet with no effort, whose F is a parameter. */
        TAKEN("taken", "Landings with no effort"),
        DISCARDS("discards", "Discards"),
        LANDED_LENGTHS("landed-lengths", "Lengths landed"),
        DISCARDED_LENGTHS("discarded-lengths", "Lengths discarded"),
        CAUGHT_LENGTHS("caught-lengths", "Lengths caught"),
        SURVEY_CATCH("survey-catch", "Survey catch"),
        NUMBER_INDEX("number-index", "Index in numbers"),
        WEIGHT_INDEX("weight-index", "Index in weight");

        final String id;
        final String title;

        Kind(String id, String title) {
            this.id = id;
            this.title = title;
        }

        /** The role of the datasets that hold it. */
        Role role() {
            return switch (this) {
                case LANDINGS, TARGET, TAKEN -> LengthRoles.LANDINGS;
                case DISCARDS -> LengthRoles.DISCARDS;
                case LANDED_LENGTHS -> LengthRoles.LANDED_LENGTHS;
                case DISCARDED_LENGTHS -> LengthRoles.DISCARDED_LENGTHS;
                case CAUGHT_LENGTHS -> LengthRoles.CAUGHT_LENGTHS;
                case SURVEY_CATCH -> LengthRoles.SURVEY_CATCH;
                case NUMBER_INDEX -> LengthRoles.NUMBER_INDEX;
                case WEIGHT_INDEX -> LengthRoles.WEIGHT_INDEX;
            };
        }

        boolean isComposition() {
            return this == LANDED_LENGTHS || this == DISCARDED_LENGTHS || this == CAUGHT_LENGTHS;
        }

        boolean isByLength() {
            return isComposition() || this == SURVEY_CATCH;
        }

        boolean isLandedWeight() {
            return this == LANDINGS || this == TARGET || this == TAKEN;
        }

        boolean isDiscarded() {
            return this == DISCARDS || this == DISCARDED_LENGTHS;
        }
    }

    /**
     * What was seen over the steps from one to before another.
     *
     * @param at where its values start among the component's
     * @param zones for a survey, what multiplies the numbers of each zone in each step
     */
    record Sample(Records.Key key, int from, int to, Bins bins, int at, double[] zones) {}

    String name() {
        return kind.id + "/" + source;
    }

    /** The number of observations. */
    int count() {
        return kind == Kind.TARGET
                ? 0
                : (int) Arrays.stream(observed).filter(Double::isFinite).count();
    }
}
