package org.chalut.study.management.internal.age;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.assessment.AgeData;
import org.chalut.api.assessment.AtAge;
import org.chalut.api.model.Inputs;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.fisheries.CatchEquation;
import org.chalut.study.management.internal.loop.FleetTables;

/**
 * A tuning fleet of the true stock. Its catch is q E times the mean numbers over its time of fishing.
 *
 * @param q by age: the geometric mean of the fit; NaN at ages that it does not catch
 * @param efforts in the fitted years; NaN where it did not fish
 * @param seen for each cell of the fit, whether it has an index
 * @param goesOn by age, whether it had an index in one of the last fitted years, and so has one in future
 * @param effortCv the coefficient of variation of its efforts
 */
record TrueFleet(
        String name,
        double[] q,
        double[] efforts,
        boolean[] seen,
        boolean[] goesOn,
        double start,
        double end,
        double effortCv,
        Dataset timing) {
    private static final int RECENT_YEARS = 3;

    /** The fleets among the inputs of a fit that have an index within it. */
    static List<TrueFleet> of(Inputs inputs, AgeAssessment fit) {
        Map<String, Table> efforts = FleetTables.byFleet(inputs, Roles.FLEET_EFFORT);
        Map<String, Table> timings = FleetTables.byFleet(inputs, Roles.FLEET_TIMING);
        List<TrueFleet> fleets = new ArrayList<>();
        FleetTables.byFleet(inputs, Roles.FLEET_CATCH).forEach((name, catches) -> {
            TrueFleet fleet = of(
                    name, catches, Optional.ofNullable(efforts.get(name)), Optional.ofNullable(timings.get(name)), fit);
            if (Arrays.stream(fleet.q).anyMatch(q -> q > 0)) {
                fleets.add(fleet);
            }
        });
        return fleets;
    }

    private static TrueFleet of(
            String name, Table catches, Optional<Table> effort, Optional<Table> timing, AgeAssessment fit) {
        AgeData data = fit.data();
        int ages = data.ages().size();
        ToDoubleBiFunction<String, Double> time =
                (column, otherwise) -> timing.flatMap(table -> table.findColumn(column))
                        .filter(Column::isNumeric)
                        .map(found -> found.number(0))
                        .orElse(otherwise);
        double start = time.applyAsDouble("start", 0.0);
        double end = time.applyAsDouble("end", 1.0);
        double[] efforts = fit.byYear(year -> effort.map(table -> FleetTables.value(table, year, 0))
                .map(spent -> spent > 0 ? spent : Double.NaN)
                .orElse(1.0));
        boolean[] seen = new boolean[data.cells()];
        boolean[] goesOn = new boolean[ages];
        double[] logs = new double[ages];
        int[] counts = new int[ages];
        for (int cell = 0; cell < seen.length; cell++) {
            double q = FleetTables.value(catches, data.yearOf(cell), data.ageOf(cell))
                    / efforts[cell / ages]
                    / present(fit, cell, start, end);
            seen[cell] = q > 0 && Double.isFinite(q) && data.ageOf(cell) <= data.lastTrueAge();
            if (seen[cell]) {
                logs[cell % ages] += Math.log(q);
                counts[cell % ages]++;
                goesOn[cell % ages] |= data.yearOf(cell) > data.years().last() - RECENT_YEARS;
            }
        }
        Arrays.setAll(logs, age -> Math.exp(logs[age] / counts[age]));
        double[] spent = Arrays.stream(efforts).filter(Double::isFinite).toArray();
        return new TrueFleet(
                name,
                logs,
                efforts,
                seen,
                goesOn,
                start,
                end,
                Math.sqrt(StatUtils.variance(spent)) / StatUtils.mean(spent),
                new Dataset(
                                Roles.FLEET_TIMING.id(),
                                Roles.FLEET_TIMING,
                                Table.of(List.of(), Column.of("start", "", start), Column.of("end", "", end)))
                        .qualified(name));
    }

    private static double present(AgeAssessment stock, int cell, double start, double end) {
        double z = stock.f()[cell] + stock.data().get(AtAge.M)[cell];
        return stock.numbers()[cell]
                * (start == 0 ? 1 : Math.exp(-z * start))
                * CatchEquation.meanSurvival(z * (end - start));
    }

    /** Its catch for a unit of effort in a cell of the true stock; NaN if it has no index there. */
    double index(AgeAssessment stock, int cell) {
        int age = cell % q.length;
        return (cell < seen.length ? seen[cell] : goesOn[age]) ? q[age] * present(stock, cell, start, end) : Double.NaN;
    }

    /** Its effort in a year, counted from the first. After the fit, it follows mean F from its last value. */
    double effort(AgeAssessment stock, int year, double factor) {
        if (year < efforts.length) {
            return factor * efforts[year];
        }
        int first = stock.data().years().first();
        int last = efforts.length - 1;
        while (last > 0 && Double.isNaN(efforts[last])) {
            last--;
        }
        double then = stock.fbar(first + last);
        return factor * efforts[last] * (then > 0 ? stock.fbar(first + year) / then : 1);
    }
}
