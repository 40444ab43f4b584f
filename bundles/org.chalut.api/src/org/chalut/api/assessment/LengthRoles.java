package org.chalut.api.assessment;

import java.util.List;
import org.chalut.api.table.Role;

/**
 * The data of length-structured models. Each is by year and, unless it holds for whole years, by season; season 0 is
 * the whole year. The fleet or survey is an axis, or ends the dataset's name, as in "season-landings/Trawl".
 */
public final class LengthRoles {
    /** The axis of seasons, counted from 1. */
    public static final String SEASON = "season";

    /** The axis of zones. */
    public static final String ZONE = "zone";

    public static final Role LANDINGS = amount("season-landings", "Landings by season", "t");
    public static final Role EFFORT = amount("season-effort", "Effort by season", "");
    public static final Role DISCARDS = amount("season-discards", "Discards by season", "t");
    public static final Role DISCARD_ERRORS = amount("discard-errors", "Log standard errors of discards", "");

    /** Numbers or proportions at length. So are the next two. */
    public static final Role LANDED_LENGTHS = amount("landed-lengths", "Lengths landed", "");

    public static final Role DISCARDED_LENGTHS = amount("discarded-lengths", "Lengths discarded", "");

    /** Of all that a fleet or a survey caught. */
    public static final Role CAUGHT_LENGTHS = amount("caught-lengths", "Lengths caught", "");

    public static final Role LANDED_SAMPLES = amount("landed-samples", "Sample sizes of lengths landed", "");
    public static final Role DISCARDED_SAMPLES = amount("discarded-samples", "Sample sizes of lengths discarded", "");
    public static final Role CAUGHT_SAMPLES = amount("caught-samples", "Sample sizes of lengths caught", "");

    /** Numbers at length, perhaps by zone. */
    public static final Role SURVEY_CATCH = amount("survey-catch", "Survey catch at length", "");

    public static final Role SURVEY_EFFORT = amount("survey-effort", "Survey effort", "");
    public static final Role NUMBER_INDEX = amount("number-index", "Index in numbers", "");
    public static final Role WEIGHT_INDEX = amount("weight-index", "Index in weight", "");
    public static final Role INDEX_ERRORS = amount("index-errors", "Log standard errors of indices", "");

    /** Values of parameters, by name, for a run without a fit. */
    public static final Role PARAMETERS =
            Role.of("parameter-values", "Values of parameters", "").forTablesWith("parameter", "value");

    /** Every role of observations. */
    public static final List<Role> ALL = List.of(
            LANDINGS,
            EFFORT,
            DISCARDS,
            DISCARD_ERRORS,
            LANDED_LENGTHS,
            DISCARDED_LENGTHS,
            CAUGHT_LENGTHS,
            LANDED_SAMPLES,
            DISCARDED_SAMPLES,
            CAUGHT_SAMPLES,
            SURVEY_CATCH,
            SURVEY_EFFORT,
            NUMBER_INDEX,
            WEIGHT_INDEX,
            INDEX_ERRORS);

    private LengthRoles() {}

    private static Role amount(String id, String title, String unit) {
        return Role.of(id, title, unit).within(0, Double.POSITIVE_INFINITY);
    }
}
