package org.chalut.study.uncertainty.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chalut.api.result.Result;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.testing.Platform;
import org.chalut.testing.Reference;
import org.chalut.testing.TrialStock;

/** The stocks that several tests study. */
final class Trials {
    /** Table 3.2 of Pelletier (1991): the upper triangle of the coefficients of covariation, in percent. */
    private static final String COVARIATION = "pelletier/celtic-cod-catch-covariation.csv";

    private Trials() {}

    /** The catch of Celtic Sea cod in 1988 as one cohort, with the weights of that year (Pelletier 1991). */
    static TrialStock pseudoCohort(double terminalF) {
        List<Axis> grid = List.of(
                Axis.range(Axis.YEAR, 1988, 1988), Axis.range(Axis.AGE, 1, 7).withPlusGroup(true));
        double[] weights = Reference.rows("pelletier/celtic-cod-weights.csv").stream()
                .filter(row -> row.integer("year") == 1988)
                .flatMapToDouble(row -> row.fields().keySet().stream()
                        .filter(name -> !name.equals("year"))
                        .sorted()
                        .mapToDouble(row::number))
                .toArray();
        return TrialStock.of(List.of(
                        Dataset.of(Roles.CATCH_NUMBERS, grid, 1013, 4245, 234, 113, 42, 17, 4),
                        Dataset.of(Roles.CATCH_WEIGHTS, grid, weights),
                        Dataset.of(Roles.NATURAL_MORTALITY, grid, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2)))
                .add("pseudo-cohort", "terminal-f=" + terminalF, "plus-rule=closed")
                .add("per-recruit", "f-years=1", "biology-years=1", "curve-to=2");
    }

    static List<Dataset> covariation(Path folder) {
        return TrialStock.csv(
                folder,
                "lorient",
                Reference.rows(COVARIATION).stream()
                        .map(row -> row.text("age_a") + "," + row.text("age_b") + "," + row.text("analytic_percent"))
                        .collect(Collectors.joining("\n", "age,with,covariation\n", "\n")));
    }

    /** A VPA whose total catch in 2003 is 300 × w1 + 200 × w2 + 100 × w3: an output whose distribution is known. */
    static TrialStock sums() {
        List<Axis> grid = List.of(
                Axis.range(Axis.YEAR, 2001, 2003), Axis.range(Axis.AGE, 1, 3).withPlusGroup(true));
        return TrialStock.of(List.of(
                        Dataset.of(Roles.CATCH_NUMBERS, grid, 300, 200, 100, 300, 200, 100, 300, 200, 100),
                        Dataset.of(Roles.CATCH_WEIGHTS, grid, 1, 2, 3, 1, 2, 3, 1, 2, 3)))
                .add("vpa", "terminal-f=0.5", "m=0.2");
    }

    static TrialStock plaice() {
        return TrialStock.of(Platform.datasets(Reference.path("xsa/plaice-7e-2024/index.dat")))
                .add("xsa", "qage=6", "maxit=100", "fbar=3-6")
                .add("per-recruit")
                .add("forecast");
    }

    /** How many runs of a batch had an outcome that starts so. */
    static double runs(Result result, String batch, String outcome) {
        Table table = result.table("runs");
        return IntStream.range(0, table.size())
                .filter(row -> table.column("batch").text(row).equals(batch)
                        && table.column("outcome").text(row).startsWith(outcome))
                .mapToDouble(table.column("count")::number)
                .sum();
    }
}
