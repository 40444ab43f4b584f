package org.chalut.study.management.internal.length;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import org.chalut.api.assessment.LengthAssessment;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Setting;
import org.chalut.api.strategy.Biomass;
import org.chalut.api.strategy.Measure;
import org.chalut.study.management.internal.loop.Outlook;

/**
 * A fitted stock as forecasts take it: the standard calendar and constant recruits. It remembers the patterns of
 * fishing that were asked for, with their reference points. Safe for several threads.
 */
public final class LengthStock {
    private static final int MOST_REMEMBERED = 64;

    /** An equilibrium is sought for so many times the mean life of an unfished fish. */
    private static final int LIVES = 20;

    private static final int MOST_YEARS = 400;

    private final LengthAssessment fit;
    private final Past past;
    private final int baseYear;
    private final double[][] recruits;
    private final Dynamics dynamics;
    private final Map<List<Measure>, Regime> regimes = new ConcurrentHashMap<>();

    /** What is assumed of a length-structured stock's future. */
    public record Settings(
            @Setting(
                    name = "recruits",
                    min = 0,
                    unit = "thousands",
                    meaning =
                            "The mean recruits of each season and zone that has any, by season and then by zone. Unset: the means of the fit")
            List<Double> recruits) {}

    /**
     * Reads a result, with a factor on its natural mortality.
     *
     * @param baseYear the year whose fishing is a multiplier of 1. Empty: the last
     * @throws Refusal if it cannot be run by months, or the settings do not fit it
     */
    public LengthStock(Result result, Settings settings, double mFactor, OptionalInt baseYear) {
        fit = LengthAssessment.from(result);
        past = Past.of(fit);
        this.baseYear = baseYear.orElse(past.nextYear() - 1) - fit.firstYear();
        LengthAssessment.Biology biology = fit.biology();
        if (Fishing.MONTHS % biology.seasons() != 0
                || fit.fleets().isEmpty()
                || !(Math.min(biology.mortality()[0], biology.mortality()[1]) > 0)) {
            throw new Refusal(
                    Place.WHOLE,
                    "A projection by months needs seasons of whole months, a fleet, and some natural mortality.",
                    "Fit the stock with 1, 2, 3, 4, 6 or 12 seasons.");
        }

        dynamics = new Dynamics(biology, Calendar.STANDARD, mFactor, fit.fbarClasses(), true);
        recruits = meanRecruits(settings.recruits());
    }

    /** By month and zone. */
    private double[][] meanRecruits(List<Double> given) {
        double[][] means = new double[Fishing.MONTHS][fit.biology().zones().size()];
        List<String> entries = new ArrayList<>();
        int seasons = fit.biology().seasons();
        for (int season = 0; season < seasons; season++) {
            for (int zone = 0; zone < means[0].length; zone++) {
                double sum = 0;
                for (double[][] year : fit.recruits()) {
                    sum += year[season][zone];
                }
                if (sum > 0) {
                    means[season * Fishing.MONTHS / seasons][zone] = entries.size() < given.size()
                            ? Past.FISH_IN_THOUSAND * given.get(entries.size())
                            : sum / fit.years();
                    entries.add("zone " + fit.biology().zones().get(zone) + " in season " + (season + 1));
                }
            }
        }
        if (!given.isEmpty() && given.size() != entries.size()) {
            throw new Refusal(
                    Place.setting("recruits"),
                    "It has " + given.size() + " values for " + entries.size() + " recruitments.",
                    "Give those of " + String.join(", ", entries) + ".");
        }
        return means;
    }

    LengthAssessment fit() {
        return fit;
    }

    Dynamics dynamics() {
        return dynamics;
    }

    /** The year after the fit. */
    int nextYear() {
        return fit.firstYear() + fit.years();
    }

    /** The fitted past. */
    Past past() {
        return past;
    }

    /** Constant recruits, whatever the spawners. */
    Dynamics.Spawning spawning() {
        return (due, ssb) -> recruits[due % Fishing.MONTHS];
    }

    /**
     * Fishing under some measures.
     *
     * @throws Refusal if the stock cannot take one
     */
    Regime under(List<Measure> measures) {
        if (regimes.size() > MOST_REMEMBERED) {
            regimes.clear();
        }
        return regimes.computeIfAbsent(measures, same -> new Regime(new Fishing(fit, baseYear, measures)));
    }

    /** A reference point: the multiple of the last fitted effort, and its mean F at equilibrium. */
    record Point(double multiplier, double fbar) {}

    /** A pattern of fishing, and its equilibria. */
    final class Regime {
        private static final double STEP = 1e-4;

        private final Fishing fishing;
        private final Map<Double, Optional<Point>> points = new ConcurrentHashMap<>();
        private final Map<Biomass, Double> unfished = new ConcurrentHashMap<>();

        Regime(Fishing fishing) {
            this.fishing = fishing;
        }

        Fishing fishing() {
            return fishing;
        }

        private Dynamics.Year equilibrium(double multiplier) {
            double[] m = fit.biology().mortality();
            double years = Math.min(MOST_YEARS, LIVES / (dynamics.mFactor() * Math.min(m[0], m[1])));
            Dynamics.Year year =
                    dynamics.live(dynamics.start(fit.numbers(), spawning()), fishing, multiplier, spawning());
            for (int i = 0; i < years; i++) {
                year = dynamics.live(year.next(), fishing, multiplier, spawning());
            }
            return year;
        }

        double unfished(Biomass measure) {
            return unfished.computeIfAbsent(
                    measure, same -> dynamics.size(equilibrium(0).next().numbers(), measure));
        }

        private double slope(double multiplier) {
            double low = Math.max(0, multiplier - STEP);
            return (equilibrium(multiplier + STEP).landings() - equilibrium(low).landings())
                    / (multiplier + STEP - low);
        }

        /** Where the slope of equilibrium landings falls to a share of its first value. */
        Optional<Point> atSlope(double share) {
            return points.computeIfAbsent(share, same -> {
                double wanted = share * slope(0);
                double limit = Outlook.HIGHEST_F / equilibrium(1).fbar();
                double root =
                        Double.isFinite(limit) ? Outlook.largest(multiplier -> slope(multiplier) - wanted, limit) : 0;
                return root > 0 && root < limit
                        ? Optional.of(new Point(root, equilibrium(root).fbar()))
                        : Optional.empty();
            });
        }
    }
}
