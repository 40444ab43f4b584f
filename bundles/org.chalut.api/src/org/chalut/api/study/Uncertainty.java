package org.chalut.api.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chalut.api.setting.Setting;

/** How uncertain a dataset or a numeric setting is. Exactly one of its CV, sd, covariance and draws gives the size. */
public record Uncertainty(
        @Setting(
                name = "cv",
                label = "CV",
                min = 0,
                max = 5,
                meaning =
                        "Coefficient of variation, as a share: one value, or one for each key of the last axis, such as each age")
        List<Double> cv,

        @Setting(
                name = "sd",
                label = "Standard deviation",
                min = 0,
                meaning = "Or the standard deviation, in the unit of the values, likewise")
        List<Double> sd,

        @Setting(
                name = "covariance",
                label = "Covariance dataset",
                meaning = "Or the name of a dataset of the role covariance")
        Optional<String> covariance,

        @Setting(
                name = "draws",
                label = "Dataset of draws",
                meaning = "Or the name of a dataset of the role draws, with samples of the values")
        Optional<String> draws,

        @Setting(
                name = "distribution",
                byDefault = "lognormal",
                meaning = "The law of the error. Each has the given value as its mean")
        Law distribution,

        @Setting(
                name = "shared",
                label = "Axes with one error",
                meaning = "Axes along which one error holds, such as year for an M that is wrong in every year alike."
                        + " Unset: each value errs on its own")
        List<String> shared) {
    /** A law of errors. More may be added. */
    public enum Law {
        LOGNORMAL,
        NORMAL,
        GAMMA,
        UNIFORM
    }

    public Uncertainty {
        if (Stream.of(!cv.isEmpty(), !sd.isEmpty(), covariance.isPresent(), draws.isPresent())
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new IllegalArgumentException("An uncertainty takes only one of cv, sd, covariance and draws.");
        }
        if (!shared.isEmpty() && cv.isEmpty() && sd.isEmpty() && covariance.isEmpty()) {
            throw new IllegalArgumentException("The setting shared needs a cv, an sd or a covariance.");
        }
    }

    /** Whether it gives a size. One that does not can only choose the law of a covariance that a model supplies. */
    public boolean hasSize() {
        return !cv.isEmpty() || !sd.isEmpty() || covariance.isPresent() || draws.isPresent();
    }
}
