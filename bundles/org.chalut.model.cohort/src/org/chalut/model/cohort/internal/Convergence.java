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
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/**
 * The course of the iterations of a tuned model.
 *
 * <p>A small change in F does not show that they have converged: F also stands still when it is near zero, as in a
 * closed year or in a stock whose estimate grows without end. So the survivors must have settled too.
 *
 * @param measure the name of the model's own measure of change
 * @param changes that measure at each iteration
 * @param movements at each iteration, the largest relative change in the survivors of a cohort
 * @param settled the largest such change at which the survivors count as settled
 */
record Convergence(String measure, double[] changes, double tolerance, double[] movements, double settled) {
    /** The rate at which the steps shrink is measured over so many iterations. It is even, as steps may alternate. */
    private static final int WINDOW = 6;

    private static final int FEWEST_TO_JUDGE = 20;

    /** A relative change that rounding alone can make. */
    static final double ROUNDING = 1e-10;

    /** A last step above this share shows a tolerance that is too loose to trust. */
    private static final double LOOSE = 0.02;

    private static final double FAR = Math.log(3);

    boolean isReached() {
        return changes[changes.length - 1] <= tolerance && movements[movements.length - 1] <= settled;
    }

    /** Whether the steps to come, shrinking at the present rate, would change the survivors by more than threefold. */
    private boolean runsAway() {
        int last = movements.length - 1;
        if (movements.length < FEWEST_TO_JUDGE || movements[last] <= Math.max(settled, ROUNDING)) {
            return false;
        }
        double rate = Math.pow(movements[last] / movements[last - WINDOW], 1.0 / WINDOW);
        return movements[last] * rate > FAR * (1 - rate);
    }

    /** Adds a statement, a table and a chart, and warns if the iterations did not converge. */
    void addTo(Result.Builder result, Findings findings) {
        int count = changes.length;
        double last = changes[count - 1];
        String figures = count + " iterations: the last " + Character.toLowerCase(measure.charAt(0))
                + measure.substring(1) + " was " + Numbers.rounded(last, 2) + ", for a tolerance of "
                + Numbers.exact(tolerance) + ".";
        if (!isReached() && (last <= tolerance || runsAway())) {
            figures += " The survivors of a cohort still change by " + Numbers.rounded(100 * movements[count - 1], 2)
                    + " % at each iteration.";
        }
        if (runsAway()) {
            findings.notConverged(
                    Place.WHOLE,
                    "The tuning did not converge in " + figures + " That change is hardly dying away, so the data"
                            + " and settings may not determine the size of the stock.",
                    "More iterations may only carry it further. F at the oldest age is taken from younger ages:"
                            + " check that these are fished as fully, and check the fleets.");
        } else if (!isReached()) {
            findings.notConverged(
                    Place.setting("maxit"),
                    "The tuning did not converge in " + figures
                            + " The estimates still depend on their starting values.",
                    "Raise maxit.");
        } else if (movements[count - 1] > LOOSE) {
            findings.warning(
                    Place.setting("tol"),
                    "The tuning met its tolerance while the survivors of a cohort still changed by "
                            + Numbers.rounded(100 * movements[count - 1], 2) + " % at each iteration.",
                    "Lower tol.");
        }
        result.converged(isReached())
                .statement(
                        Section.DIAGNOSTICS,
                        (isReached() ? "The tuning converged in " : "The tuning did NOT converge in ") + figures)
                .table(
                        Section.SUPPORT,
                        "convergence",
                        "Convergence",
                        Table.of(
                                List.of(),
                                Column.of("iterations", "", count),
                                Column.ofText("converged", List.of(Boolean.toString(isReached()))),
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
