package org.chalut.study.management.internal.status;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.chalut.api.assessment.StockStatus;
import org.chalut.api.strategy.Biomass;
import org.chalut.api.strategy.Forecast;
import org.chalut.api.table.Table;

/**
 * Forecasts of a season, or of the rest of one, by the equations of {@link StockStatus.Season}. A TAC is for the whole season, so it
 * includes the catch so far. A season that has not begun has the geometric mean of past recruitments.
 */
final class SeasonOutlook extends StatusOutlook {
    private final StockStatus.Season season;
    private final int year;
    private final int pastYears;
    private final Start usual;
    private final Start start;

    /** A season after so many steps: its recruits, the animals that are alive, the catch so far, and its later arrivals. */
    private record Start(int steps, double recruits, double alive, double caught, double[] arrivals) {}

    private record Year(double multiplier, double fbar, double tac, double survivors) implements Forecast {
        @Override
        public double left(Biomass measure) {
            return survivors;
        }
    }

    SeasonOutlook(StockStatus status, boolean underWay, int interimYears, Setup setup) {
        super(status, setup);
        season = status.season().orElseThrow();
        int last = status.years().size() - 1;
        pastYears = underWay ? last : last + 1;
        year = status.years().last() + (underWay ? 0 : 1 + interimYears);
        double recruits = StatUtils.geometricMean(status.biomass(), 0, pastYears);
        usual = new Start(
                0,
                recruits,
                recruits,
                0,
                Arrays.stream(season.arrivals()).map(share -> share * recruits).toArray());
        StockStatus.LastSeason present = status.lastSeason().orElseThrow();
        start = underWay
                ? new Start(
                        present.steps(),
                        status.biomass()[last],
                        status.now(),
                        status.catches()[last],
                        present.arrivals())
                : usual;
    }

    private Year project(Start from, double multiplier) {
        double alive = from.alive;
        double caught = from.caught;
        for (int t = from.steps; t < season.m().length; t++) {
            double half = Math.exp(-season.m()[t] / 2);
            double taken = alive * half * -Math.expm1(-multiplier * season.f()[t]);
            caught += taken;
            alive = (alive * half - taken) * half + from.arrivals[t];
        }
        return new Year(multiplier, caught / from.recruits, caught, alive);
    }

    @Override
    public Forecast forecast(double multiplier) {
        requireMultiplier(multiplier);
        return project(start, multiplier);
    }

    @Override
    public double leftUnfished(Biomass measure) {
        double removed = start == usual ? 0 : status.lastSeason().orElseThrow().removed();
        return project(start, 0).survivors
                + removed
                        * Math.exp(-Arrays.stream(season.m(), start.steps, season.m().length)
                                .sum());
    }

    @Override
    protected double highestMultiplier() {
        double highest =
                Arrays.stream(season.f(), start.steps, season.f().length).max().orElse(0);
        return highest > 0 ? HIGHEST_F / highest : 1;
    }

    @Override
    public double lastF() {
        return rates(status)[pastYears - 1];
    }

    @Override
    public boolean has(Biomass measure) {
        return true;
    }

    @Override
    public int year() {
        return year;
    }

    @Override
    public Table history() {
        return history(pastYears);
    }

    @Override
    public double biomass(Biomass measure) {
        return sizeUnder(forecast(1), measure);
    }

    @Override
    public double sizeUnder(Forecast expected, Biomass measure) {
        return measure == Biomass.SPAWNING ? expected.left(measure) : start.recruits;
    }

    @Override
    public double unfished(Biomass measure) {
        return measure == Biomass.SPAWNING ? project(usual, 0).survivors : usual.recruits;
    }

    @Override
    public String titleOfLeft(Biomass measure) {
        return measure == Biomass.SPAWNING ? "Survivors that spawn" : "All survivors";
    }
}
