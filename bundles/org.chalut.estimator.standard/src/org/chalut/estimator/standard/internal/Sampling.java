package org.chalut.estimator.standard.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.RunContext;
import org.chalut.api.statistics.Fit;
import org.chalut.api.statistics.HandWrittenPosterior;
import org.chalut.api.statistics.PosteriorFit;
import org.chalut.api.statistics.Problem;
import org.chalut.numerics.RandomStreams;
import org.chalut.numerics.support.Parallel;

/** The chains of one fit, and the draws of every quantity that they have given so far. */
public final class Sampling {
    private static final int TICKS_BETWEEN_REPORTS = 64;
    private static final double TOLERATED_SATURATION = 0.005;

    private final Problem problem;
    private final List<HandWrittenPosterior> posteriors;
    private final Lengths lengths;
    private final int thinning;
    private final RunContext context;
    /** By chain, then by posterior. */
    private final Chain[][] chains;

    private final PosteriorFit.Builder draws;

    private final AtomicLong ticks = new AtomicLong();
    private final List<List<double[]>> kept = new ArrayList<>();
    private long expectedTicks;
    private int drawn;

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
        draws = PosteriorFit.builder(problem, lengths.chains(), lengths.stored())
                .leastEss(lengths.ess());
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

    /** Lengthens every chain to so many draws. */
    public void extendTo(int length) {
        int from = drawn;
        expectedTicks =
                Math.max(expectedTicks, ticks.get() + (long) lengths.chains() * posteriors.size() * (length - from));

        Parallel.forEach(chains.length, context.threads(), chain -> {
            double[] parameters = new double[problem.parameters().size()];

            for (int draw = from; draw < length; draw++) {
                for (int part = 0; part < posteriors.size(); part++) {
                    tick();
                    posteriors.get(part).toParameters(chains[chain][part].draw(thinning), parameters);
                    chains[chain][part].complete(parameters);
                }
                if (!kept.isEmpty()) {
                    kept.get(chain).add(parameters.clone());
                }
                draws.add(chain, parameters);
            }
        });
        drawn = length;
    }

    /** The draws of a quantity, by its position in the problem, for each chain. They are not copied. */
    public double[][] draws(int quantity) {
        return draws.draws(quantity);
    }

    /** The largest count, over the independent posteriors, of the moves of all chains that had some fault. */
    private int worst(ToIntFunction<Chain> faults) {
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
            PosteriorFit fit =
                    draws.divergences(worst(chain -> chain.divergences)).build(context);
            if (fit.isMixed() || lengths.ess() == 0 || length >= lengths.maxDraws()) {
                report(fit, estimator, findings);
                return fit;
            }
            length = (int)
                    Math.min(lengths.maxDraws(), length * Math.clamp(1.2 * lengths.ess() / fit.lowestEss(), 1.5, 4));
        }
    }

    private void report(PosteriorFit fit, String estimator, Findings findings) {
        fit.report(
                Place.setting(estimator + (lengths.ess() == 0 ? ".draws" : ".max-draws")),
                Place.setting(estimator + ".acceptance"),
                findings);
        int saturated = worst(chain -> chain.saturated);
        int count = drawn * lengths.chains();
        if (saturated > TOLERATED_SATURATION * count) {
            findings.note(
                    Place.setting(estimator + ".max-depth"),
                    saturated + " of " + count + " trajectories were cut short, which slows the chains.",
                    "Raise it, or try another metric.");
        }
    }
}
