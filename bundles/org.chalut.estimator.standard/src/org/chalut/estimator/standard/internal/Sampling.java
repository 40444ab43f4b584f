package org.chalut.estimator.standard.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.RunContext;
import org.chalut.api.statistics.Fit;
import org.chalut.api.statistics.HandWrittenPosterior;
import org.chalut.api.statistics.Problem;
import org.chalut.api.statistics.Quantity;
import org.chalut.numerics.Expr;
import org.chalut.numerics.RandomStreams;
import org.chalut.numerics.Tape;
import org.chalut.numerics.support.Parallel;

/** The chains of one fit, and the draws of every quantity that they have given so far. */
public final class Sampling {
    private static final int TICKS_BETWEEN_REPORTS = 64;

    private final Problem problem;
    private final List<HandWrittenPosterior> posteriors;
    private final Lengths lengths;
    private final int thinning;
    private final RunContext context;
    /** By chain, then by posterior. */
    private final Chain[][] chains;
    /** By quantity, chain and draw. */
    private final double[][][] draws;

    private final AtomicLong ticks = new AtomicLong();
    private final List<List<double[]>> kept = new ArrayList<>();
    private long expectedTicks;

    /** Starts and warms up a chain for each posterior, as many times as there are chains. */
    Sampling(
            Problem problem,
            List<HandWrittenPosterior> posteriors,
            BiFunction<HandWrittenPosterior, RandomGenerator, Chain> kind,
            Lengths lengths,
            int thinning,
            RunContext context) {
        this.problem = problem;
        this.posteriors = posteriors;
        this.lengths = lengths;
        this.thinning = thinning;
        this.context = context;
        chains = new Chain[lengths.chains()][posteriors.size()];
        draws = new double[problem.quantities().size()][lengths.chains()][0];
        expectedTicks =
                (long) lengths.chains() * posteriors.size() * (3L * lengths.warmUp() * thinning / 2 + lengths.draws());
        RandomStreams streams = new RandomStreams(context.seed());
        Parallel.forEach(lengths.chains() * posteriors.size(), context.threads(), task -> {
            int chain = task / posteriors.size();
            int part = task % posteriors.size();
            chains[chain][part] = kind.apply(posteriors.get(part), streams.of("chain", chain, part));
            chains[chain][part].warmUp(Math.multiplyExact(lengths.warmUp(), thinning), this::tick);
        });
    }

    private void tick() {
        long done = ticks.incrementAndGet();
        if (done % TICKS_BETWEEN_REPORTS == 0) {
            context.progress(Math.min(1, (double) done / expectedTicks));
        }
    }

    /** Keeps the values of all the parameters from now on. */
    void keepParameters() {
        Stream.of(chains).forEach(chain -> kept.add(new ArrayList<>()));
    }

    /** Those values, for each draw of each chain. */
    List<double[]> parameters() {
        return kept.stream().flatMap(List::stream).toList();
    }

    /** The draws of each chain so far. */
    public int length() {
        return draws[0][0].length;
    }

    /** Lengthens every chain to so many draws. */
    public void extendTo(int length) {
        int from = length();
        expectedTicks =
                Math.max(expectedTicks, ticks.get() + (long) lengths.chains() * posteriors.size() * (length - from));
        Expr quantities =
                Expr.concat(problem.quantities().stream().map(Quantity::value).toList());
        Parallel.forEach(chains.length, context.threads(), chain -> {
            Tape tape = problem.tape(quantities);
            double[] parameters = new double[problem.parameters().size()];
            for (double[][] quantity : draws) {
                quantity[chain] = Arrays.copyOf(quantity[chain], length);
            }
            for (int draw = from; draw < length; draw++) {
                for (int part = 0; part < posteriors.size(); part++) {
                    tick();
                    posteriors.get(part).toParameters(chains[chain][part].draw(thinning), parameters);
                    chains[chain][part].complete(parameters);
                }
                if (!kept.isEmpty()) {
                    kept.get(chain).add(parameters.clone());
                }
                tape.evaluate(parameters);
                for (int quantity = 0; quantity < draws.length; quantity++) {
                    draws[quantity][chain][draw] = tape.value(quantity);
                }
            }
        });
    }

    /** The draws of a quantity, by its position in the problem, for each chain. They are not copied. */
    public double[][] draws(int quantity) {
        return draws[quantity];
    }

    /** The largest count, over the independent posteriors, of the moves of all chains that had some fault. */
    int worst(ToIntFunction<Chain> faults) {
        return IntStream.range(0, posteriors.size())
                .map(part -> Stream.of(chains)
                        .mapToInt(chain -> faults.applyAsInt(chain[part]))
                        .sum())
                .max()
                .orElseThrow();
    }

    /** Draws until the chains agree and reach the effective sample size, or may draw no more. */
    public Fit finish(String estimator, Findings findings) {
        int length = lengths.draws();
        while (true) {
            extendTo(length);
            PosteriorFit fit = new PosteriorFit(problem, this, lengths, context.threads());
            if (fit.isMixed() || lengths.ess() == 0 || length >= lengths.maxDraws()) {
                fit.report(estimator, findings);
                return fit;
            }
            length = (int)
                    Math.min(lengths.maxDraws(), length * Math.clamp(1.2 * lengths.ess() / fit.lowestEss(), 1.5, 4));
        }
    }
}
