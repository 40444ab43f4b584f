package org.chalut.api.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The roles that importers and models have in common. A table "at age" has the axes year and age, in that order.
 * Weights and other biology may leave out either axis or both, and then hold for every year or age.
 */
public final class Roles {
    private static final List<Role> ALL = new ArrayList<>();

    /** Landings and discards together, by year. */
    public static final Role CATCH = amount("catch", "Total catch", "t");
    /** Numbers caught at age, landed or not. */
    public static final Role CATCH_NUMBERS = amount("catch-numbers", "Catch numbers", "thousands");
    /** Mean weight at age in the catch. */
    public static final Role CATCH_WEIGHTS = amount("catch-weights", "Catch weights", "kg");
    /** Landed weight by year. */
    public static final Role LANDINGS = amount("landings", "Total landings", "t");
    /** Numbers landed at age. */
    public static final Role LANDINGS_NUMBERS = amount("landings-numbers", "Landings numbers", "thousands");
    /** Mean weight at age in the landings. */
    public static final Role LANDINGS_WEIGHTS = amount("landings-weights", "Landings weights", "kg");
    /** Discarded weight by year. */
    public static final Role DISCARDS = amount("discards", "Total discards", "t");
    /** Numbers discarded at age. */
    public static final Role DISCARD_NUMBERS = amount("discard-numbers", "Discard numbers", "thousands");
    /** Mean weight at age in the discards. */
    public static final Role DISCARD_WEIGHTS = amount("discard-weights", "Discard weights", "kg");
    /** The share of the numbers caught at age that is landed. */
    public static final Role LANDED_FRACTION = share("landed-fraction", "Landed fraction");
    /** Mean weight at age in the stock. */
    public static final Role STOCK_WEIGHTS = amount("stock-weights", "Stock weights", "kg");
    /** Natural mortality at age. */
    public static final Role NATURAL_MORTALITY = amount("natural-mortality", "Natural mortality", "per year");
    /** The proportion mature at age. */
    public static final Role MATURITY = share("maturity", "Maturity");
    /** The proportion of the year's fishing mortality that comes before spawning. */
    public static final Role F_BEFORE_SPAWNING = share("f-before-spawning", "F before spawning");
    /** The proportion of the year's natural mortality that comes before spawning. */
    public static final Role M_BEFORE_SPAWNING = share("m-before-spawning", "M before spawning");
    /** F at age in the cells where cohorts end; missing elsewhere. */
    public static final Role TERMINAL_F = amount("terminal-f", "Terminal F", "per year");
    /** F at age from another assessment. */
    public static final Role FISHING_MORTALITY = amount("fishing-mortality", "Fishing mortality", "per year");
    /** Numbers at age on 1 January from another assessment. */
    public static final Role STOCK_NUMBERS = amount("stock-numbers", "Stock numbers", "thousands");
    /** What tuning fleets caught, by fleet, year and age. Divided by effort, it is their index. */
    public static final Role FLEET_CATCH = amount("fleet-catch", "Fleet catch", "");
    /** What tuning fleets caught with all ages together, by fleet and year. */
    public static final Role FLEET_BIOMASS = amount("fleet-biomass", "Fleet biomass index", "");
    /** Effort by fleet and year. */
    public static final Role FLEET_EFFORT = amount("fleet-effort", "Fleet effort", "");
    /** By fleet, the columns {@code start} and {@code end}: when it fishes, in fractions of the year. */
    public static final Role FLEET_TIMING = share("fleet-timing", "Fleet timing");
    /** The catch in each step of a season, in any unit, by step or by season and step. A closed step has zero. */
    public static final Role STEP_CATCH = amount("step-catch", "Catch by step", "");
    /** The effort in each step of a season. */
    public static final Role STEP_EFFORT = amount("step-effort", "Effort by step", "");
    /** An index of abundance in each step of a season; missing in a closed step. A stock may have several. */
    public static final Role STEP_INDEX = amount("step-index", "Index by step", "");
    /** Natural mortality in each step of a season. */
    public static final Role STEP_MORTALITY = amount("step-mortality", "Natural mortality by step", "per step");
    /** Natural mortality of the recruits that arrive in each step of a season. */
    public static final Role STEP_RECRUIT_MORTALITY =
            amount("step-recruit-mortality", "Mortality of recruits by step", "per step");
    /** The share of a season's second recruitment that arrives in each step. */
    public static final Role STEP_RECRUIT_SHARE = share("step-recruit-share", "Share of recruits by step");
    /** A list of the covariances of another dataset or of a setting, which its uncertainty names. */
    public static final Role COVARIANCE =
            listed(Role.of("covariance", "Covariance of other data", "").forTablesWith("with"));

    /** A list of samples of another dataset or of a setting, likewise. */
    public static final Role DRAWS =
            listed(Role.of("draws", "Draws of other data", "").forTablesWith("draw", "value"));

    /** Data that are kept with the stock but that no method reads. */
    public static final Role OTHER = listed(Role.of("other", "Other data", ""));

    private Roles() {}

    /** Every role above, in that order. */
    public static List<Role> all() {
        return Collections.unmodifiableList(ALL);
    }

    private static Role amount(String id, String title, String unit) {
        return listed(Role.of(id, title, unit).within(0, Double.POSITIVE_INFINITY));
    }

    private static Role share(String id, String title) {
        return listed(Role.of(id, title, "").within(0, 1));
    }

    private static Role listed(Role role) {
        ALL.add(role);
        return role;
    }
}
