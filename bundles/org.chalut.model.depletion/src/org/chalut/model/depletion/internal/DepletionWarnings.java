package org.chalut.model.depletion.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.statistics.Fit;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Roles;

/** What can make a fitted depletion mislead. */
record DepletionWarnings(Layout layout, Fit fit, Findings findings) {
    private static final double LEAST_EXPLOITATION = 0.1;
    private static final double PRIOR_SHARE = 0.2;
    private static final double LONG_TAIL = 10;
    private static final double VISIBLE_SHARE = 0.01;

    void report() {
        boolean sampled = fit.draws(layout.name("N1", 0)).length > 0;
        warn(
                s -> !indexFalls(s) || DepletionTables.exploitation(layout, fit, s) < LEAST_EXPLOITATION,
                Place.input(Roles.STEP_INDEX.id()),
                "There is no usable depletion%s: the index does not fall, or the catch is under a tenth of the stock.",
                layout.settings.variant().isJoint()
                        ? "Abundance there rests on the catchability of the other seasons."
                        : "Do not use the abundance. Sharing catchability with other seasons (model 3) may help.");
        if (sampled) {
            warn(
                    this::priorDecides,
                    Place.setting("priors"),
                    "The priors decide much of the abundance%s, because the depletion is too weak to rule out a far larger stock.",
                    "Refit with another n1-mode or n1-cv, and report the range.");
            warn(
                    this::touchesFloor,
                    Place.setting("floor"),
                    "In more than 1 %% of the draws the catch exceeds the stock%s, so the floor stands in for it.",
                    "Look for a wrong catch, or for recruits that the model lacks.");
            warn(
                    this::recruitsPressOnBound,
                    Place.setting("alpha-max"),
                    "The second recruitment presses on its upper bound%s.",
                    "Raise it.");
        }
        if (layout.settings.variant().isJoint()) {
            FastPosterior.of(layout)
                    .getFirst()
                    .secondMode()
                    .ifPresent(
                            mode -> findings.warning(
                                    Place.setting("n1-cv"),
                                    "The posterior has a second mode, with a catchability near "
                                            + Numbers.rounded(mode.q(), 2) + " instead of "
                                            + Numbers.rounded(mode.mainQ(), 2)
                                            + ": many wide priors on N1 pull against one on q. It is lower by "
                                            + Numbers.rounded(mode.fall(), 2) + " in log density, so it "
                                            + (mode.matters() ? "matters" : "has no weight")
                                            + ", and a chain that starts there stays there.",
                                    "Check the estimate of q against these, or narrow the prior on N1, for instance with n1-cv=1."));
        }
    }

    private void warn(IntPredicate applies, Place place, String cause, String remedy) {
        List<String> labels = IntStream.range(0, layout.seasons.size())
                .filter(applies)
                .mapToObj(s -> layout.seasons.get(s).label())
                .toList();
        if (!labels.isEmpty()) {
            String where = labels.getFirst().isEmpty()
                    ? ""
                    : (labels.size() == 1 ? " in season " : " in seasons ") + String.join(", ", labels);
            findings.warning(place, String.format(Locale.ROOT, cause, where), remedy);
        }
    }

    /** Whether some index is lower, on average, in the later half of its values. */
    private boolean indexFalls(int s) {
        return IntStream.range(0, layout.indices)
                .mapToObj(layout.seasons.get(s)::observed)
                .anyMatch(values -> {
                    int half = values.length / 2;
                    return Arrays.stream(values, values.length - half, values.length)
                                    .sum()
                            < Arrays.stream(values, 0, half).sum();
                });
    }

    /**
     * For normal priors, the posterior variance of log N1 times the priors' precision is the share of a shift in the
     * priors that the answer follows. A long upper tail tells the same under any prior.
     */
    private boolean priorDecides(int s) {
        boolean pooled = layout.settings.variant() == DepletionSettings.Variant.POOLED;
        double[] draws = fit.draws(pooled ? layout.catchability("logq", s, 0) : layout.name("logN1", s));
        double mean = Arrays.stream(draws).average().orElseThrow();
        double variance = Arrays.stream(draws)
                .map(draw -> (draw - mean) * (draw - mean))
                .average()
                .orElseThrow();
        Priors priors = layout.priors;
        double onAbundance = 1 / (priors.catchBased ? Priors.logVariance(priors.n1Cv) : priors.n1Variance);
        double precision = onAbundance * (pooled ? layout.seasons.size() : 1) + layout.indices / priors.qVariance;
        return variance * precision > PRIOR_SHARE
                || fit.quantile(layout.name("N1", s), 0.975) > LONG_TAIL * fit.estimate(layout.name("N1", s));
    }

    private boolean touchesFloor(int s) {
        double[] first = fit.draws(layout.name("N1", s));
        double[] recruits = layout.alpha[s] < 0 ? new double[first.length] : fit.draws(layout.name("R", s));
        Schedule schedule = layout.schedules.get(s);
        boolean[] touched = new boolean[first.length];
        for (int t = 0; t < layout.seasons.get(s).length(); t++) {
            double[] numbers = fit.draws(layout.name("N", s, t));
            double removed = layout.seasons.get(s).catches()[t] * schedule.catchSurvival(t);
            double survival = schedule.survival(t);
            double inflow = schedule.inflow(t);
            for (int draw = 0; draw < first.length; draw++) {
                touched[draw] |= numbers[draw] * survival - removed + recruits[draw] * inflow
                        <= layout.settings.floor() * first[draw];
            }
        }
        return IntStream.range(0, touched.length).filter(draw -> touched[draw]).count()
                > VISIBLE_SHARE * touched.length;
    }

    private boolean recruitsPressOnBound(int s) {
        return layout.alpha[s] >= 0
                && fit.estimate(layout.name("alphaR", s)) > 0.85 * layout.priors.settings.alphaMax();
    }
}
