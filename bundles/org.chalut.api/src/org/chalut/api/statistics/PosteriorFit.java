package org.chalut.api.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Severity;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;
import org.chalut.numerics.support.DrawSummary;
import org.chalut.numerics.support.Parallel;

/**
 * The standard fit of a sampler: summaries of its draws, the tests of convergence of Vehtari and others (2021), and the
 * tables "parameters", "convergence" and "draws". It has converged when R-hat is at most 1.01 and the effective sample
 * size at least 100 for every quantity, and at most one move in 200 has diverged. Immutable.
 */
public final class PosteriorFit implements Fit {
    private static final double HIGHEST_RHAT = 1.01;
    private static final int LEAST_ESS = 100;
    private static final double TOLERATED_DIVERGENCES = 0.005;
    private static final double[] SHARES = {0.025, 0.25, 0.5, 0.75, 0.975};

    private final Problem problem;
    /** By quantity, chain and draw. */
    private final double[][][] draws;

    private final List<double[]> joint;
    private final int stored;
    private final int leastEss;
    private final int divergences;
    private final DrawSummary[] summaries;

    private PosteriorFit(Builder builder, int threads) {
        problem = builder.problem;
        draws = new double[problem.quantities().size()][][];
        Arrays.setAll(draws, builder::draws);
        joint = builder.jointDraws();
        stored = Math.min(builder.stored, count());
        leastEss = Math.max(LEAST_ESS, builder.leastEss);
        divergences = builder.divergences;
        summaries = new DrawSummary[draws.length];
        double[] scores = DrawSummary.normalScores(count());
        Parallel.forEach(
                summaries.length, threads, quantity -> summaries[quantity] = DrawSummary.of(draws[quantity], scores));
    }

    /**
     * Starts to gather the draws of some chains.
     *
     * @param stored how many draws the result is to store, evenly spaced over all chains
     */
    public static Builder builder(Problem problem, int chains, int stored) {
        return new Builder(problem, chains, stored);
    }

    private int length() {
        return draws[0][0].length;
    }

    private int count() {
        return length() * draws[0].length;
    }

    private DrawSummary summary(String quantity) {
        return summaries[problem.positionOf(quantity)];
    }

    private Stream<String> names() {
        return problem.quantities().stream().map(Quantity::name);
    }

    /** The quantity for which a measure is highest. */
    private String worst(ToDoubleFunction<DrawSummary> measure) {
        return names().filter(name -> !Double.isNaN(measure.applyAsDouble(summary(name))))
                .max(Comparator.comparingDouble(name -> measure.applyAsDouble(summary(name))))
                .orElse(problem.quantities().getFirst().name());
    }

    private static double ess(DrawSummary summary) {
        return summary.tailEss() < summary.bulkEss() ? summary.tailEss() : summary.bulkEss();
    }

    /** The lowest bulk or tail effective sample size; 1 if nothing moved at all. */
    public double lowestEss() {
        double lowest = ess(summary(worst(one -> -ess(one))));
        return lowest >= 1 ? lowest : 1;
    }

    private double highestRhat() {
        return summary(worst(DrawSummary::rhat)).rhat();
    }

    /** Whether the chains agree and are long enough, whatever their divergences. */
    public boolean isMixed() {
        return highestRhat() <= HIGHEST_RHAT && lowestEss() >= leastEss;
    }

    @Override
    public boolean converged() {
        return isMixed() && divergences <= TOLERATED_DIVERGENCES * count();
    }

    /**
     * Gives a finding for each test that failed.
     *
     * @param longer the setting that lengthens the chains
     * @param smallerSteps the setting that prevents divergences
     */
    public void report(Place longer, Place smallerSteps, Findings findings) {
        if (!(highestRhat() <= HIGHEST_RHAT)) {
            findings.notConverged(
                    longer,
                    "The chains have not converged: R-hat is " + Numbers.rounded(highestRhat(), 4) + " for "
                            + worst(DrawSummary::rhat) + ", above " + HIGHEST_RHAT + ".",
                    "Draw more. If the traces stay apart, the posterior has several modes or no finite extent: use firmer priors.");
        } else if (!isMixed()) {
            findings.notConverged(
                    longer,
                    "The chains have not converged: the effective sample size is only " + Math.round(lowestEss())
                            + " for " + worst(one -> -ess(one)) + ".",
                    "Draw more.");
        }
        if (divergences > 0) {
            findings.add(new Finding(
                    divergences > TOLERATED_DIVERGENCES * count() ? Severity.WARNING : Severity.NOTE,
                    smallerSteps,
                    divergences + " of " + count()
                            + " trajectories diverged, so a narrow part of the posterior may be missed.",
                    "Raise the acceptance towards 1."));
        }
        List<String> undefined =
                names().filter(name -> summary(name).undefined() > 0).toList();
        if (!undefined.isEmpty()) {
            findings.warning(
                    Place.WHOLE,
                    undefined.getFirst() + " has no value in "
                            + summary(undefined.getFirst()).undefined() + " of " + count()
                            + " draws, so it has no estimate and no test of convergence."
                            + (undefined.size() > 1
                                    ? " Nor have " + (undefined.size() - 1) + " other quantities."
                                    : ""),
                    "Use priors or bounds that keep the parameters where it is defined.");
        }
    }

    @Override
    public double estimate(String quantity) {
        return quantile(quantity, 0.5);
    }

