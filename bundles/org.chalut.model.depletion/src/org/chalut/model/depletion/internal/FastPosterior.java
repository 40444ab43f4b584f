package org.chalut.model.depletion.internal;

import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chalut.api.statistics.HandWrittenPosterior;
import org.chalut.api.statistics.Parameter;
import org.chalut.numerics.Differentiable;
import org.chalut.numerics.support.QuasiNewton;

/** The posterior of one independent season, or of a whole joint model, in coordinates of its own. */
final class FastPosterior implements HandWrittenPosterior {
    /** A second climb starts from a stock this many times larger. */
    private static final double FAR = 100;
    /** Modes whose log catchabilities differ by less are one. */
    private static final double APART = 1;
    /** A mode whose log density is lower by more has no weight. */
    private static final double NEGLIGIBLE = 20;

    private static final int MOST_ITERATIONS = 1000;

    private final Layout layout;
    private final Coordinates coordinates;
    private final List<double[]> modes;
    private final int[] blocks;

    private FastPosterior(Layout layout, int firstSeason, int endSeason) {
        this.layout = layout;
        Coordinates plain = new Coordinates(layout, firstSeason, endSeason, new double[0]);
        boolean joint = layout.settings.variant().isJoint();
        List<QuasiNewton.Point> tops = DoubleStream.of(1, 1 / FAR)
                .limit(joint ? 2 : 1)
                .mapToObj(factor -> QuasiNewton.maximise(plain.density(), plain.start(factor), 1e-2, MOST_ITERATIONS))
                .sorted(Comparator.comparingDouble(top -> -top.value()))
                .toList();
        QuasiNewton.Point best = tops.getFirst();
        modes = tops.stream()
                .filter(top -> top == best
                        || top.value() > best.value() - NEGLIGIBLE
                                && Math.abs(plain.logQ(top.at()) - plain.logQ(best.at())) > APART)
                .map(QuasiNewton.Point::at)
                .toList();
        coordinates = endSeason - firstSeason > 1 ? plain : new Coordinates(layout, firstSeason, endSeason, best.at());
        blocks = endSeason - firstSeason > 1
                ? IntStream.rangeClosed(0, endSeason)
                        .map(s -> layout.bounds[s] - (s == 0 ? 0 : layout.bounds[s - 1]))
                        .toArray()
                : new int[] {plain.dimension()};
    }

    /** The posteriors that cover a fit. */
    static List<FastPosterior> of(Layout layout) {
        int count = layout.seasons.size();
        return layout.settings.variant().isJoint()
                ? List.of(new FastPosterior(layout, 0, count))
                : IntStream.range(0, count)
                        .mapToObj(s -> new FastPosterior(layout, s, s + 1))
                        .toList();
    }

    /** The first log catchability at each mode that matters, the highest mode first. */
    double[] modeLogQs() {
        return modes.stream().mapToDouble(coordinates::logQ).toArray();
    }

    /** Whether every bound of log catchability that these coordinates treat as a wall is far from the mode. */
    boolean isClearOfWalls() {
        double[] x = coordinates.parameters(modes.getFirst());
        return IntStream.range(0, layout.indices)
                .allMatch(k -> x[k] < layout.priors.qUpper[k] - 3 && (k == 0 || x[k] > layout.priors.qLower[k] + 3));
    }

    @Override
    public int[] blocks() {
        return blocks.clone();
    }

    @Override
    public Differentiable density() {
        return coordinates.density();
    }

    /** Any of the modes, moved by about twice the posterior's usual spread. */
    @Override
    public double[] start(RandomGenerator random) {
        double[] point = modes.get(random.nextInt(modes.size())).clone();
        for (int i = 0; i < point.length; i++) {
            Parameter.Kind kind =
                    layout.parameters.get(coordinates.offset() + i).kind();
            point[i] += (kind == Parameter.Kind.ESTIMATED ? 0.5 : 0.1) * random.nextGaussian();
        }
        return point;
    }

    @Override
    public void toParameters(double[] point, double[] parameters) {
        System.arraycopy(coordinates.parameters(point), 0, parameters, coordinates.offset(), coordinates.dimension());
    }
}
