package org.chalut.estimator.standard.internal;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.chalut.api.statistics.HandWrittenPosterior;
import org.chalut.api.statistics.Problem;
import org.chalut.numerics.Differentiable;

/** The posterior of any problem, on the unbounded scale and with automatic derivatives. */
record AutomaticPosterior(Problem problem, FreeScale scale) implements HandWrittenPosterior {
    private static final int MOST_FOR_ONE_BLOCK = 50;

    /** A full covariance is learnt only while it has few terms. */
    @Override
    public int[] blocks() {
        int dimension = scale.dimension();
        return dimension <= MOST_FOR_ONE_BLOCK
                ? new int[] {dimension}
                : IntStream.generate(() -> 1).limit(dimension).toArray();
    }

    @Override
    public Differentiable density() {
        return scale.onScale(problem.tape(problem.logLikelihood().plus(problem.logPrior())), true);
    }

    @Override
    public double[] start(RandomGenerator random) {
        return scale.start(random, 1);
    }

    @Override
    public void toParameters(double[] point, double[] parameters) {
        System.arraycopy(scale.values(point), 0, parameters, 0, parameters.length);
    }
}
