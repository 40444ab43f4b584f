package org.chalut.model.depletion.internal;

import java.util.stream.IntStream;
import org.chalut.numerics.Differentiable;

/**
 * The log posterior of {@link Density}, up to a constant, with its gradient by hand: for one independent season, or
 * for all those of a joint model. Its point is the run of the layout's parameters that they use. For one thread.
 */
final class HandGradient implements Differentiable {
    private final Layout layout;
    private final Priors priors;
    private final int firstSeason;
    private final int offset;
    private final SeasonKernel[] kernels;
    private final double[] logTotalCatch;
    private final double[] logQ;
    private final double[][] byLogQ;
    private final double[][] walked;
    private final double ratioSquared;

    HandGradient(Layout layout, int firstSeason, int endSeason, int offset) {
        this.layout = layout;
        this.priors = layout.priors;
        this.firstSeason = firstSeason;
        this.offset = offset;
        kernels = IntStream.range(firstSeason, endSeason)
                .mapToObj(
                        s -> new SeasonKernel(layout.seasons.get(s), layout.schedules.get(s), layout.settings.floor()))
                .toArray(SeasonKernel[]::new);
        logTotalCatch = IntStream.range(firstSeason, endSeason)
                .mapToDouble(s -> Math.log(layout.seasons.get(s).totalCatch()))
                .toArray();
        logQ = new double[layout.indices];
        byLogQ = new double[kernels.length][layout.indices];
        walked = new double[kernels.length][layout.indices];
        ratioSquared = layout.settings.cvRatio() * layout.settings.cvRatio();
    }

    @Override
    public double valueAt(double[] x, double[] gradient) {
        int common = layout.logQ[firstSeason] - offset;
        int noise = layout.logVariance[firstSeason] - offset;
        double variance = Math.exp(x[noise]);
        double processVariance = ratioSquared == 1 ? variance : Math.log1p(ratioSquared * Math.expm1(variance));
        double value = 0;
        double process = 0;
        double observed = 0;
        int steps = 0;
        int observations = 0;
        for (int i = 0; i < kernels.length; i++) {
            SeasonKernel kernel = kernels[i];
            int s = firstSeason + i;
            walk(x, i, common);
            int alpha = layout.alpha[s];
            kernel.evaluate(
                    x,
                    gradient,
                    layout.states[s] - offset,
                    logQ,
                    byLogQ[i],
                    alpha < 0 ? 0 : x[alpha - offset],
                    1 / processVariance,
                    1 / variance);
            if (alpha >= 0) {
                gradient[alpha - offset] = kernel.byAlpha;
            }
            value += abundancePrior(x, gradient, i);
            process += kernel.processSquares;
            observed += kernel.observationSquares;
            steps += kernel.steps;
            observations += kernel.observations;
        }
        double logProcess = ratioSquared == 1 ? x[noise] : Math.log(processVariance);
        double logProcessSlope = ratioSquared == 1
                ? 1
                : ratioSquared * Math.exp(variance - processVariance) * variance / processVariance;
        value -= (process / processVariance + steps * logProcess + observed / variance + observations * x[noise]) / 2;
        gradient[noise] =
                ((process / processVariance - steps) * logProcessSlope + observed / variance - observations) / 2;
        return value + catchabilityPriors(x, gradient, common);
    }

    /** Works out the log catchabilities of a season. */
    private void walk(double[] x, int i, int common) {
        int deviation = layout.deviation[firstSeason + i];
        boolean cumulative = layout.settings.variant() == DepletionSettings.Variant.RANDOM_WALK;
        for (int k = 0; k < logQ.length; k++) {
            logQ[k] = x[common + k];
            if (deviation >= 0) {
                walked[i][k] = x[deviation + k] + (cumulative ? walked[i - 1][k] : 0);
                logQ[k] += x[layout.spread] * walked[i][k];
            }
        }
    }

    private double abundancePrior(double[] x, double[] gradient, int i) {
        int state = layout.states[firstSeason + i] - offset;
        double logN1 = x[state] - logQ[0];
        double value;
        double slope;
        if (priors.catchBased) {
            int harvest = layout.harvest[firstSeason + i] - offset;
            double h = x[harvest];
            double multiple = Math.exp(logN1 - logTotalCatch[i]);
            double excess = multiple * h - 1;
            double pull = excess / (priors.n1Cv * priors.n1Cv);
            double a = priors.settings.harvestA();
            double b = priors.settings.harvestB();
            value = logN1 - excess * pull / 2 + a * Math.log(h) + (b - 1) * Math.log(1 - h);
            slope = 1 - pull * multiple * h;
            gradient[harvest] = a / h - (b - 1) / (1 - h) - pull * multiple;
        } else {
            slope = (priors.n1Mean - logN1) / priors.n1Variance;
            value = slope * (logN1 - priors.n1Mean) / 2;
        }
        gradient[state] += slope;
        byLogQ[i][0] -= slope;
        return value;
    }

    /** Adds their priors, and carries each season's derivatives by log catchability back to the parameters. */
    private double catchabilityPriors(double[] x, double[] gradient, int common) {
        boolean cumulative = layout.settings.variant() == DepletionSettings.Variant.RANDOM_WALK;
        double value = 0;
        if (layout.spread >= 0) {
            gradient[layout.spread] = -x[layout.spread] / (priors.settings.qSpread() * priors.settings.qSpread());
            value += gradient[layout.spread] * x[layout.spread] / 2;
        }
        for (int k = 0; k < logQ.length; k++) {
            double distance = x[common + k] - priors.qMean[k];
            boolean allowed = x[common + k] >= priors.qLower[k] && x[common + k] <= priors.qUpper[k];
            value += allowed ? -distance * distance / (2 * priors.qVariance) : Double.NEGATIVE_INFINITY;
            double later = 0;
            for (int i = kernels.length - 1; i >= 0; i--) {
                later += byLogQ[i][k];
                int deviation = layout.deviation[firstSeason + i];
                if (deviation >= 0) {
                    value -= x[deviation + k] * x[deviation + k] / 2;
                    gradient[deviation + k] = x[layout.spread] * (cumulative ? later : byLogQ[i][k]) - x[deviation + k];
                    gradient[layout.spread] += byLogQ[i][k] * walked[i][k];
                }
            }
            gradient[common + k] = later - distance / priors.qVariance;
        }
        return value;
    }
}
