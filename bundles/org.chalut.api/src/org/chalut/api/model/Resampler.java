package org.chalut.api.model;

import java.util.random.RandomGenerator;

/** The bootstrap of a dataset that a model supplies. Any thread may call it. */
public interface Resampler {
    /** The values of the dataset, in its cell order, as they might have come from another sample of the same design. */
    double[] resample(RandomGenerator random);
}
