package org.chalut.api.statistics;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;

/** What the tables of all kinds of fit share. */
final class FitTables {
    private FitTables() {}

    /** An infinite value is reported as missing. */
    static double finite(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }

    static Column column(String name, DoubleStream values) {
        return Column.of(name, "", values.map(FitTables::finite).toArray());
    }

    /** The names of the quantities that have a row in the table of parameters. */
    static List<String> listed(Problem problem) {
        return problem.quantities().stream()
                .filter(Quantity::listed)
                .map(Quantity::name)
                .toList();
    }

    /** Adds the table "draws", whose cells run through the listed quantities draw by draw. */
    static void addDraws(Result.Builder result, List<String> listed, int count, IntToDoubleFunction cell) {
        result.table(
                Section.SUPPORT,
                FitResult.DRAWS,
                "Posterior draws",
                Table.of(
                        List.of(Axis.range("draw", 1, count), Axis.labels(FitResult.PARAMETER, listed)),
                        column(
                                Column.VALUE,
                                IntStream.range(0, count * listed.size()).mapToDouble(cell))));
    }

    static void addConvergence(Result.Builder result, boolean converged, Column... figures) {
        result.table(
                Section.SUPPORT,
                FitResult.CONVERGENCE,
                "Convergence",
                Table.of(
                        List.of(),
                        Stream.concat(
                                        Stream.of(Column.ofText("converged", List.of(Boolean.toString(converged)))),
                                        Stream.of(figures))
                                .toList()));
    }
}
