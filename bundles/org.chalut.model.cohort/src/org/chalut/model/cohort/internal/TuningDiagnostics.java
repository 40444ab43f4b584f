package org.chalut.model.cohort.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.chalut.api.assessment.AgeData;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.result.FittedIndex;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;

/** The diagnostics that both tuned models give: residuals by fleet. */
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
     * The index of a fleet at one age, from its first year to the last of the assessment.
     *
     * @param cells those in which the fit uses it, in order
     * @param fitted what the fit expects in a cell
     */
    static FittedIndex fittedIndex(AgeData data, Fleet fleet, int[] cells, IntToDoubleFunction fitted) {
        int ages = data.ages().size();
        double[] observed = missing(data.years().last() - data.yearOf(cells[0]) + 1);
        for (int cell : cells) {
            observed[(cell - cells[0]) / ages] = fleet.index()[cell];
        }
        double[] years = new double[observed.length];
        double[] expected = new double[observed.length];
        for (int i = 0; i < years.length; i++) {
            years[i] = data.yearOf(cells[0]) + i;
            expected[i] = fitted.applyAsDouble(cells[0] + i * ages);
        }
        return FittedIndex.of(fleet.name(), years, observed, expected).atAge(data.ageOf(cells[0]));
    }
}
