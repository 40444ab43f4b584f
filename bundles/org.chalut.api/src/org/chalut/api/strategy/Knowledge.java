package org.chalut.api.strategy;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.chalut.api.assessment.StockStatus;
import org.chalut.api.finding.Refusal;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Table;

/**
 * What a manager knows when deciding. All of it is observed or estimated. Amounts are in tonnes,
 * except where a {@link StockStatus} has another unit. Forecasts allow for the technical measures
 * that earlier strategies of the row have decided. Only the platform implements it, and it serves one thread.
 */
public interface Knowledge {
    /** The year for which the decision is made. */
    int year();

    /** The TAC of the year before, in tonnes, if there was one. */
    OptionalDouble previousTac();

    /** The observed catches and indices. */
    List<Dataset> data();

    /**
     * The catch of a tuning fleet or survey for each unit of its effort, by year and age, from those data.
     *
     * @throws Refusal if there is no such fleet
     */
    Table index(String fleet);

    /** The assessed past by year, in the columns yield, ssb, biomass (tonnes) and fbar. */
    Table history();

    /**
     * The size of the stock in the year of the decision.
     *
     * @throws Refusal if the assessment cannot give that measure
     */
    double biomass(Biomass measure);

    /** Likewise, the size at which it would settle with no fishing and mean recruitment. */
    double unfished(Biomass measure);

    /** The year under a multiple of status quo fishing: 0 is none, and 1 is that of the recent past. */
    Forecast forecast(double multiplier);

    /** The year under a mean F. */
    Forecast atF(double fbar);

    /**
     * The most fishing that leaves a margin of at least zero, for a margin that falls as fishing rises. It is no
     * fishing if even that leaves too little, and the highest F that forecasts allow if all leave enough.
     */
    Forecast most(ToDoubleFunction<Forecast> margin);

    /** The mean F of the highest yield per recruit; empty if the curve has no peak. */
    OptionalDouble fmax();

    /** The mean F at which the slope of yield per recruit is a tenth of its first; empty if there is none. */
    OptionalDouble f01();

    /** The F of the maximum sustainable yield; empty unless the assessment estimates it. */
    OptionalDouble fmsy();

    /** The total biomass that gives that yield; likewise. */
    OptionalDouble bmsy();

    /** What {@link Forecast#left} would be with no fishing in the whole year, also if part of it has been fished already. */
    double leftUnfished(Biomass measure);
}
