package org.chalut.api.statistics;

import java.util.Map;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Inputs;
import org.chalut.numerics.RandomStreams;

/**
 * Makes data for a model from a known truth. The truth has its own settings, apart from those that the fit assumes.
 *
 * @param <T> the settings record of the truth
 */
public interface Simulator<T extends Record> {
    /**
     * One simulated data set.
     *
     * @param inputs all that the model then reads
     * @param truth the true values, by the names that the model gives its quantities
     */
    record Simulation(Inputs inputs, Map<String, Double> truth) {}

    Class<T> settings();

    /**
     * Simulates once.
     *
     * @throws Refusal if the settings contradict each other
     */
    Simulation simulate(T truth, RandomStreams random);
}
