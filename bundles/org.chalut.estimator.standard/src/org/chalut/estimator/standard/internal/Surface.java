package org.chalut.estimator.standard.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.RunContext;
import org.chalut.numerics.RandomStreams;
import org.chalut.numerics.Tape;
import org.chalut.numerics.support.Parallel;

/** Finds the top and the curvature of a noisy log likelihood, from a quadratic fitted to many of its values. */
final class Surface {
    /** The top of a fitted quadratic is known to about this many standard errors. */
    static final double TOLERANCE = 0.3;

    private static final int MOST_PARAMETERS = 20;
    private static final int FEWEST_POINTS = 400;
    private static final int MOST_ROUNDS = 8;

    /** The spread of the points, in standard errors. A wider one has less noise, and more bias from skewness. */
    private static final double REACH = 0.5;

    private final Marginal marginal;
    private final FreeScale scale;
    private final Supplier<Noisy> functions;
    private final RunContext context;
    private final List<double[]> points = new ArrayList<>();
    private final List<double[]> drawn = new ArrayList<>();

    /** A log likelihood with random error, for one thread. */
    interface Noisy {
        /** Its value at those of all the parameters, among which it may write a draw of the random effects. */
        double valueAt(double[] parameters, RandomGenerator random);
    }

    Surface(Marginal marginal, Supplier<Noisy> functions, RunContext context) {
        this.marginal = marginal;
        this.scale = marginal.scale();
        this.functions = functions;
        this.context = context;
    }

    static void check(Marginal marginal, Findings findings) {
        if (marginal.scale().dimension() > MOST_PARAMETERS) {
            findings.error(
                    Requirements.CHOICE,
                    "This estimator suits at most " + MOST_PARAMETERS + " parameters, and there are "
                            + marginal.scale().dimension() + ".",
                    "Hold some, or use laplace or nuts.");
        }
    }

    /** The likelihood of a filter, with the priors if they count. */
    static Supplier<Noisy> of(Marginal marginal, Supplier<Filter> filters) {
        return () -> {
            Filter filter = filters.get();
            Tape prior = marginal.problem().tape(marginal.problem().logPrior());
            return (parameters, random) -> {
                double value = filter.run(parameters, random);
                prior.evaluate(filter.path(parameters, random));
                return marginal.priors() ? value + prior.value(0) : value;
            };
        };
    }

    /** The likelihood with the same random numbers at every point. */
    ToDoubleFunction<double[]> frozen() {
        Noisy function = functions.get();
        return point -> {
            context.stopIfCancelled();
            return function.valueAt(scale.values(point), new RandomStreams(context.seed()).of("search"));
        };
    }

    /** Along each coordinate, a step that lowers the likelihood by about 1. */
    private double[][] firstAxes(double[] centre) {
        ToDoubleFunction<double[]> function = frozen();
        double top = function.applyAsDouble(centre);
        return Matrices.diagonal(centre.length, i -> {
            double step = 1;
            for (; step > 1e-6; step /= 2) {
                double[] up = centre.clone();
                double[] down = centre.clone();
                up[i] += step;
                down[i] -= step;
                if (2 * top - function.applyAsDouble(up) - function.applyAsDouble(down) < 3) {
                    break;
                }
            }
            return step;
        });
    }

