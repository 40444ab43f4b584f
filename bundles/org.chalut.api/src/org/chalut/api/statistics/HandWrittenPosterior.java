package org.chalut.api.statistics;

import java.util.random.RandomGenerator;
import org.chalut.numerics.Differentiable;

/**
 * The posterior of some parameters of a problem, in coordinates and with a gradient of the author's own, for speed.
 * Samplers use it in place of the automatic form, so test one against the other.
 */
public interface HandWrittenPosterior {
    /** The sizes of consecutive runs of coordinates that are correlated within a run. They add up to the dimension. */
    int[] blocks();

    /** The log density in these coordinates, Jacobian included, up to a constant. Each call gives one for a new thread. */
    Differentiable density();

    /** A random point to start a chain from. Starts should lie further apart than draws of the posterior do. */
    double[] start(RandomGenerator random);

    /** Writes the values of its own parameters into the array of all the problem's. Any thread may call it. */
    void toParameters(double[] point, double[] parameters);
}
