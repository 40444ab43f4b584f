package org.chalut.api.statistics;

import java.util.List;
import java.util.Set;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Table;

/**
 * A fit whose parameters are taken as known.
 *
 * @param values those of the problem's quantities
 * @param like the table of parameters that it imitates
 * @param drawCount how many equal draws it stores
 */
record KnownFit(Problem problem, double[] values, Table like, int drawCount) implements Fit {
    private static final Set<String> CENTRES = Set.of("estimate", "mean", "q50");

    @Override
    public double estimate(String quantity) {
        return FitTables.finite(values[problem.positionOf(quantity)]);
    }

    @Override
    public double quantile(String quantity, double share) {
        return Double.NaN;
    }

    @Override
    public double[] draws(String quantity) {
        return new double[0];
    }

    @Override
    public boolean converged() {
        return true;
    }

    @Override
    public boolean isRebuilt() {
        return true;
    }

    @Override
    public void addTo(Result.Builder result) {
        List<String> listed = FitTables.listed(problem);
        double[] known = listed.stream().mapToDouble(this::estimate).toArray();
        result.table(
                Section.DETAIL,
                FitResult.PARAMETERS,
                "Given values",
                Table.of(
                        List.of(Axis.labels(like.axes().getFirst().name(), listed)),
                        like.columns().stream()
                                .filter(column -> CENTRES.contains(column.name()))
                                .map(column -> column.withValues(known))
                                .toList()));
        if (drawCount > 0) {
            FitTables.addDraws(result, listed, drawCount, cell -> known[cell % known.length]);
        }
    }
}
