package org.chalut.study.uncertainty.internal;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Replicate;
import org.chalut.api.model.Resampler;
import org.chalut.api.model.RunContext;
import org.chalut.api.setting.Schema;
import org.chalut.api.statistics.Covariance;
import org.chalut.api.statistics.JointEstimate;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Event;
import org.chalut.api.study.Source;
import org.chalut.api.study.Uncertainty;
import org.chalut.numerics.RandomStreams;

/** The error of one source: how to draw it, and its covariance. Any thread may use it. */
final class SourceError {
    private static final int MOST_REDRAWS = 1000;

    private final Source source;
    private final double[] base;
    private final List<Block> blocks;
    private final Optional<Draws> draws;
    private final Optional<Resampler> bootstrap;
    private final Optional<JointEstimate> fit;

    private SourceError(Source source, Findings findings) {
        this.source = source;
        base = Grids.only(source.table()).toArray();
        Uncertainty uncertainty = source.uncertainty()
                .orElseGet(() -> Schema.of(Uncertainty.class).parse());
        fit = source.estimate();
        if (fit.isEmpty()
                && !uncertainty.hasSize()
                && source.suppliedCovariance().isEmpty()) {
            throw new Refusal(
                    Place.WHOLE,
                    "The uncertainty of " + source.name() + " has no size.",
                    "Give it a cv, an sd, a covariance or draws.");
        }
        draws = uncertainty
                .draws()
                .map(name -> Draws.read(source, source.named().orElseThrow(), findings));
        blocks = draws.isPresent() || fit.isPresent() ? List.of() : Blocks.of(source, uncertainty, findings);
        bootstrap = uncertainty.hasSize() ? Optional.empty() : source.resampler();
    }

    /**
     * The errors of the sources of a chain that have one.
     *
     * @param chosen the sources to vary; all if there is none
     * @throws Refusal if there is none, or one is in error
     */
    static List<SourceError> of(Chain chain, List<String> chosen, Findings findings) {
        List<SourceError> errors = new ArrayList<>();
        for (Source source : UncertainSources.of(chain, chosen, findings)) {
            try {
                errors.add(new SourceError(source, findings));
            } catch (Refusal refusal) {
                findings.addAll(refusal.findings());
            }
        }
        findings.refuseIfErrors();
        return errors;
    }

    Source source() {
        return source;
    }

    boolean hasBootstrap() {
        return bootstrap.isPresent();
    }

    /** The fit, if this is the error of one that has draws. */
    Optional<JointEstimate> sampled() {
        return fit.filter(joint -> joint.drawCount() > 0);
    }

    /** Independent moves of one standard deviation, unless it is sampled. Those of a fit may be thousands, so each is made when it is asked for. */
    List<Direction> directions() {
        if (sampled().isPresent()) {
            return List.of();
        } else if (fit.isPresent()) {
            Covariance covariance = fit.get().covariance().orElseThrow();
            int[] cells = IntStream.range(0, base.length).toArray();
            return new AbstractList<>() {
                @Override
                public Direction get(int number) {
                    double[] z = new double[size()];
                    z[number] = 1;
                    return new Direction(source, cells, covariance.errors(z));
                }

                @Override
                public int size() {
                    return covariance.rank();
                }
            };
        }
        return draws.map(Draws::directions)
                .orElseGet(() -> blocks.stream().flatMap(Block::directions).toList());
    }

    /** The largest CV of its values. */
    double largestCv() {
        double[] variances = new double[base.length];
        for (Direction direction : directions()) {
            for (int i = 0; i < direction.cells().length; i++) {
                variances[direction.cells()[i]] +=
                        direction.rates()[i] * direction.rates()[i];
            }
        }
        return IntStream.range(0, base.length)
                .filter(cell -> Math.abs(base[cell]) > 0)
                .mapToDouble(cell -> Math.sqrt(variances[cell]) / Math.abs(base[cell]))
                .max()
                .orElse(0);
    }

    /**
     * Draws its values. The same streams and keys give the same values, whatever else is drawn.
     *
     * @param byDesign whether to use its bootstrap, if it has one
     * @param events gets what befell the draw
     */
    double[] draw(RandomStreams streams, int replicate, boolean byDesign, Rules rules, List<String> events) {
        RandomGenerator random = streams.of(source.name(), replicate);
        if (byDesign && bootstrap.isPresent()) {
            return bootstrap.get().resample(random);
        } else if (fit.isPresent()) {
            return fit.get().sample(random);
        } else if (draws.isPresent()) {
            return draws.get().all().get(random.nextInt(draws.get().all().size()));
        }
        double[] values = base.clone();
        boolean strayed = false;
        boolean stuck = false;
        for (Block block : blocks) {
            boolean inside = block.draw(random, values);
            strayed |= !inside;
            for (int again = 0;
                    !inside && rules.outOfRange() == Rules.OutOfRange.REDRAW && again < MOST_REDRAWS;
                    again++) {
                inside = block.draw(random, values);
            }
            stuck |= !inside;
        }
        if (strayed && rules.outOfRange() == Rules.OutOfRange.CLIP) {
            Arrays.setAll(values, cell -> Math.clamp(values[cell], source.min(), source.max()));
            events.add(Events.CLIPPED.of(source.name()));
        } else if (strayed) {
            events.add((stuck ? Events.OUT_OF_RANGE : Events.REDRAWN).of(source.name()));
        }
        return values;
    }

    /** Runs a chain with the values of each source, unless a draw has ruled that out. */
    static Replicate run(
            Reruns reruns, List<SourceError> errors, List<double[]> values, RunContext context, List<String> events) {
        if (Event.leavesOut(events)) {
            return reruns.without(events);
        }
        return reruns.run(
                () -> {
                    Chain chain = reruns.chain();
                    for (int i = 0; i < errors.size(); i++) {
                        chain = chain.withValues(errors.get(i).source, values.get(i));
                    }
                    return chain;
                },
                context,
                events);
    }
}
