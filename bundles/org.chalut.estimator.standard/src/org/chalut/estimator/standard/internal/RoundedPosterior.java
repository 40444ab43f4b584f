package org.chalut.estimator.standard.internal;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chalut.api.model.RunContext;
import org.chalut.api.setting.Schema;
import org.chalut.api.statistics.HandWrittenPosterior;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.numerics.Differentiable;
import org.chalut.numerics.support.QuasiNewton;

/**
 * A posterior in coordinates that make it about round near its mode. A sampler could take thousands of steps to find
 * the mode of a large model, and as many to learn its correlations.
 *
 * @param axes a step of one standard deviation along each coordinate
 */
record RoundedPosterior(AutomaticPosterior plain, double[] centre, double[][] axes) implements HandWrittenPosterior {
    private static final int MOST_ITERATIONS = 5000;

    /** The process spreads are held while the mode is sought, as the density has no top in them. */
    static RoundedPosterior of(Problem problem, List<Parameter> parameters, RunContext context) {
        List<Parameter> held = ErrorsInVariables.withSpreadsHeld(problem, parameters);
        MaximumLikelihood.Settings rough =
                Schema.of(MaximumLikelihood.Settings.class).parse("tol=0.1");
        double[] values = new Climb(problem, rough, context::stopIfCancelled)
                .guided(held, held.stream().mapToDouble(Parameter::start).toArray());
        FreeScale inner = new FreeScale(held, values, parameter -> true);
        Differentiable density = new AutomaticPosterior(problem, inner).density();
        double[] top = QuasiNewton.maximise(
                        (point, gradient) -> {
                            context.stopIfCancelled();
                            return density.valueAt(point, gradient);
                        },
                        inner.start(),
                        1e-2,
                        MOST_ITERATIONS)
                .at();
        AutomaticPosterior plain =
                new AutomaticPosterior(problem, new FreeScale(parameters, inner.values(top), parameter -> true));
        double[] centre = plain.scale().start();
        double[][] information = Curvature.differences(plain::density, context.threads(), centre);
        // Away from their own top the spreads may curve the wrong way with the rest, so each gets an axis of its own.
        for (int i = 0; i < centre.length; i++) {
            for (int j = 0;
                    j < centre.length
                            && problem.processSpreads()
                                    .contains(plain.scale().parameter(i).name());
                    j++) {
                information[i][j] = i == j ? information[i][j] : 0;
                information[j][i] = information[i][j];
            }
        }
        return new RoundedPosterior(plain, centre, Matrices.axes(information, 1));
    }

    /** What is left to learn is the scale of each axis. */
    @Override
    public int[] blocks() {
        return IntStream.generate(() -> 1).limit(axes.length).toArray();
    }

    @Override
    public Differentiable density() {
        return Matrices.inTermsOf(plain.density(), centre, axes);
    }

    @Override
    public double[] start(RandomGenerator random) {
        return DoubleStream.generate(() -> 1.5 * random.nextGaussian())
                .limit(axes.length)
                .toArray();
    }

    @Override
    public void toParameters(double[] point, double[] parameters) {
        plain.toParameters(Matrices.along(centre, axes, point), parameters);
    }
}
