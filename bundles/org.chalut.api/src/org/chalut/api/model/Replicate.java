package org.chalut.api.model;

import java.util.List;
import java.util.Objects;

/**
 * What a study keeps of one replicate. The array is shared, not copied, so nobody may change it.
 *
 * @param values NaN where there is none
 * @param events what befell it, such as a failure, for the study to count
 */
public record Replicate(double[] values, List<String> events) {
    public Replicate {
        Objects.requireNonNull(values);
        events = List.copyOf(events);
    }
}
