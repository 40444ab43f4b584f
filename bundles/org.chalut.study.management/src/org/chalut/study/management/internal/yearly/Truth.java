package org.chalut.study.management.internal.yearly;

import java.util.List;
import java.util.OptionalDouble;
import org.chalut.api.finding.Findings;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Dataset;
import org.chalut.numerics.RandomStreams;
import org.chalut.study.management.internal.loop.TrueStock;

/** A true stock under one scenario, with the way in which it is observed. Safe for several threads. */
public interface Truth {
    /** The first year under management. */
    int firstYear();

    /** Starts a run, with the errors of some settings. Equal streams give equal noise. */
    Run start(YearlySettings chosen, RandomStreams random);

    /** What the truth assumes, in a sentence or two. */
    String description();

    /** Warns if an assessment of exact data describes the stock in other terms than the truth does. */
    default void compare(Result assessment, Findings findings) {
        // Only a stock by age has conventions that can differ.
    }

    /** The stock of one run, and what is seen of it. */
    interface Run {
        TrueStock stock();

        /** The first year of the data. */
        int firstYear();

        /** The year that is fished next. */
        int year();

        /** Whether a part of that year has been fished. */
        default boolean isUnderWay() {
            return false;
        }

        /**
         * The data of some years.
         *
         * @param byAge whether they are for an assessment by age, which needs no index of biomass to be made for it
         */
        List<Dataset> data(Span years, boolean byAge);

        /** The catch of a year that counts against the TAC, as it is reported. */
        double reported(int year);

        /** The recruits of a year as a survey has them, if there is one. */
        default OptionalDouble surveyed(int year) {
            return OptionalDouble.empty();
        }

        /** The effort before management began, as a multiple of status quo. */
        double origin();

        /** The truth of some years with its size times a factor and its F divided by it, and with the reported catches. */
        Estimate shortcut(Span years, double factor);
    }
}
