package org.chalut.estimator.standard.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.finding.Severity;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.statistics.Problem;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;
import org.chalut.numerics.Tape;

/** Where the climbs from several starts ended. */
final class Optima {
    /** Climbs that end closer than this in log likelihood count as one optimum. */
    private static final double SAME_HEIGHT = 1e-3;

    private static final int MOST_QUANTITIES = 8;

    private final Problem problem;
    private final boolean priors;
    private final List<List<Optimum>> distinct = new ArrayList<>();

    /**
     * Groups some climbs.
     *
     * @throws Refusal if none has a height
     */
    Optima(Problem problem, List<Optimum> found, boolean priors) {
        this.problem = problem;
        this.priors = priors;
        found.stream()
                .filter(one -> Double.isFinite(one.value()))
                .sorted(Comparator.comparingDouble(one -> -one.value()))
                .forEach(optimum -> {
                    if (distinct.isEmpty() || distinct.getLast().getFirst().value() - optimum.value() > SAME_HEIGHT) {
                        distinct.add(new ArrayList<>());
                    }
                    distinct.getLast().add(optimum);
                });
        if (distinct.isEmpty()) {
            throw new Refusal(
                    Place.WHOLE,
                    "The likelihood is zero or undefined at every starting point.",
                    "Check the data, and any held parameter.");
        }
    }

    Optimum best() {
        return distinct.getFirst().getFirst();
    }

    void report(String estimator, Findings findings) {
        if (distinct.size() > 1) {
            double gap = best().value() - distinct.get(1).getFirst().value();
            findings.add(new Finding(
                    gap < ProfileLikelihood.DROP || distinct.getFirst().size() == 1 ? Severity.WARNING : Severity.NOTE,
                    Place.setting(estimator + ".starts"),
                    "The starts ended at " + distinct.size() + " different heights. "
                            + distinct.getFirst().size() + " reached the best, and the next is "
                            + Numbers.rounded(gap, 3) + " lower in log likelihood.",
                    "Compare them in the table optima, and try more starts."));
        }
    }

    private Column column(String name, ToDoubleFunction<List<Optimum>> value) {
        return Column.of(
                name,
                "",
                distinct.stream()
                        .mapToDouble(value)
                        .map(one -> Double.isFinite(one) ? one : Double.NaN)
                        .toArray());
    }

    void addTo(Result.Builder result) {
        List<Column> columns = new ArrayList<>(List.of(
                column("objective", same -> same.getFirst().value())
                        .titled(priors ? "Log posterior" : "Log likelihood"),
                column("starts", List::size).titled("Starts")));
        problem.quantities().stream()
                .filter(quantity -> quantity.listed()
                        && !List.of("optimum", "objective", "starts").contains(quantity.name()))
                .limit(MOST_QUANTITIES)
                .forEach(quantity -> {
                    Tape tape = problem.tape(quantity.value());
                    columns.add(column(quantity.name(), same -> {
                        tape.evaluate(same.getFirst().values());
                        return tape.value(0);
                    }));
                });
        result.table(
                distinct.size() > 1 ? Section.DIAGNOSTICS : Section.SUPPORT,
                "optima",
                "Distinct optima",
                Table.of(List.of(Axis.range("optimum", 1, distinct.size())), columns));
    }
}
