package org.chalut.model.depletion.internal;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.chalut.api.statistics.Problem;
import org.chalut.numerics.Expr;

/** States the model of Robert (2008, equation 7) for automatic differentiation. This is its definition. */
final class Density {
    private final Layout layout;
    private final Problem.Builder problem = Problem.builder();
    private final Expr all;
    private Expr walked = Expr.constant(0);

    private Density(Layout layout) {
        this.layout = layout;
        all = problem.parameters(layout.parameters);
    }

    static Problem.Builder of(Layout layout) {
        Density density = new Density(layout);
        for (int s = 0; s < layout.seasons.size(); s++) {
            density.addSeason(s);
        }
        if (layout.spread >= 0) {
            density.problem.processSpread(layout.parameters.get(layout.spread).name());
        }
        return density.problem.steps(new DepletionSteps(layout));
    }

    private Expr run(int first, int count) {
        return all.at(IntStream.range(first, first + count).toArray());
    }

    private Expr logCatchabilities(int s) {
        Expr common = run(layout.logQ[s], layout.indices);
        if (layout.deviation[s] < 0) {
            return common;
        }
        Expr deviations = run(layout.deviation[s], layout.indices);
        problem.likelihood(deviations.normalLogDensity(Expr.constant(0), Expr.constant(1)), 0);
        walked = layout.settings.variant() == DepletionSettings.Variant.RANDOM_WALK
                ? walked.plus(deviations)
                : deviations;
        return common.plus(walked.times(all.at(layout.spread)));
    }

    private void addSeason(int s) {
        Season season = layout.seasons.get(s);
        Schedule schedule = layout.schedules.get(s);
        int n = season.length();
        Function<IntToDoubleFunction, double[]> each =
                value -> IntStream.range(0, n).mapToDouble(value).toArray();
        Expr logQ = logCatchabilities(s);
        Expr logN = run(layout.states[s], n + 1).minus(logQ.at(0));
        Expr numbers = logN.exp();
        Expr before = numbers.at(IntStream.range(0, n).toArray());
        int[] later = IntStream.rangeClosed(1, n).toArray();
        Expr recruits =
                layout.alpha[s] < 0 ? Expr.constant(0) : all.at(layout.alpha[s]).times(numbers.at(0));
        Expr variance = all.at(layout.logVariance[s]).exp();
        double ratio = layout.settings.cvRatio();

        Expr expected = before.times(each.apply(schedule::survival))
                .minus(each.apply(t -> season.catches()[t] * schedule.catchSurvival(t)))
                .plus(recruits.times(each.apply(schedule::inflow)));
        Expr logExpected = expected.over(numbers.at(0))
                .atLeast(layout.settings.floor())
                .log()
                .plus(logN.at(0));
        problem.likelihood(
                logN.at(later)
                        .normalLogDensity(
                                logExpected,
                                variance.expm1().times(ratio * ratio).log1p()),
                0);

        Expr logMid = before.plus(numbers.at(later)).times(0.5).log();
        for (int k = 0; k < layout.indices; k++) {
            double[] index = season.indices()[k];
            int[] seen = IntStream.range(0, n).filter(t -> index[t] > 0).toArray();
            if (seen.length > 0) {
                Expr logIndex = Expr.constant(
                        Arrays.stream(seen).mapToDouble(t -> Math.log(index[t])).toArray());
                problem.likelihood(logIndex.normalLogDensity(logMid.at(seen).plus(logQ.at(k)), variance), seen.length);
            }
        }
        addAbundancePrior(s, logN.at(0), numbers.at(0));
        addQuantities(s, logQ, logN, numbers, recruits, variance);
    }

    private void addAbundancePrior(int s, Expr logN1, Expr n1) {
        if (layout.priors.catchBased) {
            Expr mean = Expr.constant(layout.seasons.get(s).totalCatch()).over(all.at(layout.harvest[s]));
            // The prior is on N1 and the state on its log, hence the last term.
            problem.prior(
                    n1.normalLogDensity(mean, mean.times(layout.priors.n1Cv).square())
                            .plus(logN1));
        } else {
            problem.prior(layout.name("logN1", s), logN1, layout.priors.logN1());
        }
    }

    private void addQuantities(int s, Expr logQ, Expr logN, Expr numbers, Expr recruits, Expr variance) {
        DepletionSettings.Variant variant = layout.settings.variant();
        int n = layout.seasons.get(s).length();
        problem.derived(layout.name("N1", s), numbers.at(0)).derived(layout.name("logN1", s), logN.at(0));
        if (layout.alpha[s] >= 0) {
            problem.derived(layout.name("R", s), recruits);
        }
        problem.derived(layout.name("logNend", s), logN.at(n));
        for (int k = 0; k < layout.indices && (s == 0 || variant != DepletionSettings.Variant.POOLED); k++) {
            problem.derived(layout.catchability("q", s, k), logQ.at(k).exp());
            if (variant.hasDeviations()) {
                problem.derived(layout.catchability("logq", s, k), logQ.at(k));
            }
        }
        if (s == 0 || !variant.isJoint()) {
            problem.derived(layout.cv(s), variance.expm1().sqrt());
        }
        for (int t = 0; t <= n; t++) {
            if (layout.seasons.size() == 1) {
                problem.derived(layout.name("N", s, t), numbers.at(t));
            } else {
                problem.detail(layout.name("N", s, t), numbers.at(t));
            }
        }
    }
}