    /**
     * Fits quadratics, each on the scale that the one before has found.
     *
     * @param moves whether to go to their top, or to stay at the start
     */
    Peak around(double[] start, boolean moves) {
        double[] centre = start;
        double[][] axes = firstAxes(centre);
        for (int round = 1; ; round++) {
            context.progress((double) round / MOST_ROUNDS);
            Quadratic local = fit(centre, axes, round);
            Peak peak = local.peak(scale, centre, axes);
            double[][] inner = Matrices.axes(local.information(), 3);
            double[] lengths = Matrices.times(inner, local.gradient());
            double far = Math.sqrt(Matrices.dot(lengths, lengths));
            double[] step = Matrices.along(
                    new double[centre.length],
                    inner,
                    Matrices.add(new double[centre.length], Math.min(1, 1.5 / far), lengths));
            boolean settled = Stream.of(inner).allMatch(axis -> Math.abs(Math.log(Matrices.dot(axis, axis))) < 1)
                    && (!moves || peak.distance() < TOLERANCE);
            if (settled && moves) {
                double[] top = Matrices.along(centre, axes, step);
                return new Peak(
                        scale,
                        top,
                        local.value() + Matrices.dot(local.gradient(), step) / 2,
                        peak.interior(),
                        peak.curvature(),
                        peak.distance());
            } else if (settled || round == MOST_ROUNDS) {
                return peak;
            }
            centre = moves ? Matrices.along(centre, axes, step) : centre;
            double[][] old = axes;
            axes = Stream.of(inner)
                    .map(axis -> Matrices.along(new double[axis.length], old, axis))
                    .map(axis -> Matrices.add(
                            new double[axis.length], Math.min(1, 3 / Math.sqrt(Matrices.dot(axis, axis))), axis))
                    .toArray(double[][]::new);
        }
    }

    /** The random effects that were drawn for the last quadratic. */
    Hidden hidden(double[] estimate) {
        return Hidden.regress(marginal.effects(), estimate, points, drawn);
    }

    /** A quadratic in the lengths along some axes. */
    private record Quadratic(double value, double[] gradient, double[][] information) {
        Peak peak(FreeScale scale, double[] centre, double[][] axes) {
            RealMatrix inverse = new SingularValueDecomposition(MatrixUtils.createRealMatrix(axes))
                    .getSolver()
                    .getInverse();
            double[][] byPoint = inverse.multiply(MatrixUtils.createRealMatrix(information))
                    .multiply(inverse.transpose())
                    .getData();
            return Peak.of(scale, centre, value, inverse.operate(gradient), Matrices.symmetric(byPoint));
        }
    }

    private Quadratic fit(double[] centre, double[][] axes, int round) {
        int size = centre.length;
        int terms = (size + 1) * (size + 2) / 2;
        int count = Math.max(FEWEST_POINTS, 6 * terms);
        double[][] lengths = new double[count][];
        double[][] parameters = new double[count][];
        double[] values = new double[count];
        Parallel.forEach(count, context.threads(), functions, (function, k) -> {
            context.stopIfCancelled();
            RandomGenerator random = new RandomStreams(context.seed()).of("surface", round, k);
            lengths[k] = DoubleStream.generate(() -> REACH * random.nextGaussian() / Math.pow(size, 0.25))
                    .limit(size)
                    .toArray();
            parameters[k] = scale.values(Matrices.along(centre, axes, lengths[k]));
            values[k] = function.valueAt(parameters[k], random);
        });
        int[] kept = IntStream.range(0, count)
                .filter(k -> Double.isFinite(values[k]))
                .toArray();
        if (kept.length < count / 2) {
            throw new Refusal(
                    Place.WHOLE,
                    "The weights have collapsed: the likelihood is zero at most points near the estimate.",
                    "Use laplace or nuts.");
        }
        points.clear();
        drawn.clear();
        for (int k : kept) {
            points.add(Matrices.along(centre, axes, lengths[k]));
            drawn.add(parameters[k]);
        }
        double[] fitted = new QRDecomposition(MatrixUtils.createRealMatrix(
                        IntStream.of(kept).mapToObj(k -> terms(lengths[k])).toArray(double[][]::new)))
                .getSolver()
                .solve(MatrixUtils.createRealVector(Matrices.pick(values, kept)))
                .toArray();
        double[][] information = new double[size][size];
        for (int i = 0, term = size + 1; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                information[i][j] = -2 * fitted[term++];
            }
        }
        return new Quadratic(fitted[0], Arrays.copyOfRange(fitted, 1, size + 1), Matrices.symmetric(information));
    }

    private static double[] terms(double[] x) {
        DoubleStream products = IntStream.range(0, x.length)
                .boxed()
                .flatMapToDouble(i -> IntStream.rangeClosed(0, i).mapToDouble(j -> x[i] * x[j]));
        return DoubleStream.concat(DoubleStream.concat(DoubleStream.of(1), Arrays.stream(x)), products)
                .toArray();
    }
}
