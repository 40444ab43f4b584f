package org.chalut.api.statistics;

import java.util.random.RandomGenerator;

/**
 * A problem's likelihood as steps in time, for methods that simulate its random effects. Drawing every step must give
 * them the density that the problem states, and the weights must add up to the rest of its log likelihood.
 */
public interface StepForm {
    /** The process and the observations at some values of the parameters. It serves one thread. */
    interface Walk {
        /** Draws the state of a step, in place of that of the step before. Before step 0 it is all zeros. */
        void move(int step, double[] state, RandomGenerator random);

        /** The log density of a step's observations, given its state; 0 if it has none. */
        double weigh(int step, double[] state);
    }

    int steps();

    /** How many numbers a state has. */
    int stateSize();

    /** The walk at values of all the problem's parameters, among which those of random effects mean nothing. */
    Walk at(double[] parameters);

    /** Writes the random effects that a step has drawn, from its state, into the values of all the parameters. */
    void record(int step, double[] state, double[] parameters);
}
