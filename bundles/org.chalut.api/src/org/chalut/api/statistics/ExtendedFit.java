package org.chalut.api.statistics;

import java.util.Optional;
import java.util.function.Consumer;
import org.chalut.api.result.Result;

/** A fit that adds more parts to its result. */
record ExtendedFit(Fit fit, Consumer<Result.Builder> more) implements Fit {
    @Override
    public double estimate(String quantity) {
        return fit.estimate(quantity);
    }

    @Override
    public double quantile(String quantity, double share) {
        return fit.quantile(quantity, share);
    }

    @Override
    public double[] draws(String quantity) {
        return fit.draws(quantity);
    }

    @Override
    public boolean converged() {
        return fit.converged();
    }

    @Override
    public Optional<JointEstimate> joint() {
        return fit.joint();
    }

    @Override
    public boolean isRebuilt() {
        return fit.isRebuilt();
    }

    @Override
    public void addTo(Result.Builder result) {
        fit.addTo(result);
        more.accept(result);
    }
}
