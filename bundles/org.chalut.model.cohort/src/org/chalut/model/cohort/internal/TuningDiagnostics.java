package org.chalut.model.cohort.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;
import org.chalut.fisheries.AgeData;

/** The diagnostics that both tuned models give: residuals by fleet, and the course of the iterations. */
final class TuningDiagnostics {
    private TuningDiagnostics() {}

    static Axis fleetAxis(List<Fleet> fleets) {
        return Axis.labels(Axis.FLEET, fleets.stream().map(Fleet::name).toList());
    }

    /** The ages that can be tuned. */
    static Axis trueAges(AgeData data) {
        return Axis.range(Axis.AGE, data.ages().first(), data.lastTrueAge());
    }

    /** So many missing values. */
    static double[] missing(int count) {
        double[] values = new double[count];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    /**
     * Adds the table of residuals, and a bubble chart for each fleet.
     *
     * @param residuals for each fleet in turn, a value or NaN for each cell of the stock
     */
    static void addResiduals(Result.Builder result, AgeData data, List<Fleet> fleets, double[] residuals) {
        result.table(
                Section.SUPPORT,
                "residuals",
                "Log catchability residuals",
                Table.of(
                        List.of(fleetAxis(fleets), data.yearAxis(), data.ageAxis()),
                        Column.of("residual", "", residuals)));
        for (int i = 0; i < fleets.size(); i++) {
            int offset = i * data.cells();
            int[] cells = IntStream.range(0, data.cells())
                    .filter(cell -> !Double.isNaN(residuals[offset + cell]))
                    .toArray();
            if (cells.length > 0) {
                Series bubbles = Series.of(
                        Series.Mark.BUBBLES,
                        "Residual",
                        Arrays.stream(cells).mapToDouble(data::yearOf).toArray(),
                        Arrays.stream(cells).mapToDouble(data::ageOf).toArray(),
                        Arrays.stream(cells)
                                .mapToDouble(cell -> residuals[offset + cell])
                                .toArray());
                String name = fleets.get(i).name();
                result.chart(
                        Section.DIAGNOSTICS,
                        new Chart(
                                "residuals/" + name,
                                "Log catchability residuals: " + name,
                                Scale.of("Year", ""),
                                Scale.of("Age", ""),
                                List.of(bubbles)));
            }
        }
    }

    /**
     * Adds whether the iterations converged, as a statement, a table and a chart, and warns if they did not.
     *
     * @param changes the measure of change at each iteration
     */
    static void addConvergence(
            Result.Builder result, String measure, double[] changes, double tolerance, Findings findings) {
        int count = changes.length;
        double last = changes[count - 1];
        boolean converged = last <= tolerance;
        String figures = Character.toLowerCase(measure.charAt(0)) + measure.substring(1) + " was "
                + Numbers.rounded(last, 2) + ", for a tolerance of " + Numbers.exact(tolerance);
        if (!converged) {
            findings.warning(
                    Place.setting("maxit"),
                    "The tuning did not converge in " + count + " iterations: the last " + figures
                            + ". The estimates still depend on their starting values.",
                    "Raise maxit.");
        }
        result.statement(
                Section.DIAGNOSTICS,
                (converged ? "The tuning converged in " : "The tuning did NOT converge in ") + count
                        + " iterations: the last " + figures + ".");
        result.table(
                Section.SUPPORT,
                "convergence",
                "Convergence",
                Table.of(
                        List.of(),
                        Column.of("iterations", "", count),
                        Column.ofText("converged", List.of(Boolean.toString(converged))),
                        Column.of("change", "", Double.isFinite(last) ? last : Double.NaN)));
        double[] iterations = IntStream.rangeClosed(1, count).asDoubleStream().toArray();
        double[] positive = Arrays.stream(changes)
                .map(change -> change > 0 ? change : Double.NaN)
                .toArray();
        result.chart(
                Section.DIAGNOSTICS,
                new Chart(
                        "convergence",
                        "Convergence",
                        Scale.of("Iteration", ""),
                        Scale.of(measure, "").logarithmic(),
                        List.of(Series.of(Series.Mark.LINE, measure, iterations, positive))));
    }
}
