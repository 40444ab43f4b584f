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
    public static final Role CATCH =
            listed(byYear(amount("catch", "Total catch", "t")).withColumn(Column.VALUE, "yield", "ct"));
    /** Numbers caught at age, landed or not. */
    public static final Role CATCH_NUMBERS = listed(atAge(amount("catch-numbers", "Catch numbers", "thousands")));
    /** Mean weight at age in the catch. */
    public static final Role CATCH_WEIGHTS = listed(atAge(amount("catch-weights", "Catch weights", "kg")));
    /** Landed weight by year. */
    public static final Role LANDINGS = listed(byYear(amount("landings", "Total landings", "t")));
    /** Numbers landed at age. */
    public static final Role LANDINGS_NUMBERS =
            listed(atAge(amount("landings-numbers", "Landings numbers", "thousands")));
    /** Mean weight at age in the landings. */
    public static final Role LANDINGS_WEIGHTS = listed(atAge(amount("landings-weights", "Landings weights", "kg")));
    /** Discarded weight by year. */
    public static final Role DISCARDS = listed(byYear(amount("discards", "Total discards", "t")));
    /** Numbers discarded at age. */
    public static final Role DISCARD_NUMBERS = listed(atAge(amount("discard-numbers", "Discard numbers", "thousands")));
    /** Mean weight at age in the discards. */
    public static final Role DISCARD_WEIGHTS = listed(atAge(amount("discard-weights", "Discard weights", "kg")));
    /** The share of the numbers caught at age that is landed. */
    public static final Role LANDED_FRACTION = listed(atAge(share("landed-fraction", "Landed fraction")));
    /** Mean weight at age in the stock. */
    public static final Role STOCK_WEIGHTS = listed(atAge(amount("stock-weights", "Stock weights", "kg")));
    /** Natural mortality at age. */
    public static final Role NATURAL_MORTALITY =
            listed(atAge(amount("natural-mortality", "Natural mortality", "per year")));
    /** The proportion mature at age. */
    public static final Role MATURITY = listed(atAge(share("maturity", "Maturity")));
    /** The proportion of the year's fishing mortality that comes before spawning. */
    public static final Role F_BEFORE_SPAWNING = listed(atAge(share("f-before-spawning", "F before spawning")));
    /** The proportion of the year's natural mortality that comes before spawning. */
    public static final Role M_BEFORE_SPAWNING = listed(atAge(share("m-before-spawning", "M before spawning")));
    /** F at age in the cells where cohorts end; missing elsewhere. */
    public static final Role TERMINAL_F = listed(atAge(amount("terminal-f", "Terminal F", "per year")));
    /** F at age from another assessment. */
    public static final Role FISHING_MORTALITY =
            listed(atAge(amount("fishing-mortality", "Fishing mortality", "per year")));
    /** Numbers at age on 1 January from another assessment. */
    public static final Role STOCK_NUMBERS = listed(atAge(amount("stock-numbers", "Stock numbers", "thousands")));
    /** What tuning fleets caught, by fleet, year and age. Divided by effort, it is their index. */
    public static final Role FLEET_CATCH =
            listed(atAge(amount("fleet-catch", "Fleet catch", "").withColumn(Axis.FLEET)));
    /** What tuning fleets caught with all ages together, by fleet and year. */
    public static final Role FLEET_BIOMASS = listed(byYear(amount("fleet-biomass", "Fleet biomass index", "")
                    .withColumn(Axis.FLEET, "series", "name", "gear", "index name"))
            .withColumn(Column.VALUE, "cpe"));
    /** Effort by fleet and year. */
    public static final Role FLEET_EFFORT =
            listed(byYear(amount("fleet-effort", "Fleet effort", "").withColumn(Axis.FLEET)));
    /** By fleet, the columns {@code start} and {@code end}: when it fishes, in fractions of the year. */
    public static final Role FLEET_TIMING =
            listed(share("fleet-timing", "Fleet timing").withColumn(Axis.FLEET));
    /** The catch in each step of a season, in any unit, by step or by season and step. A closed step has zero. */
    public static final Role STEP_CATCH = listed(byStep(amount("step-catch", "Catch by step", ""))
            .withColumn(
                    Column.VALUE,
                    "caught",
                    "removals",
                    "ct",
                    "landings",
                    "catch n",
                    "catch in numbers",
                    "number caught"));
    /** The effort in each step of a season. */
    public static final Role STEP_EFFORT = listed(byStep(amount("step-effort", "Effort by step", ""))
            .withColumn(Column.VALUE, "nets", "traps", "pots", "hooks", "vessels", "boats", "hours"));
    /** An index of abundance in each step of a season; missing in a closed step. A stock may have several. */
    public static final Role STEP_INDEX =
            listed(byStep(amount("step-index", "Index by step", "")).withColumn(Column.VALUE, "cpe"));
    /** Natural mortality in each step of a season. */
    public static final Role STEP_MORTALITY =
            listed(byStep(amount("step-mortality", "Natural mortality by step", "per step")));
    /** Natural mortality of the recruits that arrive in each step of a season. */
    public static final Role STEP_RECRUIT_MORTALITY =
            listed(byStep(amount("step-recruit-mortality", "Mortality of recruits by step", "per step")));
    /** The share of a season's second recruitment that arrives in each step. */
    public static final Role STEP_RECRUIT_SHARE =
            listed(byStep(share("step-recruit-share", "Share of recruits by step")));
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
        return Role.of(id, title, unit).within(0, Double.POSITIVE_INFINITY);
    }

    private static Role share(String id, String title) {
        return Role.of(id, title, "").within(0, 1);
    }

    private static Role byYear(Role role) {
        return role.withColumn(Axis.YEAR, "time");
    }

    private static Role atAge(Role role) {
        return role.withColumn(Axis.YEAR).withColumn(Axis.AGE);
    }

    private static Role byStep(Role role) {
        return role.withColumn("season")
                .withColumn(Axis.YEAR)
                .withColumn("quarter")
                .withColumn("month")
                .withColumn("week")
                .withColumn("day")
                .withColumn("step", "pass", "passage", "occasion");
    }

    private static Role listed(Role role) {
        ALL.add(role);
        return role;
    }
}
