package org.chalut.model.cohort.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.chalut.api.assessment.AgeData;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.Unused;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;

/** The terminal F that a user gives as a dataset. */
final class TerminalF {
    static final Input INPUT = Input.dataset(Roles.TERMINAL_F)
            .optional()
            .meaning("F in the last year, and at the oldest age of earlier years");

    private TerminalF() {}

    /** The given F of each terminal cell, and NaN in all others. */
    static double[] read(Inputs inputs, AgeData data, Cohorts cohorts, Findings findings) {

        Optional<Dataset> dataset = inputs.dataset(Roles.TERMINAL_F);
        Optional<double[]> read = dataset.flatMap(given -> data.read(given, findings));
        if (read.isEmpty()) {
            return TuningDiagnostics.missing(data.cells());
        }
        Table table = dataset.get().table();
        boolean byAge = table.findAxis(Axis.AGE).isPresent();
        boolean byYear = table.findAxis(Axis.YEAR).isPresent();
        double[] f = read.get();
        Unused.outside(List.of(dataset.get()), Axis.YEAR, data.years(), findings);
        Unused.outside(
                List.of(dataset.get()),
                Axis.AGE,
                new Span(data.ages().first(), data.ageOf(cohorts.oldest())),
                findings);
        int within = 0;
        for (int cell = 0; cell < f.length; cell++) {
            // A list by age alone is for the last year, and one by year alone for the oldest age.
            boolean meant = byAge == byYear
                    || (byAge
                            ? data.yearOf(cell) == data.years().last()
                            : cell % data.ages().size() == cohorts.oldest());
            if (!meant || !cohorts.isTerminal(cell)) {
                within += meant && byAge && byYear && cell % data.ages().size() <= cohorts.oldest() && f[cell] >= 0
                        ? 1
                        : 0;
                f[cell] = Double.NaN;
            } else if (f[cell] <= 0) {
                findings.error(
                        data.place(dataset.get().name(), cell),
                        "A terminal F must be above zero.",
                        "Correct it, or leave it missing.");
            }
        }
        if (within > 0) {
            findings.note(
                    Place.dataset(dataset.get().name()),
                    within + " of its values are not used, as no cohort ends in their year and age.",
                    "");
        }
        return f;
    }

    /** Notes that something else gives the F of the last year, at the ages where the dataset gives it too. */
    static void noteReplaced(double[] terminal, AgeData data, IntPredicate atAge, String by, Findings findings) {
        int lastRow = data.cells() - data.ages().size();
        double[] ages = IntStream.range(0, data.ages().size())
                .filter(age -> terminal[lastRow + age] > 0 && atAge.test(age))
                .mapToDouble(data::ageOf)
                .toArray();
        if (ages.length > 0) {
            findings.note(
                    Place.input(INPUT.name()),
                    "Its F of " + data.years().last() + " at age " + Numbers.ranges(ages)
                            + " is not used: it comes from " + by + ".",
                    "");
        }
    }
}
