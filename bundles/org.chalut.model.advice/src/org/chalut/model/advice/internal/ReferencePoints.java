package org.chalut.model.advice.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.table.Numbers;
import org.chalut.fisheries.Equilibrium;
import org.chalut.fisheries.Fishery;
import org.chalut.fisheries.Search;
import org.chalut.fisheries.StockRecruit;
import org.chalut.fisheries.Target;

/** Finds the reference points of a fishery, each as a multiplier of status quo F. */
final class ReferencePoints {
    /** The kind of result that lists them. */
    static final String KIND = "reference-points";

    static final String TABLE = "reference-points";
    static final String UNFISHED = "Unfished";
    static final String STATUS_QUO = Target.STATUS_QUO.name();
    static final String F01 = "F0.1";
    static final String FMAX = "Fmax";
    static final String FMSY = "Fmsy";
    static final String FCRASH = "Fcrash";

    private static final double HIGHEST_MEAN_F = 5;

    private final Fishery fishery;
    private final Findings findings;
    private final double limit;
    private final Map<String, Double> points = new LinkedHashMap<>();

    private ReferencePoints(Fishery fishery, Findings findings) {
        this.fishery = fishery;
        this.findings = findings;
        this.limit = HIGHEST_MEAN_F / fishery.fbar();
    }

    /** The multiplier of each point by its name. A point that does not exist is NaN, and a finding says why. */
    static Map<String, Double> find(
            Fishery fishery, List<Double> sprPercents, Optional<StockRecruit> relation, Findings findings) {
        ReferencePoints search = new ReferencePoints(fishery, findings);
        search.findPerRecruit(sprPercents);
        relation.ifPresent(search::findMsy);
        return search.points;
    }

    static String sprName(double percent) {
        return "F" + Numbers.exact(percent) + "%";
    }

    private Equilibrium at(double multiplier) {
        return Equilibrium.of(fishery, multiplier);
    }

    /** A yield curve can dip and climb again, so each point is the first crossing. */
    private void add(String name, DoubleUnaryOperator excess, String otherwise) {
        OptionalDouble root = Search.firstRoot(excess, limit);
        points.put(name, root.orElse(Double.NaN));
        if (root.isEmpty()) {
            findings.warning(
                    Place.WHOLE,
                    name + " does not exist: " + otherwise + " up to a mean F of " + Numbers.exact(HIGHEST_MEAN_F)
                            + ".",
                    "Use another reference point.");
        }
    }

    private void findPerRecruit(List<Double> sprPercents) {
        Equilibrium unfished = at(0);
        if (!(unfished.slope() > 0)) {
            throw new Refusal(
                    Place.input("assessment"),
                    "Nothing of the catch is landed, or it weighs nothing, so there is no yield.",
                    "Check the landed fraction and the weights.");
        }
        points.put(UNFISHED, 0.0);
        points.put(STATUS_QUO, 1.0);
        add(
                F01,
                multiplier -> at(multiplier).slope() - 0.1 * unfished.slope(),
                "the yield per recruit keeps over a tenth of its first slope");
        add(FMAX, multiplier -> at(multiplier).slope(), "the yield per recruit rises, or levels off without a peak,");
        if (!(unfished.ssb() > 0)) {
            findings.note(
                    Place.setting("spr"),
                    "Without maturity and stock weights there is no spawning biomass per recruit.",
                    "");
            return;
        }
        for (double percent : sprPercents) {
            add(
                    sprName(percent),
                    multiplier -> at(multiplier).ssb() - percent / 100 * unfished.ssb(),
                    "spawning biomass per recruit stays above that share");
        }
    }

    private void findMsy(StockRecruit relation) {
        if (!(relation.slopeAtOrigin() * at(0).ssb() > 1)) {
            throw new Refusal(
                    Place.setting("stock-recruit"),
                    "Under this relation the stock cannot replace itself even when it is not fished.",
                    "Check sr-a and sr-b, the years, and the weights and maturity.");
        }
        OptionalDouble crash = Search.firstRoot(
                multiplier -> relation.slopeAtOrigin() * at(multiplier).ssb() - 1, limit);
        double end = crash.orElse(limit);
        double best = Search.highest(
                multiplier -> {
                    Equilibrium one = at(multiplier);
                    return one.landings() * relation.equilibrium(one.ssb());
                },
                0,
                end);
        boolean atEnd = best > end * (1 - 1e-6);
        points.put(FMSY, atEnd && crash.isEmpty() ? Double.NaN : best);
        points.put(FCRASH, crash.orElse(Double.NaN));
        if (atEnd) {
            findings.warning(
                    Place.setting("stock-recruit"),
                    crash.isPresent()
                            ? "Yield rises until the stock collapses, so Fmsy equals Fcrash and is no safe target."
                            : "Fmsy does not exist: equilibrium yield still rises at a mean F of "
                                    + Numbers.exact(HIGHEST_MEAN_F) + ".",
                    "Base advice on F0.1 or on a share of spawning biomass per recruit.");
        } else if (crash.isEmpty()) {
            findings.note(
                    Place.setting("stock-recruit"),
                    "Fcrash lies beyond a mean F of " + Numbers.exact(HIGHEST_MEAN_F) + ".",
                    "");
        }
    }
}
