package org.chalut.model.historical.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.numerics.Distribution;
import org.chalut.numerics.Expr;

/** The model as expressions. Its parameters are each class's q, then for each group N0, M, the variance and ln(N / N0). */
final class Density {
    private static final double ROUGH_VARIANCE = 0.02;

    private Density() {}

    /** The position of a group's N0 among the parameters. */
    static int position(Community community, int group) {
        return community.classes().size() + group * (community.years().size() + 3);
    }

    static double roughVariance(HistoricalSettings settings) {
        return Math.min(ROUGH_VARIANCE, settings.varianceMax() / 2);
    }

    /** The numbers expected a year later, when the catch is taken at mid-year. */
    static Expr expected(Expr numbers, Expr catches, Expr first, Expr m, double balance) {
        Expr half = m.times(-0.5).exp();
        return numbers.times(half)
                .minus(catches)
                .times(half)
                .minus(first.times(m.times(-1).expm1()).times(balance));
    }

    static Problem.Builder of(Community community) {
        Problem.Builder problem = Problem.builder();
        Map<String, Expr> catchabilities = new HashMap<>();
        for (Community.QClass own : community.classes()) {
            catchabilities.put(
                    own.name(),
                    problem.parameter(Parameter.of(own.name(), community.roughQ(own))
                            .withPrior(Distribution.beta(own.a(), own.b()))
                            .withSpread(0.2)));
            problem.plot(own.name());
        }
        List<Expr> firsts = IntStream.range(0, community.groups().size())
                .mapToObj(s -> addGroup(
                        problem,
                        community,
                        s,
                        catchabilities.get(community.classOf(s).name())))
                .toList();
        Expr total = Expr.concat(firsts).sum();
        for (int s = 0; s < firsts.size(); s++) {
            if (firsts.size() > 1) {
                problem.derived(
                        Community.name("share", s), firsts.get(s).over(total).times(100));
            }
        }
        return problem.detail("total", total);
    }

    private static Expr addFirst(Problem.Builder problem, Community community, int s) {
        Group group = community.groups().get(s);
        double lowest = community.lowest(group);
        String name = Community.name("N0", s);
        String logName = Community.name("logN0", s);
        Parameter parameter = Parameter.of(
                        name, Math.max(2 * lowest, group.roughStates()[0] / community.roughQ(community.classOf(s))))
                .within(lowest, group.bound())
                .withSpread(0.2);
        Expr first =
                problem.parameter(lowest > 0 ? parameter : parameter.withPrior(Distribution.uniform(0, group.bound())));
        problem.derived(logName, first.log()).plot(lowest > 0 ? logName : name);
        if (lowest > 0) {
            problem.prior(logName, first.log(), Distribution.uniform(Math.log(lowest), Math.log(group.bound())))
                    .prior(first.log().times(-1));
        }
        return first;
    }

    private static Expr addGroup(Problem.Builder problem, Community community, int s, Expr q) {
        Group group = community.groups().get(s);
        HistoricalSettings settings = community.settings();
        int n = community.years().size();
        double[] rough = group.roughStates();
        Expr first = addFirst(problem, community, s);
        Expr m = problem.parameter(Parameter.of(Community.name("M", s), group.m())
                .withPrior(Distribution.normal(group.m(), group.mSd()).truncated(0, Double.POSITIVE_INFINITY))
                .withSpread(0.2));
        Expr variance = problem.parameter(Parameter.of(Community.name("var_p", s), roughVariance(settings))
                .withPrior(Distribution.uniform(0, settings.varianceMax())));
        Expr logs = problem.parameters(IntStream.rangeClosed(1, n)
                .mapToObj(t -> Parameter.of(Community.name("logP", s, t), Math.log(rough[t] / rough[0]))
                        .as(Parameter.Kind.LATENT)
                        .withSpread(0.05))
                .toList());
        Expr ends = logs.exp();
        Expr relative = Expr.concat(List.of(Expr.constant(1), ends));
        Expr starts = relative.at(IntStream.range(0, n).toArray());
        Expr expected =
                expected(starts, Expr.constant(group.catches()).over(first), Expr.constant(1), m, settings.balance());
        Expr fitted = starts.plus(ends).times(q.times(first).times(0.5));
        int[] observed = group.observed();
        problem.likelihood(
                        logs.normalLogDensity(expected.atLeast(settings.floor()).log(), variance), 0)
                .likelihood(
                        Expr.constant(Arrays.stream(observed)
                                        .mapToDouble(t -> group.index()[t])
                                        .toArray())
                                .normalLogDensity(fitted.at(observed), variance.times(group.noise())),
                        observed.length)
                .derived(Community.name("depletion", s), ends.at(n - 1))
                .plot(Community.name("M", s))
                .plot(Community.name("var_p", s));
        Expr numbers = relative.times(first);
        IntStream.rangeClosed(0, n).forEach(t -> problem.detail(Community.name("N", s, t), numbers.at(t)));
        return first;
    }
}
