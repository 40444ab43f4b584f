package org.chalut.api.statistics;

import java.util.Collection;
import java.util.List;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;
import org.chalut.numerics.Distribution;

/** Shows the priors that a fit used. */
final class PriorTable {
    private PriorTable() {}

    static void addTo(Result.Builder result, Problem problem) {
        Collection<Distribution> priors = problem.priors().values();
        if (!priors.isEmpty()) {
            result.table(
                    Section.DETAIL,
                    "priors",
                    "Priors",
                    Table.of(
                            List.of(Axis.labels(
                                    "parameter", List.copyOf(problem.priors().keySet()))),
                            Column.ofText(
                                            "prior",
                                            priors.stream()
                                                    .map(Distribution::toString)
                                                    .toList())
                                    .titled("Prior"),
                            Column.of(
                                            "q2.5",
                                            "",
                                            priors.stream()
                                                    .mapToDouble(prior -> prior.quantile(0.025))
                                                    .toArray())
                                    .titled("2.5 %"),
                            Column.of(
                                            "q50",
                                            "",
                                            priors.stream()
                                                    .mapToDouble(prior -> prior.quantile(0.5))
                                                    .toArray())
                                    .titled("50 %"),
                            Column.of(
                                            "q97.5",
                                            "",
                                            priors.stream()
                                                    .mapToDouble(prior -> prior.quantile(0.975))
                                                    .toArray())
                                    .titled("97.5 %")));
        }
    }
}
