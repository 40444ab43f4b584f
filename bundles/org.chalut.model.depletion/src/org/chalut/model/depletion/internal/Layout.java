package org.chalut.model.depletion.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chalut.api.statistics.Parameter;
import org.chalut.numerics.Distribution;

/**
 * The parameters of a fit, and where each stands among them: the shared ones first, then each season's own. A season's
 * states are y(t) = ln(q N(t)), with the q of the first index, because the data fix that product far better than
 * either factor. A position of -1 means that there is no such parameter.
 */
final class Layout {
    private static final double FIRST_CV = 0.2;

    final DepletionSettings settings;
    final List<Season> seasons;
    final List<Schedule> schedules;
    final Priors priors;
    final int indices;

    final List<Parameter> parameters = new ArrayList<>();
    /** Where each season's own parameters start, and then their end. */
    final int[] bounds;
    /** By season, the first of its log catchabilities, one for each index; with deviations, of their common part. */
    final int[] logQ;
    /** By season, the first of its standardised deviations of log catchability. */
    final int[] deviation;

    final int[] logVariance;
    final int[] alpha;
    final int[] harvest;
    /** By season, the first of its n + 1 states. */
    final int[] states;
    /** The sd of the deviations. */
    final int spread;

    Layout(DepletionSettings settings, List<Season> seasons, List<Schedule> schedules, Priors priors) {
        this.settings = settings;
        this.seasons = seasons;
        this.schedules = schedules;
        this.priors = priors;
        indices = seasons.getFirst().indices().length;
        int count = seasons.size();
        bounds = new int[count + 1];
        logQ = new int[count];
        deviation = new int[count];
        logVariance = new int[count];
        alpha = new int[count];
        harvest = new int[count];
        states = new int[count];
        DepletionSettings.Variant variant = settings.variant();
        if (variant.isJoint()) {
            Arrays.fill(logQ, addLogQ(variant.hasDeviations() ? "logqMean" : "logq", -1, seasons));
            Arrays.fill(logVariance, addLogVariance(-1));
        }
        double scale = priors.settings.qSpread();
        spread = variant.hasDeviations()
                ? add(Parameter.of("logqSd", scale / 2)
                        .withPrior(Distribution.normal(0, scale).truncated(0, Double.POSITIVE_INFINITY)))
                : -1;
        for (int s = 0; s < count; s++) {
            bounds[s] = parameters.size();
            addSeason(s);
        }
        bounds[count] = parameters.size();
    }

    private int add(Parameter parameter) {
        parameters.add(parameter);
        return parameters.size() - 1;
    }

    /** The name of a quantity: seasons, unless -1 or the only one, and further positions follow it, counted from 1. */
    String name(String stem, int season, int... more) {
        IntStream own = season < 0 || seasons.size() == 1 ? IntStream.empty() : IntStream.of(season);
        String keys = IntStream.concat(own, Arrays.stream(more))
                .mapToObj(position -> Integer.toString(position + 1))
                .collect(Collectors.joining(","));
        return keys.isEmpty() ? stem : stem + "[" + keys + "]";
    }

    /** The name of a quantity of an index, which is numbered only if there are several. */
    String indexName(String stem, int season, int index) {
        return indices == 1 ? name(stem, season) : name(stem, season, index);
    }

    /** The name of a season's catchability or of its log. */
    String catchability(String stem, int season, int index) {
        return indexName(stem, settings.variant() == DepletionSettings.Variant.POOLED ? -1 : season, index);
    }

    /** The name of a season's CV. */
    String cv(int season) {
        return name("CV", settings.variant().isJoint() ? -1 : season);
    }

    private static double inside(double value, double lower, double upper) {
        double margin = Math.min(0.5, (upper - lower) / 4);
        return Math.clamp(value, lower + margin, upper - margin);
    }

    /** Starts where the catches leave the stock alive: at the top index over twice the catch, carried back to the start. */
    private int addLogQ(String stem, int season, List<Season> served) {
        int first = parameters.size();
        for (int k = 0; k < indices; k++) {
            int index = k;
            double start = served.stream()
                    .filter(one -> one.observed(index).length > 0)
                    .mapToDouble(one ->
                            Math.log(Arrays.stream(one.observed(index)).max().orElseThrow() / (2 * one.totalCatch())))
                    .min()
                    .orElse(priors.qMean[k]);
            add(Parameter.of(indexName(stem, season, k), inside(start, priors.qLower[k], priors.qUpper[k]))
                    .withPrior(priors.logQ(k))
                    .withSpread(0.05));
        }
        return first;
    }

    private int addLogVariance(int season) {
        double start = inside(Math.log(Priors.logVariance(FIRST_CV)), priors.logVarianceLower, priors.logVarianceUpper);
        return add(Parameter.of(name("logVariance", season), start)
                .withPrior(Distribution.uniform(priors.logVarianceLower, priors.logVarianceUpper))
                .withSpread(0.2));
    }

    private void addSeason(int s) {
        Season season = seasons.get(s);
        if (!settings.variant().isJoint()) {
            logQ[s] = addLogQ("logq", s, List.of(season));
            logVariance[s] = addLogVariance(s);
        }
        boolean deviates = settings.variant() == DepletionSettings.Variant.HIERARCHICAL
                || settings.variant() == DepletionSettings.Variant.RANDOM_WALK && s > 0;
        deviation[s] = deviates ? parameters.size() : -1;
        for (int k = 0; deviates && k < indices; k++) {
            add(Parameter.of(indexName("deviation", s, k), 0).as(Parameter.Kind.LATENT));
        }
        double most = priors.settings.alphaMax();
        alpha[s] = schedules.get(s).hasPulse()
                ? add(Parameter.of(name("alphaR", s), 0.3 * most).withPrior(Distribution.uniform(0, most)))
                : -1;
        harvest[s] = priors.catchBased
                ? add(Parameter.of(name("h", s), 0.6)
                        .withPrior(Distribution.beta(priors.settings.harvestA(), priors.settings.harvestB())))
                : -1;
        states[s] = parameters.size();
        for (int t = 0; t <= season.length(); t++) {
            add(Parameter.of(name("logqN", s, t), stateGuess(s, t))
                    .as(t == 0 ? Parameter.Kind.AUXILIARY : Parameter.Kind.LATENT)
                    .withSpread(0.1));
        }
    }

    /** The mean of the log indices around the start of a step, the nearest counting most. */
    private double stateGuess(int s, int state) {
        Season season = seasons.get(s);
        double sum = 0;
        double total = 0;
        for (int k = 0; k < indices; k++) {
            double toFirst = parameters.get(logQ[s]).start()
                    - parameters.get(logQ[s] + k).start();
            for (int t = 0; t < season.length(); t++) {
                if (season.indices()[k][t] > 0) {
                    double weight = Math.pow(t + 0.5 - state, -4);
                    sum += weight * (Math.log(season.indices()[k][t]) + toFirst);
                    total += weight;
                }
            }
        }
        return sum / total;
    }
}
