package org.chalut.estimator.standard.internal;

import java.util.random.RandomGenerator;
import org.chalut.api.statistics.HandWrittenPosterior;

/** A random walk whose proposal takes the covariance of the warm-up (Haario, Saksman and Tamminen 2001). */
class MetropolisChain extends Chain {
    private static final double[] NO_GRADIENT = {};

    private final double[] proposal;
    private final double[] point;
    private double logDensity;

    MetropolisChain(HandWrittenPosterior posterior, int dimension, RandomGenerator random) {
        super(posterior, new int[] {dimension}, 0, random);
        proposal = new double[dimension];
        point = new double[dimension];
    }

    /** The best rate falls from 0.44 in one dimension to 0.234 in many. */
    @Override
    double targetAcceptance() {
        return 0.234 + 0.206 / dimension;
    }

    @Override
    void reset() {
        logDensity = density.valueAt(point(), NO_GRADIENT);
        accepted();
    }

    /** Called when the point last evaluated has become the position. */
    void accepted() {
        // A plain random walk keeps nothing else.
    }

    @Override
    double move(double stepSize) {
        for (int i = 0; i < dimension; i++) {
            proposal[i] = position[i] + stepSize * random.nextGaussian();
        }
        metric.toPoint(proposal, point);
        double proposed = density.valueAt(point, NO_GRADIENT);
        double chance = Double.isFinite(proposed) ? Math.min(1, Math.exp(proposed - logDensity)) : 0;
        if (random.nextDouble() < chance) {
            System.arraycopy(proposal, 0, position, 0, dimension);
            logDensity = proposed;
            accepted();
        }
        return chance;
    }
}
