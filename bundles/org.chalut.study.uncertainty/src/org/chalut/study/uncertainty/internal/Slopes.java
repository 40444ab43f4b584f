package org.chalut.study.uncertainty.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.Replicate;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.study.Event;
import org.chalut.api.study.Source;
import org.chalut.api.table.Numbers;
import org.chalut.numerics.RandomStreams;

/** Derivatives of the outputs of a chain: exact where its models have them, and by central differences elsewhere. */
final class Slopes {
    private static final double NOISY_STEP = 0.1;
    private static final double WIDER = 10;

    /** Slopes on the two sides may differ by this share before an output counts as rough. */
    private static final double ROUGHNESS = 0.1;

    private final Reruns reruns;
    private final double step;
    private final RunContext context;
    private final double[] base;
    private final Map<String, Function<double[], List<Result>>> exact = new HashMap<>();
    private final Map<String, double[]> middles = new HashMap<>();
    private final Set<String> noisy = new TreeSet<>();

    /**
     * Prepares for some sources. It reruns the chain once for each, which shows whether it draws random numbers.
     *
     * @param step the largest relative change of a value in a difference
     */
    Slopes(Reruns reruns, List<Source> sources, double step, RunContext outer, Findings findings) {
        this.reruns = reruns;
        this.step = step;
        context = outer.inner(
                new RandomStreams(outer.seed()).within("differences").seed());
        base = reruns.outputs().base();
        int focus = reruns.outputs().focus();
        double noise = 0;
        for (Source source : sources) {
            exact.put(source.name(), reruns.chain().derivatives(source));
            double[] middle = at(source, Grids.only(source.table()).toArray()).values();
            middles.put(source.name(), middle);
            // The medians of a posterior are not its model at the median parameters, so a fit is compared with itself.
            double[] other = source.kind() == Source.Kind.ESTIMATES
                    ? reruns.run(
                                    () -> reruns.chain()
                                            .withValues(
                                                    source,
                                                    Grids.only(source.table()).toArray()),
                                    outer.inner(outer.seed()),
                                    new ArrayList<>())
                            .values()
                    : base;
            if (IntStream.range(0, base.length)
                    .anyMatch(i -> Math.abs(middle[i] - other[i]) > 1e-6 * Math.abs(other[i]))) {
                noisy.add(source.name());
                noise = Math.max(noise, Math.abs(middle[focus] / other[focus] - 1));
            }
        }
        if (!noisy.isEmpty()) {
            findings.warning(
                    Place.WHOLE,
                    "The chain draws random numbers: another seed alone moves "
                            + reruns.outputs().focusTitle() + " by "
                            + Numbers.rounded(100 * noise, 2) + " %. Differences are taken over ±"
                            + Numbers.exact(100 * NOISY_STEP)
                            + " %, and that noise inflates small slopes and the delta method's variance.",
                    "For precise slopes, fit by maximum likelihood or with more draws.");
        }
    }

    /** The outputs at some values of a source. All such runs meet the same random numbers. */
    Replicate at(Source source, double[] values) {
        return reruns.run(() -> reruns.chain().withValues(source, values), context, new ArrayList<>());
    }

    /** Whether the slope of the focus in a direction is exact. */
    boolean isExact(Direction direction) {
        return !Double.isNaN(known(direction)[reruns.outputs().focus()]);
    }

    private double[] known(Direction direction) {
        return reruns.outputs().read(exact.get(direction.source().name()).apply(direction.dense()));
    }

    /** The slope of each output; NaN where it is unknown. */
    Replicate along(Direction direction) {
        context.stopIfCancelled();
        double[] slopes = known(direction);
        if (IntStream.range(0, slopes.length).noneMatch(i -> Double.isNaN(slopes[i]) && !Double.isNaN(base[i]))) {
            return new Replicate(slopes, List.of());
        }
        boolean random = noisy.contains(direction.source().name());
        List<String> events = new ArrayList<>();
        double[] differences = new double[slopes.length];
        if (!differences(direction, random ? NOISY_STEP : step, differences, events) && !random) {
            events.clear();
            if (!differences(direction, WIDER * step, differences, events)) {
                events.add(Events.ROUGH.of(direction.source().name()));
            }
        }
        Arrays.setAll(slopes, i -> Double.isNaN(slopes[i]) ? differences[i] : slopes[i]);
        return new Replicate(slopes, events.stream().distinct().toList());
    }

    /** Returns whether the slopes on the two sides agree. */
    private boolean differences(Direction direction, double relative, double[] slopes, List<String> events) {
        Source source = direction.source();
        double[] values = Grids.only(source.table()).toArray();
        double largest = IntStream.range(0, direction.cells().length)
                .filter(i -> values[direction.cells()[i]] != 0)
                .mapToDouble(
                        i -> Math.abs(direction.rates()[i] / values[direction.cells()[i]]))
                .max()
                .orElse(0);
        // An estimate may lie at zero by chance, so its step is a share of the direction itself.
        double h = relative / (largest > 0 && source.kind() != Source.Kind.ESTIMATES ? largest : 1);
        Replicate up = at(source, direction.moved(values, h));
        Replicate down = at(source, direction.moved(values, -h));
        if (Event.leavesOut(up.events()) && Event.leavesOut(down.events())) {
            events.addAll(up.events());
        } else if (Event.leavesOut(up.events()) || Event.leavesOut(down.events())) {
            events.add(Events.ONE_SIDED.of(source.name()));
        }
        double[] middle = middles.get(source.name());
        boolean smooth = true;
        for (int i = 0; i < slopes.length; i++) {
            double rise = up.values()[i] - middle[i];
            double fall = middle[i] - down.values()[i];
            slopes[i] = (Double.isNaN(rise) ? fall : Double.isNaN(fall) ? rise : (rise + fall) / 2) / h;
            // An elasticity below a hundredth may be rough without harm.
            smooth &= !(Math.abs(rise - fall)
                    > ROUGHNESS * Math.abs(rise + fall) / 2 + 0.01 * relative * Math.abs(middle[i]));
        }
        return smooth;
    }
}
