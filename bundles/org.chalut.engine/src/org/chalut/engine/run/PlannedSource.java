package org.chalut.engine.run;

import java.util.Optional;
import java.util.Set;
import org.chalut.api.model.Resampler;
import org.chalut.api.statistics.JointEstimate;
import org.chalut.api.study.Source;
import org.chalut.api.study.Uncertainty;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Table;

/**
 * Numbers that a chain starts from.
 *
 * @param itemId the dataset or analysis that holds them
 * @param part its column, setting or supplied role; empty for a dataset of one column
 * @param supplier the analysis that supplies or estimates them
 */
record PlannedSource(
        String name,
        Kind kind,
        String itemId,
        String part,
        Table table,
        double min,
        double max,
        Optional<Uncertainty> uncertainty,
        Optional<Dataset> named,
        Optional<PlannedLink> supplier,
        Set<String> covers)
        implements Source {
    /** Its column, with other values. */
    Column column(double[] values) {
        return table.columns().getFirst().withValues(values);
    }

    @Override
    public Optional<Table> suppliedCovariance() {
        return supplier.filter(link -> kind == Kind.SUPPLIED)
                .flatMap(link -> link.result().findTable(part + "-covariance"));
    }

    @Override
    public Optional<Resampler> resampler() {
        return supplier.flatMap(link -> link.step().method().orElseThrow().supplies().stream()
                .filter(role -> role.id().equals(part))
                .findFirst()
                .flatMap(role -> link.model().resampler(role, link.inputs())));
    }

    @Override
    public Optional<JointEstimate> estimate() {
        return supplier.filter(link -> kind == Kind.ESTIMATES)
                .flatMap(link -> link.fit().joint());
    }
}
