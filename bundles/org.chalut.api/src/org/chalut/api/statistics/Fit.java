package org.chalut.api.statistics;

import java.util.Optional;
import java.util.function.Consumer;
import org.chalut.api.result.Result;

/**
 * What an estimator found, by the names of the problem's quantities. {@link LikelihoodFit} and {@link PosteriorFit} make
 * one from an estimate or from draws.
 */
public interface Fit {
    /** The best single value: the estimate, or the posterior median. */
    double estimate(String quantity);

    /** A quantile of the posterior, or of a normal approximation around the estimate; NaN if it is unknown. */
    double quantile(String quantity, double share);

    /** Draws of the posterior, in one order for all quantities; none if the estimator does not sample. */
    double[] draws(String quantity);

    /** Whether the fit met the estimator's tests of convergence. If not, the estimator has given a warning. */
    boolean converged();

    /**
     * Adds the estimator's statements, tables and charts. Among them is the table "parameters", with the axis
     * "parameter" and a row for each listed quantity; and, from a sampler, the table "draws", by "draw" and "parameter".
     */
    void addTo(Result.Builder result);

    /**
     * All the parameters together, with their covariance or draws. With it, the error of the fit reaches all that is built
     * on it.
     */
    default Optional<JointEstimate> joint() {
        return Optional.empty();
    }

    /** The same fit, with the estimator's own diagnostics after its other parts. */
    default Fit adding(Consumer<Result.Builder> diagnostics) {
        return new ExtendedFit(this, diagnostics);
    }

    /**
     * Whether it only stands for values at which a study rebuilds the result. A model may then save the time of what shows
     * how it fits its data, such as tables of residuals.
     */
    default boolean isRebuilt() {
        return false;
    }
}