    @Override
    public double quantile(String quantity, double share) {
        return FitTables.finite(summary(quantity).quantile(share));
    }

    @Override
    public double[] draws(String quantity) {
        return DrawSummary.joined(draws[problem.positionOf(quantity)]);
    }

    @Override
    public Optional<JointEstimate> joint() {
        return Optional.of(JointEstimate.ofDraws(problem, joint));
    }

    @Override
    public void addTo(Result.Builder result) {
        List<String> listed = FitTables.listed(problem);
        BiFunction<String, ToDoubleFunction<DrawSummary>, Column> column = (name, value) ->
                FitTables.column(name, listed.stream().map(this::summary).mapToDouble(value));
        List<Column> columns =
                new ArrayList<>(List.of(column.apply("mean", DrawSummary::mean), column.apply("sd", DrawSummary::sd)));
        for (double share : SHARES) {
            String percent = Numbers.rounded(100 * share, 3);
            columns.add(column.apply("q" + percent, one -> one.quantile(share))
                    .titled(share == 0.5 ? "Median" : percent + " %"));
        }
        columns.add(column.apply("ess", DrawSummary::bulkEss).titled("Bulk ESS"));
        columns.add(column.apply("rhat", DrawSummary::rhat).titled("R-hat"));
        columns.add(column.apply("ess-tail", DrawSummary::tailEss).titled("Tail ESS"));
        result.table(
                Section.DETAIL,
                FitResult.PARAMETERS,
                "Posterior summaries",
                Table.of(List.of(Axis.labels(FitResult.PARAMETER, listed)), columns));
        addConvergence(result);
        int[] positions = listed.stream().mapToInt(problem::positionOf).toArray();
        FitTables.addDraws(result, listed, stored, cell -> {
            int draw = (int) ((long) (cell / positions.length) * count() / stored);
            return draws[positions[cell % positions.length]][draw / length()][draw % length()];
        });
        PriorTable.addTo(result, problem);
        for (String name : problem.plotted()) {
            if (summary(name).sd() > 0) {
                result.chart(
                        Section.DIAGNOSTICS,
                        PosteriorCharts.density(
                                name,
                                summary(name),
                                Optional.ofNullable(problem.priors().get(name))));
                result.chart(Section.DIAGNOSTICS, PosteriorCharts.trace(name, draws[problem.positionOf(name)]));
            }
        }
    }

    private void addConvergence(Result.Builder result) {
        result.statement(
                Section.DIAGNOSTICS,
                draws[0].length + " chains of " + length() + " draws "
                        + (converged() ? "converged" : "did NOT converge") + ": R-hat is at most "
                        + Numbers.rounded(highestRhat(), 4) + ", the effective sample size is at least "
                        + Math.round(lowestEss()) + ", and " + divergences + " moves diverged.");
        FitTables.addConvergence(
                result,
                converged(),
                Column.of("draws", "", count()),
                Column.of("ess", "", summary(worst(one -> -one.bulkEss())).bulkEss()),
                Column.of("rhat", "", highestRhat()),
                Column.of("divergences", "", divergences));
    }

    /** Gathers draws. Each chain may be fed by a thread of its own, and more may be added after a fit was built. */
    public static final class Builder {
        /** Joint draws of more values than this are thinned, down to a quarter of those that are stored. */
        private static final int MOST_JOINT_VALUES = 200_000;

        private final Problem problem;
        private final int stored;
        private final int jointCount;
        private final List<ChainDraws> chains;
        private int leastEss;
        private int divergences;

        private Builder(Problem problem, int chainCount, int stored) {
            this.problem = problem;
            this.stored = stored;
            jointCount = Math.max(
                    2,
                    Math.clamp(
                            MOST_JOINT_VALUES / Math.max(1, problem.parameters().size()), stored / 4, stored));
            chains = Stream.generate(() -> new ChainDraws(problem, Math.ceilDiv(jointCount, chainCount)))
                    .limit(chainCount)
                    .toList();
        }

        /** Adds the next draw of a chain: values of all the parameters of the problem, in their order. */
        public Builder add(int chain, double[] parameters) {
            chains.get(chain).add(parameters);
            return this;
        }

        /** Asks for a higher effective sample size than 100. */
        public Builder leastEss(int size) {
            leastEss = size;
            return this;
        }

        /** Says how many moves of all chains have diverged. */
        public Builder divergences(int count) {
            divergences = count;
            return this;
        }

        /** The draws so far of a quantity, by its position in the problem, for each chain. Nobody may change them. */
        public double[][] draws(int quantity) {
            return chains.stream().map(chain -> chain.of(quantity)).toArray(double[][]::new);
        }

        private List<double[]> jointDraws() {
            List<double[]> kept =
                    chains.stream().flatMap(chain -> chain.thinned().stream()).toList();
            int count = Math.min(jointCount, kept.size());
            return IntStream.range(0, count)
                    .mapToObj(i -> kept.get((int) ((long) i * kept.size() / count)))
                    .toList();
        }

        /** Sums up the draws so far. The chains must be equally long, with at least four draws each. */
        public PosteriorFit build(RunContext context) {
            if (chains.getFirst().length() < 4
                    || chains.stream().mapToInt(ChainDraws::length).distinct().count() > 1) {
                throw new IllegalStateException("The chains must be equally long, with at least four draws each.");
            }
            return new PosteriorFit(this, context.threads());
        }
    }
}
