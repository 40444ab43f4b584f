package org.chalut.model.sampling.internal;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.stream.IntStream;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;

/**
 * The ages of an estimate. Older fish are folded into the last.
 *
 * @param axis a range
 */
record Ages(Axis axis) {
    /**
     * The ages of the catch at age that the estimate is to join, or else those that were read.
     *
     * @param read every age that a fish had
     */
    static Ages of(SortedSet<Integer> read, OptionalInt plusGroup, Optional<Dataset> history, Place samples) {
        if (read.isEmpty()) {
            throw new Refusal(samples, "No fish was aged.", "Import samples with ages.");
        }
        if (history.isPresent()) {
            Axis own = SuppliedCatch.agesOf(history.get());
            if (read.first() < own.first() || plusGroup.orElse(own.last()) != own.last()) {
                throw new Refusal(
                        Place.dataset(history.get().name()),
                        "It has " + own + ", but the samples start at age " + read.first()
                                + (plusGroup.isPresent() ? " and end in the plus group " + plusGroup.getAsInt() : "")
                                + ".",
                        "Give it those ages, unset plus-group, or leave it out of this analysis.");
            }
            return new Ages(own.withPlusGroup(own.hasPlusGroup() || read.last() > own.last()));
        }
        int last = plusGroup.orElse(read.last());
        if (last < read.first()) {
            throw new Refusal(
                    Place.setting("plus-group"),
                    "The youngest fish is of age " + read.first() + ".",
                    "Choose an older group.");
        }
        return new Ages(Axis.range(Axis.AGE, read.first(), last).withPlusGroup(plusGroup.isPresent()));
    }

    int size() {
        return axis.size();
    }

    /** Counts by age, on these ages. */
    double[] fold(Map<Integer, Double> counts) {
        double[] folded = new double[size()];
        counts.forEach((age, count) -> folded[Math.min(age, axis.last()) - axis.first()] += count);
        return folded;
    }

    /** The same ages as the second axis of a covariance. */
    Axis with() {
        return Axis.range("with", axis.first(), axis.last()).withPlusGroup(axis.hasPlusGroup());
    }

    double[] numbers() {
        return IntStream.range(0, size()).mapToDouble(axis::number).toArray();
    }
}
