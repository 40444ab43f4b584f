package org.chalut.model.depletion.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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

    /** For each coordinate, how far the log density may fall from the mode to a start. A typical draw falls 0.5. */
    private static final double FALL_OF_A_START = 2;

    private static final int MOST_ITERATIONS = 1000;

    private final Layout layout;
    private final Coordinates coordinates;
    private final List<double[]> modes;
    private final int[] blocks;

    private final Optional<SecondMode> secondMode;

    /** Another peak of the posterior, by its first catchability and how much lower it is in log density. */
    record SecondMode(double mainQ, double q, double fall) {
        boolean matters() {
            return fall < NEGLIGIBLE;
        }
    }

    private FastPosterior(Layout layout, int firstSeason, int endSeason) {
        this.layout = layout;
        Coordinates plain = new Coordinates(layout, firstSeason, endSeason, new double[0]);
        boolean joint = layout.settings.variant().isJoint();
        List<QuasiNewton.Point> tops = DoubleStream.of(1, 1 / FAR)
                .limit(joint ? 2 : 1)
                .mapToObj(factor ->
                        QuasiNewton.maximiseWithoutMatrix(plain.mass(), plain.start(factor), 1e-2, MOST_ITERATIONS))
                .sorted(Comparator.comparingDouble(top -> -top.value()))
                .toList();
        QuasiNewton.Point best = tops.getFirst();
        QuasiNewton.Point last = tops.getLast();
        secondMode = Optional.of(new SecondMode(
                        Math.exp(plain.logQ(best.at())), Math.exp(plain.logQ(last.at())), best.value() - last.value()))
                .filter(mode -> Math.abs(Math.log(mode.q / mode.mainQ)) > APART && Double.isFinite(mode.fall));
        modes = secondMode.filter(SecondMode::matters).isPresent() ? List.of(best.at(), last.at()) : List.of(best.at());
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

    Optional<SecondMode> secondMode() {
        return secondMode;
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

    /**
     * Any of the modes that matter, moved further than the posterior spreads. A start where the catch exceeds the stock is drawn
     * back, as the floor would trap a chain there with a huge variance.
     */
    @Override
    public double[] start(RandomGenerator random) {
        double[] mode = modes.get(random.nextInt(modes.size()));
        Differentiable density = density();
        double lowest = QuasiNewton.Point.of(density, mode).value() - FALL_OF_A_START * mode.length;
        double[] point = mode.clone();
        for (double reach = 1; reach > 1e-3; reach *= 0.8) {
            for (int i = 0; i < point.length; i++) {
                Parameter.Kind kind =
                        layout.parameters.get(coordinates.offset() + i).kind();
                point[i] = mode[i] + reach * (kind == Parameter.Kind.ESTIMATED ? 1 : 0.1) * random.nextGaussian();
            }
            if (QuasiNewton.Point.of(density, point).value() > lowest) {
                break;
            }
        }
        return point;
    }

    @Override
    public void toParameters(double[] point, double[] parameters) {
        System.arraycopy(coordinates.parameters(point), 0, parameters, coordinates.offset(), coordinates.dimension());
    }
}
