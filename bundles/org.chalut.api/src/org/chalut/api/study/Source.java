package org.chalut.api.study;

import java.util.Optional;
import java.util.Set;
import org.chalut.api.model.Resampler;
import org.chalut.api.statistics.JointEstimate;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Table;

/** Numbers that a chain starts from, and that a study can vary. Only the platform implements it. */
public interface Source {
    /** Where the numbers are. More may be added. */
    enum Kind {
        /** A dataset of one column, named as it is. */
        DATASET,
        /** One column of a dataset that has several: "dataset:column". */
        COLUMN,
        /** A dataset that an analysis supplies: "analysis:role". */
        SUPPLIED,
        /** A numeric setting: "analysis:setting". A list has the axis "item". */
        SETTING,
        /**
         * The parameters of a statistical fit: "analysis:estimates". Other values rebuild its result, with no refit. If the
         * result does not hold them, the source has one missing value.
         */
        ESTIMATES
    }

    String name();

    Kind kind();

    /** Its values as stored, in one column. */
    Table table();

    /** The lowest value that it may take. */
    double min();

    double max();

    /** What the user says of its error. */
    Optional<Uncertainty> uncertainty();

    /** The dataset that its uncertainty names, as a covariance or as draws. */
    Optional<Dataset> named();

    /** The covariance that comes with a supplied dataset. */
    Optional<Table> suppliedCovariance();

    /** The bootstrap that comes with a supplied dataset. Making it may take some work. */
    Optional<Resampler> resampler();

    /** For the estimates of a fit, those with their error; empty if its result does not hold them. */
    default Optional<JointEstimate> estimate() {
        return Optional.empty();
    }

    /** For the estimates of a fit, the names of the sources that it treats as observations, and whose error it thus holds. */
    default Set<String> covers() {
        return Set.of();
    }
}
