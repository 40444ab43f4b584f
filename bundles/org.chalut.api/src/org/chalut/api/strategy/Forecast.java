package org.chalut.api.strategy;

import org.chalut.api.finding.Refusal;

/** The year of a decision under one level of fishing, as estimated. Only the platform implements it. */
public interface Forecast {
    /** The multiple of status quo fishing. */
    double multiplier();

    /** Mean F, per year. For a stock with neither ages nor lengths, the catch over the stock at the start of the year. */
    double fbar();

    /** The TAC that this fishing takes, in tonnes. */
    double tac();

    /**
     * The size of the stock in the year after. For a stock that lives for one season, the survivors at its end.
     *
     * @throws Refusal if the assessment cannot give that measure
     */
    double left(Biomass measure);
}
