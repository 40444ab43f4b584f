package org.chalut.model.historical.internal;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.chalut.api.model.Input;
import org.chalut.api.table.Column;
import org.chalut.api.table.Role;
import org.chalut.api.table.Table;

/** The data that the stages read, and the kinds of result by which they are chained. */
final class HistoricalRoles {
    static final Role LIFE_HISTORY =
            Role.of("life-history", "Life history of groups", "").forTablesWith("group", "Linf_cm");
    static final Role SERIES =
            Role.of("group-series", "Yearly series of groups", "").forTablesWith("group", "year", "cpue");
    static final Role PRIORS = Role.of("group-priors", "Priors of groups", "").forTablesWith("group", "N0_max");
    static final Role SURVEY =
            Role.of("survey-composition", "Composition of a survey", "").forTablesWith("group", "survey_share");
    static final Role VALUE = Role.of("landed-value", "Landed value", "").within(0, Double.POSITIVE_INFINITY);

    // Each is the name of an input and of a table. With "group-" before it, it is a kind of result.
    static final String MORTALITY = "mortality";
    static final String WEIGHTS = "weights";
    static final String CATCHES = "catches";
    static final String ABUNDANCE = "abundance";

    private HistoricalRoles() {}

    static String kind(String stage) {
        return "group-" + stage;
    }

    /** The result of an earlier stage, which the data can stand in for. */
    static Input earlier(String stage, String meaning) {
        return Input.result(stage, kind(stage), meaning).optional();
    }

    /** The number that a table by group has for a group; NaN if it has none. */
    static double of(Table byGroup, String group, String column) {
        int row = byGroup.axis(GroupRecords.GROUP).positionOf(group);
        return row < 0 ? Double.NaN : byGroup.column(column).number(row);
    }

    static Column column(String name, String title, String unit, int size, IntToDoubleFunction value) {
        return Column.of(name, unit, IntStream.range(0, size).mapToDouble(value).toArray())
                .titled(title);
    }
}
